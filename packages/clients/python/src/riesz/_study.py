import os
import warnings
from collections.abc import Mapping
from typing import Any

from ._errors import RieszError
from ._fit import Fit
from ._frames import Data
from ._result import Result


def _warned(result: Result, stacklevel: int) -> Result:
    for warning in result.warnings:
        warnings.warn(warning, stacklevel=stacklevel + 1)
    return result


def fit_study(study: object, keys: object, data: "Data | None", progress: bool | None) -> Result:
    return _warned(Result(Fit({"action": "fit", "study": study, "keys": keys}, data, progress)), 3)


def load(path: str | os.PathLike[str]) -> Result:
    """Open a result that `save`, R or the command line wrote. It has no values by row."""
    return _warned(Result(Fit({"action": "load", "path": os.path.expanduser(path)})), 2)


def run(
    study: Mapping[str, Any] | str | os.PathLike[str],
    data: "Data | None" = None,
    *,
    progress: bool | None = None,
    **keys: Any,
) -> Result:
    """Run a whole study.

    Parameters
    ----------
    study
        The study's keys, or the path of a study file.
    data
        A pandas or Polars data frame, the path or URL of a file, or a list of imputed data sets;
        by default the study's own.
    progress
        Whether a long run draws a bar; by default, in a terminal or a notebook.
    **keys
        Keys that take the place of the study's, such as `learner="lasso"`.
    """
    if isinstance(study, str | os.PathLike):
        study = os.path.abspath(os.path.expanduser(study))
    if isinstance(study, str | Mapping):
        return fit_study(study, keys, data, progress)
    message = f"The study is of type {type(study).__name__}. Pass a dict or a path, then the data."
    raise RieszError("invalid-study", message)
