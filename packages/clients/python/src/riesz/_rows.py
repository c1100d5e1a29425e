"""Tables on their way to the engine, and values by row on their way back."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ._errors import RieszError
from ._frames import Frame, as_frame

Parts = list[tuple[str | None, "pd.Series[float]"]]


def describe(given: Mapping[str, object]) -> tuple[dict[str, object], dict[str, Frame]]:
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


def index_of(data: object) -> Any:
    return data.index if isinstance(data, pd.DataFrame) else None


def read_parts(folder: Path, found: dict[str, Any]) -> None:
    """Adds to each part the values and rows that its file holds."""
    for part in found.get("parts", []):
        with open(folder / part["file"], "rb") as file:
            part["values"] = np.fromfile(file, np.float64, part["length"])
            part["rows"] = np.fromfile(file, np.int32, part["length"])


def labelled(found: dict[str, Any], index: Any) -> Parts:
    if "error" in found:
        raise RieszError(**found["error"])
    parts: Parts = []
    for part in found["parts"]:
        labels = part["rows"] if index is None else index[part["rows"]]
        parts.append((part.get("regression"), pd.Series(part["values"], labels, copy=True)))
    return parts
