"""A fit's answer, with the values by row that came with it."""

import json
from collections.abc import Mapping
from difflib import get_close_matches
from typing import Any

from ._engine import ask, to_json
from ._errors import RieszError
from ._frames import Data, Frame, Table
from ._rows import Parts, describe, index_of, labelled, read_parts
from ._saved_model import Model


def _name_tables(data: "Data | None") -> Mapping[str, object]:
    if isinstance(data, list | tuple):
        return {str(number): table for number, table in enumerate(data, 1)}
    if isinstance(data, Mapping) and set(data) == {"experimental", "observational"}:
        return data
    return {} if data is None else {"data": data}


def _answer(
    request: Mapping[str, object], frames: Mapping[str, Frame], progress: bool | None
) -> dict[str, Any]:
    with ask(request, frames, progress) as (answer, folder):
        for by_kind in filter(None, answer["rows"].values()):
            for found in by_kind.values():
                read_parts(folder, found)
        return answer


class Fit:
    def __init__(
        self,
        request: Mapping[str, object],
        data: "Data | None" = None,
        progress: bool | None = False,
    ) -> None:
        tables, frames = describe(_name_tables(data))
        # A copy, since a second run must not see later changes to the caller's lists.
        request = json.loads(to_json(request)) | {"tables": None if data is None else tables}
        self.answer = _answer(request, frames, progress)
        self.saved: dict[str, Any] = json.loads(self.answer["saved"])
        self._rows: dict[str, Any] = self.answer["rows"]
        self._index = index_of(data)
        self._names = list({own["name"]: None for own in self.saved["estimates"]} | self._rows)
        self._again = (request, frames, progress) if self.answer["keepData"] else None

    def by_row(self, kind: str, name: str | None = None) -> Parts:
        """An estimate's influence values, its weights for each regression, or the rows' effects."""
        name = self._names[0] if name is None else name
        check_name(name, self._names)
        if self._rows[name] is None:
            self._rows[name] = self._run_again(name)["rows"][name]
        return labelled(self._rows[name][kind], self._index)

    def predict(self, data: Table) -> Parts:
        """The effects of new rows under a learner that cannot be saved."""
        name = self._names[0]
        found = self._run_again(name, {"predict": data})["rows"][name]
        return labelled(found["predictions"], index_of(data))

    def model(self) -> Model:
        if "model" not in self.answer and self._again:
            self.answer["model"] = self._run_again(self._names[0], saveModel=True)["model"]
        if "model" not in self.answer:
            self.by_row("effects")  # This says why there is none.
        return Model(self.answer["model"])

    def _run_again(
        self, name: str, new: Mapping[str, object] | None = None, **more: object
    ) -> dict[str, Any]:
        assert self._again
        request, frames, progress = self._again
        tables, new_frames = describe(new or {})
        answer = _answer({**request, **tables, **more, "only": name}, frames | new_frames, progress)
        if answer["saved"] != self.answer["saved"]:
            message = "The data has changed since this result was fitted. Fit it again."
            raise RieszError("data-changed", message)
        return answer


def check_name(name: str, names: list[str], code: str = "unknown-estimate") -> None:
    if name not in names:
        nearest = ", ".join(f'"{own}"' for own in get_close_matches(str(name), names, 5, 0))
        raise RieszError(code, f'The result has no "{name}". The nearest names are {nearest}.')
