"""XGBoost's histogram trees. Usage: boosting.py DATA.csv RUNS TRAINING_ROWS ROUNDS DEPTH"""
from timing import report  # first, so that the libraries start with one thread

import sys

import numpy as np
import pandas as pd
import xgboost

data = pd.read_csv(sys.argv[1])
runs, rows, rounds, depth = map(int, sys.argv[2:])
y = data.pop("y").to_numpy()
x = np.ascontiguousarray(data.to_numpy())
options = dict(tree_method="hist", max_bin=256, max_depth=depth, eta=0.1, nthread=1)


def fit(count):
    return xgboost.train(options, xgboost.DMatrix(x[:count], y[:count], nthread=1), rounds)


def error(model):
    return np.sqrt(np.mean((model.predict(xgboost.DMatrix(x[rows:])) - y[rows:]) ** 2))


fit(500)
report(lambda: fit(rows), runs, error)
