// One contender on one pool of rows, in a process of its own, so that its memory is its own.
import { setTimeout } from "node:timers/promises";

const VOCABULARY = 30_000;
const QUERY_CPU_MS = 2000;
const COMPARED_QUERIES = 3;

const CONTENDERS = {
  kit: async () => (await import("@kit/sdk")).keywordRetriever,
  async MiniSearch() {
    const { default: MiniSearch } = await import("minisearch");
    // The rows are plain words, so a split gives the same terms as kit's slower rule for all scripts.
    function tokenize(text) {
      const words = text.split(" ");
      return [...words, ...words.map((word, index) => `${words[index - 1] ?? "^"} ${word}`)];
    }
    return (documents) => {
      const index = new MiniSearch({ fields: ["text"], tokenize, processTerm: (term) => term });
      index.addAll(documents.map((text, id) => ({ id, text })));
      return {
        search: (query, { limit, filter }) =>
          index
            .search(query)
            .map(({ id, score }) => ({ document: documents[id], index: id, score }))
            .filter((hit) => filter(hit.document))
            .sort((a, b) => b.score - a.score || a.index - b.index)
            .slice(0, limit),
      };
    };
  },
};

let seed = 1;
function random() {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed / 2_147_483_647;
}

// By Zipf's law, a word's frequency is in proportion to one over its rank.
let total = 0;
const cumulative = Array.from({ length: VOCABULARY }, (_, rank) => {
  total += 1 / (rank + 1);
  return total;
});
const spellings = cumulative.map((_, rank) => ((rank * 7919 + 50_000) % 60_466_169).toString(36));

function randomWord() {
  const target = random() * total;
  let low = 0;
  for (let high = VOCABULARY - 1; low < high; ) {
    const middle = (low + high) >> 1;
    if (cumulative[middle] < target) low = middle + 1;
    else high = middle;
  }
  return spellings[low];
}

function cpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function heldMb() {
  globalThis.gc();
  // Typed arrays are freed a moment after the collection that finds them.
  await setTimeout(100);
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

const [name, rows, words] = process.argv.slice(2);
const randomRows = (length) => Array.from({ length }, () => Array.from({ length: +words }, randomWord).join(" "));
const documents = randomRows(Number(rows));
const queries = randomRows(500);
const options = { limit: 5, filter: (document) => document !== documents[0] };
const create = await CONTENDERS[name]();

const mbBefore = await heldMb();
const buildStart = cpuMs();
const retriever = create(documents);
// kit builds its index at the first search.
await retriever.search("", options);
const buildMs = cpuMs() - buildStart;
const mb = (await heldMb()) - mbBefore;

const hits = [];
const queryStart = cpuMs();
let asked = 0;
for (; asked < COMPARED_QUERIES || cpuMs() - queryStart < QUERY_CPU_MS; asked++) {
  const found = await retriever.search(queries[asked % queries.length], options);
  if (asked < COMPARED_QUERIES) hits.push(found.map(({ index, score }) => [index, score]));
}
console.log(JSON.stringify({ queryMs: (cpuMs() - queryStart) / asked, buildMs, mb, hits }));
