"""Follows a plan without running an action: for backtracking, for expected tokens and for repairs.

Backtracking tries all ways of a choice side by side, a token at a time, until one is left. Ways that call the same
nonterminal at the same token share the call, so nothing is tried twice and the time is at most polynomial. This is
the graph-structured stack of Scott and Johnstone, "GLL Parsing" (2010), moved in lockstep.

    S : A 'x' | B 'y'       On `a a b y`, both ways take 'a', 'a' and 'b'. Only B's can take 'y', and the choices
    A : 'a' A | 'b'         that it made on the way are handed to the parser, which then goes over the same tokens
    B : 'a' B | 'b'         and runs the actions.

If two ways meet, the input has two trees, and the one is kept that an LR parser prefers.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeAlias

from frontend.runtime._history import History, entries_of, is_preferred
from frontend.runtime._plan import CALL, CHOOSE, FINISH, NO_WAY, RETURN, STOP, Plan, Point


class Frame:
    """An open call that is not on Python's stack. The one below all others is its own `up`."""

    __slots__ = ("follow", "nesting", "site", "synch", "up")

    def __init__(self, site: int = -1, up: Frame | None = None, nesting: int = 0, follow: int = 0) -> None:
        self.site, self.up, self.nesting = site, up or self, nesting
        self.follow = follow
        """The tokens that can come once the call has returned: its FOLLOW set, in this context."""
        self.synch: int = follow | up.synch if up else 0
        """The same for it and all the calls around it."""


Callers: TypeAlias = "tuple[int, Callers] | Frame"
"""The points that the open calls return to, innermost first."""

Position: TypeAlias = "tuple[int, Frame]"

# A point, what its call did before it, and the inner calls.
_Chain: TypeAlias = "tuple[int, History | None, _Chain | None]"


class _SharedCall:
    """An open call that more than one way may have made."""

    __slots__ = ("callers", "is_single")

    def __init__(self) -> None:
        self.callers: dict[Thread, History | None] = {}
        self.is_single: bool | None = None


Thread: TypeAlias = "tuple[int, Frame | _SharedCall]"
Threads: TypeAlias = "dict[Thread, History | None]"
"""The ways that are still open, each with what it has done in its innermost call."""


