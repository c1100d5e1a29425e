"""A fit's answer, with the values by row that came with it."""

import json
import os
from collections.abc import Mapping
from difflib import get_close_matches
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ._engine import ask, to_json
from ._errors import RieszError
from ._frames import Data, Frame, Table, as_frame

Parts = list[tuple[str | None, "pd.Series[float]"]]


def _read_rows(folder: Path, answer: dict[str, Any]) -> dict[str, Any]:
    rows: dict[str, Any] = answer["rows"]
    for by_kind in filter(None, rows.values()):
        for part in (part for own in by_kind.values() for part in own.get("parts", [])):
            with open(folder / part["file"], "rb") as file:
                part["values"] = np.fromfile(file, np.float64, part["length"])
                part["rows"] = np.fromfile(file, np.int32, part["length"])
    return rows


def _describe(given: Mapping[str, object]) -> tuple[dict[str, object], dict[str, Frame]]:
    """Each table as a request names it, and those of them that are frames."""
    tables: dict[str, object] = {}
    frames: dict[str, Frame] = {}
    for name, table in given.items():
        if isinstance(table, str | os.PathLike):
            tables[name] = os.path.expanduser(table)
        else:
            frames[name] = frame = as_frame(table)
            tables[name] = {"names": list(map(str, frame.columns)), "rows": len(frame)}
    return tables, frames


def _index(data: object) -> Any:
    return data.index if isinstance(data, pd.DataFrame) else None


def _labelled(found: dict[str, Any], index: Any) -> Parts:
    if "error" in found:
        raise RieszError(**found["error"])
    parts: Parts = []
    for part in found["parts"]:
        labels = part["rows"] if index is None else index[part["rows"]]
        parts.append((part.get("regression"), pd.Series(part["values"], labels, copy=True)))
    return parts


class Fit:
    def __init__(
        self, study: object, keys: object, data: "Data | None", progress: bool | None
    ) -> None:
        two = isinstance(data, Mapping) and set(data) == {"experimental", "observational"}
        given = data if two and isinstance(data, Mapping) else {"data": data}
        tables, frames = _describe({} if data is None else given)
        # A copy, since a second run must not see later changes to the caller's lists.
        request = json.loads(to_json({"action": "fit", "study": study, "keys": keys}))
        request["tables"] = tables or None
        with ask(request, frames, progress) as (self.answer, folder):
            self._rows = _read_rows(folder, self.answer)
        self.saved: dict[str, Any] = json.loads(self.answer["saved"])
        self._index = _index(data)
        self._names = list({own["name"]: None for own in self.saved["estimates"]} | self._rows)
        # The data is kept only if a second run may be needed.
        whole = all(self._rows.values()) and "heterogeneity" not in self.saved
        self._again = None if whole else (request, frames, progress)

    def by_row(self, kind: str, name: str | None = None) -> Parts:
        """An estimate's influence values, its weights for each regression, or the rows' effects."""
        name = self._names[0] if name is None else name
        check_name(name, self._names)
        if self._rows[name] is None:
            self._rows[name] = self._run_again(name, {})
        return _labelled(self._rows[name][kind], self._index)

    def predict(self, data: Table) -> Parts:
        self.by_row("effects")  # This fails at once if the study learned none.
        found = self._run_again(self._names[0], {"predict": data})
        return _labelled(found["predictions"], _index(data))

    def _run_again(self, name: str, more: Mapping[str, object]) -> Any:
        assert self._again
        request, frames, progress = self._again
        tables, more_frames = _describe(more)
        request = {**request, **tables, "only": name}
        with ask(request, frames | more_frames, progress) as (answer, folder):
            if answer["saved"] != self.answer["saved"]:
                message = "The data has changed since this result was fitted. Fit it again."
                raise RieszError("data-changed", message)
            return _read_rows(folder, answer)[name]


def check_name(name: str, names: list[str], code: str = "unknown-estimate") -> None:
    if name not in names:
        nearest = ", ".join(f'"{own}"' for own in get_close_matches(str(name), names, 5, 0))
        raise RieszError(code, f'The result has no "{name}". The nearest names are {nearest}.')
