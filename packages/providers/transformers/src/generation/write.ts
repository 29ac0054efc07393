import { setImmediate } from "node:timers/promises";
import type { Tensor } from "@huggingface/transformers";
import { ModelError, type ModelRequest, type Reply, textOf } from "@kit/models";
import type { Loaded } from "../runtime/create-runtime.js";
import { chooseLabel, labelField } from "./choose-label.js";

const NOT_ENFORCED = {
  code: "unsupported_setting",
  setting: "schema",
  message: "transformers can enforce only a schema of one field with fixed labels.",
} as const;

function encode({ tokenizer }: Loaded, { messages }: ModelRequest) {
  // A model without a chat template, such as T5, was taught on plain text.
  if (!tokenizer.chat_template) return tokenizer(messages.map(textOf).join("\n\n"));
  const chat = messages.map((message) => ({
    role: message.role === "tool" ? "user" : message.role,
    content: textOf(message),
  }));
  return tokenizer.apply_chat_template(chat, { add_generation_prompt: true, return_dict: true }) as {
    input_ids: Tensor;
  };
}

/** Lets the model write until it is done, reaches a stop sequence or runs out of tokens. */
export async function write(
  loaded: Loaded,
  request: ModelRequest,
  contextSize: number | undefined,
  onText?: (text: string) => void,
): Promise<Reply> {
  const { library, tokenizer, model } = loaded;
  const { temperature = 0, stop = [], signal } = request;
  // The runtime holds the thread, so without this a queue of calls would starve timers and Ctrl-C.
  await setImmediate();
  const inputs = encode(loaded, request);
  const inputTokens = inputs.input_ids.dims[1] ?? 0;
  const size: number = contextSize ?? tokenizer.model_max_length;
  // An encoder-decoder writes into a context of its own.
  const room = model.config.is_encoder_decoder && inputTokens <= size ? size : size - inputTokens;
  if (room < 1) {
    throw new ModelError(
      "prompt_too_long",
      `The prompt has ${inputTokens} tokens and the context holds ${size}. Shorten it or raise contextSize.`,
    );
  }

  const sampling = { do_sample: temperature > 0, ...(temperature > 0 && { temperature }) };
  const field = labelField(request.schema);
  if (field) {
    const { label, outputTokens } = await chooseLabel(loaded, { ...inputs, ...sampling }, field.labels);
    signal?.throwIfAborted();
    const json = JSON.stringify({ [field.name]: label });
    onText?.(json);
    return { text: json, finishReason: "stop", usage: { inputTokens, outputTokens } };
  }

  const maxTokens = Math.min(request.maxTokens ?? 512, room);
  const stops = stop.filter(Boolean);
  const heldBack = Math.max(0, ...stops.map(({ length }) => length - 1));
  const interruption = new library.InterruptableStoppingCriteria();
  let tokens: number[] | undefined;
  let [text, sent, stopped] = ["", 0, false];

  function send(end: number) {
    if (end <= sent) return;
    onText?.(text.slice(sent, end));
    sent = end;
  }

  function put([added = []]: bigint[][]) {
    // The first batch is the prompt.
    tokens = tokens ? [...tokens, ...added.map(Number)] : [];
    if (tokens.length === 0) return;
    // Tidying spaces would change text that has been sent.
    const whole = tokenizer.decode(tokens, { skip_special_tokens: true, clean_up_tokenization_spaces: false });
    const stopAt = Math.min(...stops.map((sequence) => whole.indexOf(sequence)).filter((index) => index >= 0));
    [text, stopped] = [whole.slice(0, stopAt), Number.isFinite(stopAt)];
    if (stopped || signal?.aborted) return interruption.interrupt();
    const end = text.replace(/\ufffd+$/, "").length - heldBack;
    if (!/[\ud800-\udbff]/.test(text[end - 1] ?? "")) send(end);
  }

  await model.generate({
    ...inputs,
    max_new_tokens: maxTokens,
    ...sampling,
    streamer: { put, end() {} },
    stopping_criteria: interruption,
  } as never);
  signal?.throwIfAborted();
  send(text.length);

  const outputTokens = tokens?.length ?? 0;
  const ended = stopped || outputTokens < maxTokens || tokenizer.all_special_ids.includes(tokens?.at(-1) as number);
  return {
    text,
    finishReason: ended ? "stop" : "length",
    usage: { inputTokens, outputTokens },
    ...(request.schema && { warnings: [NOT_ENFORCED] }),
  };
}
