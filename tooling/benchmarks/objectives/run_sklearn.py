"""Scores each case with scikit-learn. Reads the cases as JSON, and prints them with their scores."""
import json
import sys
import warnings

from sklearn.metrics import balanced_accuracy_score, f1_score, precision_recall_fscore_support

warnings.simplefilter("ignore")


def scored(case):
    wanted, given = list(case["wanted"]), list(case["given"])
    precision, recall, f1, _ = precision_recall_fscore_support(wanted, given, labels=["b"], zero_division=0)
    scores = {
        "macro-f1": f1_score(wanted, given, labels=sorted(set(wanted)), average="macro", zero_division=0),
        "balanced-accuracy": balanced_accuracy_score(wanted, given),
        "precision:b": precision[0],
        "recall:b": recall[0],
        "f1:b": f1[0],
    }
    return {**case, "scores": scores}


print(json.dumps([scored(case) for case in json.load(sys.stdin)]))
