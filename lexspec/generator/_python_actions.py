"""A spec's Python code to table entries and chunks. It is parsed, and never run."""

from __future__ import annotations

import ast
import builtins
from dataclasses import replace
from itertools import pairwise

from lexspec._code import Chunk
from lexspec._diagnostics import Diagnostic, SpecError, refusal, warning
from lexspec._source import Span
from lexspec._suggestions import did_you_mean
from lexspec._tables import CALL, ECHO, NONE, RETURN, RETURN_CHARACTER, SKIP, STOP
from lexspec.generator._actions import Action, Program
from lexspec.generator._c_habits import without_c_habits
from lexspec.generator._countdowns import counts_down
from lexspec.generator._lost_assignments import lost_assignments
from lexspec.generator._python_names import CALL_NAMES, DATA_NAMES, lex_replacements
from lexspec.generator._python_scopes import ParsedAction, ParsedCode, returned_values
from lexspec.generator._python_text import Replacement, function_chunk, mask, module_chunk, word_replacements, words
from lexspec.generator._spec import LexSpec, Rule

_SEEN_BY_VALUES = {"yyleng", "yyextra", "yylineno"}
_INDENTED_RULE = "help: before the first rule, indented text is code; start that rule at the left edge"
_HASH_RULE = "help: here # is a pattern, so write a comment as /* ... */"
_SPILLED_ACTION = "help: this line is read as a rule; an action of several lines needs a { on the line of its pattern"


def read_python_program(spec: LexSpec) -> Program:
    rules = {rule.action: rule for rule in spec.written_rules}
    source = without_c_habits(spec.source, [*rules, *spec.code])
    modules = [_parse_module(span._replace(source=source), span in spec.entry_code) for span in spec.code]
    modules = [each for each in modules if each.tree.body]
    defined = {name for each in modules for name in each.defined_globals()}
    actions = {span: _parse_action(span._replace(source=source), rule, defined) for span, rule in rules.items()}
    defined |= {name for each in actions.values() for name in each.defined_globals()}
    reader = _ActionReader(spec, modules, defined)
    for module in modules:
        reader.read_module(module)
    return Program(
        {span: reader.read_action(code) for span, code in actions.items()},
        kinds=tuple(reader.kinds),
        constants=tuple(reader.constants),
        code=tuple(each.chunk for each in modules),
        warnings=(
            *(_idle(rules[span]) for span, code in actions.items() if _does_nothing(code.body)),
            *(
                warning(rule.span, "this line is indented like a part of the action above it", _SPILLED_ACTION)
                for above, rule in pairwise(spec.written_rules)
                if _continues(above, rule) and not _does_nothing(actions[rule.action].body)
            ),
            *lost_assignments([each.span for each in modules], [each.span for each in actions.values()]),
            *(_counted_twice(code) for code in actions.values() if any(map(_counts_lines, code.nodes))),
        ),
    )


def _parse_module(span: Span, among_rules: bool) -> ParsedCode:
    try:
        return ParsedCode(span, module_chunk(span))
    except SpecError as error:
        is_indented = among_rules and not span.source.text.endswith("%{", 0, span.start)
        raise (_with_note(error, _INDENTED_RULE) if is_indented else error) from None


def _parse_action(span: Span, rule: Rule, defined: set[str]) -> ParsedAction:
    heading, replacements = "def action(yy, yytext):", lex_replacements(span.text, defined)
    try:
        code = ParsedAction(span, function_chunk(heading, span, replacements))
        if rule.pattern is None and counts_down(code.own_nodes, code.locals):
            return ParsedAction(span, function_chunk(heading, span, replacements, first="yy.runs_again = True"))
        return code
    except SpecError as error:
        raise (_with_note(error, note) if (note := _unmeant_rule(rule)) else error) from None


def _unmeant_rule(rule: Rule) -> str:
    """Advice for a rule that looks like a comment, or like a line of the action above it."""
    pattern = rule.span.text
    if pattern.startswith("#"):
        return _HASH_RULE
    is_code = pattern == "return" or (pattern.isidentifier() and rule.action.text.startswith(("=", "+=", "-=")))
    return _SPILLED_ACTION if is_code and rule.span.column > 1 else ""


def _continues(above: Rule, rule: Rule) -> bool:
    """Whether a rule stands right under an action without braces."""
    action, text = above.action, above.action.source.text
    is_bare = action.text.strip("; \t") and text[action.start - 1] in " \t" and action.start > above.span.start
    return bool(is_bare and rule.span.column >= action.column and text[action.end : rule.span.start].isspace())


def _with_note(error: SpecError, note: str) -> SpecError:
    return SpecError(each._replace(notes=(*each.notes, note)) for each in error.diagnostics)


