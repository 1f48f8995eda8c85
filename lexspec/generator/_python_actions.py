"""A spec's Python code to table entries and chunks. It is parsed, and never run."""

from __future__ import annotations

import ast
import builtins
import symtable
import warnings
from collections.abc import Iterable, Iterator
from dataclasses import replace

from lexspec._code import Chunk
from lexspec._diagnostics import SpecError, refusal
from lexspec._source import Span
from lexspec._tables import CALL, ECHO, NONE, RETURN, RETURN_CHARACTER, SKIP, STOP
from lexspec.generator._actions import Action, Program
from lexspec.generator._pattern_builder import did_you_mean
from lexspec.generator._python_names import CALL_NAMES, DATA_NAMES, lex_replacements, without_c_habits
from lexspec.generator._python_text import Replacement, function_chunk, mask, module_chunk, word_replacements, words
from lexspec.generator._spec import LexSpec

_ACTION_HEADING = "def action(yy, yytext):"
_SEEN_BY_VALUES = {"yyleng", "yyextra", "yylineno"}


class _Code:
    """A block of the spec as a chunk, with its syntax tree and its names."""

    def __init__(self, span: Span, chunk: Chunk) -> None:
        self.span, self.chunk = span, chunk
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            try:
                self.tree = ast.parse(chunk.text)
            except RecursionError:
                raise refusal(span, "this code is nested too deeply for Python") from None
            self.scopes = [symtable.symtable(chunk.text, "", "exec")]
        for scope in self.scopes:
            self.scopes += scope.get_children()

    def global_symbols(self) -> Iterator[symtable.Symbol]:
        yield from self.scopes[0].get_symbols()
        yield from (symbol for scope in self.scopes[1:] for symbol in scope.get_symbols() if symbol.is_global())

    def place_of(self, name: str) -> Span:
        source, offset, _ = self.span
        places = (Span(source, offset + a, offset + b) for word, a, b in words(mask(self.span.text)) if word == name)
        return next(places, self.span)


def read_python_program(spec: LexSpec) -> Program:
    written = list(dict.fromkeys(rule.action for rule in spec.written_rules))
    source = without_c_habits(spec.source, [*written, *spec.code])
    blocks = [span._replace(source=source) for span in spec.code]
    modules = [_Code(span, module_chunk(span)) for span in blocks if mask(span.text).strip()]
    defined = _defined(symbol for each in modules for symbol in each.global_symbols())
    actions = [_action_code(span._replace(source=source), defined) for span in written]
    defined |= _defined(each for code in actions for each in code.global_symbols() if each.is_declared_global())
    reader = _ActionReader(spec, defined, any(map(_imports_all, modules)))
    for module in modules:
        reader.read_module(module)
    return Program(
        {span: reader.read_action(code) for span, code in zip(written, actions, strict=True)},
        kinds=tuple(reader.kinds),
        constants=tuple(reader.constants),
        code=tuple(each.chunk for each in modules),
    )


def _action_code(span: Span, defined: set[str]) -> _Code:
    return _Code(span, function_chunk(_ACTION_HEADING, span, lex_replacements(span.text, defined)))


def _defined(symbols: Iterable[symtable.Symbol]) -> set[str]:
    return {symbol.get_name() for symbol in symbols if symbol.is_assigned() or symbol.is_imported()}


def _imports_all(code: _Code) -> bool:
    return any(isinstance(node, ast.alias) and node.name == "*" for node in ast.walk(code.tree))


def _returned(nodes: Iterable[ast.AST]) -> Iterator[ast.expr]:
    """What the `return` statements among these nodes may give, looking into `A if c else B` and `A or B`."""
    pending = [node.value for node in nodes if isinstance(node, ast.Return) and node.value]
    for value in pending:
        if isinstance(value, ast.IfExp):
            pending += value.body, value.orelse
        elif isinstance(value, ast.BoolOp):
            pending.append(value.values[-1])
        else:
            yield value


def _own_nodes(body: list[ast.stmt]) -> list[ast.AST]:
    """The nodes of a function, without those of the functions inside it."""
    nodes: list[ast.AST] = list(body)
    for node in nodes:
        if not isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef):
            nodes += ast.iter_child_nodes(node)
    return nodes


