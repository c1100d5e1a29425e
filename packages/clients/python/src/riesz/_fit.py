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
from ._frames import Data, Frame, as_frame


def _read_rows(folder: Path, answer: dict[str, Any]) -> dict[str, Any]:
    rows: dict[str, Any] = answer["rows"]
    for by_kind in filter(None, rows.values()):
        for part in (part for own in by_kind.values() for part in own.get("parts", [])):
            with open(folder / part["file"], "rb") as file:
                part["values"] = np.fromfile(file, np.float64, part["length"])
                part["rows"] = np.fromfile(file, np.int32, part["length"])
    return rows


class Fit:
    def __init__(
        self, study: object, keys: object, data: "Data | None", progress: bool | None
    ) -> None:
        two = isinstance(data, Mapping) and set(data) == {"experimental", "observational"}
        given = data if two and isinstance(data, Mapping) else {"data": data}
        frames: dict[str, Frame] = {}
        tables: dict[str, object] = {}
        for name, table in given.items() if data is not None else ():
            if isinstance(table, str | os.PathLike):
                tables[name] = os.path.expanduser(table)
            else:
                frames[name] = frame = as_frame(table)
                tables[name] = {"names": list(map(str, frame.columns)), "rows": len(frame)}
        # A copy, since a second run must not see later changes to the caller's lists.
        request = json.loads(to_json({"action": "fit", "study": study, "keys": keys}))
        request["tables"] = tables or None
        with ask(request, frames, progress) as (self.answer, folder):
            self._rows = _read_rows(folder, self.answer)
        self.saved: dict[str, Any] = json.loads(self.answer["saved"])
        self._index = data.index if isinstance(data, pd.DataFrame) else None
        # The data is kept only while some estimate's values by row are still to be fetched.
        whole = all(self._rows.values())
        self._again = None if whole else (request, frames, progress)

    def by_row(self, kind: str, name: str | None) -> list[tuple[str | None, "pd.Series[float]"]]:
        """An estimate's influence values, or its weights for each regression."""
        name = self.saved["estimates"][0]["name"] if name is None else name
        check_name(name, list(self._rows))
        if self._rows[name] is None:
            self._fetch(name)
        found = self._rows[name][kind]
        if "error" in found:
            raise RieszError(**found["error"])
        return [
            (part.get("regression"), pd.Series(part["values"], self._labels(part), copy=True))
            for part in found["parts"]
        ]

    def _labels(self, part: dict[str, Any]) -> Any:
        return part["rows"] if self._index is None else self._index[part["rows"]]

    def _fetch(self, name: str) -> None:
        assert self._again
        request, frames, progress = self._again
        with ask({**request, "only": name}, frames, progress) as (answer, folder):
            if answer["saved"] != self.answer["saved"]:
                message = "The data has changed since this result was fitted. Fit it again."
                raise RieszError("data-changed", message)
            self._rows.update(_read_rows(folder, answer))


def check_name(name: str, names: list[str], code: str = "unknown-estimate") -> None:
    if name not in names:
        nearest = ", ".join(f'"{own}"' for own in get_close_matches(str(name), names, 5, 0))
        raise RieszError(code, f'The result has no "{name}". The nearest names are {nearest}.')