def _does_nothing(body: list[ast.stmt]) -> bool:
    match body:
        case [ast.Expr(ast.Name() | ast.List() | ast.Constant(str() | int()))]:
            return True
    return False


def _idle(rule: Rule) -> Diagnostic:
    advice = (
        f"help: write return {rule.action.text.strip()} for a token; if it is part of the pattern, remove the blank"
    )
    return warning(rule.action, "this action does nothing", _unmeant_rule(rule) or advice)


def _counts_lines(node: ast.AST) -> bool:
    match node:
        case ast.AugAssign(target, ast.Add()):
            return _lex_name(target) == "yylineno"
        case ast.Assign([target], ast.BinOp(left, ast.Add(), right)):
            return _lex_name(target) == "yylineno" and "yylineno" in (_lex_name(left), _lex_name(right))
    return False


def _counted_twice(code: ParsedAction) -> Diagnostic:
    message = "the scanner counts lines already, so adding to yylineno counts them twice"
    return warning(code.place_of("yylineno"), message, "help: delete this statement")


def _lex_name(node: ast.AST) -> str:
    """`x` for `yy.x`."""
    match node:
        case ast.Attribute(ast.Name("yy"), name):
            return name
    return ""


class _ActionReader:
    def __init__(self, spec: LexSpec, modules: list[ParsedCode], defined: set[str]) -> None:
        self.kinds: dict[str, None] = {}
        self.constants: dict[str, None] = {}
        self._conditions = {each.name: index for index, each in enumerate(spec.conditions)}
        self._defined = defined
        self._imports_all = any(each.imports_all() for each in modules)
        self._hides_reject = spec.hides_reject or any(each.mentions_attribute("REJECT") for each in modules)

    def read_module(self, code: ParsedCode) -> None:
        for name in sorted(code.defined_globals() & self._conditions.keys()):
            raise refusal(code.place_of(name), f"{name} is also a start condition", "help: rename one of the two")
        lex_names = (code.used_globals() & DATA_NAMES.keys()) | (code.called_names() & CALL_NAMES.keys())
        for name in sorted((lex_names & code.used_globals()) - self._defined - {"input"}):
            advice = f"help: pass the action's yy to this code, and write yy.{name}"
            raise refusal(code.place_of(name), f"{name} exists only in actions", advice)
        self._note_constants(code)

    def read_action(self, code: ParsedAction) -> Action:
        unbound = code.used_globals() - self._defined - code.locals
        self._check(code, unbound)
        self._note_constants(code)
        if entry := self._entry_with_value(code, unbound) or self._entry(code.body, unbound):
            return entry
        returned = returned_values(code.own_nodes)
        kinds = tuple(dict.fromkeys(filter(None, (_kind(each, unbound) for each in returned))))
        # These kinds have the names of start conditions or of builtins, so they cannot be constants.
        names = [each for each in returned if isinstance(each, ast.Name)]
        clashing = [each for each in names if each.id in unbound and each.id not in self.constants]
        may_reject = self._hides_reject or any(_lex_name(each) == "REJECT" for each in code.nodes)
        return Action(CALL, kinds, call=_quoted(code.chunk, clashing), may_reject=may_reject)

    def _note_constants(self, code: ParsedCode) -> None:
        returned = {each.id for each in returned_values(code.nodes) if isinstance(each, ast.Name)}
        for name in sorted(code.used_globals() - self._defined - self._conditions.keys()):
            if (name.isupper() or name in returned) and not hasattr(builtins, name):
                self.constants[name] = None
                if not self._imports_all:
                    self.kinds[name] = None

    def _check(self, code: ParsedAction, unbound: set[str]) -> None:
        if code.assigns("yy"):
            raise refusal(code.place_of("yy"), "in an action, yy is the scanner", "help: choose another name")
        for node in code.own_nodes:
            match node:
                case ast.Call(function, [ast.Name(name)]) if _lex_name(function) in ("BEGIN", "yy_push_state"):
                    if name in unbound and name not in self._conditions:
                        hints = did_you_mean(name, self._conditions) or [f"help: declare it with %x {name}"]
                        raise refusal(code.place_of(name), f"the start condition {name} is not declared", *hints)
        for name in code.only_augmented():
            if name in self._defined:
                raise refusal(
                    code.place_of(name),
                    f"an action is a function, so it cannot change the spec's variable {name} like this",
                    f"help: keep a scan's state in yyextra, or begin the action with global {name}",
                )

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

    def _entry_with_value(self, code: ParsedAction, unbound: set[str]) -> Action | None:
        match code.body:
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
