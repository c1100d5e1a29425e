"""One exchange with the engine, as packages/clients/README.md describes it."""

import json
import os
import subprocess
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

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


def _converse(
    engine: "subprocess.Popen[bytes]", folder: Path, frames: Mapping[str, Frame], bar: ProgressBar
) -> bool:
    """Serves the engine until it has answered or ended, and returns whether it answered."""
    assert engine.stdin and engine.stdout
    try:
        for event in map(json.loads, engine.stdout):
            if "answered" in event:
                return True
            if "table" in event:
                _write_columns(folder, frames[event["table"]], event["positions"])
                os.write(engine.stdin.fileno(), b"\n")
            else:
                bar.draw(**event)
    finally:
        bar.wipe()
    return False


def _failure(status: int, log: IO[bytes]) -> RieszError:
    log.seek(0)
    said = log.read().decode(errors="replace")
    cause = "If it ran out of memory, set threads to 1; otherwise this is a bug in Riesz."
    message = f"The engine stopped with status {status}. {cause}\n{said}"
    return RieszError("engine-failed", message.strip())


@contextmanager
def ask(
    request: Mapping[str, object],
    frames: Mapping[str, Frame] | None = None,
    progress: bool | None = False,
) -> Iterator[tuple[dict[str, Any], Path]]:
    """The engine's answer, and the folder that holds its files until the block ends."""
    node, pipe = find_node(), subprocess.PIPE
    with tempfile.TemporaryDirectory(prefix="riesz-") as name, tempfile.TemporaryFile() as log:
        folder = Path(name)
        (folder / "request.json").write_text(to_json(request))
        # In a session of its own, the engine is spared a signal that ends Python, and can tidy up.
        with subprocess.Popen(
            [node, ENGINE, "client", name],
            stdin=pipe,
            stdout=pipe,
            stderr=log,
            start_new_session=True,
        ) as engine:
            try:
                if not _converse(engine, folder, frames or {}, ProgressBar(progress)):
                    raise _failure(engine.wait(), log)
                answer = json.loads((folder / "answer.json").read_bytes())
                if "error" in answer:
                    raise RieszError(**answer["error"])
                yield answer, folder
            finally:
                engine.kill()
                engine.wait()
