import html
import json
import os
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd

from ._engine import ask
from ._errors import RieszWarning
from ._fit import Fit, check_name
from ._frames import Table


@dataclass(frozen=True)
class Plot:
    """A plot as SVG. A notebook shows it."""

    name: str
    title: str
    svg: str = field(repr=False)

    def save(self, path: str | os.PathLike[str]) -> None:
        Path(path).expanduser().write_text(self.svg, encoding="utf-8")

    def _repr_svg_(self) -> str:
        return self.svg


class Result:
    """A fitted study. It prints as on the command line, and a notebook shows its plot too.

    Attributes
    ----------
    estimates
        A row for each estimate: `name`, `estimate`, `se`, `lower`, `upper` and `p`. The
        interval and `p` come from `adjustedSe`, which corrects `se`, and from `degrees`.
    vcov
        The covariance of the estimates, by name, that goes with `adjustedSe` and the intervals.
    covariance
        The uncorrected one, that goes with `se`.
    n
        The rows, or for a panel the units, that were used.
    warnings
        The warnings that the fit raised.
    """

    def __init__(self, fit: Fit) -> None:
        self._fit = fit
        self.estimates = pd.DataFrame(fit.saved["estimates"])
        # JSON has no infinity, so the ends of an unbounded interval arrive as null.
        for end, limit in (("lower", "-inf"), ("upper", "inf")):
            self.estimates[end] = self.estimates[end].astype(float).fillna(float(limit))
        names = list(self.estimates["name"])
        self.covariance = pd.DataFrame(fit.saved["covariance"], names, names, dtype=float)
        self.vcov = pd.DataFrame(fit.answer["vcov"], names, names, dtype=float)
        self.n: int = fit.saved["n"]
        self.warnings = [RieszWarning(**warning) for warning in fit.answer["warnings"]]

    def __getitem__(self, name: str) -> "pd.Series[Any]":
        """One row of `estimates`."""
        names = list(self.estimates["name"])
        check_name(name, names)
        return self.estimates.drop(columns="name").iloc[names.index(name)].rename(name)

    def influence(self, name: str | None = None) -> "pd.Series[float]":
        """Each row's influence value on an estimate, by default the first, under the data's index.

        A unit of a panel stands at its first row.
        """
        [(_, values)] = self._fit.by_row("influence", name)
        return values.rename("influence")

    def weights(self, name: str | None = None) -> pd.DataFrame:
        """An estimate's balancing weights, as `regression` and `weight` under the data's index."""
        parts = [
            pd.DataFrame({"regression": regression, "weight": values})
            for regression, values in self._fit.by_row("weights", name)
        ]
        return pd.concat(parts) if parts else pd.DataFrame(columns=["regression", "weight"])

    def effects(self) -> "pd.Series[float]":
        """With `heterogeneity`: each row's held-out effect, under the data's index."""
        return self._fit.by_row("effects")[0][1].rename("effect")

    def predict(self, data: Table) -> "pd.Series[float]":
        """With `heterogeneity`: the effect for each row of new data. It runs the study again."""
        return self._fit.predict(data)[0][1].rename("effect")

    @cached_property
    def plots(self) -> dict[str, Plot]:
        """Every plot by its name, the most telling first."""
        return {plot["name"]: Plot(**plot) for plot in self._ask("plots")["plots"]}

    def plot(self, name: str | None = None) -> Plot:
        """One of `plots`, by default the first."""
        name = next(iter(self.plots)) if name is None else name
        check_name(name, list(self.plots), "invalid-option")
        return self.plots[name]

    def report(self, path: str | os.PathLike[str]) -> None:
        """Write the report, which is one self-contained HTML page."""
        self._ask("report", path=os.path.expanduser(path))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the result as JSON, which `riesz report` opens."""
        self._ask("save", path=os.path.expanduser(path))

    def to_dict(self) -> dict[str, Any]:
        """The whole result, with its tests, bands and diagnostics, as `--json` prints it."""
        return dict(json.loads(self._fit.answer["saved"]))

    def _ask(self, action: str, **more: str) -> dict[str, Any]:
        with ask({"action": action, "saved": self._fit.answer["saved"], **more}) as (answer, _):
            return answer

    def __repr__(self) -> str:
        return str(self._fit.answer["summary"]).rstrip("\n")

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(repr(self))}</pre>\n{self.plot().svg}"
