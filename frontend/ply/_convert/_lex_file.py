"""A PLY lexer as a `.l` file that makes the same tokens of every text, or else the reasons why there is none."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from frontend.ply._convert._lex_actions import Actions, is_free
from frontend.ply._convert._notes import Converted, Unportable, where
from frontend.ply._convert._patterns import read_pattern
from frontend.ply._convert._priorities import FirstMatch
from frontend.ply._convert._sources import gives_a_value
from frontend.ply._convert._spelling import spelled
from frontend.ply._lex_spec import INITIAL, LexRule, LexSpec
from frontend.ply._rules import Parsing
from lexspec._diagnostics import SpecError
from lexspec._source import Source
from lexspec.generator._charset import CharSet
from lexspec.generator._pattern import Characters, Pattern, Repeat
from lexspec.generator._pipeline import build_scanner

_ACTION_COLUMN = 31
_IGNORE, _LITERALS = LexRule("t_ignore", "", ""), LexRule("literals", "", "")


def lex_file(spec: LexSpec, parser: Parsing | None) -> Converted:
    rules = parser.productions[1:] if parser else []
    used = {name for rule in rules for name in rule.prod}
    needed = [name for name in parser.syntax.terminals[1:] if name in used] if parser else []
    writer = _Writer(spec, {rule.callable.__code__.co_filename for rule in rules})
    if not writer.obstacles:
        text = "\n".join([*writer.declarations(), "%%", *writer.rules()]) + "\n"
        try:
            build_scanner(Source(text))
        except SpecError as error:
            writer.obstacles.append(f"its patterns: {error.message}")
        else:
            return Converted(text, list(dict.fromkeys(writer.notes(needed))))
    return Converted(None, list(dict.fromkeys(writer.obstacles)))


class _Writer:
    def __init__(self, spec: LexSpec, files: Iterable[str]) -> None:
        self._spec = spec
        self._conditions = _conditions(spec)
        self._rules = {rule.name: rule for rules in spec.rules.values() for rule in rules}
        own_files = [rule.function.__code__.co_filename for rule in self._rules.values() if rule.function]
        self._actions = Actions(spec, self._conditions, {*files, *own_files})
        self._code = {_IGNORE.name: [";"], _LITERALS.name: ["return yytext[0]"]}
        self._patterns: dict[str, Pattern] = {}
        self._rewritten: dict[str, None] = {}
        self._entries: dict[tuple[int, int, str, str], list[str]] = {}
        """The states of each line, by its place in the file, its rule and its pattern."""
        self.obstacles: list[str] = []
        self._read_rules()
        for state in spec.states if not self.obstacles else ():
            with self._trying(f"the state {state}"):
                self._add_state(state)

    @contextmanager
    def _trying(self, name: str, function: object = None) -> Iterator[None]:
        try:
            yield
        except Unportable as reason:
            self.obstacles.append(f"{where(function)}{name}: {reason}")

    def _read_rules(self) -> None:
        for name, rule in self._rules.items():
            with self._trying(name, rule.function):
                if not isinstance(rule.pattern, str):
                    raise Unportable("its pattern is no string")
                self._patterns[name] = read_pattern(rule.group, self._spec.flags)
            with self._trying(name, rule.function):
                self._code[name] = self._actions.of(rule)
        for function in self._spec.on_end.values():
            with self._trying("t_eof", function):
                if not hasattr(function, "__code__") or gives_a_value(function):
                    raise Unportable("it may give tokens at the end of the input")

    def _add_state(self, state: str) -> None:
        spec = self._spec
        ignored = next((spec.ignored[source] for source in spec.sources(state) if source in spec.ignored), "")
        # The rules of INITIAL go after those of all other states, so that one order serves each state.
        order = [*list(spec.states)[1:], INITIAL]
        tried = [((-1, 0), _IGNORE, Repeat(Characters(CharSet.of(ignored)), 1, None))] * bool(ignored)
        tried += [
            ((order.index(source), index), rule, self._patterns[rule.name])  # type: ignore[misc]
            for source in spec.sources(state)
            for index, rule in enumerate(spec.rules[source])
        ]
        tried += [((len(order), 0), _LITERALS, Characters(CharSet.of(spec.literals)))] * bool(spec.literals)  # type: ignore[list-item]
        first_match = FirstMatch([pattern for _, _, pattern in tried])
        for index, (place, rule, pattern) in enumerate(tried):
            with self._trying(rule.name, rule.function):
                if (form := first_match.longest_form(index)) is not None:
                    self._entries.setdefault((*place, rule.name, spelled(form)), []).append(state)
                    if form is not pattern:
                        self._rewritten[rule.name] = None

    def declarations(self) -> Iterator[str]:
        if prologue := self._actions.prologue:
            yield from ("%{", *sorted(prologue.values(), key=lambda code: " = " in code), "%}")
        if others := list(self._conditions.values())[1:]:
            yield f"%x {' '.join(others)}"

    def rules(self) -> Iterator[str]:
        for (_, _, name, pattern), states in sorted(self._entries.items(), key=lambda entry: entry[0][:2]):
            if name in self._rewritten:
                yield f"/* {name}, as far as PLY lets it match */"
            prefix = "" if states == [INITIAL] else f"<{','.join(self._conditions[state] for state in states)}>"
            opening, lines = f"{prefix + pattern:{_ACTION_COLUMN}}", self._code[name]
            if len(lines) == 1:
                yield f"{opening} {lines[0]}"
            elif len(lines) == 2 and not lines[1].startswith(" "):
                yield f"{opening} {{ {'; '.join(lines)} }}"
            else:
                yield from (f"{opening} {{", *(f"    {line}" for line in lines), "}")

    def notes(self, needed: Iterable[str]) -> Iterator[str]:
        yield from self._actions.notes
        for function in self._spec.on_error.values():
            yield f"{where(function)}{function.__name__}, since text that no rule matches is now a located error"
        for function in self._spec.on_end.values():
            yield f"{where(function)}{function.__name__}, as an <<EOF>> rule"
        written = {name for _, _, name, _ in self._entries}
        for name, rule in self._rules.items():
            if name not in written:
                yield f"{where(rule.function)}{name} is left out: in PLY, earlier rules take all of its texts"
        made = {kind.lower() for kind in (*self._actions.kinds, *self._spec.literals)}
        if lacking := [name for name in needed if name.lower() not in made]:
            yield f"whatever makes {', '.join(lacking)}: no rule of the lexer seems to"


def _conditions(spec: LexSpec) -> dict[str, str]:
    """A name for each state. In a `.l` file, states share their names with kinds and variables."""
    names = {INITIAL: INITIAL}
    for state in list(spec.states)[1:]:
        name = re.sub(r"\W", "_", state, flags=re.ASCII).upper()
        while not is_free(name) or name in spec.tokens or name in names.values():
            name = f"IN_{name}"
        names[state] = name
    return names
