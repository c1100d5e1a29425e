import sys
import time

WIDTH = 30


class ProgressBar:
    """A bar on standard error, which appears once a run has taken a second."""

    def __init__(self, wanted: bool | None) -> None:
        on_screen = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
        self._wanted = on_screen if wanted is None else wanted
        self._start = time.monotonic()
        self._line = ""

    def draw(self, done: int, total: int) -> None:
        if self._wanted and time.monotonic() - self._start > 1:
            bar = "#" * (WIDTH * done // total)
            self._line = f"[{bar:{WIDTH}}] {done}/{total}".ljust(len(self._line))
            print(f"\r{self._line}", end="", file=sys.stderr, flush=True)

    def wipe(self) -> None:
        if self._line:
            print(f"\r{' ' * len(self._line)}\r", end="", file=sys.stderr, flush=True)
