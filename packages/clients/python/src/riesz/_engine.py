"""One exchange with the engine, as packages/clients/README.md describes it."""

import json
import os
import subprocess
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ._errors import RieszError
from ._frames import Frame, encode_column
from ._node import find_node
from ._progress import ProgressBar

ENGINE = Path(__file__).parent / "dist" / "bin.js"


def _plain(value: Any) -> Any:
    """What JSON lacks, as something that it has."""
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, set | frozenset):
        return sorted(value)
    if hasattr(value, "isoformat"):
        return value.isoformat()
    return value.tolist() if hasattr(value, "tolist") else list(value)


def to_json(value: object) -> str:
    try:
        return json.dumps(value, default=_plain, allow_nan=False)
    except (TypeError, ValueError) as error:
        fix = "Use text, finite numbers, lists and dicts."
        raise RieszError("invalid-option", f"A value cannot be sent: {error}. {fix}") from None


def _write_columns(folder: Path, frame: Frame, positions: list[int]) -> None:
    types = []
    with open(folder / "columns.bin", "wb") as file:
        for position in positions:
            values, column_type = encode_column(frame, position)
            file.write(values.data)
            types.append(column_type)
    (folder / "columns.json").write_text(to_json(types))


def _converse(folder: Path, frames: Mapping[str, Frame], bar: ProgressBar) -> None:
    command = [find_node(), str(ENGINE), "client", str(folder)]
    pipe = subprocess.PIPE
    with (
        open(folder / "log", "wb") as log,
        subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=log) as engine,
    ):
        assert engine.stdin and engine.stdout
        try:
            for event in map(json.loads, engine.stdout):
                if "table" in event:
                    _write_columns(folder, frames[event["table"]], event["positions"])
                    os.write(engine.stdin.fileno(), b"\n")
                else:
                    bar.draw(**event)
            engine.wait()
        finally:
            engine.kill()
            engine.wait()
            bar.wipe()
    if engine.returncode != 0:
        said = (folder / "log").read_text(encoding="utf-8", errors="replace")
        cause = "If it ran out of memory, set threads to 1; otherwise this is a bug in Riesz."
        message = f"The engine stopped with status {engine.returncode}. {cause}\n{said}"
        raise RieszError("engine-failed", message.strip())


@contextmanager
def ask(
    request: Mapping[str, object],
    frames: Mapping[str, Frame] | None = None,
    progress: bool | None = False,
) -> Iterator[tuple[dict[str, Any], Path]]:
    """The engine's answer, and the folder that holds its files until the block ends."""
    with tempfile.TemporaryDirectory(prefix="riesz-") as name:
        folder = Path(name)
        (folder / "request.json").write_text(to_json(request))
        _converse(folder, frames or {}, ProgressBar(progress))
        answer = json.loads((folder / "answer.json").read_bytes())
        if "error" in answer:
            raise RieszError(**answer["error"])
        yield answer, folder
