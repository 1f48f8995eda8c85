"""The syntax of a `.y` file: cuts it into words, and groups those into declarations and alternatives."""

from __future__ import annotations

import re
from typing import cast

from frontend.grammar._words import Alternative, Declaration, Kind, Outline, Word
from lexspec._diagnostics import Diagnostic, warning
from lexspec._source import Source, Span
from lexspec.generator._foreign import c_block_end, c_find
from lexspec.generator._python_text import python_block_end, python_find

_NAME = r"(?:[^\W\d]|\.)[\w.-]*+"
_BLANKS = r"(?:\s++|/\*.*?\*/|//[^\n]*+|\ufeff|(?<![^\n])\#line\ [^\n]*+)*+"
_WORD = re.compile(
    rf"""{_BLANKS}(?:
        _\((?P<translated>"(?:[^"\\\n]|\\.)*+")\)
      | (?P<name>{_NAME})
      | (?P<mark>[:|;=,]|%%|\Z)
      | (?P<code>\{{) | (?P<prologue>%\{{) | (?P<predicate>%\?\s*\{{)
      | (?P<character>'(?:[^'\\\n]|\\.)*+') | (?P<string>"(?:[^"\\\n]|\\.)*+")
      | (?P<directive>%[A-Za-z][\w-]*+|%[<>=02])
      | (?P<number>(?:0[xX][0-9a-fA-F]++|[0-9]++)(?!\w))
      | (?P<label>\[{_BLANKS}{_NAME}{_BLANKS}\])
      | (?P<tag><)
      | (?P<other>/\*.*|['"\#][^\n]*+|%\}}|\w++|.)
    )""",
    re.S | re.X,
)
_BRACE = re.compile(r"\s*\{")
_HIDDEN_BRACE = re.compile(r"[^}]*?#[^\n#}]*+\}")
_TAG_PART = re.compile(r"->|[<>]")
_IN_RULES = ("%prec", "%empty", "%dprec", "%merge", "%expect", "%expect-rr", "%expect_rr", "%=")
_IN_MISTAKES = ("%insert", "%delete")
_STRAYS = {
    "/*": ("this comment is never closed", "help: end it with */"),
    "'": ("this character literal is never closed", "help: a quote is written '\\'', and a backslash '\\\\'"),
    '"': ("this string is never closed", 'help: end it with " on the same line'),
    "#": ("unexpected #", "help: outside code, a comment is written /* ... */ or // ..."),
    "[": ("unexpected [", "help: brackets hold one name, as in expr[left]; for an optional part, write a rule"),
    **{each: (f"unexpected {each}", f"help: write '{each}' for the token; yacc has no EBNF") for each in "()*+?"},
}


def read_outline(source: Source, *, python: bool) -> tuple[Outline, list[Diagnostic]]:
    """The outline as far as it can be read, and the syntax errors. `python` says by whose rules a block ends."""
    reader = _Reader(source, python)
    return reader.outline(), reader.errors


