// Input columns that name image files.
import { existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { resolve } from "node:path";
import { InputError, mapConcurrent } from "@kit/core";
import { excerpt } from "@kit/core/internal";
import { fileError } from "@kit/core/internal/files";
import { isBlank, shareOf } from "../targets/target.js";

type Input = Record<string, unknown>;

/** The largest image that the hosted providers take. */
const MOST_BYTES = 20_000_000;
const IMAGE_NAME = /^[^\n]{1,1000}\.(png|jpe?g|gif|webp|bmp|tiff?|heic|avif)$/i;
const WEB_ADDRESS = /^https?:\/\//i;
/** How each format's first bytes look, in hexadecimal. */
const SIGNATURES = { png: /^89504e47/, jpeg: /^ffd8ff/, gif: /^47494638/, webp: /^52494646.{8}57454250/ };

/** A relative path counts from the folder of the data file, or else from the working folder. */
const locate = (path: string, folder: string) =>
  [path, path.replaceAll("\\", "/")]
    .flatMap((each) => [resolve(folder, each), resolve(each)])
    .find((each) => existsSync(each));

/** The columns that hold images: `data:` URLs, or names of image files that exist. */
export function imageColumns(inputs: readonly Input[], folder: string, warn: (message: string) => void): string[] {
  return Object.keys(inputs[0] ?? {}).filter((column) => {
    const cells = inputs
      .map((input) => input[column])
      .filter((cell) => !isBlank(cell))
      .map((cell) => (typeof cell === "string" ? cell.trim() : ""));
    if (shareOf(cells, (cell) => cell.startsWith("data:image/")) > 0.5) return true;
    const names = cells.filter((cell) => IMAGE_NAME.test(cell));
    if (names.length <= cells.length / 2) return false;
    if (names.some((name) => !WEB_ADDRESS.test(name) && locate(name, folder))) return true;

    const [first = ""] = names;
    const fix = WEB_ADDRESS.test(first)
      ? `To have the provider fetch them, use --images ${column}.`
      : `No such file is in ${resolve(folder)}.`;
    warn(`${column} names images, such as "${excerpt(first, 80)}", but the model will get only that text. ${fix}`);
    return false;
  });
}

/** Only a file whose bytes are an image is ever sent, whatever a cell names. */
async function dataUrlOf(name: string, folder: string): Promise<string> {
  const path = locate(name, folder) ?? resolve(folder, name);
  const unreadable = (error: unknown) => Promise.reject(fileError("read", path, error));
  const facts = await stat(path).catch(unreadable);
  if (facts.size > MOST_BYTES) {
    throw new InputError("data_too_large", `The image ${path} has more than ${MOST_BYTES / 1e6} MB. Make it smaller.`);
  }
  const bytes = facts.isFile() ? await readFile(path).catch(unreadable) : Buffer.alloc(0);
  const [format] =
    Object.entries(SIGNATURES).find(([, signature]) => signature.test(bytes.toString("hex", 0, 12))) ?? [];
  if (format) return `data:image/${format};base64,${bytes.toString("base64")}`;
  throw new InputError("file_unreadable", `${path} is not a PNG, JPEG, GIF or WebP image. Convert it to one of those.`);
}

/** The inputs with a `data:` URL in place of each image's path. An empty cell means that the row has no image. */
export function withImages(inputs: readonly Input[], columns: readonly string[], folder: string): Promise<Input[]> {
  if (columns.length === 0) return Promise.resolve([...inputs]);
  const urls = new Map<string, Promise<string>>();
  function urlOf(name: string) {
    if (name.startsWith("data:") || WEB_ADDRESS.test(name)) return name;
    if (!urls.has(name)) urls.set(name, dataUrlOf(name, folder));
    return urls.get(name);
  }
  async function load(input: Input): Promise<Input> {
    const loaded = { ...input };
    for (const column of columns) {
      const cell = input[column];
      if (isBlank(cell)) delete loaded[column];
      else if (typeof cell === "string") loaded[column] = await urlOf(cell.trim());
    }
    return loaded;
  }
  return mapConcurrent(inputs, load, { concurrency: 16 });
}
