"""What the Python peers share: one thread, the clock, and the form of the answer."""
import os

for name in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
    os.environ[name] = "1"

import json
import statistics
import time


def report(job, runs, answer):
    """Print the median CPU seconds of `job`, and `answer` of its last result."""
    seconds = []
    for _ in range(runs):
        start = time.process_time()
        result = job()
        seconds.append(time.process_time() - start)
    print(json.dumps({"cpu": statistics.median(seconds), "answer": float(answer(result))}))