def _lex_name(node: ast.AST) -> str:
    """`x` for `yy.x`."""
    match node:
        case ast.Attribute(ast.Name("yy"), name):
            return name
    return ""


class _ActionReader:
    def __init__(self, spec: LexSpec, defined: set[str], imports_all: bool) -> None:
        self.kinds: dict[str, None] = {}
        self.constants: dict[str, None] = {}
        self._conditions = {each.name: index for index, each in enumerate(spec.conditions)}
        self._defined = defined
        self._imports_all = imports_all

    def read_module(self, code: _Code) -> None:
        called = {each.func.id for each in ast.walk(code.tree) if _is_named_call(each)}  # type: ignore[attr-defined]
        for symbol in code.global_symbols():
            name = symbol.get_name()
            if name in self._conditions and symbol.is_assigned():
                raise refusal(code.place_of(name), f"{name} is a start condition", "help: rename one of the two")
            is_lex_name = name in DATA_NAMES or (name in CALL_NAMES and name in called and name != "input")
            if is_lex_name and name not in self._defined:
                raise refusal(
                    code.place_of(name),
                    f"{name} exists only in actions",
                    f"help: pass the action's yy to this code, and write yy.{name}",
                )
        self._note_constants(code)

    def read_action(self, code: _Code) -> Action:
        function = code.tree.body[0]
        assert isinstance(function, ast.FunctionDef)
        nodes = _own_nodes(function.body)
        unbound = self._undefined_names(code) - {*code.scopes[1].get_locals()}  # type: ignore[attr-defined]
        self._check(code, nodes, unbound)
        returned = sorted(_returned(nodes), key=lambda each: (each.lineno, each.col_offset))
        kinds = tuple(dict.fromkeys(filter(None, (_kind(each, unbound) for each in returned))))
        self._note_constants(code)
        entry = self._entry_with_value(code, function.body, unbound) or self._entry(function.body, unbound)
        if entry:
            return entry
        # As a name, such a kind would be the start condition or the builtin.
        clashing = [
            each
            for each in returned
            if isinstance(each, ast.Name) and each.id in unbound and each.id not in self.constants
        ]
        may_reject = any(_lex_name(each) == "REJECT" for each in ast.walk(code.tree))
        return Action(CALL, kinds, call=_quoted(code.chunk, clashing), may_reject=may_reject)

    def _undefined_names(self, code: _Code) -> set[str]:
        return {symbol.get_name() for symbol in code.global_symbols() if symbol.is_referenced()} - self._defined

    def _note_constants(self, code: _Code) -> None:
        returned = {each.id for each in _returned(ast.walk(code.tree)) if isinstance(each, ast.Name)}
        for name in sorted(self._undefined_names(code) - self._conditions.keys()):
            if (name.isupper() or name in returned) and not hasattr(builtins, name):
                self.constants[name] = None
                if not self._imports_all:
                    self.kinds[name] = None

    def _check(self, code: _Code, nodes: list[ast.AST], unbound: set[str]) -> None:
        augmented = [each.target for each in nodes if isinstance(each, ast.AugAssign)]
        assigned = {
            each.id
            for each in nodes
            if isinstance(each, ast.Name) and isinstance(each.ctx, ast.Store) and each not in augmented
        }
        for node in nodes:
            match node:
                case ast.Call(function, [ast.Name(name)]) if _lex_name(function) in ("BEGIN", "yy_push_state"):
                    if name in unbound and name not in self._conditions:
                        raise self._unknown_condition(code.place_of(name))
                case ast.AugAssign(ast.Name(name)) if name in self._defined and name not in assigned:
                    if code.scopes[1].lookup(name).is_local():
                        raise refusal(
                            code.place_of(name),
                            f"an action is a function, so it cannot change the spec's variable {name} like this",
                            f"help: keep a scan's state in yyextra, or begin the action with global {name}",
                        )

    def _unknown_condition(self, name: Span) -> SpecError:
        hints = did_you_mean(name.text, self._conditions) or [f"help: declare it with %x {name.text}"]
        return refusal(name, f"the start condition {name.text} is not declared", *hints)

    def _entry(self, body: list[ast.stmt], unbound: set[str]) -> Action | None:
        """The action as a table entry, if it can be one."""
        action = Action(SKIP)
        for statement in body:
            match statement:
                case ast.Pass() | ast.Expr(ast.Constant()):
                    pass
                case ast.Expr(ast.Call(function, [argument], [])) if _lex_name(function) == "BEGIN":
                    action = replace(action, begin=self._condition(argument, unbound))
                    if action.begin == NONE:
                        return None
                case ast.Expr(ast.Call(function, [], [])) if _lex_name(function) == "ECHO" and action.effect == SKIP:
                    action = replace(action, effect=ECHO)
                case _:
                    ending = _ending(statement, unbound) if action.effect == SKIP else None
                    return ending and replace(ending, begin=action.begin)
        return action

    def _condition(self, argument: ast.expr, unbound: set[str]) -> int:
        match argument:
            case ast.Name(name) if name in unbound:
                return self._conditions[name]
            case ast.Constant(0):
                return 0
        return NONE

    def _entry_with_value(self, code: _Code, body: list[ast.stmt], unbound: set[str]) -> Action | None:
        match body:
            case [ast.Assign([target], value), ast.Return() as last] if _lex_name(target) == "yylval":
                ending = _ending(last, unbound)
            case _:
                return None
        used = [name for node in ast.walk(value) if (name := _lex_name(node))]
        uses_yy = sum(isinstance(node, ast.Name) and node.id == "yy" for node in ast.walk(value)) > len(used)
        if not ending or ending.effect in (SKIP, STOP) or not set(used) <= _SEEN_BY_VALUES or uses_yy:
            return None
        if isinstance(value, ast.Name) and value.id == "yytext":
            return ending
        return replace(ending, value=_value_chunk(code.span, sees_scan=bool(set(used) - {"yyleng"})))


