"""A moving place in the text of a spec."""

from __future__ import annotations

from string import ascii_letters, digits

from lexspec._diagnostics import refusal
from lexspec._source import Source, Span

BLANKS = " \t"
WHITE_SPACE = " \t\r\n"
NAME_START = ascii_letters + "_"


class Cursor:
    def __init__(self, source: Source, start: int, end: int) -> None:
        self.source = source
        self.offset = start
        self._text = source.text
        self._end = end

    def copy(self) -> Cursor:
        return Cursor(self.source, self.offset, self._end)

    def here(self) -> Span:
        return Span(self.source, self.offset, min(self.offset + 1, self._end))

    def since(self, start: int) -> Span:
        return Span(self.source, start, self.offset)

    def at(self, text: str) -> bool:
        return self._text.startswith(text, self.offset, self._end)

    def at_any(self, characters: str) -> bool:
        return self.offset < self._end and self._text[self.offset] in characters

    def at_end(self) -> bool:
        return self.offset >= self._end

    def at_line_end(self) -> bool:
        return self.at_end() or self.at_any("\r\n")

    def rest_of_line(self) -> str:
        return self._text[self.offset : self._line_end()]

    def skip(self, text: str) -> bool:
        found = self.at(text)
        if found:
            self.offset += len(text)
        return found

    def take(self) -> str:
        """One character, or none at the end."""
        if self.at_end():
            return ""
        self.offset += 1
        return self._text[self.offset - 1]

    def take_while(self, characters: str, most: int | None = None) -> Span:
        start = self.offset
        while self.at_any(characters) and self.offset - start != most:
            self.offset += 1
        return self.since(start)

    def take_until(self, characters: str) -> Span:
        start = self.offset
        while not self.at_end() and not self.at_any(characters):
            self.offset += 1
        return self.since(start)

    def take_name(self) -> Span:
        return self.take_while(NAME_START + digits + "-" if self.at_any(NAME_START) else "")

    def take_line(self) -> Span:
        """The rest of the line without the blanks at its end. Leaves the cursor at the start of the next."""
        line = Span(self.source, self.offset, self.offset + len(self.rest_of_line().rstrip(WHITE_SPACE)))
        self.offset = min(self._line_end() + 1, self._end)
        return line

    def skip_past(self, closing: str, opening: Span, what: str) -> None:
        found = self._text.find(closing, self.offset, self._end)
        if found < 0:
            raise refusal(opening, f"this {what} is never closed", f"help: end it with {closing.strip()}")
        self.offset = found + len(closing)

    def skip_comment(self) -> bool:
        start = self.offset
        found = self.skip("/*")
        if found:
            self.skip_past("*/", self.since(start), "comment")
        return found

    def skip_space_and_comments(self, space: str = WHITE_SPACE) -> None:
        self.take_while(space)
        while self.skip_comment():
            self.take_while(space)

    def _line_end(self) -> int:
        found = self._text.find("\n", self.offset, self._end)
        return self._end if found < 0 else found
