"""Where the code in a `.l` file ends: one reader for Python, and one for C and its kin."""

from __future__ import annotations

from abc import ABC, abstractmethod

from lexspec._diagnostics import refusal
from lexspec._source import Span
from lexspec.generator._cursor import BLANKS, Cursor
from lexspec.generator._foreign import c_block_end, c_find, c_mask
from lexspec.generator._python_text import logical_lines, mask, python_block_end, python_find


class CodeReader(ABC):
    """Each `read_` method returns the code without its delimiters."""

    def __init__(self, cursor: Cursor) -> None:
        self._cursor = cursor
        self._text = cursor.source.text

    @abstractmethod
    def is_comment(self, line: str) -> bool:
        """Whether an indented line among the rules is a comment that flex does not know."""

    @abstractmethod
    def read_action(self) -> Span:
        """Leaves the cursor at the start of a line."""

    @abstractmethod
    def _block_end(self, start: int) -> int: ...

    @abstractmethod
    def _find_percent_brace(self, start: int) -> int: ...

    def read_block(self) -> Span:
        """From a `{` to the one that matches it."""
        return self._take(1, self._block_end(self._cursor.offset) - 1, "}")

    def read_percent_block(self) -> Span:
        """From a `%{` to the end of the line that has its `%}`."""
        return self._take_percent_block(self._find_percent_brace(self._cursor.offset + 2))

    def read_prologue(self) -> Span:
        return self.read_percent_block()

    def _take_percent_block(self, end: int) -> Span:
        code = self._take(2, end, "%}")
        self._cursor.take_line()
        return code

    def _take(self, opening_length: int, end: int, closing: str) -> Span:
        cursor = self._cursor
        opening = Span(cursor.source, cursor.offset, cursor.offset + opening_length)
        if end < 0:
            raise refusal(opening, f"this {opening.text} is never closed", f"help: end the code with {closing}")
        cursor.offset = end + len(closing)
        return Span(cursor.source, opening.end, end)


class PythonReader(CodeReader):
    def is_comment(self, line: str) -> bool:
        return line.split()[0].strip("#") == ""

    def read_action(self) -> Span:
        cursor = self._cursor
        cursor.take_while(BLANKS)
        if cursor.at("{"):
            return self._read_braced_action()
        start = cursor.offset
        ahead = cursor.copy()
        ahead.skip_space_and_comments(BLANKS)
        cursor.offset = self._statement_end(ahead.offset, ahead.rest_of_line())
        action = Span(cursor.source, start, cursor.take_line().end)
        if mask(action.text).rstrip().endswith(":") and "/*" not in action.text:
            raise refusal(action, "an action without braces ends with its line", "help: put { and } around the block")
        return action

    def _read_braced_action(self) -> Span:
        cursor = self._cursor
        action = self.read_block()
        cursor.skip_space_and_comments(BLANKS + ";")
        if not (cursor.at_line_end() or cursor.at("#") or cursor.at("//")):
            raise refusal(cursor.here(), "expected the end of the line after the action's }")
        cursor.take_line()
        return action

    def _statement_end(self, start: int, line: str) -> int:
        """Somewhere on the last line of a statement, which brackets, a long string or a backslash may continue."""
        if not (_is_open(line) or '"""' in line or "'''" in line):
            return start
        rest = self._text[start:]
        end = logical_lines(rest)[0][1] if mask(line).strip() else 0
        return start if _is_open(rest[:end]) else start + end

    def _block_end(self, start: int) -> int:
        end = python_block_end(self._text, start)
        has_c_comment = "/*" in mask(self._text[start : end if end >= 0 else None])  # a quote in it opens no string
        return c_block_end(self._text, start) if has_c_comment else end

    def _find_percent_brace(self, start: int) -> int:
        return python_find(self._text, "%}", start)


def _is_open(code: str) -> bool:
    masked = mask(code, fields=False).rstrip()
    return masked.endswith("\\") or sum(map(masked.count, "([{")) > sum(map(masked.count, ")]}"))


class CReader(CodeReader):
    def is_comment(self, line: str) -> bool:
        return False

    def read_action(self) -> Span:
        """As in flex, it ends with the first line on which no brace is left open."""
        cursor, text = self._cursor, self._text
        cursor.take_while(BLANKS)
        start = end = cursor.offset
        depth = 0
        while end == start or depth > 0:
            if end > len(text):
                brace = start + c_mask(text[start:]).index("{")
                raise refusal(Span(cursor.source, brace, brace + 1), "this { is never closed")
            line_end = c_find(text, "\n", end)
            line = c_mask(text[end : len(text) if line_end < 0 else line_end])
            depth += line.count("{") - line.count("}")
            end += len(line) + 1
        cursor.offset = min(end, len(text))
        end = start + len(text[start:end].rstrip())
        braced = text.startswith("{", start) and c_block_end(text, start) == end
        return Span(cursor.source, start + braced, end - braced)

    def read_prologue(self) -> Span:
        """Here flex looks for `%}` only at the start of a line."""
        end = self._text.find("\n%}", self._cursor.offset)
        if end < 0 or "%}" in c_mask(self._cursor.rest_of_line()):
            return self.read_percent_block()
        return self._take_percent_block(end + 1)

    def _block_end(self, start: int) -> int:
        return c_block_end(self._text, start)

    def _find_percent_brace(self, start: int) -> int:
        return c_find(self._text, "%}", start)