class _Reader:
    def __init__(self, source: Source, python: bool) -> None:
        self.source, self.python = source, python
        self.errors: list[Diagnostic] = []
        self.warnings: list[Diagnostic] = []
        self.parts: list[Declaration | Alternative] = []
        self.words: list[Word] = []  # punctuation too, as directives
        self.at = 0

    def _error(self, span: Span, message: str, *notes: str) -> None:
        self.errors.append(Diagnostic(span, message, notes=notes))

    def outline(self) -> Outline:
        end = self._cut(0)
        self._declarations()
        if not end.text:
            if not self.errors:
                self._error(end, "the grammar has no rules", "help: write %% after the declarations, then the rules")
            return Outline(self.parts, None, self.warnings)
        end = self._cut(end.end)
        self._rules()
        epilogue = Span(self.source, end.end, len(self.source.text)) if end.text else None
        return Outline(self.parts, epilogue, self.warnings)

    def _cut(self, at: int) -> Span:
        """Cuts one section into words, and gives the `%%` or the empty text that ends it."""
        source, text = self.source, self.source.text
        self.words, self.at = [], 0
        while True:
            match = cast("re.Match[str]", _WORD.match(text, at))
            kind = cast(str, match.lastgroup)
            start, end = match.span(kind)
            at = match.end()
            if kind in ("code", "prologue", "predicate", "tag"):
                at = end = self._end_of(kind, start, end)
                if end < 0:
                    return Span(source, len(text), len(text))
            written, span = text[start:end], Span(source, start, end)
            if kind == "other":
                opening = "/*" if written.startswith("/*") else written[0]
                self._error(span, *_STRAYS.get(opening, (f"unexpected {written}",)))
            elif kind == "mark" and written in ("", "%%"):
                return span
            elif written == ",":
                self.warnings.append(warning(span, "a stray , is ignored", "help: write ',' for the token"))
            elif written == "=":
                self._check_equals(span)
            else:
                kind = "directive" if kind == "mark" else "string" if kind == "translated" else kind
                self.words.append(Word(cast(Kind, kind), written, span))

    def _check_equals(self, span: Span) -> None:
        """Old spellings have one: `%name-prefix="x"`, `={ ... }`."""
        follows_directive = self.words and self.words[-1].text.startswith("%") and self.words[-1].kind == "directive"
        if not follows_directive and not _BRACE.match(self.source.text, span.end):
            self._error(span, "unexpected =", "help: write '=' for the token, and : after the name of a rule")

    def _end_of(self, kind: str, start: int, opened: int) -> int:
        text, notes = self.source.text, []
        if kind == "tag":
            depth = 0
            for part in _TAG_PART.finditer(text, start):
                depth += {"<": 1, ">": -1, "->": 0}[part[0]]
                if not depth:
                    return part.end()
        elif kind == "prologue":
            if (end := (python_find if self.python else c_find)(text, "%}", opened)) >= 0:
                return end + 2
        elif (end := (python_block_end if self.python else c_block_end)(text, opened - 1)) >= 0:
            return end
        if self.python and kind != "tag" and _HIDDEN_BRACE.match(text, opened):
            notes = ["help: a # comment hides the rest of its line, so put the } on the next one"]
        self._error(Span(self.source, start, opened), f"this {text[start:opened]} is never closed", *notes)
        return -1

    def _head_length(self) -> int:
        """How many words `name :` or `name[label] :` takes here; 0 if no rule starts here."""
        words, at = self.words, self.at
        if words[at].kind != "name" or at + 1 == len(words):
            return 0
        if words[at + 1].kind == "label":
            return 3 if at + 2 < len(words) and words[at + 2].text == ":" else 0
        return 2 if words[at + 1].text == ":" else 0

    def _run(self, directives: tuple[str, ...]) -> list[Word]:
        """The words up to the next rule, prologue, punctuation, or directive other than these."""
        start = self.at
        while self.at < len(self.words):
            kind, text, _ = self.words[self.at]
            if (kind == "directive" and text not in directives) or kind == "prologue" or self._head_length():
                break
            self.at += 1
        return self.words[start : self.at]

    def _declarations(self) -> None:
        while self.at < len(self.words):
            word = self.words[self.at]
            if self._head_length():
                self._error(word.span, "a rule stands among the declarations", "help: write %% before the first rule")
                return
            self.at += 1
            if word.kind == "prologue":
                self.parts.append(Declaration(word, []))
            elif word.text.startswith("%") and word.kind == "directive":
                self.parts.append(Declaration(word, self._run(_IN_MISTAKES)))
            elif word.text != ";":
                hint = "help: a declaration starts with %, and code goes between %{ and %}"
                self._error(word.span, f"expected a declaration, found {word.text.splitlines()[0]}", hint)
                self._run((":", "|"))

    def _rules(self) -> None:
        last: Alternative | None = None
        while self.at < len(self.words):
            word, length = self.words[self.at], self._head_length()
            self.at += length or 1
            if length:
                label = self.words[self.at - 2] if length == 3 else None
                last = Alternative(word, label, self.words[self.at - 1].span, self._run(_IN_RULES))
                self.parts.append(last)
            elif word.text == "|" and last:
                self.parts.append(Alternative(last.head, last.label, word.span, self._run(_IN_RULES)))
            elif word.kind == "directive" and word.text.startswith("%"):
                self.parts.append(Declaration(word, self._run(_IN_MISTAKES)))
                last = None
            elif word.text != ";":
                self._not_a_rule(word)
                self._run((*_IN_RULES, ":", "|"))

    def _not_a_rule(self, word: Word) -> None:
        hint = "help: a rule is written  name : symbols | symbols ;"
        if word.kind == "name":
            self._error(word.span, f"expected : after {word.text}", hint)
        elif word.kind == "prologue":
            self._error(word.span, "a %{ block stands among the rules", "help: move it above the first %%")
        else:
            self._error(word.span, f"expected the name of a rule, found {word.text.splitlines()[0]}", hint)
