import { InputError } from "@kit/core";
import { BUNDLED_PROVIDERS } from "../../models/bundled-providers.js";

/** JavaScript's reserved words, and the names that the template's files and code already use. */
const TAKEN = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield
  checks conformanceChecks httpModel index none options partsOf readReply test toItems`.split(/\s+/),
);

const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);

/** A function that puts the provider's name, in each of its forms, in the place of the template's. */
export function renamer(name: string): (text: string) => string {
  if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name)) {
    throw new InputError("invalid_option", "Name the provider in lower case, with dashes between words: my-cloud.");
  }
  const words = name.split("-");
  const factory = words.map((word, index) => (index === 0 ? word : capitalised(word))).join("");
  if (Object.hasOwn(BUNDLED_PROVIDERS, name) || TAKEN.has(factory)) {
    throw new InputError("invalid_option", `The name "${name}" is taken. Choose another.`);
  }
  const forms: Record<string, string> = { ACME: words.join("_").toUpperCase(), Acme: words.map(capitalised).join(" ") };
  return (text) =>
    text.replace(/(acme(?=\(| \}))|acme/gi, (found, called) => (called ? factory : (forms[found] ?? name)));
}
