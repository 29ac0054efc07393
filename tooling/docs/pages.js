import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../scripts/run.js";

export const read = (path) => readFileSync(join(root, path), "utf8");

/** The repository's files that match any of git's patterns, new ones included. */
function filesLike(...patterns) {
  const args = ["ls-files", "--cached", "--others", "--exclude-standard", "--", ...patterns];
  const listed = execFileSync("git", args, { cwd: root, encoding: "utf8" }).split("\n");
  return listed.filter((path) => path && existsSync(join(root, path)));
}

/** The source under these folders, without its tests. */
export const sourceFiles = (...folders) =>
  filesLike(...folders).filter((path) => /\/src\/.*(?<!\.test(-d)?)\.ts$/.test(path));

export const PAGES = filesLike("docs/*.md", "*README.md", "CONTRIBUTING.md");

/** A page's fenced blocks in one language. `flag` is what follows the language. */
export function blocksOf(page, language) {
  const fences = read(page).matchAll(new RegExp(`^\`\`\`${language}(?: (.*))?\\n([\\s\\S]*?)^\`\`\``, "gm"));
  return [...fences].map(([, flag, code]) => ({ flag, code }));
}
