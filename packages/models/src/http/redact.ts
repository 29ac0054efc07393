/** Servers echo keys in their errors. A stand-in as short as "x" is no secret, and hiding it would garble the text. */
export function redact(text: string, secrets: readonly (string | undefined)[]): string {
  const forms = secrets.flatMap((secret = "") => [secret, encodeURIComponent(secret), secret.replace(/^\w+ /, "")]);
  return forms
    .filter((form) => form.length >= 8)
    .sort((a, b) => b.length - a.length)
    .reduce((rest, form) => rest.replaceAll(form, "[key]"), text);
}
