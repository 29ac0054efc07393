import { describeFormat } from "./format-prompt.js";
import { inForm, type Step, type StepDown, type SteppedRequest, stepForAlike } from "./step.js";

const ABOUT_FORMAT =
  /schema|response.?format|json.?(object|mode)|(text|output)\S*[._ ]format|outputConfig|mime.?type|structured.output|grammar/i;
const ABOUT_TOOLS = /schema for function|\btools[.[]\d|input_?schema|function_?declarations/i;
const LACKS_FEATURE =
  /unavailable|unsupported|(not|n't) (\w+ )?(support|enabled)|unrecogni[sz]ed|unknown|extra inputs/i;
const ABOUT_THIS_SCHEMA = /invalid schema|in context|too (many|large|complex)|keyword|propert|enum|\$ref|type,/i;

/** A step for every schema if the server lacks the feature, and otherwise only for the schema that it refused. */
function schemaStep(complaint: string, sent: SteppedRequest, outcome: string, take: Step["take"]): Step | undefined {
  if (!sent.schema || !ABOUT_FORMAT.test(complaint) || ABOUT_TOOLS.test(complaint)) return undefined;
  const everySchema = LACKS_FEATURE.test(complaint) && !ABOUT_THIS_SCHEMA.test(complaint);
  const factsOf = ({ schema, tools, form }: SteppedRequest) => [
    everySchema ? schema?.type : schema,
    !schema,
    !tools,
    form?.jsonMode,
  ];
  return stepForAlike(sent, factsOf, { name: outcome, take, warning: { setting: "schema", outcome } });
}

/** The first step down from a schema, for a protocol whose `buildRequest` reads `form.jsonMode`. */
export const toJsonMode: StepDown = (complaint, sent) =>
  schemaStep(complaint, sent, "it was asked for any JSON, with the format in the prompt", (request) =>
    request.form?.jsonMode ? undefined : inForm(describeFormat(request), { jsonMode: true }),
  );

/** The last step down from a schema, which any model can take. */
export const toFormatInPrompt: StepDown = (complaint, sent) =>
  schemaStep(complaint, sent, "the format is only described in the prompt", (request) => ({
    ...describeFormat(request),
    schema: undefined,
  }));
