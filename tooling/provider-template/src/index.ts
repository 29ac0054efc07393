export { acme } from "./acme.js";
