"""What each declaration of a `.y` file means."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import cast

from frontend.grammar._builder import GrammarBuilder
from frontend.grammar._model import Associativity
from frontend.grammar._words import Declaration, Word
from lexspec._diagnostics import in_words
from lexspec._source import Span

NO_GLR = "the parser is deterministic, not GLR: conflicts are settled as in yacc, so it may reject some sentences"

_OLD_DIRECTIVES = {
    "%term": "%token",
    "%0": "%token",
    "%binary": "%nonassoc",
    "%2": "%nonassoc",
    "%<": "%left",
    "%>": "%right",
    "%=": "%prec",
    "%defines": "%header",
}
_OLD_VARIABLES = {
    "lr.default-reductions": "lr.default-reduction",
    "lr.keep-unreachable-states": "lr.keep-unreachable-state",
}
_CHOICES = {
    "lr.type": ("lalr", "ielr", "canonical-lr"),
    "lr.default-reduction": ("most", "consistent", "accepting"),
    "lr.keep-unreachable-state": ("true", "false"),
    "parse.lac": ("none", "full"),
}
_OUTPUT_VARIABLES = re.compile(
    r"api\..*|parse\.(assert|error|trace|lac\..*)|tool\..*|cex\..*|abstract|annotations|extends|final|implements|public"
    r"|strictfp|(init.|lex.)?throws|package|namespace|stype|variant|lex.symbol|locations|global.tokens.and.yystype"
    r"|(filename|location|position).type|parser.class.name"
)
_CODE_ORDER = {"top": 0, "requires": 1, "imports": 1}

# A shape is a pattern over the arguments, each as one letter.
_LETTERS = {"name": "n", "character": "c", "string": "s", "number": "9", "tag": "t", "code": "b"}
_MISTAKE_LETTERS = {"%insert": "i", "%delete": "d"}
_Meaning = Callable[["Declarations", Word, list[Word]], None]


def directive_name(word: Word) -> str:
    """Today's spelling of a directive."""
    return _OLD_DIRECTIVES.get(word.text, word.text).replace("_", "-")


def number_of(word: Word) -> int:
    hexadecimal = word.text[:2] in ("0x", "0X")
    digits = (word.text[2:] if hexadecimal else word.text).lstrip("0") or "0"
    return int(digits[:20], 16 if hexadecimal else 10)  # more digits are too large for any use, and for `int`


