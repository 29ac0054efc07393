"""GEPA on the settings that suit a capable model best. The server runs a prompt as kit would, and scores it with kit's metric."""

import json
import sys
import urllib.request

import gepa
from gepa.core.adapter import EvaluationBatch

job = json.load(sys.stdin)
opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def post(path, body):
    with opener.open(job["baseUrl"] + path, json.dumps(body).encode()) as reply:
        return json.load(reply)


def reflect(request):
    body = {"model": job["optimizer"], "messages": [{"role": "user", "content": request}]}
    return post("/chat/completions", body)["choices"][0]["message"]["content"]


class Adapter:
    propose_new_texts = None

    def evaluate(self, batch, candidate, capture_traces=False):
        runs = post("/run", {"instructions": candidate["instructions"], "rows": batch})
        return EvaluationBatch([run["output"] for run in runs], [run["score"] for run in runs], runs if capture_traces else None)

    def make_reflective_dataset(self, candidate, eval_batch, components_to_update):
        cases = [
            {"Inputs": run["input"], "Generated Outputs": run["output"], "Feedback": run["feedback"]}
            for run in eval_batch.trajectories
        ]
        return {"instructions": cases}


result = gepa.optimize(
    seed_candidate={"instructions": job["prompt"]},
    trainset=job["train"],
    valset=job["val"],
    adapter=Adapter(),
    reflection_lm=reflect,
    max_metric_calls=job["calls"],
    reflection_minibatch_size=40,
    candidate_selection_strategy="current_best",
    seed=0,
)
print(json.dumps(result.best_candidate))
