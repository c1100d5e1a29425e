"""What the engine says of a result, in Python's terms."""

import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd


def with_open_ends(rows: list[dict[str, Any]]) -> pd.DataFrame:
    """Rows with intervals. JSON has no infinity, so the ends of an unbounded one arrive as null."""
    table = pd.DataFrame(rows)
    for end, limit in (("lower", "-inf"), ("upper", "inf")):
        table[end] = table[end].astype(float).fillna(float(limit))
    return table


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


class Trends:
    """How an effect stands up to departures from parallel trends. It prints as `riesz trends` does.

    Attributes
    ----------
    intervals
        A row for each `kind` and `bound`, with `lower` and `upper`.
    breakdown
        For each kind, the least bound at which the interval holds zero, or None.
    plots
        A plot for each kind, by its name.
    """

    def __init__(self, answer: dict[str, Any]) -> None:
        self.intervals = with_open_ends(answer["intervals"])
        self.breakdown: dict[str, float | None] = answer["breakdown"]
        self.plots = {plot["name"]: Plot(**plot) for plot in answer["plots"]}
        self._summary: str = answer["summary"]

    def __repr__(self) -> str:
        return self._summary
