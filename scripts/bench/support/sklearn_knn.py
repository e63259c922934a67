"""Times scikit-learn's brute-force KNN on the JSON job given on standard input."""
import json
import sys
import time

import numpy
import sklearn
from sklearn.neighbors import KNeighborsClassifier

job = json.load(sys.stdin)
model = KNeighborsClassifier(job["k"], weights="distance", algorithm="brute")
model.fit(numpy.array(job["rows"]), job["labels"])
batches = [numpy.array(batch) for batch in job["batches"]]
rounds = []
for _ in range(job["rounds"]):
    start = time.perf_counter()
    answers = [model.predict_proba(batch) for batch in batches]
    rounds.append(time.perf_counter() - start)
predictions = numpy.concatenate(answers)[:, 1].tolist()
json.dump({"version": sklearn.__version__, "seconds": min(rounds), "predictions": predictions}, sys.stdout)
