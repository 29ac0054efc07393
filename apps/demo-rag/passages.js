// Model-written, about places that don't exist, so that no model can answer without searching.
export const PASSAGES = [
  "The Heron lamp is assembled by hand in Oxmere.",
  "The Wren kettle is assembled in Dalby Cross.",
  "The Otter bicycle is assembled in Pellworth.",
  "Oxmere lies on both banks of the Senn.",
  "Dalby Cross lies where the Arle leaves the hills.",
  "Pellworth lies at the mouth of the Tove.",
  "The longest river in the county is the Arle, and every town on that river has a mill.",
  "A river festival moves from town to town each summer, and ends on the Tove.",
  "River trade made each market town rich before the railway came.",
  "Lamp oil was once the county's largest export.",
];

export const QUESTION = "Which river runs through the town that makes the Heron lamp?";
export const ANSWER = "the Senn";
