"""Writes a descent plan as Python: one function for each nonterminal.

    def parse_E(p: TopDownParser, up: Callers) -> None:
        '''E : E '+' T | T'''
        parse_T(p, (4, up))
        p.finish[2]()  # E : T
        while p.peek(5, up) == T_PLUS:
            p.take()
            parse_T(p, (8, up))
            p.finish[1]()  # E : E '+' T

`frontend.runtime._top_down.TopDownParser` says what each method of `p` does.
"""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Iterator, Sequence
from math import isqrt
from typing import NamedTuple

from frontend.ll._blocks import depth_first, find_blocks
from frontend.ll._descent import Descent
from frontend.ll._lookahead import find_arrivals, overlap, union
from frontend.ll._names import WIDTH, Names, bracketed
from frontend.runtime._plan import CALL, CHOOSE, FINISH, NO_WAY, RETURN, STOP, TAKE, Point
from lexspec._diagnostics import in_words, printable

_LONGEST_CHAIN = 8  # of calls with no `p.enter` among them
_MOST_BRANCHES = 24  # of one `if`; a longer one is slow, and a very long one is too much for Python's compiler
_INDENT = "    "

_PREFACE = """\
# A recursive-descent parser: one function for each nonterminal.
#
# `p` holds the next token and the values of the symbols found so far. `p.peek` looks at the token, `p.take` and
# `p.expect` take it, and `p.finish[r]()` says that rule r of the grammar is complete, which runs its action.
# The plain numbers name points in this code, and `up` is the chain of points that the open calls return to. From
# those `p` can tell which tokens it expected, recover from an error, and go on with input that nests deeply.
"""


def write_source(descent: Descent, controlling: frozenset[int]) -> str:
    """`controlling` are the rules whose actions may steer the parser."""
    layout = descent.layout
    names = Names(layout.graph.grammar)
    arrivals = find_arrivals(layout.points, layout.everything, controlling)
    shared = _Shared(descent, names, controlling, arrivals, _watched(descent), set(layout.graph.called()))
    functions = ["\n".join(_Function(shared, nonterminal).lines()) for nonterminal in layout.graph.charts]
    table = bracketed(
        "FUNCTIONS: dict[int, Callable[..., None]] = {",
        (f"{nonterminal}: {names.function(nonterminal)}" for nonterminal in layout.graph.charts),
        "}",
    )
    return "\n\n\n".join(["\n".join([_PREFACE, *names.definitions()]), *functions, "\n".join(table)]) + "\n"


class _Shared(NamedTuple):
    descent: Descent
    names: Names
    controlling: frozenset[int]
    arrivals: Sequence[int]
    watched: set[int]
    called: set[int]


def _watched(descent: Descent) -> set[int]:
    """The nonterminals that tell the parser when they are entered, so that it can keep Python's stack short."""
    graph = descent.layout.graph
    callees = {each: sorted({node.operand for node in graph.calls(each)}) for each in graph.charts}
    order, watched = depth_first(graph.grammar.terminal_count, callees.__getitem__)
    watched |= {graph.nodes[call].operand for call in descent.nests}
    chain: dict[int, int] = {}
    for nonterminal in order:
        chain[nonterminal] = 1 + max((chain[each] for each in callees[nonterminal] if each not in watched), default=0)
        if chain[nonterminal] > _LONGEST_CHAIN:
            watched.add(nonterminal)
    return watched


class _Leaves(NamedTuple):
    """What to write where a block ends."""

    jumps: dict[int, list[str]]
    on_return: list[str]


