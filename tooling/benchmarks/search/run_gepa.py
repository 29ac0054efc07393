"""GEPA with its default settings or its best, through an adapter that runs eight rows at once, as kit does."""

import json
import sys
import urllib.request
from concurrent.futures import ThreadPoolExecutor

import gepa
from gepa.core.adapter import EvaluationBatch

job = json.load(sys.stdin)
names = [f"step{index}" for index in range(len(job["prompts"]))]
opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def post(path, body):
    with opener.open(job["baseUrl"] + path, json.dumps(body).encode()) as reply:
        return json.load(reply)["choices"][0]["message"].get("content")


def chat(model, *texts):
    return post("/chat/completions", {"model": model, "messages": [{"role": "user", "content": text} for text in texts]})


def run(candidate, row):
    ticket, calls = row["ticket"], {}
    for name in names:
        answer = chat("task", candidate[name], ticket)
        calls[name] = {"Inputs": ticket, "Generated Outputs": answer}
        ticket = ticket.split(" about ")[0] + " about " + answer
    right = answer == row["target"]
    return {"answer": answer, "score": float(right), "calls": calls, "feedback": "Right." if right else row["feedback"]}


class Adapter:
    propose_new_texts = None
    best = -1

    def evaluate(self, batch, candidate, capture_traces=False):
        with ThreadPoolExecutor(8) as pool:
            runs = list(pool.map(lambda row: run(candidate, row), batch))
        scores = [each["score"] for each in runs]
        if len(batch) == len(job["val"]) and sum(scores) > self.best:
            self.best = sum(scores)
            post("/best", {"prompts": [candidate[name] for name in names]})
        return EvaluationBatch([each["answer"] for each in runs], scores, runs if capture_traces else None)

    def make_reflective_dataset(self, candidate, eval_batch, components_to_update):
        return {
            name: [{**each["calls"][name], "Feedback": each["feedback"]} for each in eval_batch.trajectories]
            for name in components_to_update
        }


gepa.optimize(
    seed_candidate=dict(zip(names, job["prompts"])),
    trainset=job["train"],
    valset=job["val"],
    adapter=Adapter(),
    reflection_lm=lambda request: chat("optimizer", request),
    max_metric_calls=job["rows"],
    reflection_minibatch_size=job.get("batch"),
    candidate_selection_strategy="current_best" if job.get("batch") else "pareto",
    seed=job["seed"],
)
print("{}")
