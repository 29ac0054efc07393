"""Fits scikit-learn's logistic regression on one thread, and prints its answers to the test rows with its CPU times."""
import json
import sys
import time

from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.linear_model import LogisticRegression
from sklearn.multiclass import OneVsRestClassifier
from sklearn.pipeline import make_pipeline, make_union
from sklearn.preprocessing import MultiLabelBinarizer
from threadpoolctl import threadpool_limits


def pipeline(lists=False):
    words = TfidfVectorizer(ngram_range=(1, 2), sublinear_tf=True)
    characters = TfidfVectorizer(analyzer="char_wb", ngram_range=(2, 5), sublinear_tf=True)
    regression = LogisticRegression(C=30, max_iter=1000)
    return make_pipeline(make_union(words, characters), OneVsRestClassifier(regression) if lists else regression)


def measure(train, test):
    targets = [row["target"] for row in train]
    binarizer = MultiLabelBinarizer() if isinstance(targets[0], list) else None
    start = time.process_time()
    model = pipeline(binarizer is not None)
    model.fit([row["input"] for row in train], binarizer.fit_transform(targets) if binarizer else targets)
    fit_seconds = time.process_time() - start

    texts = [row["input"] for row in test]
    start = time.process_time()
    probabilities = model.predict_proba(texts)
    per_second = len(texts) / (time.process_time() - start)
    if binarizer:
        values = binarizer.inverse_transform(model.predict(texts))
        confidences = (0.5 + abs(probabilities - 0.5)).prod(axis=1)
    else:
        values = model.classes_[probabilities.argmax(axis=1)].tolist()
        confidences = probabilities.max(axis=1)
    answers = [{"value": value, "confidence": confidence} for value, confidence in zip(values, confidences)]
    return {"answers": answers, "fitSeconds": fit_seconds, "perSecond": per_second}


if __name__ == "__main__":
    with threadpool_limits(1):
        print(json.dumps(measure(**json.load(sys.stdin))))
