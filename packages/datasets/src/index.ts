export { type DatasetOptions, readDataset, type TextExample } from "./examples/read-dataset.js";
export { readTable, type Table } from "./table/read-table.js";
