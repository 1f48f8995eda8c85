"""Tables of text, laid out in columns."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from lexspec._diagnostics import columns_taken, printable

_GAP = "  "


class Grid(NamedTuple):
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]

    def widths(self) -> list[int]:
        return column_widths([self.header, *self.rows])

    def lines(self) -> Iterator[str]:
        widths = self.widths()
        if self.title:
            yield printable(self.title)
        for row in (self.header, ["-" * width for width in widths], *self.rows):
            yield aligned(row, widths)


def column_widths(rows: Iterable[Sequence[str]]) -> list[int]:
    return [max(columns_taken(printable(cell)) for cell in column) for column in zip(*rows, strict=True)]


def aligned(row: Sequence[str], widths: Sequence[int]) -> str:
    """A cell that is too wide pushes the rest of its row along."""
    cells = zip(map(printable, row), widths, strict=True)
    return _GAP.join(cell + " " * (width - columns_taken(cell)) for cell, width in cells).rstrip()