class _Function:
    def __init__(self, shared: _Shared, nonterminal: int) -> None:
        self._shared, self._names, self._nonterminal = shared, shared.names, nonterminal
        self._layout = layout = shared.descent.layout
        self._grammar, self._nodes = layout.graph.grammar, layout.graph.nodes
        self._entry = layout.graph.entry(nonterminal)
        self._levels = len(layout.of_node[self._entry])
        self._last_calls = {
            node: rules for node in layout.graph.charts[nonterminal] if (rules := self._postponed_by(node))
        }

    def lines(self) -> Iterator[str]:
        level = ", level: int" if self._levels > 1 else ""
        yield f"def {self._names.function(self._nonterminal)}(p: TopDownParser, up: Callers{level}) -> None:"
        yield from (_cut(line) for line in _indented([*self._heading(), *self._body()]))

    def _heading(self) -> list[str]:
        grammar, name = self._grammar, self._grammar.name(self._nonterminal)
        bodies = [grammar.show_rule(rule)[len(name) + 3 :] for rule in grammar.rules_of[self._nonterminal]]
        lines = [f"{name} : {' | '.join(bodies)}"]
        if len(lines[0]) > WIDTH - 12 or len(bodies) > 4:
            lines = [f"{name} : {bodies[0]}", *(f"{' ' * min(len(name), 20)} | {body}" for body in bodies[1:])]
        if self._levels > 1:
            lines += ["", "The higher the level, the more operators are left to the caller."]
        if self._nonterminal not in self._shared.called:
            lines += ["", "Nothing calls this: its rules are written out in the functions that need them."]
        lines = [
            piece
            for line in lines
            for piece in textwrap.wrap(printable(line), WIDTH - 12, subsequent_indent=" " * 8) or [""]
        ]
        quotes = 'r"""' if any("\\" in line for line in lines) else '"""'
        if len(lines) == 1 and not lines[0].endswith('"'):
            return [f'{quotes}{lines[0]}"""']
        return [quotes, *lines, '"""']

    # Blocks.

    def _onward(self, node: int) -> Sequence[int]:
        return (self._entry,) if node in self._last_calls else self._nodes[node].onward

    def _body(self) -> list[str]:
        blocks = find_blocks(self._entry, self._onward)
        starts = list(blocks)
        in_a_row = all(blocks[start] <= set(starts[at : at + 2]) for at, start in enumerate(starts))
        lines = list(self._in_a_row(blocks) if in_a_row else self._by_number(starts))
        if self._last_calls:
            lines = ["postponed: list[int] = []", *lines, *self._catching_up()]
        return lines

    def _catching_up(self) -> list[str]:
        return ["for rule in reversed(postponed):", f"{_INDENT}p.finish[rule]()"] if self._last_calls else []

    def _in_a_row(self, blocks: dict[int, set[int]]) -> Iterator[str]:
        for start, following in zip(blocks, [*list(blocks)[1:], None], strict=True):
            leave = ["break"] if start in blocks[start] else []
            if following is None:
                leaves = _Leaves({start: []}, leave)
            else:
                leaves = _Leaves({start: [], following: leave}, [*self._catching_up(), "return"])
            yield from self._loop(start, leaves) if leave else self._block(start, leaves)

    def _by_number(self, starts: list[int]) -> Iterator[str]:
        leaves = _Leaves({start: [f"part = {number}"] for number, start in enumerate(starts, 1)}, ["break"])
        yield from ("part = 1", "while True:")
        for number, start in enumerate(starts, 1):
            yield from _indented([f"if part == {number}:", *_indented(self._block(start, leaves))])

    def _loop(self, start: int, leaves: _Leaves) -> list[str]:
        point = self._points(start)[0]
        is_plain = point.kind == CHOOSE and len(point.onward) == 2 and point.operand != NO_WAY and self._levels == 1
        if is_plain and all(point.ways) and not overlap(point.ways) and not self._watch(start):
            stay, leave = (self._nodes[start].onward[way] for way in (1 - point.operand, point.operand))
            after = self._from(leave, leaves)
            if after[-1:] == ["break"] and not any(line.startswith(" ") for line in after):
                inside = self._from(stay, leaves, is_chosen=True)
                if not any(line.strip() == "break" for line in inside):
                    test = self._names.test(f"p.peek({self._point(start)}, up)", point.ways[1 - point.operand])
                    return [f"while {test}:", *_indented(inside), *after[:-1]]
        return ["while True:", *_indented(self._block(start, leaves))]

    def _watch(self, start: int) -> list[str]:
        is_watched = start == self._entry and self._nonterminal in self._shared.watched
        return [f"p.enter({self._point(start)}, up)"] if is_watched else []

    def _block(self, start: int, leaves: _Leaves) -> list[str]:
        return [*self._watch(start), *self._from(start, leaves, is_start=True)]

    def _from(self, node: int, leaves: _Leaves, *, is_start: bool = False, is_chosen: bool = False) -> list[str]:
        lines: list[str] = []
        while is_start or node not in leaves.jumps:
            if self._nodes[node].kind == RETURN:
                return lines + leaves.on_return
            if self._nodes[node].kind == CHOOSE:
                return lines + self._choice(node, leaves)
            lines += [] if is_chosen else self._guards(node)
            lines += self._step(node, is_chosen)
            node, is_start, is_chosen = self._onward(node)[0], False, False
        return lines + leaves.jumps[node]

    # Steps.

    def _points(self, node: int) -> Sequence[Point]:
        numbers = self._layout.of_node[node]
        return self._layout.points[numbers.start : numbers.stop]

    def _point(self, node: int) -> str:
        return f"{self._layout.of_node[node].start}{' + level' * (self._levels > 1)}"

    def _step(self, index: int, is_chosen: bool) -> list[str]:
        node, here = self._nodes[index], f"{self._point(index)}, up"
        if node.kind == STOP:
            return [f"p.expect_end({here})"]
        if node.kind == TAKE:
            return ["p.take()" if is_chosen else f"p.expect({self._names.token(node.operand)}, {here})"]
        if node.kind == FINISH:
            call = f"p.steer({here})" if node.operand in self._shared.controlling else f"p.finish[{node.operand}]()"
            return [f"{call}  # {printable(self._grammar.show_rule(node.operand))}"]
        callers = f"({self._point(node.onward[0])}, up)"
        if index in self._last_calls:
            return [
                f"postponed += {self._last_calls[index][::-1]}  # going round again stands for a call",
                f"up = {callers}",
            ]
        return [f"{self._names.function(node.operand)}(p, {callers}{self._level_argument(index)})"]

    def _postponed_by(self, index: int) -> list[int]:
        """If the node is right recursion that a loop can stand for, the rules to finish after it."""
        node = self._nodes[index]
        if node.kind != CALL or node.operand != self._nonterminal or self._levels > 1:
            return []
        rules = []
        while (node := self._nodes[index := node.onward[0]]).kind == FINISH:
            if node.operand in self._shared.controlling or self._guards(index):
                return []
            rules.append(node.operand)
        return rules if node.kind == RETURN else []

    def _level_argument(self, node: int) -> str:
        if len(self._layout.of_node[self._layout.graph.entry(self._nodes[node].operand)]) == 1:
            return ""
        levels = [self._layout.points[point.operand].level for point in self._points(node)]
        used = {level: levels[level] for level in self._live_levels(node)} or {0: 0}
        if len(set(used.values())) == 1:
            return f", {used.popitem()[1]}"
        return ", level" if all(own == passed for own, passed in used.items()) else f", {tuple(levels)}[level]"

    def _live_levels(self, node: int) -> list[int]:
        return [level for level, at in enumerate(self._layout.of_node[node]) if at in self._shared.descent.live]

    def _guards(self, node: int) -> list[str]:
        """Precedence needs a check only where a token that it bars can get to."""
        numbers = self._layout.of_node[node]
        barred = [
            point.barred & self._shared.arrivals[at] for at, point in zip(numbers, self._points(node), strict=True)
        ]
        lines = []
        for tokens, levels in _levels_by_value(barred).items():
            test = self._names.test(f"p.peek({self._point(node)}, up)", tokens)
            lines += [
                f"if {self._at(levels, node)}{test}:",
                f"{_INDENT}p.fail({self._point(node)}, up)  # by precedence",
            ]
        return lines

    def _at(self, levels: list[int], node: int) -> str:
        """The start of a condition that holds at these levels, of all that can reach the node."""
        live = self._live_levels(node)
        if set(live) <= set(levels):
            return ""
        if levels == [each for each in live if each <= levels[-1]]:
            return f"level <= {levels[-1]} and "
        return f"level == {levels[0]} and " if len(levels) == 1 else f"level in {tuple(levels)} and "

    # Choices.

    def _choice(self, node: int, leaves: _Leaves) -> list[str]:
        points, targets, here = self._points(node), self._nodes[node].onward, f"{self._point(node)}, up"
        if any(overlap(point.ways) for point in points):
            return self._backtracking(node, leaves)
        default = points[0].operand
        otherwise = [f"p.fail({here})"] if default == NO_WAY else self._from(targets[default], leaves)
        branches = [
            _Branch(by_level, self._from(target, leaves, is_chosen=True))
            for way, target in enumerate(targets)
            if way != default and any(by_level := [point.ways[way] for point in points])
        ]
        if not branches:
            return otherwise
        look = f"p.peek({here})"
        asking = [level for level in range(self._levels) if any(branch.tokens[level] for branch in branches)]
        if default != NO_WAY and (when := self._at(asking, node)):
            look += f" if {when.removesuffix(' and ')} else None"
        return [f"token = {look}", *self._chain(node, branches, otherwise)]

    def _chain(self, node: int, branches: list[_Branch], otherwise: list[str]) -> list[str]:
        if len(branches) > _MOST_BRANCHES:
            size = isqrt(len(branches)) + 1
            groups = [branches[start : start + size] for start in range(0, len(branches), size)]
            branches = [
                _Branch(
                    [union(tokens) for tokens in zip(*(branch.tokens for branch in group), strict=True)],
                    _if_chain([(self._test(node, each.tokens), each.lines) for each in group[:-1]], group[-1].lines),
                )
                for group in groups
            ]
        return _if_chain([(self._test(node, branch.tokens), branch.lines) for branch in branches], otherwise)

    def _test(self, node: int, tokens_by_level: list[int]) -> str:
        tests = [
            f"{self._at(levels, node)}{self._names.test('token', tokens)}"
            for tokens, levels in _levels_by_value(tokens_by_level).items()
        ]
        if len(tests) == 1:
            return tests[0]
        return "(\n" + "\n".join(f"{_INDENT}{'or ' * bool(at)}({test})" for at, test in enumerate(tests)) + "\n)"

    def _backtracking(self, node: int, leaves: _Leaves) -> list[str]:
        tokens = union(overlap(point.ways) for point in self._points(node))
        names = in_words(
            [printable(self._grammar.name(each)) for each in self._grammar.terminals if tokens >> each & 1]
        )
        branches = [self._from(target, leaves) for target in self._nodes[node].onward]
        size = len(branches) if len(branches) <= _MOST_BRANCHES else isqrt(len(branches)) + 1
        groups = [
            (f"way < {start + size}", _numbered_chain(branches[start : start + size], start))
            for start in range(0, len(branches), size)
        ]
        return [
            f"# Backtracking: more than one way can start with {names}",
            f"way = p.choose({self._point(node)}, up)",
            *_if_chain(groups[:-1], groups[-1][1]),
        ]


