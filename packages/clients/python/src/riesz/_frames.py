"""Data frames as the engine takes them: each column is doubles, with a note of what they mean."""

import datetime as dt
import math
import os
import sys
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
import numpy.typing as npt
import pandas as pd
from pandas.api import types

from ._errors import RieszError

if TYPE_CHECKING:
    import polars as pl

Frame: TypeAlias = "pd.DataFrame | pl.DataFrame"
Table: TypeAlias = "Frame | str | os.PathLike[str]"
Data: TypeAlias = "Table | Sequence[Table] | Mapping[str, Table]"
Encoded = tuple[npt.NDArray[np.float64], dict[str, object]]

LARGEST_EXACT = 2**53 - 1


def as_frame(table: object) -> Frame:
    """A table as it is now. A named index counts as columns, as it would in a Parquet file."""
    if isinstance(table, pd.DataFrame):
        frame = table.copy(deep=False)
        for level, name in enumerate(table.index.names):
            if name is not None and name not in table.columns:
                frame[name] = table.index.get_level_values(level)
        return frame
    if "polars" in sys.modules:
        import polars as pl

        if isinstance(table, pl.DataFrame | pl.LazyFrame):
            return table.lazy().collect()
    raise RieszError(
        "invalid-data",
        f"The data is of type {type(table).__name__}. Pass a pandas or Polars frame, or a path.",
    )


def encode_column(frame: Frame, position: int) -> Encoded:
    if isinstance(frame, pd.DataFrame):
        values, column_type = _from_pandas(frame.iloc[:, position])
    else:
        values, column_type = _from_polars(frame.to_series(position))
    return np.ascontiguousarray(values, dtype=np.float64), column_type


def _level(value: Any) -> object:
    """A distinct value in JSON. Integers that a double would round go as their digits."""
    if isinstance(value, Decimal):
        value = int(value) if value.is_finite() and value == int(value) else float(value)
    if isinstance(value, bytes):
        return value.decode(errors="backslashreplace")
    if isinstance(value, np.bool_ | np.number):
        value = value.item()
    if isinstance(value, int) and abs(value) <= LARGEST_EXACT:
        return value
    if isinstance(value, float) and math.isfinite(value):
        return value
    return value.isoformat() if hasattr(value, "isoformat") else str(value)


def _since_midnight(time: dt.time) -> float:
    return 1000 * (3600 * time.hour + 60 * time.minute + time.second) + time.microsecond / 1000


def _coded(codes: Any, levels: Any, kind: str = "coded") -> Encoded:
    if kind == "coded" and len(levels) > 0 and all(isinstance(own, dt.time) for own in levels):
        return np.array([*map(_since_midnight, levels), np.nan])[codes], {"kind": "time of day"}
    return np.where(codes < 0, np.nan, codes), {"kind": kind, "levels": list(map(_level, levels))}


def _category(column: Any, levels: Any) -> Encoded:
    """A category whose levels are stored in this order."""
    order = pd.Index(levels, dtype=object).dropna().unique()
    return _coded(order.get_indexer(pd.Index(column, dtype=object)), order, "category")


def _milliseconds(times: npt.NDArray[Any]) -> npt.NDArray[np.float64]:
    if times.dtype.kind == "m":
        return times / np.timedelta64(1, "ms")
    return np.where(np.isnat(times), np.nan, times.astype("datetime64[ms]").view(np.int64))


def _nested(rows: int) -> Encoded:
    return np.full(rows, np.nan), {"kind": "nested"}


def _from_pandas(column: "pd.Series[Any]") -> Encoded:
    dtype = column.dtype
    if isinstance(dtype, pd.CategoricalDtype):
        return _coded(column.cat.codes.to_numpy(), dtype.categories, "category")
    if dtype.name.startswith("dictionary<"):
        chunks = column.array.__arrow_array__().chunks
        return _category(column, [own for chunk in chunks for own in chunk.dictionary.to_pylist()])
    if dtype.kind == "c":
        return _nested(len(column))
    if isinstance(dtype, pd.PeriodDtype):
        periods = pd.PeriodIndex(column)
        counts = np.where(periods.isna(), np.nan, periods.view("int64"))
        return counts, {"kind": "period", "frequency": periods.freqstr}
    if dtype.kind == "m":
        return _milliseconds(pd.TimedeltaIndex(column).to_numpy()), {"kind": "duration"}
    if dtype.kind == "M":
        times = pd.DatetimeIndex(column)
        zone = getattr(times.tz, "key", None) or getattr(times.tz, "zone", None)
        # A zone without a name, such as a fixed offset, leaves the times on its own clock.
        clock = times.tz_convert(None) if zone else times.tz_localize(None)
        return _milliseconds(clock.to_numpy()), {"kind": "time", **({"zone": zone} if zone else {})}
    if types.is_float_dtype(dtype) or types.is_integer_dtype(dtype):
        values = column.to_numpy(dtype=np.float64, na_value=np.nan)
        if dtype.kind == "f" or not (np.abs(values) > LARGEST_EXACT).any():
            single = dtype.kind == "f" and getattr(dtype, "itemsize", 8) == 4
            return values, {"kind": "number", "single": single}
    try:
        return _coded(*pd.factorize(column))
    except (TypeError, NotImplementedError):
        return _nested(len(column))


def _from_polars(column: "pl.Series") -> Encoded:
    import polars as pl

    dtype = column.dtype
    if dtype.is_nested() or dtype == pl.Binary:
        return _nested(len(column))
    if dtype == pl.Duration:
        return _milliseconds(column.to_numpy()), {"kind": "duration"}
    if dtype in (pl.Date, pl.Datetime):
        zone = getattr(dtype, "time_zone", None)
        return _milliseconds(column.to_numpy()), {
            "kind": "time",
            **({"zone": zone} if zone else {}),
        }
    if dtype.is_float() or dtype.is_integer():
        values = column.cast(pl.Float64).to_numpy()
        if dtype.is_float() or not (np.abs(values) > LARGEST_EXACT).any():
            return values, {"kind": "number", "single": dtype == pl.Float32}
    cells = np.array(column.to_list(), dtype=object)
    if isinstance(dtype, pl.Enum):
        return _category(cells, dtype.categories.to_list())
    if dtype == pl.Categorical:
        return _category(cells, sorted(column.drop_nulls().unique()))
    return _coded(*pd.factorize(cells))
