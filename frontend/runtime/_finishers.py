"""What a top-down parser does to its stack of values when it takes a token or finishes a rule.

Each rule gets a function of its own, made for its length, because this is where the time goes.
With a tree, a symbol's value is the index of its first entry.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from frontend.runtime._control import Action, Control
from frontend.runtime._kernels import Tree, merge_places
from frontend.runtime._places import Place
from frontend.runtime._tables import RuleInfo

Finisher = Callable[[], object]


def token_valuer(control: Control) -> Callable[[], Any]:
    """Gives the value of the token that is being taken."""
    scanner, places = control.scanner, control.places
    if control.tree is not None:
        return partial(control.tree.add_token, scanner)
    if places is None:
        return scanner.value

    def value_and_place() -> Any:
        places.append(scanner.place())
        return scanner.value()

    return value_and_place


def make_finishers(control: Control, values: list[Any]) -> list[Finisher]:
    rules = control.program.syntax.rules
    if control.tree is not None:
        return [_adding_node(control.tree, rule, values) for rule in rules]
    finishers = [
        _passing_first(len(rule.body), values) if action is None else _acting(action, rule, values)
        for rule, action in zip(rules, control.actions, strict=True)
    ]
    if control.places is None:
        return finishers
    return [_placing(each, control.places, len(rule.body)) for each, rule in zip(finishers, rules, strict=True)]


def _adding_node(tree: Tree, rule: RuleInfo, values: list[Any]) -> Finisher:
    add_node, head, rest = tree.add_node, rule.head, slice(1 - len(rule.body), None)
    if rule.preceding is not None:
        return lambda: values.append(len(tree))
    if not rule.body:
        return lambda: values.append(add_node(head, len(tree)))
    if len(rule.body) == 1:
        return lambda: add_node(head, values[-1])

    def finish() -> None:
        del values[rest]
        add_node(head, values[-1])

    return finish


def _passing_first(length: int, values: list[Any]) -> Finisher:
    if length == 0:
        return partial(values.append, None)
    # `tuple` is the cheapest thing to call that does nothing.
    return tuple if length == 1 else partial(values.__delitem__, slice(1 - length, None))


def _acting(action: Action, rule: RuleInfo, values: list[Any]) -> Finisher:
    length, code = len(rule.body), rule.action
    if code and (code.takes_control or code.arity != length):
        return _acting_carefully(action, length, code.arity, values)
    if length == 1:

        def finish() -> None:
            values[-1] = action(values[-1])

    elif length == 2:

        def finish() -> None:
            second = values.pop()
            values[-1] = action(values[-1], second)

    elif length == 3:

        def finish() -> None:
            third = values.pop()
            second = values.pop()
            values[-1] = action(values[-1], second, third)

    else:
        return _acting_carefully(action, length, length, values)
    return finish


def _acting_carefully(action: Action, length: int, arity: int, values: list[Any]) -> Finisher:
    """It leaves the stack alone if the action raises `YYERROR`, and lets `$-1` reach below the bottom."""

    def finish() -> None:
        height = len(values)
        arguments = values[height - arity :] if arity <= height else [None] * (arity - height) + values
        values[height - length :] = (action(*arguments),)

    return finish


def _placing(finisher: Finisher, places: list[Place], length: int) -> Finisher:
    def finish() -> None:
        finisher()
        merge_places(places, length)

    return finish