class Declarations:
    """Passes declarations on to a builder."""

    def __init__(self, builder: GrammarBuilder) -> None:
        self._builder = builder
        self._code: list[tuple[int, Span]] = []

    def code(self) -> list[Span]:
        """The blocks above the rules, in the order that they run in."""
        return [span for _, span in sorted(self._code, key=lambda each: each[0])]

    def declare(self, declaration: Declaration) -> None:
        directive, arguments = declaration
        if directive.kind == "prologue":
            self._code.append((len(_CODE_ORDER), directive.inside))
            self._keep(directive, arguments)
        elif directive_name(directive) not in _DIRECTIVES:
            self._unknown(directive)
        else:
            shape, example, meaning = _DIRECTIVES[directive_name(directive)]
            if self._fits(declaration, shape, example):
                meaning(self, directive, arguments)
                if shape.startswith("(t?"):
                    self._tag(arguments)

    def _tag(self, arguments: list[Word]) -> None:
        tag = None
        for word in arguments:
            if word.kind == "tag":
                tag = word.text
            elif tag and word.kind != "number":
                self._builder.symbols.find(word).tag = tag

    def _keep(self, directive: Word, arguments: list[Word]) -> None:
        """It means nothing to the parser, but a printed grammar should have it."""
        self._builder.verbatim.append(_whole(directive, arguments))

    def _fits(self, declaration: Declaration, shape: str, example: str) -> bool:
        directive, arguments = declaration
        letters = "".join(_LETTERS.get(word.kind) or _MISTAKE_LETTERS.get(word.text, "?") for word in arguments)
        match = re.match(shape, letters)
        if match and match.end() == len(letters):
            return True
        hint = f"help: write it as in {directive.text} {example}".rstrip()
        if match:
            extra = arguments[match.end()]
            self._builder.error(extra.span, f"unexpected {extra.text.splitlines()[0]} in {directive.text}", hint)
        else:
            self._builder.error(directive.span, f"{directive.text} lacks an argument that it needs", hint)
        return False

    def _unknown(self, directive: Word) -> None:
        from difflib import get_close_matches

        if directive_name(directive) in ("%prec", "%empty", "%dprec", "%merge"):
            self._builder.error(directive.span, f"{directive.text} belongs inside a rule")
        else:
            near = get_close_matches(directive.text.lower(), [*_DIRECTIVES, "%prec", "%empty"], 1, 0.7)
            hints = [f"help: did you mean {each}?" for each in near]
            self._builder.error(directive.span, f"unknown directive {directive.text}", *hints)

    def _token(self, directive: Word, arguments: list[Word]) -> None:
        token = None
        for word in arguments:
            if word.kind == "number" and token:
                self._builder.token(token, number=number_of(word))
            elif word.kind == "string" and token:
                self._builder.token(token, alias=word)
                token = None
            elif word.kind != "tag":
                self._builder.token(word)
                token = None if word.kind == "string" else word

    def _precedence(self, directive: Word, arguments: list[Word]) -> None:
        tokens = [word for word in arguments if word.kind not in ("tag", "number")]
        self._builder.precedence(cast(Associativity, directive_name(directive)[1:]), tokens)
        for index, word in enumerate(arguments):
            if word.kind == "number":
                self._builder.token(arguments[index - 1], number=number_of(word))

    def _nterm(self, directive: Word, arguments: list[Word]) -> None:
        for word in arguments:
            if word.kind == "name":
                self._builder.symbols.nonterminal(word)

    def _mention(self, directive: Word, arguments: list[Word]) -> None:
        """A literal is a token wherever it stands."""
        for word in arguments:
            if word.kind in ("name", "character", "string"):
                self._builder.symbols.find(word)

    def _unrun_code(self, directive: Word, arguments: list[Word]) -> None:
        self._mention(directive, arguments)
        self._keep(directive, arguments)
        if not self._builder.foreign:
            hint = "help: state for one parse goes in the context object, which actions see as yyextra"
            self._builder.warn(directive.span, f"{directive.text} is ignored: its code never runs", hint)

    def _start(self, directive: Word, arguments: list[Word]) -> None:
        for word in arguments:
            self._builder.start(word)

    def _expect(self, directive: Word, arguments: list[Word]) -> None:
        if directive_name(directive) == "%expect":
            self._builder.expect = number_of(arguments[0])
        else:
            self._builder.expect_rr = number_of(arguments[0])
        self._builder.expect_span = self._builder.expect_span or _whole(directive, arguments)

    def _default_prec(self, directive: Word, arguments: list[Word]) -> None:
        self._builder.default_precedence = directive_name(directive) == "%default-prec"

    def _code_block(self, directive: Word, arguments: list[Word]) -> None:
        self._code.append((_CODE_ORDER.get(arguments[0].text, len(_CODE_ORDER)), arguments[-1].inside))
        self._keep(directive, arguments)

    def _glr(self, directive: Word, arguments: list[Word]) -> None:
        self._keep(directive, arguments)
        if not arguments or "glr" in arguments[0].text:
            written = " ".join(word.text for word in (directive, *arguments))
            self._builder.warn(directive.span, f"{written} is not supported, and is ignored", NO_GLR)

    def _define(self, directive: Word, arguments: list[Word]) -> None:
        variable, written = arguments[0], arguments[-1]
        name = variable.text.strip('"').replace("_", "-")
        name = _OLD_VARIABLES.get(name, name)
        value = "" if written is variable else written.text
        value = value[1:-1].strip() if value.startswith(("{", '"')) else value
        if not name.startswith("lr."):
            self._keep(directive, arguments)
        if name == "lr.keep-unreachable-state":
            value = value or "true"
        elif name == "lr.default-reduction" and value == "all":
            value = "most"
        if self._builder.defines.setdefault(name, value) != value:
            self._builder.error(variable.span, f"{name} is defined already, with another value")
        elif name in _CHOICES and value not in _CHOICES[name]:
            self._builder.error(written.span, f"{name} cannot be '{value}'", f"help: use {in_words(_CHOICES[name])}")
        elif (name, value) == ("parse.lac", "full"):
            note = "messages list exactly the expected tokens anyway, but reductions may run before an error is found"
            self._builder.warn(variable.span, "%define parse.lac full is not supported, and is ignored", note)
        elif name not in _CHOICES and not _OUTPUT_VARIABLES.fullmatch(name):
            known = f"those that shape the parser are {in_words(list(_CHOICES)[:3], 'and')}"
            self._builder.warn(variable.span, f"the %define variable {name} is unknown, and is ignored", known)

    def _mistake(self, directive: Word, arguments: list[Word]) -> None:
        lists: dict[str, list[Word]] = {"": []}
        current = lists[""]
        for word in arguments[1:]:
            if word.kind == "directive":
                current = lists[word.text] = []
            else:
                current.append(word)
        message, span = self._builder.symbols.text_of(arguments[0]), _whole(directive, arguments)
        self._builder.mistake(message, lists[""], insert=lists.get("%insert", ()), delete="%delete" in lists, span=span)


