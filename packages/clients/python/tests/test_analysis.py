import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from conftest import TRIAL, command, command_line

import riesz

pytestmark = pytest.mark.filterwarnings("ignore::riesz.RieszWarning")


def test_a_loaded_result_derives_tests_and_tabulates(trial: pd.DataFrame, tmp_path: Path) -> None:
    trial.to_csv(tmp_path / "data.csv")
    study = {"model": "effect", **TRIAL, "data": "data.csv"}
    printed = command_line(tmp_path, study, "--save", "saved.json", "--table", "latex")
    loaded = riesz.load(tmp_path / "saved.json")
    assert loaded.table("latex") == printed
    effect = loaded["effect"]
    [twice] = loaded.derive({"twice": "2 * effect"}).itertuples()
    assert [twice.estimate, twice.se] == pytest.approx([2 * effect.estimate, 2 * effect.se])
    gap = (effect.estimate - 2) / effect.adjustedSe
    assert loaded.test({"gap": "effect - 2"}).f == pytest.approx(gap**2)
    assert (loaded.band(["effect", "control"]).lower[0] < effect.lower).item()
    with pytest.raises(riesz.RieszError, match="not-saved"):
        loaded.influence()


def test_each_outcome_and_specification_is_its_own_run(trial: pd.DataFrame) -> None:
    frame = trial.assign(z=trial.y**2)
    specifications = {"long": {}, "short": {"covariates": None}}
    keys = TRIAL | {"outcome": None, "outcomes": ["y", "z"], "specifications": specifications}
    whole = riesz.effect(frame, **keys)
    alone = riesz.effect(frame, outcome="z", treatment="d")
    one = whole.select(outcome="z", specification="short")
    pd.testing.assert_frame_equal(one.estimates, alone.estimates)
    named = whole.influence("effect[outcome=z][specification=short]")
    pd.testing.assert_series_equal(named, alone.influence())
    assert riesz.table({"A & B": one, "C": alone}, "latex").count(r"A \& B") == 1


def test_imputations_pool_by_rubins_rules_from_a_list_or_a_long_frame(trial: pd.DataFrame) -> None:
    sets = [trial.assign(y=trial.y + np.sin(k * trial.x)) for k in (1, 2, 3)]
    mean = {"mean": {"of": "y"}}
    pooled = riesz.custom(sets, means=mean)["mean"]
    means, within = [own.y.mean() for own in sets], np.mean([own.y.sem() ** 2 for own in sets])
    assert pooled.estimate == pytest.approx(np.mean(means))
    assert pooled.adjustedSe**2 == pytest.approx(within + 4 / 3 * np.var(means, ddof=1))
    long = pd.concat([trial.assign(y=np.nan), *sets], keys=range(4), names=[".imp", ".id"])
    assert riesz.custom(long, means=mean, imputations=".imp")["mean"].equals(pooled)


def test_a_saved_model_predicts_without_the_data(trial: pd.DataFrame, tmp_path: Path) -> None:
    trial.assign(y=trial.y + 3 * trial.d * trial.x).to_csv(tmp_path / "data.csv")
    result = riesz.effect(tmp_path / "data.csv", **TRIAL, heterogeneity=True)
    (tmp_path / "data.csv").unlink()
    new = pd.DataFrame({"x": [-1, 1]}, index=["low", "high"])
    predicted = result.predict(new)
    assert predicted.to_dict() == pytest.approx({"low": -1, "high": 5}, abs=0.6)
    assert result.effects().corr(trial.x.reset_index(drop=True)) > 0.99
    result.save_model(tmp_path / "model.json")
    assert riesz.load_model(tmp_path / "model.json").predict(new).equals(predicted)


def test_a_saved_index_serves_a_new_experiment(trial: pd.DataFrame) -> None:
    history = trial.assign(later=3 * trial.y + np.sin(trial.index))
    fitted = riesz.surrogate(history, outcome="later", surrogates=["y"], learner="ols")
    result = riesz.surrogate(trial, treatment="d", index=fitted.save_model(), learner="ols")
    slope = np.polyfit(history.y, history.later, 1)[0]
    assert result["effect"].estimate == pytest.approx(
        slope * np.diff(trial.groupby("d").y.mean())[0]
    )


def test_trends_are_those_of_the_command_line(tmp_path: Path) -> None:
    unit, time = np.divmod(np.arange(240), 4)
    cohort = 2 * (unit % 2)
    y = np.sin(unit * (time + 1.0)) + (cohort > 0) * (time >= 2)
    panel = pd.DataFrame({"id": unit, "t": time + 1, "g": 1.5 * cohort, "y": y})
    result = riesz.did(panel, unit="id", time="t", cohort="g", outcome="y")
    result.save(tmp_path / "saved.json")
    expected = json.loads(command(tmp_path, "trends", "saved.json", "--smoothness=0.1", "--json"))
    trends = result.trends(smoothness=0.1)
    rows = trends.intervals.query("kind == 'smoothness'").drop(columns="kind")
    assert rows.to_dict("records") == expected["smoothness"]["intervals"]
    assert trends.breakdown["relative_magnitudes"] == expected["relativeMagnitudes"]["breakdown"]
