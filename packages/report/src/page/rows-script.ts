/** Filters the test rows and shows a page of them. Data enters the document only as text, or as a picture's `data:` URL. */
export const ROWS_SCRIPT = `
const PAGE_ROWS = 15;
const rows = JSON.parse(find("#row-data").textContent);
const filters = find("#row-filters");
let page = 0;

function matchingRows() {
  const { change, words, ...keys } = Object.fromEntries(new FormData(filters));
  const chosen = Object.entries(keys).filter(([, value]) => value);
  return rows.filter((row) =>
    (!change || row.change === change) &&
    chosen.every(([name, value]) => row.keys[name].includes(value.slice(1))) &&
    row.cells.flat().some(({ text }) => text.toLowerCase().includes(words.toLowerCase())));
}
function lineOf({ text, mark }) {
  const content = document.createElement(mark && mark !== "note" ? "mark" : "span");
  content.className = mark ?? "";
  text.split(/(?<=[_.])(?=[a-z])/i).forEach((piece, index) => content.append(...(index ? [document.createElement("wbr")] : []), piece));
  const line = document.createElement("div");
  line.append(content);
  return line;
}
function rowOf({ cells, pictures, change }) {
  const row = find("#row-template").content.firstElementChild.cloneNode(true);
  cells.forEach((lines, index) => row.cells[index].append(...lines.map(lineOf)));
  row.cells[0].append(...pictures.map((src) => Object.assign(new Image(), { src, alt: "An image in the input" })));
  Object.assign(row.querySelector(".tag"), { textContent: change, className: "tag " + change.split(" ")[0] });
  return row;
}
function turnTo(number) {
  page = number;
  const matching = matchingRows();
  const first = page * PAGE_ROWS;
  const shown = matching.slice(first, first + PAGE_ROWS);
  find("#row-body").replaceChildren(...shown.map(rowOf));
  find("#row-count").textContent = shown.length ? first + 1 + " to " + (first + shown.length) + " of " + matching.length.toLocaleString("en") : "No row matches";
  find("#row-previous").disabled = page === 0;
  find("#row-next").disabled = first + shown.length >= matching.length;
}
function turnBy(pages) {
  turnTo(page + pages);
  if (find(".test-rows").getBoundingClientRect().top < 0) find(".test-rows").scrollIntoView();
}
function setFilters(values) {
  filters.reset();
  for (const [name, value] of Object.entries(values)) filters.elements[name].value = "=" + value;
  turnTo(0);
}
filters.addEventListener("input", () => turnTo(0));
filters.addEventListener("submit", (event) => event.preventDefault());
find("#row-clear").addEventListener("click", () => setFilters({}));
find("#row-previous").addEventListener("click", () => turnBy(-1));
find("#row-next").addEventListener("click", () => turnBy(1));
document.addEventListener("click", ({ target }) => {
  const link = target.closest("[data-filters]");
  if (link) setFilters(JSON.parse(link.dataset.filters));
});
// A browser may put the filters' values back when the reader returns to the page.
addEventListener("pageshow", () => turnTo(page));
turnTo(0);
`;
