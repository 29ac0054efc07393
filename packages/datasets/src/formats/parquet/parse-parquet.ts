import { KitError } from "@kit/core";
import { messageOf } from "@kit/core/internal";
import type { FileMetaData, SchemaElement } from "hyparquet";
import { checkCellCount, tooLarge } from "../../table/limits.js";
import { unreadable } from "../../table/messages.js";
import type { Parsed, Reading } from "../../table/table.js";
import { fromObjects } from "../json/from-objects.js";
import { cellOf, type JsonObject } from "../json/read-json-value.js";
import { PARSERS, parquetValue } from "./parquet-values.js";

const chunksOf = ({ row_groups }: FileMetaData) =>
  row_groups.flatMap(({ columns }) => columns.flatMap(({ meta_data }) => meta_data ?? []));

/** hyparquet unpacks Snappy itself. The other methods are in a second package, which is loaded only for them. */
async function compressorsFor(metadata: FileMetaData) {
  const isBuiltIn = chunksOf(metadata).every(({ codec }) => codec === "UNCOMPRESSED" || codec === "SNAPPY");
  return isBuiltIn ? undefined : (await import("hyparquet-compressors")).compressors;
}

/** hyparquet rounds a column with the older mark for decimals to floating point. With only the newer mark, it doesn't. */
function keepDecimalExact(column: SchemaElement): void {
  if (column.converted_type !== "DECIMAL" || column.repetition_type === "REPEATED") return;
  column.converted_type = undefined;
  column.logical_type = { type: "DECIMAL", scale: column.scale ?? 0, precision: column.precision ?? 0 };
}

async function readRows(bytes: Buffer, reading: Reading): Promise<JsonObject[]> {
  const { path, maxBytes, signal, warn } = reading;
  // The package is ESM only, so CommonJS can reach it only by `import()`.
  const { parquetMetadata, parquetReadObjects, parquetSchema } = await import("hyparquet");
  const file = new Uint8Array(bytes).buffer;
  const metadata = parquetMetadata(file);
  const columns = parquetSchema(metadata).children.map(({ element }) => element);
  const unpacked = chunksOf(metadata).reduce((sum, chunk) => sum + Number(chunk.total_uncompressed_size), 0);
  if (unpacked > maxBytes) throw tooLarge(`${path} unpacks to`, unpacked, maxBytes);
  checkCellCount(Number(metadata.num_rows), columns.length, reading);
  const valueCount = chunksOf(metadata).reduce((sum, chunk) => sum + Number(chunk.num_values), 0);
  if (valueCount > maxBytes) throw tooLarge(`${path} unpacks to`, undefined, maxBytes);

  columns.forEach(keepDecimalExact);
  if (metadata.schema.some(({ converted_type, precision = 0 }) => converted_type === "DECIMAL" && precision > 15)) {
    warn("has decimals inside nested values. Digits after the fifteenth may have been rounded.");
  }
  const compressors = await compressorsFor(metadata);
  const records = await parquetReadObjects({ file, metadata, compressors, parsers: PARSERS, utf8: false });
  signal?.throwIfAborted();

  // A repeated value is stored once, so the rows can be far larger than the sizes above.
  let size = 0;
  const keys = columns.map(({ name }) => name);
  return records.map((record, index) => {
    const items = columns.map((column) => parquetValue(record[column.name], column, index + 1));
    for (const item of items) size += cellOf(item).length;
    if (size > maxBytes) throw tooLarge(`${path} unpacks to`, undefined, maxBytes);
    return { kind: "object", line: index + 1, keys, items };
  });
}

export async function parseParquet(bytes: Buffer, reading: Reading): Promise<Parsed> {
  const { path, signal } = reading;
  const rows = await readRows(bytes, reading).catch((cause: unknown) => {
    signal?.throwIfAborted();
    if (cause instanceof KitError) throw cause;
    throw unreadable(`${path} can't be read as Parquet (${messageOf(cause)}). Download or export it again.`, cause);
  });
  if (rows.length === 0) throw unreadable(`${path} is empty. It needs examples.`);
  return { ...fromObjects(rows, reading), source: { format: "parquet" } };
}
