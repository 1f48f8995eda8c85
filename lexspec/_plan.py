"""What the DFA loop does with each rule, once it is known how a parser numbers its terminals."""

from collections.abc import Callable, Container, Mapping, Sequence
from typing import Any, NamedTuple

from lexspec._idioms import TEXT, Idiom, idiom_of
from lexspec._tables import NONE, RETURN, RETURN_CHARACTER, SKIP, ScanTables

_Functions = Sequence[Callable[..., Any] | None]

# Steps of the loop. `_kernel.pxd` has the same numbers.
PASS_OVER, HAND_OVER, BY_CHARACTER, ASK, REMATCH = range(5)

CAREFUL = -1
"""An event: nothing was consumed, and Python must match. `CAREFUL - 1 - rule` asks it to run a rule that matched."""

LONGEST_RETREAT = 32
"""Backing up further than this is left to the careful matcher, which remembers dead ends."""


class Terminate(BaseException):
    """`yyterminate()`. It is no `Exception`, so that it passes the action's own `except Exception`."""


class Vocabulary(NamedTuple):
    """The terminals that a parser knows. Terminal 0 ends the input; `len(kinds)` stands for any other kind."""

    kinds: Sequence[str]
    """What `Token.kind` says for each."""
    spelled: Mapping[str, int]
    """Terminals by their spelling in `ScanTables.kinds`."""
    returned: Mapping[object, int]
    """Terminals by what an action may return."""
    constants: Mapping[str, str]
    """Names to define for the spec's code."""


class ScanPlan(NamedTuple):
    """A token's *code* is its terminal, or a number above the terminals if its rule computes a value."""

    rules: Sequence[tuple[int, int, int, int, int, int]]
    """Step, terminal, code, condition to begin, length of the head, length of the tail."""
    actions: list[Any]
    """By rule."""
    returned: Mapping[object, int]
    character_terminals: Sequence[int]
    """For `return yytext[0]` on the first 256 code points, or NONE."""
    terminal_count: int
    kinds: Sequence[str]
    """By code, as are the next three."""
    terminals: Sequence[int]
    functions: Sequence[Callable[[str], Any] | None]
    idioms: Sequence[Idiom]


def own_vocabulary(tables: ScanTables) -> Vocabulary:
    """For a scanner with no parser behind it: its own kinds, and the first 256 characters."""
    spellings = list(dict.fromkeys([*tables.kinds, *(f"'{chr(point)}'" for point in range(256))]))
    kinds = ["$end", *map(unquoted, spellings)]
    returned: dict[object, int] = {kind: terminal for terminal, kind in enumerate(kinds) if terminal}
    return Vocabulary(kinds, {spelling: index + 1 for index, spelling in enumerate(spellings)}, returned, {})


def is_kind(returned: object) -> bool:
    """Whether an action's result can stand for a kind: a string, a number, or a member of an enumeration."""
    is_plain = isinstance(returned, int | str) and not isinstance(returned, bool)
    return is_plain or isinstance(getattr(returned, "name", None), str)


def unquoted(spelling: str) -> str:
    return spelling[1:-1] if spelling[0] in "'\"" else spelling


def plan_scan(
    tables: ScanTables, vocabulary: Vocabulary, actions: list[Any], values: _Functions, defined: Container[str]
) -> ScanPlan:
    """`actions` and `values` have each rule's functions, if any, and `defined` the names of the spec's code."""
    kinds = [*vocabulary.kinds, "$unknown"]
    terminal_count = len(kinds)
    terminals = list(range(terminal_count))
    functions: list[Callable[[str], Any] | None] = [None] * terminal_count
    idioms = [Idiom(TEXT)] * terminal_count
    rules = []
    for rule, function in zip(tables.rules, values, strict=True):
        step, terminal, code = ASK, NONE, 0
        if rule.head_state != NONE:
            step = REMATCH
        elif rule.effect == SKIP:
            step = PASS_OVER
        elif rule.effect == RETURN_CHARACTER and function is None:
            step = BY_CHARACTER
        elif rule.effect == RETURN and (function is None or function.__code__.co_argcount == 1):
            step = HAND_OVER
            terminal = code = vocabulary.spelled[tables.kinds[rule.kind]]
            if function is not None:
                code = len(kinds)
                kinds.append(kinds[terminal])
                terminals.append(terminal)
                functions.append(function)
                idioms.append(idiom_of(rule.value, defined))
        rules.append((step, terminal, code, rule.begin, rule.head_length, max(rule.tail_length, 0)))
    characters = [vocabulary.spelled.get(f"'{chr(point)}'", NONE) for point in range(256)]
    return ScanPlan(
        rules, actions, vocabulary.returned, characters, terminal_count, kinds, terminals, functions, idioms
    )
