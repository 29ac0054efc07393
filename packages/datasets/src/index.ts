export { type DatasetOptions, readDataset, type TextExample, type TypedExample } from "./examples/read-dataset.js";
export { readTable } from "./table/read-table.js";
export type { CellValue, Table, TableOptions, TableSource, TypedTable } from "./table/table.js";
export { writeTable } from "./table/write-table.js";
