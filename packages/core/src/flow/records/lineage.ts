export type Fields = Record<string, unknown>;

/** How a record came about: the input, then what each step on its path added. A repeated name is numbered: `ask#2`. */
export type Lineage = readonly { step: string; fields: Fields }[];

/** Kept out of sight on the record, so that records are plain objects to any other step. */
const LINEAGE = Symbol.for("kit.flow.lineage");

export function lineageOf(record: Fields): Lineage {
  return (record as { [LINEAGE]?: Lineage })[LINEAGE] ?? [{ step: "input", fields: record }];
}

export function unusedName(name: string, isUsed: (name: string) => boolean): string {
  let candidate = name;
  for (let count = 2; isUsed(candidate); count++) candidate = `${name}#${count}`;
  return candidate;
}

/** A new record, with the fields that a step added. */
export function extendRecord(record: Fields, name: string, added: Fields): Fields {
  const earlier = lineageOf(record);
  const step = unusedName(name, (candidate) => earlier.some((entry) => entry.step === candidate));
  return Object.defineProperty({ ...record, ...added }, LINEAGE, {
    value: [...earlier, { step, fields: { ...added } }],
  });
}