class Charts:
    """A plan, ready to be followed. It holds nothing of any one parse."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.nests = frozenset(plan.nests)
        self.accepted = next(point.onward[0] for point in plan.points if point.kind == STOP)
        self.forced = [_forced_way(point) for point in plan.points]
        """For each choice that needs no token, its only way."""
        self._ways: dict[tuple[int, int], tuple[int, ...]] = {}

    def ways(self, point: int, token: int) -> tuple[int, ...]:
        """The ways of a choice that a token fits."""
        found = self._ways.get((point, token))
        if found is None:
            ways = self.plan.points[point].ways
            found = self._ways[point, token] = tuple([way for way, tokens in enumerate(ways) if tokens >> token & 1])
        return found

    def viable(self, point: int, frame: Frame) -> int:
        """Exactly the tokens that can be taken next."""
        return self.plan.first[point] | self.plan.passes[point] & frame.follow

    def push(self, site: int, up: Frame) -> Frame:
        return Frame(site, up, up.nesting + (site in self.nests), self.viable(site, up))

    def frame_of(self, callers: Callers) -> Frame:
        sites = []
        while isinstance(callers, tuple):
            site, callers = callers
            sites.append(site)
        for site in reversed(sites):
            callers = self.push(site, callers)
        return callers

    def next_step(self, index: int, frame: Frame) -> Position:
        """Goes on to the first point that takes a token, looks at one, or finishes a rule."""
        while True:
            point = self.plan.points[index]
            if point.kind == CALL:
                index, frame = point.operand, self.push(point.onward[0], frame)
            elif point.kind == RETURN:
                index, frame = frame.site, frame.up
            elif self.forced[index] != NO_WAY:
                index = point.onward[self.forced[index]]
            else:
                return index, frame

    def advance(self, threads: Threads, token: int) -> Threads:
        """What is left of the threads once they have taken the token."""
        return _Advance(self, token).run(threads)


def _forced_way(point: Point) -> int:
    if len(point.ways) == 1:
        return 0
    rivals = [tokens for way, tokens in enumerate(point.ways) if way != point.operand]
    return point.operand if point.ways and not any(rivals) else NO_WAY


class _Advance:
    def __init__(self, charts: Charts, token: int) -> None:
        self._charts, self._token = charts, token
        self._seen: Threads = {}
        self._taken: Threads = {}
        self._pending: deque[Thread] = deque()
        self._calls: dict[int, _SharedCall] = {}
        self._empty: dict[_SharedCall, History | None] = {}

    def run(self, threads: Threads) -> Threads:
        self._seen.update(threads)
        self._pending += threads
        points, token = self._charts.plan.points, self._token
        while self._pending:
            index, frame = thread = self._pending.popleft()
            point, history = points[index], self._seen[thread]
            if point.barred >> token & 1:
                continue
            if point.kind == CHOOSE:
                ways = self._charts.ways(index, token)
                for way in ways:
                    self._go((point.onward[way], frame), History(history, ~way) if len(ways) > 1 else history)
            elif point.kind == FINISH:
                self._go((point.onward[0], frame), History(history, point.operand))
            elif point.kind == CALL:
                self._call(point.operand, (point.onward[0], frame), history)
            elif point.kind == RETURN:
                self._return(frame, history)
            elif point.operand == token:
                _keep(self._taken, (point.onward[0], frame), History(history, 0))
        return self._taken

    def _go(self, thread: Thread, history: History | None) -> None:
        if _keep(self._seen, thread, history):
            self._pending.append(thread)

    def _call(self, entry: int, caller: Thread, history: History | None) -> None:
        call = self._calls.get(entry)
        if call is None:
            call = self._calls[entry] = _SharedCall()
            self._go((entry, call), None)
        if _keep(call.callers, caller, history) and call in self._empty:
            self._go(caller, History(history, self._empty[call]))

    def _return(self, frame: Frame | _SharedCall, history: History | None) -> None:
        if isinstance(frame, _SharedCall):
            self._empty[frame] = history
            for caller, before in frame.callers.items():
                self._go(caller, History(before, history))
        elif frame.follow >> self._token & 1:
            self._go((frame.site, frame.up), history)


def _keep(threads: Threads, thread: Thread, history: History | None) -> bool:
    """Notes a thread, unless it is known with a history that is at least as good."""
    if thread in threads and not is_preferred(history, threads[thread]):
        return False
    threads[thread] = history
    return True


def is_decided(threads: Threads) -> bool:
    """Whether just one way is left, in the outer calls too."""
    if len(threads) != 1:
        return False
    frame = next(iter(threads))[1]
    unknown = []
    while isinstance(frame, _SharedCall) and frame.is_single is None and len(frame.callers) == 1:
        unknown.append(frame)
        frame = next(iter(frame.callers))[1]
    is_single = isinstance(frame, Frame) or bool(frame.is_single)
    for call in unknown:
        call.is_single = is_single
    return is_single


class Way(NamedTuple):
    """One thread with one chain of callers."""

    point: int
    frame: Frame
    choices: list[int]
    """How it went at each choice that the next token did not decide."""
    steps: list[int]
    """The rules that it finished, with 0 for each token."""


def each_way(charts: Charts, threads: Threads) -> Iterator[Way]:
    """There can be exponentially many, so take few."""
    pending: list[tuple[Thread, _Chain]] = [
        (thread, (thread[0], history, None)) for thread, history in reversed(threads.items())
    ]
    while pending:
        (_, frame), chain = pending.pop()
        if isinstance(frame, Frame):
            yield _way(charts, frame, chain)
        else:
            pending += [(caller, (caller[0], before, chain)) for caller, before in reversed(frame.callers.items())]


def _way(charts: Charts, frame: Frame, chain: _Chain) -> Way:
    entries: list[int] = []
    while True:
        point, history, inner = chain
        entries += entries_of(history)
        if inner is None:
            return Way(point, frame, [~each for each in entries if each < 0], [each for each in entries if each >= 0])
        frame, chain = charts.push(point, frame), inner


Configuration: TypeAlias = "frozenset[Thread]"


class PlanRecognizer:
    """Steps configurations for one recovery. Equal stacks are made one object, so equal configurations are equal."""

    def __init__(self, charts: Charts) -> None:
        self._charts = charts
        self._frames: dict[tuple[int, Frame], Frame] = {}
        self._members: dict[int, list[int]] = {}

    def has_accepted(self, configuration: Configuration) -> bool:
        return any(point == self._charts.accepted for point, _ in configuration)

    def candidates(self, configuration: Configuration) -> Sequence[int]:
        plan, tokens = self._charts.plan, 0
        for point, frame in configuration:
            tokens |= plan.first[point] | plan.passes[point] & (frame.follow if isinstance(frame, Frame) else -1)
        if tokens not in self._members:
            self._members[tokens] = [token for token in range(tokens.bit_length()) if tokens >> token & 1]
        return self._members[tokens]

    def step(self, configuration: Configuration, token: int) -> Configuration | None:
        if len(configuration) == 1:
            ((point, frame),) = configuration
            if isinstance(frame, Frame):
                if not self._charts.viable(point, frame) >> token & 1:
                    return None
                if (thread := self._step_alone(point, frame, token)) is not None:
                    return frozenset([thread])
        taken = self._charts.advance(dict.fromkeys(configuration), token)
        return frozenset(map(self._unshared, taken)) or None

    def _step_alone(self, index: int, frame: Frame, token: int) -> Thread | None:
        """The token is viable. None if it fits more than one way of a choice."""
        points = self._charts.plan.points
        while True:
            point = points[index]
            if point.kind == CHOOSE:
                ways = self._charts.ways(index, token)
                if len(ways) != 1:
                    return None
                index = point.onward[ways[0]]
            elif point.kind == FINISH:
                index = point.onward[0]
            elif point.kind == CALL:
                index, frame = point.operand, self._push(point.onward[0], frame)
            elif point.kind == RETURN:
                index, frame = frame.site, frame.up
            else:
                return point.onward[0], frame

    def _push(self, site: int, up: Frame) -> Frame:
        frame = self._frames.get((site, up))
        if frame is None:
            frame = self._frames[site, up] = self._charts.push(site, up)
        return frame

    def _unshared(self, thread: Thread) -> Thread:
        point, frame = thread
        sites = []
        while isinstance(frame, _SharedCall):
            if len(frame.callers) > 1:
                return thread
            site, frame = next(iter(frame.callers))
            sites.append(site)
        for site in reversed(sites):
            frame = self._push(site, frame)
        return point, frame
