import json
import os
import warnings
from collections.abc import Iterator, Mapping
from typing import Any

import pandas as pd

from ._engine import ask
from ._errors import RieszWarning
from ._frames import Table
from ._rows import describe, index_of, labelled, read_parts


class Model(Mapping[str, Any]):
    """What predicts for new rows: a study's effects, or a surrogate index. It holds no data.

    As a mapping it is its saved form, and so can be the `index` of a surrogate study.
    """

    def __init__(self, text: str) -> None:
        self._text = text
        self._saved: dict[str, Any] = json.loads(text)

    def predict(self, data: Table) -> "pd.Series[float]":
        """The effect, or else the index, for each row of new data. Nothing is fitted again."""
        tables, frames = describe({"predict": data})
        with ask({"action": "predict", "model": self._text, **tables}, frames) as (answer, folder):
            read_parts(folder, answer["predictions"])
        for warning in answer["warnings"]:
            warnings.warn(RieszWarning(**warning), stacklevel=2)
        [(_, values)] = labelled(answer["predictions"], index_of(data))
        return values.rename(str(answer["name"]))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write it as JSON, which `load_model` and `riesz predict` open."""
        with ask({"action": "saveModel", "model": self._text, "path": os.path.expanduser(path)}):
            pass

    def __getitem__(self, key: str) -> Any:
        return self._saved[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._saved)

    def __len__(self) -> int:
        return len(self._saved)


def load_model(path: str | os.PathLike[str]) -> Model:
    """Open a model that `save_model`, R or the command line wrote."""
    with ask({"action": "loadModel", "path": os.path.expanduser(path)}) as (answer, _):
        return Model(answer["model"])
