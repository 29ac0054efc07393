/** Makes `count` objects from columns, each of which is a name and a function that gives its value in a row. */
export function buildRows<T>(
  count: number,
  columns: readonly { name: string; valueAt(row: number): T }[],
): Record<string, T>[] {
  // Copying one object is much faster than building each from entries. It also makes `__proto__` a name like any other.
  const blank = Object.fromEntries(columns.map(({ name }) => [name, null as T]));
  const rows: Record<string, T>[] = [];
  for (let index = 0; index < count; index++) {
    const row = { ...blank };
    for (const column of columns) row[column.name] = column.valueAt(index);
    rows.push(row);
  }
  return rows;
}