def _is_named_call(node: ast.AST) -> bool:
    return isinstance(node, ast.Call) and isinstance(node.func, ast.Name)


def _kind(value: ast.expr, unbound: set[str]) -> str:
    """The spelling of the kind that a returned expression is, or "" if only running it can tell."""
    match value:
        case ast.Name(name) if name in unbound:
            return name
        case ast.Constant(str(text)) if text:
            return f"'{text}'" if len(text) == 1 else f'"{text}"'
    return ""


def _ending(statement: ast.stmt, unbound: set[str]) -> Action | None:
    """What a statement that leaves the action comes to, if a table can say it."""
    match statement:
        case ast.Return(None | ast.Constant(None)):
            return Action(SKIP)
        case ast.Return(ast.Constant(0)):
            return Action(STOP)
        case ast.Expr(ast.Call(function, [], [])) if _lex_name(function) == "yyterminate":
            return Action(STOP)
        case ast.Return(ast.Subscript(ast.Name("yytext"), ast.Constant(0))):
            return Action(RETURN_CHARACTER)
        case ast.Return(ast.expr() as value) if kind := _kind(value, unbound):
            return Action(RETURN, (kind,))
    return None


def _value_chunk(action: Span, sees_scan: bool) -> Chunk:
    """`yylval = EXPR; return KIND` as a function that returns EXPR, at the same line and columns."""
    masked = mask(action.text)
    end = max(start for word, start, _ in words(masked) if word == "return")
    body = action._replace(end=action.start + len(masked[:end].rstrip().removesuffix(";")))
    start = len(masked) - len(masked.lstrip())
    equals = masked.index("=") + 1
    replacements = [Replacement(start, equals, "return ".ljust(equals - start))]
    replacements += word_replacements(body.text, {"yyleng": "len(yytext)"})
    heading = "def value(yytext, yyextra, yylineno):" if sees_scan else "def value(yytext):"
    return function_chunk(heading, body, replacements)


def _quoted(chunk: Chunk, names: list[ast.Name]) -> Chunk:
    """The chunk with these names, which are in the order of the text, as strings."""
    lines = chunk.text.encode().split(b"\n")  # columns in a syntax tree count bytes
    for name in reversed(names):
        line = lines[name.lineno - 1]
        lines[name.lineno - 1] = line[: name.col_offset] + f'"{name.id}"'.encode() + line[name.end_col_offset :]
    return Chunk(chunk.line, b"\n".join(lines).decode())
