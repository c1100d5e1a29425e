import json
import os
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest

import riesz

CHECKOUT = Path(os.environ.get("RIESZ_CHECKOUT", Path(__file__).parents[4]))
TRIAL: dict[str, Any] = {"outcome": "y", "treatment": "d", "covariates": ["x"], "learner": "ols"}


def command(folder: Path, *words: str) -> str:
    """What the `riesz` command prints in a folder."""
    engine = Path(riesz.__file__).parent / "dist/bin.js"
    ran = subprocess.run(
        ["node", engine, *words], cwd=folder, capture_output=True, encoding="utf-8"
    )
    assert ran.returncode == 0, ran.stderr
    return ran.stdout


def command_line(folder: Path, study: dict[str, Any], *flags: str) -> str:
    """What `riesz run` prints for a study whose data is in a folder."""
    (folder / "study.json").write_text(json.dumps(study))
    return command(folder, "run", "study.json", *flags)


def numbers(saved: dict[str, Any]) -> dict[str, Any]:
    """A saved result without its study, which names the data only if that is a file."""
    return {key: value for key, value in saved.items() if key != "study"}


@pytest.fixture
def trial() -> pd.DataFrame:
    random = np.random.default_rng(1)
    x, noise = random.normal(size=(2, 300))
    d = random.integers(2, size=300)
    return pd.DataFrame({"x": x, "d": d, "y": x + 2 * d + noise}, index=np.arange(300)[::-1] + 1000)


@pytest.fixture(autouse=True)
def no_file_is_left(
    tmp_path_factory: pytest.TempPathFactory, monkeypatch: pytest.MonkeyPatch
) -> Iterator[None]:
    folder = tmp_path_factory.mktemp("temporary files; $(and a space)")
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    yield
    assert list(folder.iterdir()) == []
