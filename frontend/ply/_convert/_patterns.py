"""A Python regular expression as one of lex's patterns, with the same texts."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache
from typing import Any

from frontend.ply._convert._notes import Unportable
from frontend.ply._regexes import SINGLES, UNBOUNDED, Node, compiled, inner_flags, parsed
from lexspec.generator._charset import ANY, LAST_CODE_POINT, NOT_NEWLINE, CharSet
from lexspec.generator._pattern import Characters, Choice, Pattern, Repeat, Series, shortest_length

_FOREIGN = {
    "AT": "an anchor, such as \\b, ^ or $",
    "ASSERT": "a lookahead or a lookbehind",
    "ASSERT_NOT": "a lookahead or a lookbehind",
    "GROUPREF": "a backreference",
    "GROUPREF_EXISTS": "a conditional group",
    "ATOMIC_GROUP": "an atomic group",
    "POSSESSIVE_REPEAT": "a possessive repeat",
}


@dataclass(frozen=True, slots=True)
class Lazy(Repeat):
    """`*?` and its kin."""


def read_pattern(text: str, flags: int) -> Pattern:
    tree = parsed(text, flags)
    try:
        pattern = _series(tree, tree.state.flags)
    except RecursionError:
        raise Unportable("its pattern is nested too deeply") from None
    if not shortest_length(pattern):
        raise Unportable("its pattern can match the empty string")
    return pattern


def _series(nodes: list[Node], flags: int) -> Pattern:
    parts = [_node(node, flags) for node in nodes]
    return parts[0] if len(parts) == 1 else Series(tuple(parts))


def _node(node: Node, flags: int) -> Pattern:
    name, argument = node[0].name, node[1]
    if name in SINGLES:
        return Characters(_characters((node[0], tuple(argument) if name == "IN" else argument), flags))
    if name == "SUBPATTERN":
        return _series(argument[3], inner_flags(flags, argument))
    if name == "BRANCH":
        return Choice(tuple([_series(branch, flags) for branch in argument[1]]))
    if name not in ("MAX_REPEAT", "MIN_REPEAT"):
        raise Unportable(f"its pattern has {_FOREIGN.get(name, 'a part that never matches')}")
    least, most, body = argument[0], argument[1], _series(argument[2], flags)
    if most > 1 and not shortest_length(body):  # `re` has rules of its own for a round that takes nothing
        raise Unportable("its pattern repeats a part that can be empty")
    return (Repeat if name == "MAX_REPEAT" else Lazy)(body, least, None if most is UNBOUNDED else most)


@cache
def _characters(node: Node, flags: int) -> CharSet:
    name, argument = node[0].name, node[1]
    if name == "ANY":
        return ANY if flags & re.DOTALL else NOT_NEWLINE
    if name == "LITERAL" and not flags & re.IGNORECASE:
        return CharSet.of(chr(argument))
    return _tried(node, flags)


def _tried(node: Node, flags: int) -> CharSet:
    """What classes and ignored case come to is left to `re`, which tries every character."""
    repeat: Any = parsed("a+", 0)
    operation, (least, most, body) = repeat[0]
    body[0] = node
    runs = compiled([(operation, (least, most, body))], flags).finditer(_every_character())
    return CharSet(tuple((run.start(), run.end() - 1) for run in runs))


@cache
def _every_character() -> str:
    return "".join(map(chr, range(LAST_CODE_POINT + 1)))
