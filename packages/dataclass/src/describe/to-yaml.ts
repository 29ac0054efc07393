import { dump } from "js-yaml";

/** JSON data as YAML, with quotes around any string that a reader could take for something else. */
export function toYaml(value: unknown): string {
  return dump(value, { lineWidth: -1, noRefs: true, skipInvalid: true }).replace(/\n$/, "");
}
