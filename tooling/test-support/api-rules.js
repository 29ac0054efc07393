// What the real servers refuse from every model. Each function gives the first complaint about a request's body, if any.

const nodesOf = (value) =>
  value && typeof value === "object" ? [value, ...Object.values(value).flatMap(nodesOf)] : [];

function strictSchemaFault(schema) {
  for (const { type, properties = {}, required = [], additionalProperties, enum: labels } of nodesOf(schema)) {
    if (Array.isArray(labels) && labels.some((label) => /["\n]/.test(label)))
      return '" is not allowed in string literals for structured outputs (strict=true)';
    if (type === "object" && (additionalProperties !== false || required.length < Object.keys(properties).length))
      return "every object must be closed, with all of its properties required";
  }
}

function openaiFault({ format, functions = [], prompt }) {
  const open = functions.find(({ parameters }) => !parameters.properties);
  if (open) return `Invalid schema for function '${open.name}': object schema missing properties.`;
  if (format?.type === "json_object" && !/json/i.test(JSON.stringify(prompt)))
    return "The messages must contain the word 'json' to use a response_format of type 'json_object'.";
  const fault = format?.strict && strictSchemaFault(format.schema);
  return fault ? `Invalid schema for response_format '${format.name}': ${fault}.` : undefined;
}

function chatFault({ messages, tools, response_format: format }) {
  const functions = tools?.map((tool) => tool.function);
  return openaiFault({ format: format?.json_schema ?? format, functions, prompt: messages });
}

function responsesFault(body) {
  const { input, tools, text, max_output_tokens } = body;
  const foreign = ["messages", "seed", "stop", "n", "response_format", "reasoning_effort", "max_completion_tokens"];
  const unknown = foreign.find((name) => name in body);
  if (unknown) return `Unknown parameter: '${unknown}'.`;
  if (max_output_tokens < 16) return "Invalid 'max_output_tokens': integer below minimum value.";
  for (const [index, { type, call_id, encrypted_content }] of input.entries()) {
    if (type === "reasoning" && !encrypted_content) return "Item not found. Items are not kept when `store` is false.";
    if (type === "reasoning" && (!input[index + 1] || input[index + 1].role === "user"))
      return "An item of type 'reasoning' was provided without its required following item.";
    if (type === "function_call_output" && !input.slice(0, index).some((item) => item.call_id === call_id))
      return `No tool call found for the output with call_id ${call_id}.`;
  }
  return openaiFault({ format: text?.format, functions: tools, prompt: input });
}

function claudeFault({ max_tokens, thinking }) {
  if (thinking?.type === "enabled" && !(thinking.budget_tokens >= 1024 && thinking.budget_tokens < max_tokens))
    return "thinking.budget_tokens must be at least 1024, and less than max_tokens.";
}

export function faultIn(url, body) {
  if (url.includes("/chat/completions")) return chatFault(body);
  if (url.includes("/responses")) return responsesFault(body);
  if (url.includes("/v1/messages")) return body.max_tokens ? claudeFault(body) : "max_tokens: Field required";
  if (url.includes("/converse"))
    return claudeFault({ max_tokens: body.inferenceConfig?.maxTokens, ...body.additionalModelRequestFields });
}
