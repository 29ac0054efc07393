import type { Model } from "@kit/models";

export { main } from "./main.js";

/** The model that a spec names, as the command makes it. Downloads and waits show on standard error. */
export async function modelFromSpec(spec: string): Promise<Model> {
  const [{ resolveModel }, { createDisplay }] = await Promise.all([
    import("./models/resolve-model.js"),
    import("./terminal/display.js"),
  ]);
  return resolveModel(spec, createDisplay());
}
