import html
import json
import os
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, Literal, TypeAlias

import pandas as pd

from ._answers import Plot, Trends, with_open_ends
from ._engine import ask
from ._errors import RieszWarning
from ._fit import Fit, check_name
from ._frames import Table
from ._saved_model import Model

Format: TypeAlias = Literal["markdown", "latex", "csv"]
Family: TypeAlias = Iterable[str] | Mapping[str, Any]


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
    scorecard
        With `outcomes`, a row for each: its `control` mean, relative `change` and `adjustedP`.
    n
        The rows, or for a panel the units, that were used.
    warnings
        The warnings that the fit raised.
    """

    def __init__(self, fit: Fit) -> None:
        self._fit = fit
        self.estimates = with_open_ends(fit.saved["estimates"])
        names = list(self.estimates["name"])
        self.covariance = pd.DataFrame(fit.saved["covariance"], names, names, dtype=float)
        self.vcov = pd.DataFrame(fit.answer["vcov"], names, names, dtype=float)
        self.scorecard = pd.json_normalize(fit.saved.get("scorecard", []), sep="_")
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
        """With `heterogeneity`: the effect for each row of new data."""
        self.effects()  # This fails at once if the study learned none.
        if "model" in self._fit.answer:
            return self._fit.model().predict(data)
        return self._fit.predict(data)[0][1].rename("effect")

    def save_model(self, path: str | os.PathLike[str] | None = None) -> Model:
        """What predicts for new rows without the data. Given a path, it is written there too."""
        model = self._fit.model()
        if path is not None:
            model.save(path)
        return model

    def select(self, outcome: str | None = None, specification: str | None = None) -> "Result":
        """Of several outcomes or specifications, the result of one. It has no values by row."""
        variant = {"outcome": outcome, "specification": specification}
        saved = self._fit.answer["saved"]
        return Result(Fit({"action": "select", "saved": saved, "variant": variant}))

    def derive(self, formulas: Mapping[str, Any]) -> pd.DataFrame:
        """Functions of the estimates, such as `{"gap": "a - b"}`, as rows like `estimates`."""
        return with_open_ends(self._ask("derive", family=formulas)["estimates"])

    def test(self, family: Family) -> "pd.Series[Any]":
        """The Wald test that some estimates, or named formulas in them, are all at their nulls."""
        return pd.Series(self._ask("test", family=family)["test"]).drop("name").rename("Wald")

    def band(self, family: Family) -> pd.DataFrame:
        """Simultaneous intervals and adjusted p-values for some estimates, or named formulas."""
        return with_open_ends(self._ask("band", family=family)["intervals"])

    def trends(
        self,
        estimate: str | Iterable[str] | None = None,
        *,
        smoothness: float | Iterable[float] | None = None,
        relative_magnitudes: float | Iterable[float] | None = None,
    ) -> Trends:
        """For `did`: an effect's intervals under bounded departures from parallel trends."""
        bounds = {"smoothness": smoothness, "relative_magnitudes": relative_magnitudes}
        return Trends(self._ask("trends", options={"estimate": estimate, **bounds}))

    def table(
        self,
        format: Format = "markdown",
        *,
        part: str | None = None,
        rows: str | Iterable[str] | None = None,
        stars: bool | None = None,
        path: str | os.PathLike[str] | None = None,
    ) -> str:
        """One `part` of the result, such as `"tests"` or `"scorecard"`. See `riesz.table`."""
        options = {"part": part, "rows": rows, "stars": stars}
        file = path and os.path.expanduser(path)
        return str(self._ask("table", format=format, options=options, path=file)["text"])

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
        """Write the result as JSON, which `load` and `riesz report` open."""
        self._ask("save", path=os.path.expanduser(path))

    def to_dict(self) -> dict[str, Any]:
        """The whole result, with its tests, bands and diagnostics, as `--json` prints it."""
        return dict(json.loads(self._fit.answer["saved"]))

    def _ask(self, action: str, **more: object) -> dict[str, Any]:
        with ask({"action": action, "saved": self._fit.answer["saved"], **more}) as (answer, _):
            return answer

    def __repr__(self) -> str:
        return str(self._fit.answer["summary"]).rstrip("\n")

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(repr(self))}</pre>\n{self.plot().svg}"
