import inspect
import json
import re
from pathlib import Path
from typing import Any

import pandas as pd
import pytest
from conftest import CHECKOUT

import riesz


def snake(key: str) -> str:
    return re.sub("[A-Z]", lambda letter: f"_{letter[0].lower()}", key)


def test_each_model_has_the_arguments_and_the_help_of_the_study_schema() -> None:
    schema = json.loads((CHECKOUT / "packages/study/study.schema.json").read_text("utf-8"))
    for branch in schema["allOf"]:
        function = getattr(riesz, snake(branch["if"]["properties"]["model"]["const"]))
        own = {key: value for key, value in branch["then"]["properties"].items() if value}
        keys = schema["properties"] | own
        for key in ("model", "$schema", "version", "data"):
            del keys[key]
        names = {name.rstrip("_") for name in inspect.signature(function).parameters}
        assert names == {"data", "progress", *map(snake, keys)}
        words = " ".join(function.__doc__.split())
        assert [name for name, key in keys.items() if key.get("description", "") not in words] == []


def python_blocks(page: str) -> list[str]:
    text = (CHECKOUT / "docs" / page).read_text("utf-8")
    return re.findall(r"^```python\n(.*?)^```$", text, re.M | re.S)


@pytest.mark.filterwarnings("ignore::riesz.RieszWarning")
def test_the_call_beside_that_of_doubleml_runs(trial: pd.DataFrame) -> None:
    [block] = python_blocks("coming-from.md")
    names = {"riesz": riesz, "frame": trial.assign(x1=trial.x, x2=trial.x**2)}
    exec(block.split("# Riesz")[1], names)
    assert names["fit"]["effect"].estimate == pytest.approx(2, abs=0.5)


@pytest.mark.filterwarnings("ignore::riesz.RieszWarning")
def test_the_examples_of_the_manual_run(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    exec("\n".join(python_blocks("python.md")), {})
    assert (tmp_path / "effect.html").exists()


@pytest.mark.filterwarnings("ignore::riesz.RieszWarning")
def test_the_scorecard_finds_the_truth(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    names: dict[str, Any] = {}
    exec("\n".join(python_blocks("tutorials/scorecard.md")), names)
    assert {"Revenue", "Orders"} <= set(names["moved"])
    card = names["fit"].scorecard.set_index("outcome")
    for name, truth in {"Revenue": 0.15, "Orders": 0.15, "Order value": 0, "Tickets": 0}.items():
        width = card.change_upper[name] - card.change_lower[name]
        assert abs(card.change_estimate[name] - truth) < width
    for name in ("scorecard.md", "scorecard.svg", "experiment.html", "experiment.json"):
        assert "Order value" in (tmp_path / name).read_text("utf-8")
