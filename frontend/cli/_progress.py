"""One line on a terminal that says what is taking long. It needs no control code but the carriage return."""

from __future__ import annotations

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TextIO

from frontend.views._text import shortened
from lexspec._diagnostics import columns_taken, printable

_PATIENCE = 1.0  # seconds without output before the line appears
_TICK = 0.1
_LONGEST_ACTIVITY = 56


class Progress:
    def __init__(self, terminal: TextIO, activity: str) -> None:
        self.activity = activity
        self._terminal = terminal
        self._started = self._silent_since = time.monotonic()
        self._drawn = 0
        self._lock, self._stopped = threading.Lock(), threading.Event()
        self._thread = threading.Thread(target=self._keep_drawing, daemon=True)
        self._thread.start()

    @contextmanager
    def set_aside(self) -> Iterator[None]:
        """Clears the line, and keeps it clear while something else is written."""
        with self._lock:
            self._erase()
            yield
            self._silent_since = time.monotonic()

    def stop(self) -> None:
        self._stopped.set()
        self._thread.join()
        self._erase()

    def _keep_drawing(self) -> None:
        while not self._stopped.wait(_TICK):
            with self._lock, suppress(OSError):
                now = time.monotonic()
                if now - self._silent_since >= _PATIENCE:
                    activity = shortened(printable(self.activity), _LONGEST_ACTIVITY)
                    self._draw(f"{activity} ... {now - self._started:.1f} s")

    def _erase(self) -> None:
        if self._drawn:
            self._draw("")

    def _draw(self, line: str) -> None:
        width = columns_taken(line)
        self._terminal.write(f"\r{line}{' ' * (self._drawn - width)}\r")
        self._terminal.flush()
        self._drawn = width
