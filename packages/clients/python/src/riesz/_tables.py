import os
from collections.abc import Iterable, Mapping

from ._engine import ask
from ._errors import RieszError
from ._result import Format, Result


def _saved(result: object) -> object:
    if isinstance(result, Result):
        return result._fit.answer["saved"]
    message = f"A result is needed, not a {type(result).__name__}. Fit or load one first."
    raise RieszError("invalid-result", message)


def table(
    results: Result | Iterable[Result] | Mapping[str, Result],
    format: Format = "markdown",
    *,
    rows: str | Iterable[str] | None = None,
    stars: bool | None = None,
    path: str | os.PathLike[str] | None = None,
) -> str:
    """A table of results side by side.

    Parameters
    ----------
    results
        A list of results, or a dict with one for each column's title.
    rows
        The rows to keep, in order: names, or patterns such as `"event=*"`.
    stars
        Whether small p-values are marked, as they are by default.
    path
        A file to write the table to as well.
    """
    listed = results.values() if isinstance(results, Mapping) else results
    request = {
        "action": "table",
        "saved": list(map(_saved, [listed] if isinstance(listed, Result) else listed)),
        "titles": list(map(str, results)) if isinstance(results, Mapping) else None,
        "format": format,
        "options": {"rows": rows, "stars": stars},
        "path": path and os.path.expanduser(path),
    }
    with ask(request) as (answer, _):
        return str(answer["text"])
