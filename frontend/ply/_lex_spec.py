"""Reads the `t_` names of a lexer, and checks them. The messages are PLY's, since users' tests look for them."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from frontend.ply._logs import Findings
from frontend.ply._reflection import Namespace, docstring, parameter_fault, place, redefinitions

INITIAL = "INITIAL"
_DEFINITION = r"def[ \t]+(t_\w*)\(|(t_\w*)[ \t]*="


class LexRule(NamedTuple):
    name: str
    kind: str
    """The name without `t_` and states."""
    pattern: Any
    function: Any = None

    @property
    def group(self) -> str:
        return f"(?P<{self.name}>{self.pattern})"

    @property
    def is_ignored(self) -> bool:
        return self.function is None and "ignore_" in self.name


@dataclass
class LexSpec:
    tokens: Any
    literals: Any
    states: dict[str, str]
    """Whether each is `inclusive` or `exclusive`."""
    flags: int
    rules: dict[str, list[LexRule]] = field(default_factory=dict)
    """Each state's own, in the order in which they are tried."""
    ignored: dict[str, str] = field(default_factory=dict)
    on_error: dict[str, Any] = field(default_factory=dict)
    on_end: dict[str, Any] = field(default_factory=dict)

    def sources(self, state: str) -> list[str]:
        """The states whose rules apply in this one."""
        return [state, INITIAL] if state != INITIAL and self.states[state] == "inclusive" else [state]


def read_lex_spec(names: Namespace, flags: int, findings: Findings) -> LexSpec:
    spec = LexSpec(_tokens(names, findings), names.get("literals") or "", _states(names, findings), flags)
    spec.rules = {state: [] for state in spec.states}
    definitions = {name: value for name, value in names.items() if name.startswith("t_")}
    if not definitions:
        findings.error("No rules of the form t_rulename are defined")
    for name, value in definitions.items():
        _define(spec, name, value, findings)
    for rules in spec.rules.values():
        rules.sort(key=_turn)
    return spec


def _turn(rule: LexRule) -> tuple[int, int]:
    """Functions go first, by line; then strings, the longest first."""
    return (1, -len(rule.pattern)) if rule.function is None else (0, rule.function.__code__.co_firstlineno)


def _tokens(names: Namespace, findings: Findings) -> Any:
    tokens = names.get("tokens")
    if tokens and isinstance(tokens, list | tuple):
        return tokens
    findings.error("tokens must be a list or tuple" if tokens else "No token list is defined")
    return []


def _states(names: Namespace, findings: Findings) -> dict[str, str]:
    states = {INITIAL: "inclusive"}
    declared = names.get("states") or ()
    if not isinstance(declared, list | tuple):
        findings.error("states must be defined as a tuple or list")
        return states
    for entry in declared:
        match entry:
            case tuple((name, _)) if not isinstance(name, str | bytes):
                findings.error(f"State name {name!r} must be a string")
            case tuple((name, kind)) if kind not in ("inclusive", "exclusive"):
                findings.error(f"State type for state {name} must be 'inclusive' or 'exclusive'")
            case tuple((name, _)) if name in states:
                findings.error(f"State '{name}' already defined")
            case tuple((name, kind)):
                states[name] = kind
            case _:
                findings.error(f"Invalid state specifier {entry!r}. Must be a tuple (statename,'exclusive|inclusive')")
    return states


def _split(name: str, states: dict[str, str]) -> tuple[list[str], str]:
    """`t_a_b_NEW_LINE` is `NEW_LINE` in the states `a` and `b`, if there are such states."""
    words = name.split("_")[1:]
    named = []
    while len(words) > 1 and (words[0] in states or words[0] == "ANY"):
        named.append(words.pop(0))
    return [*states] if "ANY" in named else named or [INITIAL], "_".join(words)


def _define(spec: LexSpec, name: str, value: Any, findings: Findings) -> None:
    states, kind = _split(name, spec.states)
    is_text = isinstance(value, str | bytes)
    if not is_text and not (callable(value) and (kind == "eof" or hasattr(value, "__code__"))):
        findings.error(f"{name} not defined as a function or string")
    elif kind == "ignore" and is_text:
        spec.ignored.update(dict.fromkeys(states, value))
        if "\\" in value:
            findings.warning(f"{name} contains a literal backslash '\\'")
    elif kind == "ignore":
        findings.error(f"{place(value)}: Rule '{value.__name__}' must be defined as a string")
    elif kind == "error" and is_text:
        findings.error(f"Rule '{name}' must be defined as a function")
    elif kind in ("error", "eof") and not is_text:
        (spec.on_error if kind == "error" else spec.on_end).update(dict.fromkeys(states, value))
    else:
        rule = LexRule(name, kind, value) if is_text else LexRule(name, kind, _pattern(value), value)
        for state in states:
            spec.rules[state].append(rule)


def _pattern(function: Any) -> Any:
    return function.regex if hasattr(function, "regex") else docstring(function)


def check_lex_spec(spec: LexSpec, findings: Findings) -> None:
    _check_tokens(spec, findings)
    _check_literals(spec, findings)
    for state, rules in spec.rules.items():
        for rule in rules:
            _check_rule(spec, rule, findings)
        if not rules:
            findings.error(f"No rules defined for state '{state}'")
        if state in spec.on_error:
            _takes_a_token(spec.on_error[state], findings)
    functions = [rule.function for rules in spec.rules.values() for rule in rules if rule.function]
    for where, name, line in redefinitions([*functions, *spec.on_error.values()], _DEFINITION):
        findings.error(f"{where}: Rule {name} redefined. Previously defined on line {line}")


def _check_tokens(spec: LexSpec, findings: Findings) -> None:
    seen = set()
    for token in spec.tokens:
        if not isinstance(token, str) or not re.match(r"\w+$", token, re.ASCII):
            findings.error(f"Bad token name '{token}'")
        if token in seen:
            findings.warning(f"Token '{token}' multiply defined")
        seen.add(token)


def _check_literals(spec: LexSpec, findings: Findings) -> None:
    try:
        wrong = [each for each in spec.literals if not isinstance(each, str | bytes) or len(each) > 1]
    except TypeError:
        findings.error("Invalid literals specification. literals must be a sequence of characters")
        return
    for each in wrong:
        findings.error(f"Invalid literal {each!r}. Must be a single character")


def _takes_a_token(function: Any, findings: Findings) -> bool:
    if fault := parameter_fault(function):
        findings.error(f"{place(function)}: Rule '{function.__name__}' {fault}")
    return not fault


def _check_rule(spec: LexSpec, rule: LexRule, findings: Findings) -> None:
    if rule.function is None:
        if rule.kind in spec.tokens or "ignore_" in rule.kind:
            _check_pattern(rule, spec.flags, "", rule.name, findings)
        else:
            findings.error(f"Rule '{rule.name}' defined for an unspecified token {rule.kind}")
    elif _takes_a_token(rule.function, findings):
        where, name = f"{place(rule.function)}: ", rule.function.__name__
        if rule.pattern:
            _check_pattern(rule, spec.flags, where, name, findings)
        else:
            findings.error(f"{where}No regular expression defined for rule '{name}'")


def _check_pattern(rule: LexRule, flags: int, where: str, name: str, findings: Findings) -> None:
    try:
        if re.compile(rule.group, flags).match(""):
            findings.error(f"{where}Regular expression for rule '{name}' matches empty string")
    except re.error as error:
        findings.error(f"{where}Invalid regular expression for rule '{name}'. {error}")
        if "#" in str(rule.pattern):
            findings.error(f"{where.replace(': ', '. ')}Make sure '#' in rule '{name}' is escaped with '\\#'")
