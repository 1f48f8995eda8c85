"""The functions of a recursive-descent parser, and the line of them at which each recorded step stands.

A step names what is done and not where, so this follows the source's control flow: from the line of the last step,
only one line that does the same thing can be reached without doing something else first.
"""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from frontend.grammar._model import Grammar
from frontend.ll._names import Names
from frontend.runtime._trace import Step

_DEED = re.compile(r"p\.(take|expect|expect_end|finish|steer|fail)\b|parse_\w+\(|postponed \+=")
_PART = re.compile(r"(if )?part ==? (\d+)")

# A statement, or None past the last one, and the value of the variable `part`, which some functions jump by.
_Spot = tuple[ast.stmt | None, str]


class Place(NamedTuple):
    function: str
    line: int | None
    """Counted from 0 in the function. None where no one line stands for the step."""


class Function:
    def __init__(self, lines: Sequence[str]) -> None:
        self.lines = lines
        self._onward: dict[ast.stmt, list[ast.stmt | None]] = {}
        self._tests: dict[ast.stmt, str] = {}
        (definition,) = ast.parse("\n".join(lines)).body
        assert isinstance(definition, ast.FunctionDef)
        self._link(definition.body)
        self.entry: _Spot = definition.body[0], ""

    def _link(self, whole: list[ast.stmt]) -> None:
        waiting: list[tuple[list[ast.stmt], ast.stmt | None, ast.stmt | None]] = [(whole, None, None)]
        while waiting:
            block, after, after_loop = waiting.pop()
            for statement, following in zip(block, [*block[1:], after], strict=False):
                onward = [following]
                if isinstance(statement, ast.If):
                    onward = [statement.body[0], statement.orelse[0] if statement.orelse else following]
                    waiting += [(statement.body, following, after_loop), (statement.orelse, following, after_loop)]
                elif isinstance(statement, ast.While | ast.For):
                    onward = [statement.body[0], *[following] * (self.text(statement) != "while True:")]
                    waiting.append((statement.body, statement, following))
                elif isinstance(statement, ast.Break | ast.Return):
                    onward = [after_loop if isinstance(statement, ast.Break) else None]
                if isinstance(statement, ast.If | ast.While):
                    self._tests[statement.body[0]] = ast.unparse(statement.test)
                self._onward[statement] = onward

    def text(self, statement: ast.stmt) -> str:
        return self.lines[statement.lineno - 1].strip()

    def ahead(self, spots: Sequence[_Spot]) -> Iterator[tuple[ast.stmt, str, str]]:
        """What can be reached without a deed on the way: each statement, `part`, and its text after its test."""
        found = list(spots)
        seen = set(found)
        for statement, part in found:
            if statement is None:
                continue
            text, onward = self.text(statement), self._onward[statement]
            yield statement, part, f"{self._tests.get(statement, '')}\n{text}"
            if jump := _PART.match(text):
                onward, part = ([onward[part != jump[2]]], part) if jump[1] else (onward, jump[2])
            if not _DEED.match(text):
                found += [(each, part) for each in onward if (each, part) not in seen]
                seen.update((each, part) for each in onward)

    def after(self, statement: ast.stmt, part: str) -> _Spot:
        return self._onward[statement][0], part


class Functions:
    def __init__(self, grammar: Grammar, source: str) -> None:
        self._grammar, self._names = grammar, Names(grammar)
        self._by_symbol = {grammar.name(each): self._names.function(each) for each in grammar.nonterminals}
        self._texts = {each[1]: each[0] for each in re.finditer(r"^def (\w+).*(\n( .*)?)*", source, re.MULTILINE)}
        self.used: dict[str, Function] = {}

    def places(self, steps: Sequence[Step]) -> Iterator[Place]:
        calls = [self._enter(self._names.function(self._grammar.terminal_count))]
        for step in steps:
            name, spots = calls[-1]
            function, pattern = self.used[name], self._pattern(step, name)
            fits = [(each, part) for each, part, text in function.ahead(spots) if re.search(pattern, text)]
            lines = {each.lineno - 1 for each, _ in fits}
            yield Place(name, lines.pop() if len(lines) == 1 else None)
            if step.action in ("call", "match", "finish"):
                calls[-1] = name, [function.after(*each) for each in fits]
            if step.action == "call":
                calls.append(self._enter(self._callee(step)))
            elif step.action == "return":
                calls.pop()

    def _enter(self, name: str) -> tuple[str, list[_Spot]]:
        if name not in self.used:
            self.used[name] = Function(self._texts[name].rstrip().split("\n"))
        return name, [self.used[name].entry]

    def _callee(self, step: Step) -> str:
        return self._by_symbol[step.detail.split(" ")[0]]

    def _pattern(self, step: Step, function: str) -> str:
        """What the line of a step looks like, after the test that leads to it and a newline."""
        if step.action == "call":
            return rf"\n{self._callee(step)}\(" + r"|\npostponed \+=" * (self._callee(step) == function)
        if step.action == "match":
            token = self._names.token(step.remaining[0]._terminal)
            return rf"\np\.expect\({token},|(\b{token}\b.*|^)\np\.take\("
        if step.action == "finish":
            return rf"\np\.finish\[{step.rule}\]|\np\.steer\(.*# {re.escape(step.detail)}$"
        if step.action in ("try", "backtrack"):
            return r"\nway = p\.choose\("
        return {"accept": r"\np\.expect_end\(", "error": r"\np\.(expect|expect_end|fail)\("}.get(step.action, r"(?!)")
