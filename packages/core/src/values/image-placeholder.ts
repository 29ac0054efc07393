export const IMAGE_DATA = /data:image\/[\w.+-]{1,40}(?:;[\w-]{1,20}=[\w-]{1,40}){0,3};base64,[\w+/=%-]+/gi;

/** What stands for an image in text, such as `[image 3fa9c2d1]`. The digits are a hash of its URL, so they tell images apart. */
export function imagePlaceholder(url: string): string {
  let hash = 0x811c9dc5;
  for (let place = 0; place < url.length; place++) hash = Math.imul(hash ^ url.charCodeAt(place), 0x01000193);
  return `[image ${(hash >>> 0).toString(16).padStart(8, "0")}]`;
}

/** The text with something else, by default a placeholder, in the place of each image that it holds as a `data:` URL. */
export function replaceImageData(text: string, replace: (url: string) => string = imagePlaceholder): string {
  return text.includes("base64,") ? text.replace(IMAGE_DATA, (url) => replace(url)) : text;
}
