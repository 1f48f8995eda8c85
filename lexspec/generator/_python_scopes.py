"""A block of a spec's Python code, parsed: the names that it defines and uses, and what it returns."""

from __future__ import annotations

import ast
import symtable
from collections.abc import Iterable, Iterator

from lexspec._code import Chunk
from lexspec._diagnostics import refusal
from lexspec._source import Span
from lexspec.generator._python_text import mask, quiet_compiler, words


class ParsedCode:
    def __init__(self, span: Span, chunk: Chunk) -> None:
        self.span, self.chunk = span, chunk
        with quiet_compiler():
            try:
                self.tree = ast.parse(chunk.text)
                self._scopes = [symtable.symtable(chunk.text, "", "exec")]
            except RecursionError:
                raise refusal(span, "this code is nested too deeply for Python") from None
        for scope in self._scopes:
            self._scopes += scope.get_children()
        self.nodes = list(ast.walk(self.tree))
        inner = [symbol for scope in self._scopes[1:] for symbol in scope.get_symbols() if symbol.is_global()]
        self._globals = [*self._scopes[0].get_symbols(), *inner]

    def used_globals(self) -> set[str]:
        return {symbol.get_name() for symbol in self._globals if symbol.is_referenced()}

    def defined_globals(self) -> set[str]:
        return {symbol.get_name() for symbol in self._globals if symbol.is_assigned() or symbol.is_imported()}

    def called_names(self) -> set[str]:
        return {each.func.id for each in self.nodes if isinstance(each, ast.Call) and isinstance(each.func, ast.Name)}

    def imports_all(self) -> bool:
        return any(isinstance(node, ast.alias) and node.name == "*" for node in self.nodes)

    def mentions_attribute(self, name: str) -> bool:
        return any(isinstance(node, ast.Attribute) and node.attr == name for node in self.nodes)

    def place_of(self, name: str) -> Span:
        source, offset, _ = self.span
        places = (Span(source, offset + a, offset + b) for word, a, b in words(mask(self.span.text)) if word == name)
        return next(places, self.span)


class ParsedAction(ParsedCode):
    """A chunk that is one `def`."""

    def __init__(self, span: Span, chunk: Chunk) -> None:
        super().__init__(span, chunk)
        self._globals = self._globals[1:]  # the first is the function's own name
        self.body = [node for node in ast.iter_child_nodes(self.tree.body[0]) if isinstance(node, ast.stmt)]
        self.locals = {symbol.get_name() for symbol in self._scopes[1].get_symbols() if symbol.is_local()}
        self.own_nodes: list[ast.AST] = list(self.body)
        """Without those of the functions inside it."""
        for node in self.own_nodes:
            if not isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef):
                self.own_nodes += ast.iter_child_nodes(node)

    def assigns(self, name: str) -> bool:
        return name in self.locals and self._scopes[1].lookup(name).is_assigned()

    def only_augmented(self) -> list[str]:
        """The locals that are changed, as by `+=`, and never given a first value."""
        targets = [each.target for each in self.own_nodes if isinstance(each, ast.AugAssign)]
        stored = [each for each in self.own_nodes if isinstance(each, ast.Name) and isinstance(each.ctx, ast.Store)]
        assigned = {each.id for each in stored if each not in targets}
        return [each.id for each in stored if each.id in self.locals and each.id not in assigned]


def returned_values(nodes: Iterable[ast.AST]) -> list[ast.expr]:
    """What the `return` statements among these nodes may give, in the order of the text."""
    values = _alternatives([node.value for node in nodes if isinstance(node, ast.Return) and node.value])
    return sorted(values, key=lambda each: (each.lineno, each.col_offset))


def _alternatives(pending: list[ast.expr]) -> Iterator[ast.expr]:
    for value in pending:
        if isinstance(value, ast.IfExp):
            pending += value.body, value.orelse
        elif isinstance(value, ast.BoolOp):
            pending.append(value.values[-1])
        else:
            yield value
