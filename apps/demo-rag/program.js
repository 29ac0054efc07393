import { component, generator, keywordRetriever, retrieverStep } from "@kit/sdk";
import { z } from "zod";
import { PASSAGES } from "./passages.js";

/** One poor prompt for each step, to plant in a program whose other prompts are sound. */
export const FAULTS = {
  "firstQuery.instructions":
    "Write a search query of two words: the most general nouns in the question. Never use names.",
  "secondQuery.instructions": "Write a search query from the question's own words. Use nothing from the passages.",
  "answer.instructions": "Answer with the first place name in the passages, and nothing else.",
};

export function twoHop(model) {
  const question = z.string();
  const passages = z.array(z.string());
  const step = (instructions, fields) => generator({ model, instructions, input: z.object(fields) });

  const firstQuery = step(
    "Write a short search query for the first fact that the question depends on. Reply with the query alone.",
    { question },
  );
  const secondQuery = step(
    "Write a search query for the fact that is still missing: only the name that the passages lead to.",
    { question, passages },
  );
  const answer = step('Answer in a few words, from the passages alone. If they don\'t tell, say "unknown".', {
    question,
    passages,
    morePassages: passages,
  });
  const search = retrieverStep(keywordRetriever(PASSAGES), {
    limit: 2,
    description: "Keyword search: finds the two passages that share the most words with the query.",
  });

  return component({ firstQuery, secondQuery, answer }, async ({ question }) => {
    const passages = await search(await firstQuery({ question }));
    const morePassages = await search(await secondQuery({ question, passages }));
    return answer({ question, passages, morePassages });
  });
}
