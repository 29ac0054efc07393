import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { chromiumPath, startKit } from "@kit/test-support";
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { MARKUP, savedResult } from "../../../packages/report/test/sample.js";
import { KEY, obedientReply, startServe, strongReply } from "./serve.js";
import { OPTIMIZE, workspace } from "./tickets.js";

const browser = await chromium.launch({ executablePath: chromiumPath() });
afterAll(() => browser.close());

async function visit({ url }, options) {
  const context = await browser.newContext(options);
  onTestFinished(() => context.close());
  const [page, addresses, errors] = [await context.newPage(), [], []];
  page.on("request", (request) => addresses.push(request.url()));
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(url.replace("ws", "http"));
  async function signIn(key) {
    await page.getByLabel("Key").fill(key);
    await page.getByRole("button", { name: "Sign in" }).click();
  }
  return { page, addresses, errors, signIn };
}

function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

test("behind the key, the page lists the runs and follows a live one to its report", async () => {
  const [asked, rewrite, finalTest] = [gate(), gate(), gate()];
  let rewritten = 0;
  const { path, options } = await workspace({
    files: { "runs/old/result.json": savedResult() },
    // The rewrite passes its validation in fewer calls than this, and its test takes more.
    answer: async (body) => {
      if (body.messages[0].content.includes("A refund is") && ++rewritten > 45) await finalTest.opened;
      return obedientReply(body);
    },
  });
  const server = await startServe(path(), {
    answer: async (body) => {
      asked.open();
      await rewrite.opened;
      return strongReply(body).replace("account.", () => `account. ${MARKUP}`);
    },
  });
  const run = startKit([...OPTIMIZE, "--no-demos", "--out", "runs/new #1", "--remote", server.url], {
    ...options,
    env: { ...options.env, KIT_API_KEY: KEY },
  });
  await asked.opened;

  const { page, addresses, errors, signIn } = await visit(server);
  await signIn("not-the-key");
  await page.getByRole("alert").waitFor();
  await signIn(KEY);
  await page.getByRole("heading", { name: "2 runs" }).waitFor();
  expect(await page.locator("tbody .tag").allTextContents()).toEqual(["running", "finished"]);

  await page.getByRole("link", { name: "new #1" }).click();
  await page.locator(".candidate summary").click();
  rewrite.open();
  await page.locator(".candidate").nth(1).waitFor();
  expect(await page.locator("#prompt pre").textContent()).toContain(MARKUP);
  expect(await page.locator(".figures b").first().textContent()).toBe("100.0%");
  expect([await page.locator("details[open]").count(), await page.locator("img").count()]).toEqual([1, 0]);

  finalTest.open();
  await page.getByRole("heading", { name: /The new prompt is better/ }).waitFor();
  await page.getByText(/^1 to 15 of/).waitFor();
  await page.getByRole("link", { name: "All runs" }).click();
  await page.getByRole("heading", { name: "2 runs" }).waitFor();
  expect([(await run.done).status, errors, await page.evaluate(() => document.cookie)]).toEqual([0, [], ""]);
  expect(addresses.filter((address) => address.includes(KEY) || !address.includes(server.url.slice(2)))).toEqual([]);
});

test.each([
  ["light", 1200],
  ["dark", 360],
])(
  "in %s at %i pixels each page fits and passes axe's rules, and a lost server is told",
  async (colorScheme, width) => {
    const live = new URL("../../../packages/trainer/src/run-folder/fixtures/live-v1.json", import.meta.url);
    const { path } = await workspace({
      files: {
        "runs/a/live.json": readFileSync(live),
        "runs/a/journal.jsonl": "",
        "runs/b/result.json": savedResult(),
      },
    });
    const server = await startServe(path());
    const { page, signIn } = await visit(server, { colorScheme, viewport: { width, height: 800 } });
    async function audit(heading) {
      await page.getByRole("heading", { name: heading }).waitFor();
      await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core"), "utf8"));
      const { violations } = await page.evaluate(() => window.axe.run());
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }

    await audit(/Sign in/);
    await signIn(KEY);
    await audit("2 runs");
    await page.getByRole("link", { name: "a", exact: true }).click();
    await audit(/Stopped while/);
    server.child.kill("SIGKILL");
    await page.getByText("The server doesn't answer").waitFor();
  },
);
