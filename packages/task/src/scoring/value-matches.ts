// Matches for the kinds of answer that the trainer's own matches don't cover.
import { type Metric, setMatch } from "@kit/trainer";
import { fieldMetric, isEmpty, readVerdict, sameNormalized } from "@kit/trainer/internal";
import { dateIn } from "../targets/dates.js";
import { amountIn, unitKey } from "../targets/numbers.js";
import { textOf } from "../targets/target.js";

function valueMatch(field: string | undefined, isSame: (got: string, wanted: string) => boolean | undefined): Metric {
  return fieldMetric(field, (got, wanted) => {
    if (isEmpty(got) || isEmpty(wanted)) return isEmpty(got) && isEmpty(wanted);
    return isSame(textOf(got), textOf(wanted)) ?? sameNormalized(textOf(got), textOf(wanted));
  });
}

/** The same day or time, however it is written. `dayFirst` says how the column writes a date such as 03/04/2026. */
export function dateMatch(field: string | undefined, dayFirst?: boolean): Metric {
  return valueMatch(field, (got, wanted) => {
    const [given, goal] = [got, wanted].map((text) => dateIn(text, dayFirst)?.replace(/T00:00$/, ""));
    return given && goal ? given === goal : undefined;
  });
}

/** The same number in the same unit. Units are not converted, so 1 g is not 1000 mg. */
export function amountMatch(field: string | undefined): Metric {
  return valueMatch(field, (got, wanted) => {
    const [given, goal] = [amountIn(got), amountIn(wanted)];
    return given && goal && given.value === goal.value && unitKey(given.unit) === unitKey(goal.unit);
  });
}

/** All of the labels and no others, in any order. */
export function exactSetMatch(field: string | undefined): Metric {
  const overlap = setMatch(field);
  return async (row, options) => {
    const { score, feedback } = readVerdict(await overlap(row, options));
    return { score: score === 1, feedback };
  };
}
