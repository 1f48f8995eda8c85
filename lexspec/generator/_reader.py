"""The syntax of a `.l` file. What it means is up to `SpecBuilder`."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from string import ascii_letters, digits

from lexspec._diagnostics import SpecError, refusal
from lexspec._limits import DEFAULT_LIMITS, Limits
from lexspec._source import Source, Span
from lexspec.generator._code_reader import CodeReader, CReader, PythonReader
from lexspec.generator._cursor import BLANKS, NAME_START, WHITE_SPACE, Cursor
from lexspec.generator._language import other_language
from lexspec.generator._pattern_reader import read_pattern
from lexspec.generator._spec import LexSpec
from lexspec.generator._spec_builder import SpecBuilder

_IGNORED_DIRECTIVES = ("array", "pointer", *"aceknopr")  # the letters gave old lexes the sizes of their tables


def read_lexspec(source: Source, limits: Limits = DEFAULT_LIMITS) -> LexSpec:
    """Where code ends depends on its language, which only the code shows: so read it as C, and then decide."""
    as_c = SpecBuilder(source, limits, foreign=True)
    try:
        spec = _Reader(source, as_c, CReader).read()
    except SpecError:
        if _foreign_reason(as_c):
            with suppress(SpecError):
                as_python = SpecBuilder(source, limits, foreign=False)
                spec = _Reader(source, as_python, PythonReader).read()
                if not _foreign_reason(as_python):
                    return spec
            raise
    else:
        if reason := _foreign_reason(as_c):
            return replace(spec, foreign=reason)
    return _Reader(source, SpecBuilder(source, limits, foreign=False), PythonReader).read()


def _foreign_reason(builder: SpecBuilder) -> str:
    if "c++" in builder.settings:
        return "it has %option c++"
    return other_language([each.text for each in (*builder.code, *builder.actions)])


class _Reader:
    def __init__(self, source: Source, builder: SpecBuilder, code_reader: type[CodeReader]) -> None:
        self._cursor = Cursor(source, 0, len(source.text))
        self._builder = builder
        self._code = code_reader(self._cursor)

    def read(self) -> LexSpec:
        cursor = self._cursor
        cursor.skip("\N{BYTE ORDER MARK}")
        while not cursor.at("%%"):
            if cursor.at_end():
                raise self._builder.no_rules_section()
            self._read_declaration()
        cursor.take_line()
        self._read_code_before_rules()
        while not cursor.at_end() and not cursor.at("%%"):
            self._read_rule_line()
        self._builder.end_rules()
        if not cursor.at_end():
            cursor.take_until("\n")
            self._builder.add_code(Span(cursor.source, cursor.offset, len(cursor.source.text)))
        return self._builder.finish()

    # The first section

    def _read_declaration(self) -> None:
        cursor, builder = self._cursor, self._builder
        line = cursor.rest_of_line().strip()
        if not line or cursor.at("#") or cursor.at("//"):
            cursor.take_line()
        elif line.startswith("/*"):
            cursor.skip_space_and_comments(BLANKS)
            if (rest := cursor.take_line()).text:
                builder.add_code(rest)
        elif cursor.at_any(BLANKS):
            builder.add_code(self._read_indented_code())
        elif cursor.at("%{"):
            builder.add_code(self._code.read_prologue())
        elif cursor.at("%"):
            self._read_directive()
        elif cursor.at_any(NAME_START):
            name = cursor.take_name()
            cursor.take_while(BLANKS)
            builder.patterns.define(name, cursor.take_line())
        else:
            raise builder.bad_declaration(cursor.here())

    def _read_indented_code(self) -> Span:
        """Lines up to one that is not indented or starts a comment. The line break before them is included."""
        cursor = self._cursor
        start = max(cursor.offset - 1, 0)
        self._builder.check_indented(cursor.take_line())
        while cursor.at_any(WHITE_SPACE) and not cursor.rest_of_line().lstrip().startswith(("/*", "%{")):
            self._builder.check_indented(cursor.take_line())
        return cursor.since(start)

    def _read_directive(self) -> None:
        cursor, builder = self._cursor, self._builder
        start = cursor.offset
        cursor.take()
        name = cursor.take_while(ascii_letters).text.lower()
        directive = cursor.since(start)
        cursor.take_while(BLANKS)
        if name in ("option", "options"):
            while not self._at_end_of_directive():
                self._read_option()
        elif name.startswith(("s", "x")):
            names = []
            while not self._at_end_of_directive():
                names.append(self._expect_name("the name of a start condition"))
            builder.declare_conditions(directive, names, exclusive=name.startswith("x"))
        elif name == "top":
            if not cursor.at("{"):
                raise refusal(cursor.here(), "expected { after %top")
            builder.add_top_code(self._code.read_block())
            return
        elif name not in _IGNORED_DIRECTIVES:
            raise builder.unknown_directive(directive)
        cursor.take_line()

    def _at_end_of_directive(self) -> bool:
        cursor = self._cursor
        cursor.skip_space_and_comments(BLANKS)
        return cursor.at_line_end() or cursor.at("#") or cursor.at("//")

    def _expect_name(self, what: str) -> Span:
        if not self._cursor.at_any(NAME_START):
            raise refusal(self._cursor.here(), f"expected {what}")
        return self._cursor.take_name()

    def _read_option(self) -> None:
        cursor = self._cursor
        word = cursor.take_while(ascii_letters + digits + "_-+")
        if not word.text:
            raise refusal(cursor.here(), "expected the name of an option", "help: separate options with blanks")
        cursor.take_while(BLANKS)
        has_value = cursor.skip("=")
        cursor.take_while(BLANKS)
        if has_value and not cursor.take_while(digits).text:
            quote = cursor.here()
            if not (cursor.skip('"') and cursor.take_until('"\n') and cursor.skip('"')):
                raise refusal(quote, f"expected a value in double quotes after {word.text}=")
        self._builder.set_option(word, has_value)

    # The rules

    def _read_code_before_rules(self) -> None:
        cursor = self._cursor
        while cursor.at_any(WHITE_SPACE) or cursor.at("%{") or cursor.at("/*"):
            if not self._skip_non_rule():
                self._builder.add_entry_code(self._read_indented_code())

    def _skip_non_rule(self) -> bool:
        """Reads a blank line, a comment or a block of code, if one comes next."""
        cursor = self._cursor
        line = cursor.rest_of_line().strip()
        if not line or line.startswith("//"):
            cursor.take_line()
        elif line.startswith("/*"):
            cursor.skip_space_and_comments(BLANKS)
            if (rest := cursor.take_line()).text:
                self._builder.add_entry_code(rest)
        elif line.startswith("%{"):
            cursor.take_while(BLANKS)
            self._builder.add_entry_code(self._code.read_percent_block())
        else:
            return False
        return True

    def _read_rule_line(self) -> None:
        cursor, builder = self._cursor, self._builder
        if self._skip_non_rule():
            return
        indented = bool(cursor.take_while(BLANKS).text)
        if indented and not builder.in_scope and self._code.is_comment(cursor.rest_of_line()):
            cursor.take_line()
        elif cursor.at("}"):
            builder.close_scope(cursor.here())
            self._skip_brace()
        else:
            self._read_rule()

    def _skip_brace(self) -> None:
        brace = self._cursor.take()
        if self._cursor.at_any(WHITE_SPACE):
            self._builder.drop_text(self._code.read_action(), brace)

    def _read_rule(self) -> None:
        cursor, builder = self._cursor, self._builder
        conditions = builder.conditions_named(self._read_condition_names())
        start = cursor.offset
        if self._at_scope():
            builder.open_scope(cursor.here(), conditions)
            self._skip_brace()
            return
        if cursor.skip("<<EOF>>"):
            builder.add_eof_rule(conditions, cursor.since(start))
            if not cursor.at_end() and not cursor.at_any(WHITE_SPACE):
                raise refusal(cursor.here(), "<<EOF>> cannot be part of a longer pattern")
        else:
            builder.add_rule(conditions, read_pattern(cursor, builder.patterns))
        cursor.take_while(BLANKS)
        if cursor.skip("|"):
            cursor.take_while(BLANKS)
            builder.drop_text(cursor.take_line(), "|")
        else:
            builder.add_action(self._code.read_percent_block() if cursor.at("%{") else self._code.read_action())

    def _at_scope(self) -> bool:
        """Whether a `{` comes next that starts neither a `{NAME}` nor a count."""
        ahead = self._cursor.copy()
        return ahead.skip("{") and not ahead.at_any(digits) and not (ahead.take_name().text and ahead.at("}"))

    def _read_condition_names(self) -> list[Span]:
        cursor = self._cursor
        opening = cursor.here()
        if cursor.at("<<EOF>>") or not cursor.skip("<"):
            return []
        names: list[Span] = []
        while not names or cursor.skip(","):
            cursor.take_while(WHITE_SPACE if names else "")
            names.append(cursor.take_while("*", most=1) if cursor.at("*") else cursor.take_name())
            if not names[-1].text:
                raise self._builder.bad_condition_list(opening)
            cursor.take_while(WHITE_SPACE)
        if not cursor.skip(">"):
            raise self._builder.bad_condition_list(opening)
        self._skip_gap_after_conditions()
        return names

    def _skip_gap_after_conditions(self) -> None:
        """The rule or the scope may start on a later line, and a scope after blanks."""
        cursor = self._cursor
        gap = cursor.here()
        if cursor.at_any(WHITE_SPACE):
            cursor.skip_space_and_comments(BLANKS)
            if not cursor.at_line_end() and not self._at_scope():
                raise refusal(gap, "expected a pattern right after the start conditions", "help: remove the blank")
            cursor.skip_space_and_comments()
