import datetime as dt
import json
import os
from decimal import Decimal
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from conftest import TRIAL, command_line, numbers

import riesz

pytestmark = pytest.mark.filterwarnings("ignore::riesz.RieszWarning")
AWKWARD = 'größe "in" $(cm), 50%\\'


@pytest.fixture
def every_type(trial: pd.DataFrame) -> pd.DataFrame:
    frame = trial.reset_index(drop=True)
    random = np.random.default_rng(2)

    def draw(values: Any, dtype: Any = None) -> "pd.Series[Any]":
        drawn = pd.Series(values, dtype=dtype).sample(len(frame), replace=True, random_state=random)
        return drawn.reset_index(drop=True)

    times = pd.date_range("1969-03-28 23:30:00.123456", periods=40, freq="97h")
    return frame.assign(
        d=frame.d == 1,
        single=random.normal(size=len(frame)).astype(np.float32),
        count=draw([*range(20), None], "Int16"),
        flag=draw([True, False, True, False, None], "boolean"),
        text=draw(["北京", "a,b", "A,b", "NA", 'say "x"\n', None]),
        grade=draw([3, 10, 200], "category"),
        day=draw([dt.date(2020, 2, 29), dt.date(1950, 1, 1), dt.date(2001, 5, 5), None]),
        stamp=draw([*times, pd.NaT]),
        zoned=draw(times.tz_localize("UTC").tz_convert("America/New_York")),
        wait=draw(pd.to_timedelta([1.5, 30, 100, None], unit="h")),
        clock=draw([dt.time(8, 30), dt.time(0, 0), dt.time(23, 59, 1, 500), None]),
        price=draw([Decimal("1.250"), Decimal("0.100"), Decimal("7.000")]),
        id=draw([2**62 + k for k in range(40)], "int64"),
        unused=[[1, 2]] * len(frame),
        **{AWKWARD: random.normal(size=len(frame)) * 1e-7},
    )


def study_of(frame: pd.DataFrame) -> dict[str, Any]:
    covariates = [name for name in frame if name not in ("y", "d", "id", "unused")]
    keys = {**TRIAL, "covariates": covariates, "learner": "ridge"}
    return {"model": "effect", **keys, "cluster": "id", "missing": "indicator"}


def test_every_pandas_type_gives_the_numbers_of_its_arrow_file(
    every_type: pd.DataFrame, tmp_path: Path
) -> None:
    frame = every_type.assign(month=every_type.stamp.dt.to_period("M"))
    frame.to_feather(tmp_path / "data.arrow")
    expected = command_line(tmp_path, {**study_of(frame), "data": "data.arrow"}, "--json")
    result = riesz.run(study_of(frame), frame).to_dict()
    assert numbers(result) == numbers(json.loads(expected))
    assert result["clusters"] == 40


def test_every_polars_type_gives_the_numbers_of_its_parquet_file(
    every_type: pd.DataFrame, tmp_path: Path
) -> None:
    frame = pl.from_pandas(every_type.assign(grade=every_type.grade.astype(str).astype("category")))
    frame.write_parquet(tmp_path / "data.parquet")
    expected = command_line(tmp_path, {**study_of(every_type), "data": "data.parquet"}, "--json")
    result = riesz.run(study_of(every_type), frame).to_dict()
    assert numbers(result) == numbers(json.loads(expected))
    assert result["clusters"] == 40


def test_a_single_precision_number_is_the_decimal_that_was_typed(trial: pd.DataFrame) -> None:
    frame = trial.assign(dose=np.resize(np.array([0.1, 0.2, 0.3], np.float32), len(trial)))
    for own in (frame, frame.astype({"dose": "Float32"}), pl.from_pandas(frame)):
        assert riesz.effect(own, **TRIAL, where="dose <= 0.2").n == 200


def test_the_first_stored_level_is_the_reference_arm(trial: pd.DataFrame) -> None:
    order = ["unused", "none", "low", "high"]
    frame = trial.assign(d=pd.Categorical(np.resize(["high", "low", "none"], len(trial)), order))
    in_arrow = frame.assign(d=pd.arrays.ArrowExtensionArray(pa.array(frame.d)))
    in_polars = pl.from_pandas(frame).with_columns(pl.col("d").cast(pl.String).cast(pl.Enum(order)))
    for own in (frame, in_arrow, in_polars):
        assert set(riesz.effect(own, **TRIAL).estimates.name[:2]) == {"low - none", "high - none"}


@pytest.mark.skipif("RIESZ_DATA" not in os.environ, reason="RIESZ_DATA is not set")
def test_mpdta_gives_the_numbers_of_the_command_line(tmp_path: Path) -> None:
    path = Path(os.environ["RIESZ_DATA"]) / "mpdta.csv"
    keys: dict[str, Any] = {"unit": "countyreal", "time": "year", "cohort": "first.treat"}
    keys |= {"outcome": "lemp", "covariates": ["lpop"], "learner": "ols"}
    expected = command_line(tmp_path, {"model": "did", **keys, "data": str(path)}, "--json")
    result = riesz.did(pd.read_csv(path, float_precision="round_trip"), **keys)
    assert numbers(result.to_dict()) == numbers(json.loads(expected))


def test_a_category_of_numerals_stays_one_in_either_storage(trial: pd.DataFrame) -> None:
    labels = [str(row % 4) for row in range(len(trial))]
    stored = [
        pd.Categorical(labels),
        pd.arrays.ArrowExtensionArray(pa.array(labels).dictionary_encode()),
    ]
    expected = riesz.effect(trial.assign(x=[f"level {own}" for own in labels]), **TRIAL).estimates
    for column in stored:
        assert riesz.effect(trial.assign(x=column), **TRIAL).estimates.equals(expected)


def test_a_named_index_is_a_column_and_the_frame_is_left_alone(trial: pd.DataFrame) -> None:
    indexed = trial.set_index("x")
    assert riesz.effect(indexed, **TRIAL).estimates.equals(riesz.effect(trial, **TRIAL).estimates)
    assert list(indexed.columns) == ["d", "y"]


def test_the_surrogate_model_takes_a_frame_for_each_sample(trial: pd.DataFrame) -> None:
    frame = trial.assign(s=trial.y + np.sin(np.arange(300)))
    samples = {"experimental": frame[["d", "s"]][:200], "observational": frame[["s", "y"]][200:]}
    result = riesz.surrogate(samples, outcome="y", treatment="d", surrogates="s", learner="ols")
    assert result.n == 300


@pytest.mark.parametrize(
    ("change", "code"),
    [
        (lambda frame: frame.assign(x=[[1]] * len(frame)), "nested-column"),
        (lambda frame: pd.concat([frame, frame.x], axis=1), "duplicate-column"),
        (lambda frame: frame[:0], "invalid-data"),
        (lambda frame: frame.to_numpy(), "invalid-data"),
    ],
)
def test_unusable_data_is_refused(trial: pd.DataFrame, change: Any, code: str) -> None:
    with pytest.raises(riesz.RieszError) as raised:
        riesz.effect(change(trial), **TRIAL)
    assert raised.value.code == code
