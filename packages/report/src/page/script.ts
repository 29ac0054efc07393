import { ROWS_SCRIPT } from "./rows-script.js";

/** Makes every Copy button work, those that are added later too. */
export const COPY_SCRIPT = `
document.addEventListener("click", async ({ target }) => {
  const button = target.closest("[data-copy]");
  if (!button) return;
  const copied = await navigator.clipboard?.writeText(button.dataset.copy).then(() => true, () => false);
  if (!copied) {
    const field = Object.assign(document.createElement("textarea"), { value: button.dataset.copy });
    button.after(field);
    field.select();
    document.execCommand("copy");
    field.remove();
    button.focus();
  }
  button.textContent = "Copied";
  setTimeout(() => (button.textContent = "Copy"), 1500);
});
`;

/** The page's behaviour. Data enters the document only as `textContent`. */
export const SCRIPT = `${COPY_SCRIPT}
const find = (selector) => document.querySelector(selector);
${ROWS_SCRIPT}
const panels = [...document.querySelectorAll("[data-node]")];
const nodeOf = (panel) => find("#node-" + panel.dataset.node);
function select(chosen) {
  for (const panel of panels) {
    panel.hidden = panel !== chosen;
    nodeOf(panel).setAttribute("aria-pressed", panel === chosen);
  }
}
for (const panel of panels) {
  const node = nodeOf(panel);
  node.setAttribute("role", "button");
  node.setAttribute("tabindex", "0");
  node.addEventListener("click", () => select(panel));
  node.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    select(panel);
  });
}
select(panels.find((panel) => !panel.hidden));
`;
