"""AdalFlow's backward pass over a batch, as its trainer makes it: a loss for each row, their sum, then backward."""

import json
import os
import sys
import tempfile
import time
import types
import urllib.request

os.environ["HOME"] = tempfile.mkdtemp()

import tiktoken

# AdalFlow would download a vocabulary, only to count a prompt's tokens. Counting words does no more work.
tiktoken.get_encoding = lambda name: types.SimpleNamespace(encode=str.split)

import adalflow as adal
from adalflow.core.generator import BackwardEngine
from adalflow.optim.text_grad.ops import sum_ops

job = json.load(sys.stdin)
opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))


class Client(adal.ModelClient):
    def convert_inputs_to_api_kwargs(self, input=None, model_kwargs={}, model_type=None):
        return {**model_kwargs, "messages": [{"role": "user", "content": input}]}

    def call(self, api_kwargs={}, model_type=None):
        with opener.open(job["baseUrl"] + "/chat/completions", json.dumps(api_kwargs).encode()) as reply:
            return json.load(reply)

    def parse_chat_completion(self, completion):
        return adal.GeneratorOutput(raw_response=completion["choices"][0]["message"]["content"])


def prompt(text):
    return adal.Parameter(data=text, role_desc="instructions", param_type=adal.ParameterType.PROMPT)


def step(**prompts):
    template = " ".join("{{" + name + "}}" for name in prompts) + " {{text}}"
    return adal.Generator(model_client=Client(), model_kwargs={"model": "task"}, template=template, prompt_kwargs=prompts, use_cache=False)


prompts = [prompt(text) for text in job["prompts"]]
steps = [step(a=prompts[0]), step(a=prompts[1]), step(a=prompts[2], b=prompts[3])]
critic = BackwardEngine(model_client=Client(), model_kwargs={"model": "critic"}, use_cache=False)
loss = adal.EvalFnToTextLoss(eval_fn=lambda y, y_gt: float(y == y_gt), eval_fn_desc="exact match", backward_engine=critic)
for each in steps:
    each.train()
    each.set_backward_engine(critic)

losses = []
for index, row in enumerate(job["rows"]):
    value = row["text"]
    for each in steps:
        if isinstance(value, adal.Parameter):
            value.add_successor_map_fn(each, lambda result: result.data.data)
        value = each.forward(prompt_kwargs={"text": value}, id=str(index))
    value.eval_input = value.data.data
    target = adal.Parameter(name="y_gt", data=row["target"], eval_input=row["target"], requires_opt=False)
    losses.append(loss.forward(kwargs={"y": value, "y_gt": target}, id=str(index), gt=row["target"]))

started = time.perf_counter()
sum_ops(losses).backward()
seconds = time.perf_counter() - started
print("\n" + json.dumps({"seconds": seconds, "wrong": sum(each.data == 0 for each in losses), "reached": sum(bool(each.gradients) for each in prompts)}))
