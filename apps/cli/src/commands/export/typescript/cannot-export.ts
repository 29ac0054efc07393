import { InputError } from "@kit/core";

export function cannotExport(reason: string): never {
  throw new InputError("not_exportable", `A module with no imports could not send what this program sends: ${reason}.`);
}
