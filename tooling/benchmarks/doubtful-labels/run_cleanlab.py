"""Prints, for each set of rows, the positions that cleanlab flags from scikit-learn's out-of-fold probabilities."""
import json
import sys
from pathlib import Path

import numpy
from cleanlab.filter import find_label_issues
from sklearn.model_selection import StratifiedKFold, cross_val_predict
from threadpoolctl import threadpool_limits

sys.path.append(str(Path(__file__).parent.parent / "classifier"))
from run_sklearn import pipeline


def flagged(rows):
    _, labels = numpy.unique([row["target"] for row in rows], return_inverse=True)
    folds = StratifiedKFold(5, shuffle=True, random_state=0)
    texts = [row["input"] for row in rows]
    probabilities = cross_val_predict(pipeline(), texts, labels, cv=folds, method="predict_proba")
    return {
        method: numpy.flatnonzero(find_label_issues(labels, probabilities, filter_by=method, n_jobs=1)).tolist()
        for method in ["prune_by_noise_rate", "confident_learning"]
    }


with threadpool_limits(1):
    print(json.dumps([flagged(rows) for rows in json.load(sys.stdin)]))
