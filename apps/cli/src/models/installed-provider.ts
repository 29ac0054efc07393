import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "@kit/core";
import { isRecord, messageOf } from "@kit/core/internal";
import type { EmbeddingModel, Model } from "@kit/models";
import { findModule } from "../find-module.js";
import type { Spec } from "./spec/read-spec.js";

/** A spec may come from a saved program, so it can name only a package that calls itself a provider. */
export const PROVIDER_NAME = /^(?:(@[a-z\d][\w.-]*)\/)?([a-z][a-z\d]*(?:-[a-z\d]+)*)$/;

function locate(packages: readonly string[], sibling: string | undefined): string | undefined {
  const command = pathToFileURL(realpathSync(process.argv[1] ?? process.execPath)).href;
  const places = [pathToFileURL(join(process.cwd(), "index.js")).href, command];
  const installed = places.flatMap((place) => packages.map((name) => findModule(name, place))).find(Boolean);
  // In a checkout, every provider stands beside those that the command depends on.
  const neighbour = sibling && findModule("@kit/provider-local/package.json", command);
  const built = neighbour ? new URL(`../${sibling}/dist/index.js`, neighbour) : undefined;
  return installed ?? (built && existsSync(built) ? built.href : undefined);
}

/** A provider package that doesn't come with the command, from the user's folder or beside the command. */
async function importProvider(provider: string) {
  const [, scope, name = ""] = PROVIDER_NAME.exec(provider) ?? [];
  const packages = scope ? [`${scope}/kit-provider-${name}`] : [`kit-provider-${name}`, `@kit/provider-${name}`];
  const url = locate(packages, scope ? undefined : name);
  if (!url) {
    const advice =
      provider === "transformers"
        ? "It is large, so it is installed apart: run npm run build in kit's checkout, or node tarballs/install.mjs provider-transformers for a project"
        : `Check the name against kit optimize --help. If it is a third party's, install its package (${packages[0]}) in this folder`;
    throw new InputError("unknown_provider", `The provider "${provider}" is not installed. ${advice}.`);
  }

  const exported: Record<string, unknown> = await import(url).catch((cause: unknown) => {
    throw new InputError("invalid_provider", `Can't load the provider "${provider}": ${messageOf(cause)}`, { cause });
  });
  return { exported, factoryName: name.replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase()) };
}

async function make<M>({ name: provider, id, client }: Spec, name: string, factory: unknown, method: keyof M & string) {
  // A package whose second parameter is something else still works with a spec that has no query.
  const options = Object.keys(client).length > 0 ? [client] : [];
  const model: unknown = typeof factory === "function" ? await factory(id, ...options) : undefined;
  if (isRecord(model) && typeof model[method] === "function") return model as M;
  throw new InputError(
    "invalid_provider",
    `The package of "${provider}" must export ${name}(id), which returns a model.`,
  );
}

export async function installedModel(spec: Spec): Promise<Model> {
  const { exported, factoryName } = await importProvider(spec.name);
  return make<Model>(spec, factoryName, exported[factoryName] ?? exported.default, "generate");
}

export async function installedEmbeddingModel(spec: Spec): Promise<EmbeddingModel> {
  const { exported, factoryName } = await importProvider(spec.name);
  const name = `${factoryName}Embedding`;
  return make<EmbeddingModel>(spec, name, exported[name], "embed");
}
