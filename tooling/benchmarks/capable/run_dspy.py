"""DSPy's MIPROv2 on a task with one label. It reads all the training rows to write instructions, and may use 100 demos."""

import json
import sys
import urllib.request
from typing import Literal

import dspy

job = json.load(sys.stdin)
dspy.configure_cache(enable_disk_cache=False, enable_memory_cache=False)


def model(name):
    return dspy.LM(f"openai/{name}", model_type="chat", api_base=job["baseUrl"], api_key="none", timeout=86400)


def examples(rows):
    return [dspy.Example(**row).with_inputs("text") for row in rows]


dspy.configure(lm=model(job["task"]))
fields = {"text": (str, dspy.InputField()), "label": (Literal[tuple(job["labels"])], dspy.OutputField())}
optimizer = dspy.MIPROv2(
    metric=lambda example, prediction, trace=None: example.label == prediction.label,
    prompt_model=model(job["optimizer"]),
    auto=None,
    num_candidates=3,
    max_bootstrapped_demos=4,
    max_labeled_demos=100,
    num_threads=8,
    seed=0,
)
best = optimizer.compile(
    dspy.Predict(dspy.Signature(fields, job["prompt"])),
    trainset=examples(job["train"]),
    valset=examples(job["val"]),
    num_trials=7,
    minibatch=False,
    program_aware_proposer=False,
    view_data_batch_size=len(job["train"]),
)

urllib.request.build_opener(urllib.request.ProxyHandler({})).open(job["baseUrl"] + "/searched", b"{}")
print(json.dumps({text: best(text=text).label for text in job["scored"]}))
