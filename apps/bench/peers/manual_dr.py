"""A hand-written, cross-fitted, sequentially doubly robust estimator of E[Y(1,1)].

Usage: manual_dr.py DATA.csv RUNS forest|lasso-plain-logit
The columns are d1, d2, y and the covariates: x_1.., x1_1.. or m1_1.. before d1, x2_1.. or m2_1.. after.

Per fold, on the training rows, with H = (X1, X2):
    p1 = P(D1=1 | X1)            p2 = P(D2=1 | H, D1=1)
    m2 = E[Y | H, D1=D2=1]       m1 = E[m2 + D2 (Y - m2) / p2 | X1, D1=1]
Held-out score: m1 + D1 (m2 - m1) / p1 + D1 D2 (Y - m2) / (p1 p2).
The pseudo-outcome for m1 uses in-sample m2 and p2 (no nested split).
"""
from timing import report  # first, so that the libraries start with one thread

import sys

import numpy as np
import pandas as pd
from sklearn.ensemble import RandomForestClassifier, RandomForestRegressor
from sklearn.linear_model import LassoCV, LogisticRegression
from sklearn.model_selection import KFold

FOLDS = 4
CLIP = 0.01
FOREST = dict(n_estimators=100, min_samples_leaf=5, max_samples=0.45,
              max_features=None, n_jobs=1, random_state=0)

# Factories for the regression and for the propensity model.
LEARNERS = {
    "forest": (lambda: RandomForestRegressor(**FOREST), lambda: RandomForestClassifier(**FOREST)),
    "lasso-plain-logit": (lambda: LassoCV(cv=5), lambda: LogisticRegression(max_iter=1000)),
}


def scores(df, learner):
    x1 = df.filter(regex=r"^(x|x1|m1)_").to_numpy(float)
    h = np.hstack([x1, df.filter(regex=r"^[xm]2_").to_numpy(float)])
    d1, d2, y = (df[c].to_numpy(float) for c in ("d1", "d2", "y"))
    regressor, classifier = LEARNERS[learner]

    def prob(model, x):
        return np.clip(model.predict_proba(x)[:, 1], CLIP, 1.0)

    psi = np.empty(len(y))
    for train, test in KFold(FOLDS, shuffle=True, random_state=0).split(y):
        s1 = train[d1[train] == 1]
        s2 = s1[d2[s1] == 1]
        p1 = classifier().fit(x1[train], d1[train])
        p2 = classifier().fit(h[s1], d2[s1])
        m2 = regressor().fit(h[s2], y[s2])
        fitted = m2.predict(h[s1])
        m1 = regressor().fit(x1[s1], fitted + d2[s1] * (y[s1] - fitted) / prob(p2, h[s1]))

        f1, f2 = m1.predict(x1[test]), m2.predict(h[test])
        a1 = d1[test] / prob(p1, x1[test])
        a2 = a1 * d2[test] / prob(p2, h[test])
        psi[test] = f1 + a1 * (f2 - f1) + a2 * (y[test] - f2)
    return psi


path, runs, learner = sys.argv[1:]
data = pd.read_csv(path)
scores(data.head(300), learner)
report(lambda: scores(data, learner), int(runs), np.mean)
