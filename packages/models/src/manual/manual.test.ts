import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { scratchFolder } from "@kit/test-support";
import { expect, test, vi } from "vitest";
import { manual } from "./manual.js";

test("a request is a readable file, and the call waits for its reply", async () => {
  let seen = "";
  let replyName = "";
  const model = manual(scratchFolder()("new"), {
    pollMs: 5,
    onWait({ request, reply }) {
      [seen, replyName] = [readFileSync(request, "utf8"), basename(reply)];
      writeFileSync(reply, "");
      setTimeout(() => writeFileSync(reply, "\ufeffBonjour\n"), 30);
    },
  });

  const messages = [
    { role: "system", content: "Translate." },
    { role: "user", content: "Hello" },
  ];
  expect((await model.generate(messages)).text).toBe("Bonjour");
  expect(seen).toContain(replyName);
  expect(seen).toContain("======== system ========\n\nTranslate.\n\n======== user ========\n\nHello\n");
});

test("a reply that is saved after an abort is found by the next run", async () => {
  const [folder, controller] = [scratchFolder()(), new AbortController()];
  const onWait = vi.fn(() => controller.abort(new Error("stop")));
  await expect(manual(folder, { onWait }).generate("Hi", { signal: controller.signal })).rejects.toThrow("stop");

  writeFileSync(onWait.mock.calls[0][0].reply, "Later");
  expect((await manual(folder, { onWait, pollMs: 1 }).generate("Hi")).text).toBe("Later");
  expect(onWait).toHaveBeenCalledOnce();
});
