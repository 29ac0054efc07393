import { constants } from "node:buffer";
import { readFile, stat } from "node:fs/promises";
import { promisify } from "node:util";
import { messageOf } from "@kit/core/internal";
import { fileError } from "@kit/core/internal/files";
import { tooLarge } from "./limits.js";
import { unreadable } from "./messages.js";
import type { Reading } from "./table.js";

const GZIP = "1f8b";
const OTHER_PACKERS = Object.entries({ Zstandard: /^28b52ffd/, xz: /^fd377a585a00/, bzip2: /^425a683.314159/ });

async function unpack(bytes: Buffer, { path, maxBytes }: Reading): Promise<Buffer> {
  const { gunzip } = await import("node:zlib");
  const maxOutputLength = Math.min(Math.floor(maxBytes), constants.MAX_LENGTH);
  try {
    return await promisify(gunzip)(bytes, { maxOutputLength, chunkSize: 1 << 20 });
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === "ERR_BUFFER_TOO_LARGE") throw tooLarge(`${path} unpacks to`, undefined, maxBytes);
    throw unreadable(`${path} is a damaged gzip file (${messageOf(cause)}). Download or pack it again.`, cause);
  }
}

/** A file's content, unpacked if it was packed with gzip. */
export async function readBytes(reading: Reading): Promise<Buffer> {
  const { path, maxBytes, signal } = reading;
  function refuse(error: unknown): never {
    signal?.throwIfAborted();
    throw fileError("read", path, error);
  }
  const { size } = await stat(path).catch(refuse);
  if (size > maxBytes) throw tooLarge(`${path} has`, size, maxBytes);
  const bytes = await readFile(path, { signal }).catch(refuse);

  const signature = bytes.toString("hex", 0, 8);
  const [packer] = OTHER_PACKERS.find(([, start]) => start.test(signature)) ?? [];
  if (packer) throw unreadable(`${path} is packed with ${packer}. Unpack it, or pack it with gzip.`);
  return signature.startsWith(GZIP) ? unpack(bytes, reading) : bytes;
}
