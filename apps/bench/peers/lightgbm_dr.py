"""An average effect by cross-fitted augmented weighting, with LightGBM stopped early on a sixth of each training set.

Usage: python3 lightgbm_dr.py DATA.csv RUNS
"""
import sys

from timing import report

import lightgbm
import numpy as np
import pandas as pd

FOLDS = 5


def fit(objective: str, inputs: np.ndarray, target: np.ndarray) -> lightgbm.Booster:
    cut = len(target) // 6
    training = lightgbm.Dataset(inputs[cut:], target[cut:])
    return lightgbm.train(
        {"objective": objective, "num_threads": 1, "verbosity": -1},
        training,
        num_boost_round=500,
        valid_sets=[training.create_valid(inputs[:cut], target[:cut])],
        callbacks=[lightgbm.early_stopping(10, verbose=False)],
    )


def scores(data: pd.DataFrame) -> np.ndarray:
    y, d = data["y"].to_numpy(), data["d"].to_numpy()
    x = data.drop(columns=["y", "d"]).to_numpy()
    psi = np.empty(len(y))
    for fold in range(FOLDS):
        test = np.arange(len(y)) % FOLDS == fold
        outcome = fit("regression", np.column_stack([d, x])[~test], y[~test])
        chance = np.clip(fit("binary", x[~test], d[~test]).predict(x[test]), 0.01, 0.99)
        control, treated = (outcome.predict(np.insert(x[test], 0, arm, axis=1)) for arm in (0, 1))
        weight = (d[test] - chance) / (chance * (1 - chance))
        psi[test] = treated - control + weight * (y[test] - np.where(d[test], treated, control))
    return psi


path, runs = sys.argv[1:]
data = pd.read_csv(path)
scores(data.head(300))
report(lambda: scores(data), int(runs), np.mean)
