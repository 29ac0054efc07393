// A saved program must pick the same demos in every release, and near ties are common. So each formula here keeps its
// order of operations, which decides how it rounds. The tests compare every score with MiniSearch's, bit for bit.
import { Vocabulary } from "./vocabulary.js";

/** The constants of BM25+, which the literature calls k1, b and delta. */
const SATURATION = 1.2;
const LENGTH_EFFECT = 0.7;
const LOWEST_WEIGHT = 0.5;

/** An inverted index. A posting says that a term is in a document, and what that adds to the document's score. */
export interface KeywordIndex {
  documentCount: number;
  vocabulary: Vocabulary;
  /** The postings of term `t` run from `starts[t]` up to `starts[t + 1]`. */
  starts: Int32Array;
  /** The document of each posting. */
  documents: Int32Array;
  /** The weight of each posting. */
  weights: Float64Array;
}

/** Counts the documents of each term to find where its postings start, and the different terms of each document. */
function layOut(rows: readonly Int32Array[], termCount: number) {
  const starts = new Int32Array(termCount + 1);
  const lengths = new Int32Array(rows.length);
  const lastSeenIn = new Int32Array(termCount).fill(-1);
  for (const [document, terms] of rows.entries()) {
    for (let place = 0; place < terms.length; place++) {
      const term = terms[place] as number;
      if (lastSeenIn[term] === document) continue;
      lastSeenIn[term] = document;
      (starts[term + 1] as number)++;
      (lengths[document] as number)++;
    }
  }
  for (let term = 0; term < termCount; term++) (starts[term + 1] as number) += starts[term] as number;
  return { starts, lengths };
}

/** Lists each term's documents, with the number of times that it occurs in each. */
function listPostings(rows: readonly Int32Array[], starts: Int32Array) {
  const documents = new Int32Array(starts.at(-1) as number);
  const counts = new Float64Array(documents.length);
  const ends = starts.slice();
  for (const [document, terms] of rows.entries()) {
    for (let place = 0; place < terms.length; place++) {
      const term = terms[place] as number;
      const end = ends[term] as number;
      if (end > (starts[term] as number) && documents[end - 1] === document) {
        (counts[end - 1] as number)++;
      } else {
        documents[end] = document;
        counts[end] = 1;
        ends[term] = end + 1;
      }
    }
  }
  return { documents, counts };
}

/** Indexes texts. A document without one matches nothing, and doesn't change the average length. */
export function keywordIndex(
  texts: readonly (string | undefined)[],
  wordsOf: (text: string) => string[],
): KeywordIndex {
  const vocabulary = new Vocabulary(wordsOf);
  const rows = Array.from(texts, (text) => new Int32Array(vocabulary.add(text ?? "")));
  const { starts, lengths } = layOut(rows, vocabulary.size);
  // Each count is replaced by its weight, which saves an array as large.
  const { documents, counts: weights } = listPostings(rows, starts);

  const averageLength = lengths.reduce(
    (average, length, before) => (texts[before] === undefined ? average : (average * before + length) / (before + 1)),
    0,
  );
  const dampings = Float64Array.from(
    lengths,
    (length) => SATURATION * (1 - LENGTH_EFFECT + (LENGTH_EFFECT * length) / averageLength),
  );
  for (let term = 0; term < vocabulary.size; term++) {
    const start = starts[term] as number;
    const end = starts[term + 1] as number;
    const rarity = Math.log(1 + (texts.length - (end - start) + 0.5) / (end - start + 0.5));
    for (let posting = start; posting < end; posting++) {
      const count = weights[posting] as number;
      const damping = dampings[documents[posting] as number] as number;
      weights[posting] = rarity * (LOWEST_WEIGHT + (count * (SATURATION + 1)) / (count + damping));
    }
  }
  return { documentCount: texts.length, vocabulary, starts, documents, weights };
}

/**
 * Each document's score: the sum of its weights for the query's terms, repeats included, times the number of different
 * terms that it shares with the query. A document that shares none scores 0.
 */
export function scoresOf(index: KeywordIndex, query: string): Float64Array {
  const { documentCount, vocabulary, starts, documents, weights } = index;
  const scores = new Float64Array(documentCount);
  const shared = new Int32Array(documentCount);
  const seen = new Set<number>();
  for (const term of vocabulary.find(query)) {
    const start = starts[term] as number;
    const end = starts[term + 1] as number;
    for (let posting = start; posting < end; posting++) {
      (scores[documents[posting] as number] as number) += weights[posting] as number;
    }
    if (seen.has(term)) continue;
    seen.add(term);
    for (let posting = start; posting < end; posting++) (shared[documents[posting] as number] as number)++;
  }
  for (let document = 0; document < documentCount; document++) {
    (scores[document] as number) *= shared[document] as number;
  }
  return scores;
}
