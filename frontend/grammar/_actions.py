"""Turns a Grammar into the Syntax that engines run, with each action as a Python function. It runs no code.

expr : expr '+' term  { $$ = $1 + $3 }          def action(_1, _2, _3):
                                                    return _1 + _3
list : list item  { $$.append(($2, @2)) }       def action(yy, _1, _2):
                                                    __ = _1
                                                    __.append((_2, yy.location(0)))
                                                    return __
"""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator

from frontend.grammar._model import END, Action, Grammar, Rule, Symbol
from frontend.grammar._references import Reference, references
from frontend.grammar._refusal import refusal_for
from frontend.grammar._words import quoted
from frontend.runtime._tables import ActionCode, MistakeInfo, RuleInfo, Syntax, Terminal
from lexspec._code import Chunk
from lexspec._diagnostics import Diagnostic, SpecError, refusal
from lexspec._source import Source, Span
from lexspec.generator._c_habits import without_c_habits
from lexspec.generator._python_text import (
    Replacement,
    function_chunk,
    logical_lines,
    mask,
    module_chunk,
    quiet_compiler,
    words,
)

_RESULT = "__"  # as long as `$$`, so that columns stay
_STATEMENTS = ("yyerrok", "yyclearin", "YYERROR", "YYACCEPT", "YYABORT", "yy_pop_state")
_CONTROL = frozenset({*_STATEMENTS, "yyextra", "YYRECOVERING", "yynerrs", "yyerror", "BEGIN", "yy_push_state"})
_DEFINITION = re.compile(r"^(?:def|class)\s+(\w+)|^(BEGIN|yyerror)\s*[:=]|^from\s.*[\s,](yyerror)\b", re.M)
_MAY_USE_CONTROL = re.compile("yy|YY|BEGIN")
_OWN_YY = re.compile(r"\byy\b")
_OWN_VALUE_NAME = re.compile(r"\b(__|__?[0-9]+)\b")
_EMPTY_CALL = re.compile(r"[ \t]*\([ \t]*\)")
_BARE_CONDITION = re.compile(r"[ \t]+(\w+)(?=[ \t]*(;|$))", re.M)
_ASSIGNMENT = re.compile(r"[ \t]*=(?!=)[ \t]*")


def syntax_of(grammar: Grammar) -> Syntax:
    """Every mistake in the spec's Python is in the one `SpecError` that it raises."""
    errors: list[Diagnostic] = []
    blocks = [] if grammar.foreign else [*grammar.code, *(rule.action.body for rule in grammar.rules if rule.action)]
    source = without_c_habits(grammar.source, blocks)
    code = () if grammar.foreign else tuple(_modules(grammar, source, errors))
    control = _CONTROL - {name for chunk in code for name in _defined_names(chunk)}
    rules, uses_locations = [], False
    for rule in grammar.rules:
        action = None
        if rule.action and not grammar.foreign:
            try:
                translation = _Translation(rule, rule.action, source, control)
                action = translation.code()
                uses_locations |= translation.uses_locations
            except SpecError as error:
                errors += error.diagnostics
        rules.append(RuleInfo(rule.head, rule.body, rule.span.start, rule.host[1] if rule.host else None, action))
    if errors:
        raise refusal_for(errors)
    return Syntax(
        terminals=tuple(_terminal(grammar.symbols[terminal], terminal) for terminal in grammar.terminals),
        nonterminals=tuple(map(grammar.name, grammar.nonterminals)),
        rules=tuple(rules),
        code=code,
        uses_locations=uses_locations,
        foreign=grammar.foreign,
        mistakes=tuple(MistakeInfo(m.message, m.example, m.insert, m.delete, m.span.start) for m in grammar.mistakes),
    )


def _terminal(symbol: Symbol, index: int) -> Terminal:
    label = symbol.name if symbol.alias is None else quoted(symbol.alias, '"')
    return Terminal(symbol.name, label, symbol.character, symbol.alias, 0 if index == END else symbol.number)


def _modules(grammar: Grammar, source: Source, errors: list[Diagnostic]) -> Iterator[Chunk]:
    for span in (each._replace(source=source) for each in grammar.code):
        try:
            if mask(span.text).strip():
                yield module_chunk(span)
        except SpecError as error:
            errors += error.diagnostics


def _defined_names(chunk: Chunk) -> list[str]:
    """A spec that defines `yyerror` itself, as C ones do, means its own."""
    return [match[1] or match[2] or match[3] for match in _DEFINITION.finditer(mask(chunk.text))]


