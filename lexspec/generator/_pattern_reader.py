"""The syntax of a rule's pattern. What the pieces mean is up to `PatternBuilder`."""

from __future__ import annotations

from dataclasses import dataclass, field
from string import ascii_letters, digits, hexdigits, octdigits

from lexspec._diagnostics import refusal
from lexspec._source import Span
from lexspec.generator._charset import CharSet
from lexspec.generator._cursor import BLANKS, NAME_START, WHITE_SPACE, Cursor
from lexspec.generator._pattern import Characters, Pattern
from lexspec.generator._pattern_builder import PatternBuilder, RulePattern

_REPEAT_SIGNS = {"*": (0, None), "+": (1, None), "?": (0, 1)}


@dataclass
class _Group:
    """A `(`, a definition or a whole pattern, while it is open."""

    opening: Span
    choices: list[Pattern] = field(default_factory=list)
    series: list[Pattern] = field(default_factory=list)


@dataclass
class _Expansion:
    outer: Cursor
    """Where to go on after the definition."""
    group: _Group | None
    """None if the definition is pasted in without parentheses."""


def read_pattern(cursor: Cursor, builder: PatternBuilder) -> RulePattern:
    """Reads up to the first blank that is not part of the pattern."""
    return _PatternReader(cursor, builder).read()