class _Branch(NamedTuple):
    tokens: list[int]
    """By level."""
    lines: list[str]


def _levels_by_value(values: Sequence[int]) -> dict[int, list[int]]:
    found: dict[int, list[int]] = {}
    for level, value in enumerate(values):
        if value:
            found.setdefault(value, []).append(level)
    return found


def _numbered_chain(branches: list[list[str]], start: int) -> list[str]:
    return _if_chain([(f"way == {way}", lines) for way, lines in enumerate(branches[:-1], start)], branches[-1])


def _if_chain(branches: Sequence[tuple[str, list[str]]], otherwise: list[str]) -> list[str]:
    lines: list[str] = []
    for test, body in branches:
        lines += [*f"{'elif' if lines else 'if'} {test}:".split("\n"), *_indented(body or ["pass"])]
    if not lines:
        return otherwise
    return [*lines, "else:", *_indented(otherwise)] if otherwise else lines


def _indented(lines: Iterable[str]) -> list[str]:
    return [f"{_INDENT}{line}" if line else "" for line in lines]


def _cut(line: str) -> str:
    """Shortens a comment that makes a line too long."""
    comment = line.find("# ")
    return f"{line[: WIDTH - 3]}..." if len(line) > WIDTH and 0 <= comment < WIDTH - 5 else line
