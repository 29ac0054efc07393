import { existsSync } from "node:fs";

/** A question mark starts the query only before `name=` or `name&`, since ids and paths may hold one too. */
const QUERY_START = /\?(?=&*[A-Za-z][\w-]*(\.[^=&?]*)?[=&])/;

/** The providers whose id may be a path. */
const ON_DISK = ["local", "manual", "transformers"];

export interface SpecParts {
  name: string;
  id: string;
  /** Each option as it was written: `name=value`. */
  options: string[];
}

function halves(text: string): Pick<SpecParts, "name" | "id"> {
  const [name = "", ...rest] = text.split(":");
  return { name, id: rest.join(":") };
}

/** The parts of a `provider:id?query`. An id may hold colons of its own, and `%3F` in it is a question mark. */
export function splitSpec(spec: string): SpecParts {
  const isPath = ({ name, id }: Pick<SpecParts, "name" | "id">) => ON_DISK.includes(name) && existsSync(id);
  const starts = [...spec.matchAll(new RegExp(QUERY_START, "g"))].map(({ index }) => index);
  // A file that exists is taken whole, whatever its name looks like.
  const endOfPath = [spec.length, ...starts.toReversed()].find((end) => isPath(halves(spec.slice(0, end))));
  const end = endOfPath ?? starts[0] ?? spec.length;
  const { name, id } = halves(spec.slice(0, end));
  return {
    name,
    id: endOfPath === undefined ? id.replace(/%3F/gi, "?") : id,
    options: spec
      .slice(end + 1)
      .split("&")
      .filter(Boolean),
  };
}
