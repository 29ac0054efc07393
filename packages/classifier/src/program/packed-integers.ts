/** Whole numbers from 0 up to 2³² as base64. Each byte holds seven bits, and its eighth says that more follow. */
export function packIntegers(integers: ArrayLike<number>): string {
  const bytes = Buffer.alloc(5 * integers.length);
  let length = 0;
  for (let index = 0; index < integers.length; index++) {
    let rest = (integers[index] as number) >>> 0;
    for (; rest >= 128; rest >>>= 7) bytes[length++] = 128 | (rest & 127);
    bytes[length++] = rest;
  }
  return bytes.toString("base64", 0, length);
}

/** Undefined when `packIntegers` can't have written the text. */
export function unpackIntegers(text: unknown): Uint32Array | undefined {
  if (typeof text !== "string") return undefined;
  const bytes = Buffer.from(text, "base64");
  if (bytes.toString("base64") !== text) return undefined;
  const integers = new Uint32Array(bytes.length);
  let length = 0;
  let shift = 0;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] as number;
    if (shift === 28 && byte > 15) return undefined;
    integers[length] = (integers[length] as number) | ((byte & 127) << shift);
    shift = byte < 128 ? 0 : shift + 7;
    if (shift === 0) length++;
  }
  return shift === 0 ? integers.subarray(0, length) : undefined;
}
