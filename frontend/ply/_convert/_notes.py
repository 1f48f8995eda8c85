"""What is left for the user to port."""

from __future__ import annotations

import os
from typing import Any, NamedTuple

from frontend.ply._reflection import place


class Unportable(Exception):
    """Says what a rule has that a `.l` file cannot."""


class Converted(NamedTuple):
    text: str | None
    """None if no file keeps the meaning."""
    notes: list[str]


def where(function: Any) -> str:
    """A prefix for a note: the place, if there is a function."""
    return f"{relative(place(function))}: " if hasattr(function, "__code__") else ""


def relative(file: str) -> str:
    return file.removeprefix(os.getcwd() + os.sep)