def _whole(directive: Word, arguments: list[Word]) -> Span:
    return directive.span._replace(end=(arguments or [directive])[-1].span.end)


def _each(names: str, shape: str, example: str, meaning: _Meaning) -> dict[str, tuple[str, str, _Meaning]]:
    return {f"%{name}": (shape, example, meaning) for name in names.split()}


_FLAGS = "debug error-verbose fixed-output-files locations no-lines pure-parser token-table verbose yacc"
_DIRECTIVES = {
    **_each("token", "(t?([nc]9?s?|s))+", 'NAME "alias" OTHER', Declarations._token),
    **_each("left right nonassoc precedence", "(t?([nc]9?|s))+", "'+' MINUS", Declarations._precedence),
    **_each("nterm", "(t?n)+", "<type> name", Declarations._nterm),
    **_each("type", "(t?[ncs])+", "<type> name", Declarations._mention),
    **_each("start", "[ncs]+", "name", Declarations._start),
    **_each("expect expect-rr", "9", "1", Declarations._expect),
    **_each("default-prec no-default-prec", "", "", Declarations._default_prec),
    **_each("code", "n?b", "{ ... }", Declarations._code_block),
    **_each("define", "[ns][nsb9]?", "lr.type ielr", Declarations._define),
    **_each("destructor printer", "b[ncst]+", "{ ... } name", Declarations._unrun_code),
    **_each("initial-action", "b", "{ ... }", Declarations._unrun_code),
    **_each("param lex-param parse-param", "b+", "{ ... }", Declarations._unrun_code),
    **_each("glr-parser nondeterministic-parser", "", "", Declarations._glr),
    **_each("skeleton", "s", '"lalr1.cc"', Declarations._glr),
    **_each("mistake", "s[ncs]*(i[ncs]+d?|d(i[ncs]+)?)", "\"missing )\" '(' id %insert ')'", Declarations._mistake),
    **_each("union", "n?b", "{ ... }", Declarations._keep),
    **_each("language require output file-prefix name-prefix", "s", '"text"', Declarations._keep),
    **_each("header", "s?", '"parser.h"', Declarations._keep),
    **_each(_FLAGS, "", "", Declarations._keep),
}
