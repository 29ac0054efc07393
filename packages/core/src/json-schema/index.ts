// For kit's own packages. It is no part of the public API, and may change in any release.
import { dereference, format as FORMATS, type OutputUnit, type Schema, validate } from "@cfworker/json-schema";
import { isRecord } from "../values/is-record.js";

/** Where a value breaks a schema, and how. */
export interface SchemaFault {
  path: (string | number)[];
  message: string;
}

/** Checks values against one JSON Schema. */
export interface SchemaChecker {
  /** The checker's own copy of the schema. */
  readonly root: Schema;
  /** The first fault of `value`, against the whole schema or against a part of `root`. */
  faultOf(value: unknown, part?: Schema): SchemaFault | undefined;
  /** The schema that a part of `root` refers to with `$ref`. */
  targetOf(part: Schema): Schema | undefined;
}

function isUnicodePattern(pattern: string): boolean {
  try {
    return new RegExp(pattern, "u").unicode;
  } catch {
    return false;
  }
}

/** Replaces a part's check of text with a function, which the library takes only as a named format. */
function checkTextWith(part: Schema, name: string, check: (text: string) => boolean): void {
  FORMATS[name] = check;
  part.format = name;
  part.pattern = undefined;
}

/** Schemas that come from zod must accept what zod does, and in three ways the library is stricter. */
function acceptWhatZodAccepts(part: Schema): void {
  const { pattern, format } = part;
  if (pattern && !isUnicodePattern(pattern)) {
    // JavaScript allows needless escapes, such as \-, which a Unicode pattern does not.
    const expression = new RegExp(pattern);
    checkTextWith(part, `pattern ${pattern}`, (text) => expression.test(text));
  } else if (pattern) {
    // zod writes a format's exact rule as the pattern.
    part.format = undefined;
  } else if (format === "uri") {
    checkTextWith(part, "URL", (text) => URL.canParse(text));
  }
}

function pathOf({ instanceLocation }: OutputUnit, value: unknown): SchemaFault["path"] {
  let inside = value;
  return instanceLocation
    .split("/")
    .slice(1)
    .map((step) => {
      const name = decodeURI(step).replaceAll("~1", "/").replaceAll("~0", "~");
      const key = Array.isArray(inside) ? Number(name) : name;
      inside = Reflect.get(Object(inside), key);
      return key;
    });
}

const inPlainWords = (message: string) =>
  message
    .replace(/^Instance type "(\w+)" is invalid\. Expected/, "the value has the type $1, and should have the type")
    .replace(/^Instance /, "the value ")
    .replace(/\.$/, "");

/** The library lists each fault from the outside in. The first entry that isn't just a step inward says what is wrong. */
function firstCause(errors: readonly OutputUnit[], value: unknown): SchemaFault | undefined {
  const leadsOn = ["properties", "items", "prefixItems", "patternProperties", "$ref", "allOf"];
  const index = errors.findIndex(({ keyword }) => !leadsOn.includes(keyword));
  const [error, inner] = [errors[index] ?? errors[0], errors[index + 1]];
  if (!error) return undefined;
  const hasDetail = inner && inner.keyword !== "false" && ["additionalProperties", "anyOf"].includes(error.keyword);
  if (hasDetail && (error.keyword !== "anyOf" || inner.keyword !== "type")) {
    return firstCause(errors.slice(index + 1), value);
  }
  const missing = error.keyword === "required" ? /"(.*)"/s.exec(error.error)?.[1] : undefined;
  const path = pathOf(error, value);
  if (missing !== undefined) return { path: [...path, missing], message: "it is missing" };
  const given = inner && error.keyword === "anyOf" ? inner : error;
  return { path, message: inPlainWords(given.error) };
}

/** The one JSON Schema validator of kit, for draft 2020-12. A schema that can't be used is thrown at once. */
export function schemaChecker(schema: object): SchemaChecker {
  // The library marks the schema that it is given.
  const root = JSON.parse(JSON.stringify(schema)) as Schema;
  const parts = dereference(root);
  const targetOf = ({ __absolute_ref__: address = "" }: Schema) => {
    const target = parts[address];
    return typeof target === "boolean" ? {} : target;
  };
  for (const part of Object.values(parts)) {
    if (!isRecord(part)) continue;
    if (part.$ref && !targetOf(part)) throw new Error(`the reference ${part.$ref} leads nowhere`);
    acceptWhatZodAccepts(part);
  }

  function faultOf(value: unknown, part = root): SchemaFault | undefined {
    try {
      return firstCause(validate(value, part, "2020-12", parts).errors, value);
    } catch {
      return { path: [], message: "the value holds something that JSON doesn't have, such as NaN or a function" };
    }
  }
  return { root, faultOf, targetOf };
}