class _Translation:
    def __init__(self, rule: Rule, action: Action, source: Source, control: frozenset[str]) -> None:
        self._rule, self._control = rule, control
        self._body = action.body._replace(source=source)
        self._text = self._body.text
        self._masked = mask(self._text)
        self._yy = "yy__" if _OWN_YY.search(self._masked) else "yy"
        self._suffix = "yy" if _OWN_VALUE_NAME.search(self._masked) else ""
        self._visible = rule.host[1] if rule.host else len(rule.body)
        found = list(references(action, self._text, self._masked))
        if errors := [each.diagnostics[0] for each in found if isinstance(each, SpecError)]:
            raise SpecError(errors)
        self._references = [each for each in found if isinstance(each, Reference)]
        self._controls = list(self._control_replacements())
        self.uses_locations = any(each.is_location for each in self._references)

    def _value(self, position: int | None) -> str:
        name = _RESULT if position is None else f"_{position}" if position >= 0 else f"__{-position}"
        return name + self._suffix

    def _span(self, start: int, end: int) -> Span:
        return Span(self._body.source, self._body.start + start, self._body.start + end)

    def code(self) -> ActionCode | None:
        """None if the action does what a rule without one does."""
        lines = logical_lines(self._text)
        if not lines or self._masked.strip().rstrip("; ") in ("", "pass"):
            return None
        values = [each.position for each in self._references if not each.is_location and each.position is not None]
        positions = range(min([1, *values]), self._visible + 1)
        takes_control = self.uses_locations or bool(self._controls)
        heading = f"def action({', '.join([self._yy] * takes_control + [self._value(each) for each in positions])}):"
        replacements = [*map(self._replacement, self._references), *self._controls]
        expression = self._only_expression(lines)
        if expression is not None and self._is_first_value(expression):
            return None
        chunk = None if expression is None else self._returning(heading, replacements, expression)
        if chunk is None:
            first = f"{self._value(None)} = {self._value(1) if self._rule.body else None}"
            chunk = function_chunk(heading, self._body, replacements, first=first, last=f"return {self._value(None)}")
            self._refuse_return(chunk)
        return ActionCode(chunk, len(positions), takes_control)

    def _replacement(self, reference: Reference) -> Replacement:
        start, end, is_location, position = reference
        # Blanks keep it a word of its own, as in `not$1`, and make `x$1` and `$1x` the mistakes that they are.
        before, after = (" " * self._masked[at : at + 1].replace("_", "a").isalnum() for at in (start - 1, end))
        if not is_location:
            return Replacement(start, end, before + self._value(position) + after)
        if self._is_assigned(end):
            raise refusal(self._span(start, end), "a location cannot be assigned: a rule always spans its tokens")
        call = f"extent({len(self._rule.body)})" if position is None else f"location({self._visible - position})"
        return Replacement(start, end, f"{before}{self._yy}.{call}")

    def _is_assigned(self, end: int) -> bool:
        """Whether `=` follows, other than at the end of an f-string's field."""
        assignment = _ASSIGNMENT.match(self._masked, end)
        return bool(assignment and not self._text.startswith(("}", "!", ":"), assignment.end()))

    def _control_replacements(self) -> Iterator[Replacement]:
        masked = self._masked
        if not _MAY_USE_CONTROL.search(masked):
            return
        for word, start, end in words(masked):
            if word not in self._control or any(each.start <= start < each.end for each in self._references):
                continue
            if self._is_assigned(end):
                if masked[:start].rstrip().endswith(("(", ",")):  # a keyword argument
                    continue
                if word != "yyextra":
                    raise refusal(self._span(start, end), f"{word} cannot be assigned")
                yield Replacement(start, end, f"{self._yy}.yyextra")
                continue
            call, condition = _EMPTY_CALL.match(masked, end), _BARE_CONDITION.match(masked, end)
            if word == "YYACCEPT" and (call or not masked[end:].lstrip(" \t").startswith("(")):
                yield Replacement(start, call.end() if call else end, f"{self._yy}.YYACCEPT({self._value(None)})")
            elif word in (*_STATEMENTS, "YYRECOVERING") and not masked[end:].lstrip(" \t").startswith("("):
                yield Replacement(start, end, f"{self._yy}.{word}()")
            elif word == "BEGIN" and condition:
                yield Replacement(start, condition.end(), f"{self._yy}.BEGIN({condition[1]})")
            else:
                yield Replacement(start, end, f"{self._yy}.{word}")

    def _only_expression(self, lines: list[tuple[int, int]]) -> tuple[int, int] | None:
        """Where EXPR stands, if the action is `$$ = EXPR` and EXPR has no need of `$$`."""
        results = [each for each in self._references if each.position is None and not each.is_location]
        if len(lines) > 1 or len(results) != 1 or results[0].start != lines[0][0] or "YYACCEPT" in self._masked:
            return None
        assignment = _ASSIGNMENT.match(self._masked, results[0].end)
        expression = self._masked[assignment.end() : lines[0][1]].removesuffix(";").rstrip() if assignment else ""
        if not assignment or not expression or ";" in expression:
            return None
        return assignment.end(), assignment.end() + len(expression)

    def _is_first_value(self, expression: tuple[int, int]) -> bool:
        return bool(self._rule.body) and self._references[1:] == [Reference(*expression, False, 1)]

    def _returning(self, heading: str, replacements: list[Replacement], expression: tuple[int, int]) -> Chunk | None:
        opening = Replacement(replacements[0].start, expression[0], "return ")
        try:
            return function_chunk(heading, self._body, [opening, *replacements[1:]])
        except SpecError:  # as for `$$ = x = 1`; a real mistake is found again in the long form
            return None

    def _refuse_return(self, chunk: Chunk) -> None:
        """In yacc it leaves the whole parser, and in Python it would seem to give `$$`. Neither is guessed."""
        if "return" not in self._masked:
            return
        places = [(start, end) for word, start, end in words(self._masked) if word == "return"]
        if (index := _own_return(chunk)) is not None:
            hint = "help: set the rule's value with $$ = ..., and end the parse with YYACCEPT or YYABORT"
            raise refusal(self._span(*places[index]), "a grammar action cannot return", hint)


def _own_return(chunk: Chunk) -> int | None:
    """Which of the written `return` statements is the first outside any inner function."""
    found = []
    with quiet_compiler():
        function = ast.parse(chunk.text).body[0]
    pending = [(node, True) for node in ast.iter_child_nodes(function)]
    for node, is_own in pending:
        if isinstance(node, ast.Return):
            found.append((node.lineno, node.col_offset, is_own))
        is_own = is_own and not isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef)
        pending += [(child, is_own) for child in ast.iter_child_nodes(node)]
    return next((index for index, (_, _, is_own) in enumerate(sorted(found)[:-1]) if is_own), None)