class _PatternReader:
    def __init__(self, cursor: Cursor, builder: PatternBuilder) -> None:
        self._cursor = cursor
        self._builder = builder
        self._groups = [_Group(cursor.here())]
        self._expansions: list[_Expansion] = []
        self._at_line_start = self._at_line_end = False
        self._head: Pattern | None = None

    def read(self) -> RulePattern:
        start = self._cursor.offset
        while self._advance_to_item():
            self._read_item()
        if len(self._groups) > 1:
            raise self._builder.unclosed_group(self._groups[-1].opening)
        last = self._finish(self._groups[0], self._cursor.here())
        span = self._cursor.since(start)
        return self._builder.rule_pattern(span, self._at_line_start, self._head, last, self._at_line_end)

    def _advance_to_item(self) -> bool:
        """Leaves finished definitions and skips what `(?x:` ignores. False at the end of the pattern."""
        while True:
            cursor = self._cursor
            self._skip_ignored()
            if not self._expansions:
                return not cursor.at_any(WHITE_SPACE) and not cursor.at_end()
            if cursor.at_any(BLANKS):
                raise self._builder.blank_in_definition(cursor.here())
            if not cursor.at_end():
                return True
            self._leave_definition()

    def _skip_ignored(self) -> None:
        if self._builder.flags.skips_blanks:
            self._cursor.skip_space_and_comments()

    def _read_item(self) -> None:
        cursor, builder, group = self._cursor, self._builder, self._groups[-1]
        start, place = cursor.offset, cursor.here()
        match sign := cursor.take():
            case "(":
                self._open_group(start)
            case ")":
                if len(self._groups) == 1 or any(each.group is group for each in self._expansions[-1:]):
                    raise builder.stray(place)
                self._close_group(place)
            case "|":
                group.choices.append(builder.series(group.series, place))
                group.series = []
            case "/":
                builder.check_slash(place, nested=len(self._groups) > 1, again=self._head is not None)
                self._head = self._finish(group, place)
                self._groups[0] = _Group(place)
            case "*" | "+" | "?":
                group.series[-1:] = [builder.repeat(group.series[-1:], *_REPEAT_SIGNS[sign], place)]
            case "{" if cursor.at_any(digits):
                self._read_count(start)
            case "{" if cursor.at_any(NAME_START):
                self._enter_definition(start)
            case "{" | "}":
                raise builder.stray(place)
            case "^" if self._at_start():
                self._at_line_start = True
            case "$" if self._at_end():
                builder.check_dollar(place, nested=len(self._groups) > 1)
                self._at_line_end = True
            case '"':
                group.series.append(self._read_string(place))
            case "[":
                group.series.append(Characters(self._read_classes(place)))
            case ".":
                group.series.append(builder.dot())
            case _:
                group.series.append(builder.literal(self._read_escape(start) if sign == "\\" else sign))

    def _at_start(self) -> bool:
        group = self._groups[-1]
        return len(self._groups) == 1 and not (group.series or group.choices or self._head or self._at_line_start)

    def _at_end(self) -> bool:
        """Whether a blank or the end comes next, once the definitions that are pasted in are left."""
        cursor = self._cursor
        for expansion in reversed(self._expansions):
            if expansion.group or not cursor.at_end():
                break
            cursor = expansion.outer
        else:
            return cursor.at_end() or cursor.at_any(WHITE_SPACE)
        return cursor.at_any(WHITE_SPACE)

    def _open_group(self, start: int) -> None:
        cursor = self._cursor
        if cursor.skip("?#"):
            cursor.skip_past(")", cursor.since(start), "comment")
            return
        flags = None
        if cursor.skip("?"):
            flags = cursor.take_while(ascii_letters + "-")
            if not cursor.skip(":"):
                raise self._builder.bad_group(cursor.since(start))
        self._builder.open_group(flags)
        self._groups.append(_Group(cursor.since(start)))

    def _close_group(self, place: Span) -> None:
        inner = self._finish(self._groups.pop(), place)
        self._builder.close_group()
        self._groups[-1].series.append(inner)

    def _finish(self, group: _Group, place: Span) -> Pattern:
        return self._builder.choice([*group.choices, self._builder.series(group.series, place)])

    def _enter_definition(self, start: int) -> None:
        cursor = self._cursor
        name = cursor.take_name().text
        if not cursor.skip("}"):
            raise self._builder.stray(Span(cursor.source, start, start + 1))
        text, grouped = self._builder.enter_definition(name, cursor.since(start))
        if text.text.startswith("^") and not self._at_start():
            raise self._builder.misplaced_anchor(cursor.since(start))
        self._expansions.append(_Expansion(cursor, _Group(text) if grouped else None))
        self._cursor = Cursor(*text)
        if group := self._expansions[-1].group:
            self._builder.open_group(None)
            self._groups.append(group)

    def _leave_definition(self) -> None:
        expansion = self._expansions.pop()
        if expansion.group:
            if self._groups[-1] is not expansion.group:
                raise self._builder.unclosed_group(self._groups[-1].opening)
            self._close_group(self._cursor.here())
        self._builder.leave_definition()
        self._cursor = expansion.outer

    def _read_count(self, start: int) -> None:
        cursor = self._cursor
        least = most = cursor.take_while(digits).text
        if cursor.skip(","):
            most = cursor.take_while(digits).text
        if not cursor.skip("}"):
            raise refusal(cursor.here(), "expected } to end the repeat count", "help: write {2}, {2,} or {2,5}")
        group = self._groups[-1]
        group.series = self._builder.counted(group.series, least, most, cursor.since(start))

    def _read_string(self, opening: Span) -> Pattern:
        parts = []
        while not self._cursor.skip('"'):
            parts.append(self._builder.literal(self._read_character(opening, '"', "string")))
        return self._builder.string(parts)

    def _read_character(self, opening: Span, closing: str, what: str) -> str | CharSet:
        cursor = self._cursor
        if cursor.at_line_end():
            raise self._builder.unclosed(opening, closing, what)
        character = cursor.take()
        return self._read_escape(cursor.offset - 1) if character == "\\" else character

    def _read_escape(self, start: int) -> str | CharSet:
        cursor = self._cursor
        if cursor.at_line_end():
            raise refusal(cursor.since(start), "nothing follows this backslash", "help: write \\\\ to match one")
        if cursor.at("u{") or cursor.at("p{") or cursor.at("P{"):
            cursor.take_until("}\n")
            if not cursor.skip("}"):
                raise self._builder.unclosed(Span(cursor.source, start, start + 3), "}", "escape")
        elif cursor.at_any(octdigits):
            cursor.take_while(octdigits, most=3)
        elif cursor.take() == "x":
            cursor.take_while(hexdigits, most=2)
        return self._builder.escape(cursor.since(start))

    def _read_classes(self, opening: Span) -> CharSet:
        """A class, and those joined to it by `{-}` and `{+}`."""
        cursor = self._cursor
        charset = self._read_class(opening)
        while operator := self._take_class_operator():
            place = cursor.here()
            if not cursor.skip("["):
                raise refusal(place, f"expected a class in brackets after {operator}")
            other = self._read_class(place)
            charset = charset - other if operator == "{-}" else charset | other
        return charset

    def _take_class_operator(self) -> str:
        self._skip_ignored()
        operator = next((each for each in ("{-}", "{+}") if self._cursor.skip(each)), "")
        self._skip_ignored()
        return operator

    def _read_class(self, opening: Span) -> CharSet:
        cursor = self._cursor
        negated = cursor.skip("^")
        members = [self._read_member(opening)]  # even a `]`
        while not cursor.skip("]"):
            members.append(self._read_member(opening))
        return self._builder.character_class(members, negated, cursor.since(opening.start))

    def _read_member(self, opening: Span) -> CharSet:
        cursor = self._cursor
        start = cursor.offset
        first = self._read_class_character(opening)
        if isinstance(first, CharSet) or not cursor.at("-") or cursor.at("-]"):
            return self._builder.member(first)
        cursor.take()
        last = self._read_class_character(opening)
        return self._builder.character_range(first, last, cursor.since(start))

    def _read_class_character(self, opening: Span) -> str | CharSet:
        cursor = self._cursor
        start = cursor.offset
        if cursor.skip("[:"):
            negated = cursor.skip("^")
            name = cursor.take_while(ascii_letters).text
            if name and cursor.skip(":]"):
                return self._builder.named_class(name, negated, cursor.since(start))
        elif cursor.skip("[=") or cursor.skip("[."):
            sign, character = cursor.since(start).text[1], cursor.take()
            if cursor.skip(sign + "]"):
                return character
        cursor.offset = start
        return self._read_character(opening, "]", "class")
