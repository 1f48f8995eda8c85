"""Input that reaches the scanner piece by piece, in bounded memory."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable
from typing import NamedTuple

from lexspec._source import Excerpt, Source

_PIECE = 1 << 16
_TEXT_PIECE = 1 << 12  # small, since each `unput` copies the window
_CONTEXT = 256  # kept before the current token, to draw its line


class Stream(NamedTuple):
    """`read(size)` gives at most about `size` characters, without waiting for more than one, and "" at the end."""

    read: Callable[[int], str]
    name: str


class Transcript(Source):
    """All of a stream so far, for grammars whose locations may point anywhere in it."""

    __slots__ = ("pieces",)

    def __init__(self, name: str) -> None:
        super().__init__("", name)
        self.pieces = [Excerpt("", name, 0, 1, 1)]

    def __reduce__(self) -> tuple[type[Source], tuple[str, str]]:
        return Source, ("".join(piece.text for piece in self.pieces), self.name)

    def _piece_at(self, offset: int) -> int:
        return bisect_right(self.pieces, max(offset, 0), key=lambda piece: piece.offset) - 1

    def locate(self, offset: int) -> tuple[int, int]:
        return self.pieces[self._piece_at(offset)].locate(offset)

    def _slice(self, start: int, end: int) -> str:
        pieces = self.pieces[self._piece_at(start) : self._piece_at(end) + 1]
        return "".join(piece._slice(start, end) for piece in pieces)


class TextFeed:
    """The rest of a text that is all in memory."""

    def __init__(self, source: Source, offset: int) -> None:
        self.source, self._offset = source, offset

    def more(self, needed_from: int, size: int) -> str:
        """The next piece. Text before the offset `needed_from` may be dropped; `size` is a wish."""
        piece = self.source.text[self._offset : self._offset + max(size, _TEXT_PIECE)]
        self._offset += len(piece)
        return piece


class StreamFeed:
    def __init__(self, stream: Stream, keep: bool) -> None:
        self._read = stream.read
        self._latest = Excerpt("", stream.name, 0, 1, 1)
        self.source: Source = Transcript(stream.name) if keep else self._latest

    def more(self, needed_from: int, size: int) -> str:
        piece = self._read(max(size, _PIECE))
        if isinstance(self.source, Transcript):
            self._latest = _continued(self._latest, len(self._latest.text), piece)
            self.source.pieces.append(self._latest)
        else:
            dropped = max(needed_from - _CONTEXT - self._latest.offset, 0)
            self.source = self._latest = _continued(self._latest, dropped, piece)
        return piece


def _continued(excerpt: Excerpt, dropped: int, piece: str) -> Excerpt:
    text = excerpt.text
    lines = text.count("\n", 0, dropped)
    column = dropped - text.rfind("\n", 0, dropped) if lines else excerpt.column + dropped
    return Excerpt(text[dropped:] + piece, excerpt.name, excerpt.offset + dropped, excerpt.line + lines, column)
