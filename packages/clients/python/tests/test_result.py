import html
import pickle
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from conftest import TRIAL, command_line

import riesz


def test_it_prints_and_weighs_as_the_command_line_does(trial: pd.DataFrame, tmp_path: Path) -> None:
    trial.to_csv(tmp_path / "data.csv")
    study = {"model": "effect", **TRIAL, "data": "data.csv"}
    printed = command_line(tmp_path, study, "--export-weights", "w.csv", "--weights-of", "effect")
    exported = pd.read_csv(tmp_path / "w.csv", float_precision="round_trip")
    result = pickle.loads(pickle.dumps(riesz.effect(trial, **TRIAL)))
    assert f"{result}\n" == printed == f"{riesz.run(tmp_path / 'study.json')}\n"
    assert list(result.weights().weight) == list(exported.weight)
    assert list(result.weights().index) == list(trial.index[exported.row - 1])


def test_influence_values_give_the_standard_error_and_follow_the_index(trial: pd.DataFrame) -> None:
    result = riesz.custom(trial, means={"mean": {"of": "y", "among": "x > 0"}}, where="d == 1")
    kept = trial[trial.d == 1]
    inside = kept.x > 0
    expected = (kept.y - kept.y[inside].mean()) * inside / inside.mean()
    influence = result.influence("mean")
    assert influence.index.equals(kept.index)
    np.testing.assert_allclose(influence, expected, atol=1e-12)
    assert result["mean"].se == pytest.approx(influence.std() / np.sqrt(result.n), rel=0.02)


@pytest.mark.filterwarnings("ignore::riesz.RieszWarning")
def test_vcov_is_that_of_the_intervals(trial: pd.DataFrame) -> None:
    result = riesz.custom(trial[:8], means={"mean": {"of": "y"}}, folds=1)
    assert result.vcov.loc["mean", "mean"] == pytest.approx(trial.y[:8].var() / 8)
    assert result.covariance.loc["mean", "mean"] == pytest.approx(trial.y[:8].var(ddof=0) / 8)


def test_values_that_were_too_many_to_keep_are_fetched_by_name() -> None:
    frame = pd.DataFrame({"y": np.sin(np.arange(100_000.0))})
    result = riesz.custom(frame, means={f"m{k}": {"of": f"{k} * y"} for k in range(1, 25)}, folds=1)
    np.testing.assert_allclose(result.influence("m24"), 24 * (frame.y - frame.y.mean()), atol=1e-9)


def test_a_name_without_values_is_an_error(trial: pd.DataFrame) -> None:
    with pytest.warns(riesz.RieszWarning):
        result = riesz.effect(trial, **TRIAL, method="plugin")
    with pytest.raises(riesz.RieszError, match=r'nearest names are "effect".*unknown-estimate'):
        result.influence("efect")
    with pytest.raises(riesz.RieszError, match="no-weights"):
        result.weights()


def test_the_report_and_the_notebook_keep_text_as_text(trial: pd.DataFrame, tmp_path: Path) -> None:
    frame = trial.assign(group=np.where(trial.x > 0, "<script>", "é"))
    result = riesz.effect(frame, **TRIAL, by="group")
    result.report(tmp_path / "a b; $(c).html")
    for page in ((tmp_path / "a b; $(c).html").read_text("utf-8"), result._repr_html_()):
        assert "<svg" in page and "<script>" not in page and "<script>" in html.unescape(page)
    with pytest.raises(riesz.RieszError, match="write-failed"):
        result.report(tmp_path / "no folder" / "a.html")
