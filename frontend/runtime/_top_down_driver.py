"""Runs `rd` or `ll1`, and takes over at each error: yacc's `error` rules, or panic."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from frontend.runtime._configurations import Charts, Configuration, Frame, PlanRecognizer
from frontend.runtime._control import QUIET_TOKENS, Control
from frontend.runtime._plan import CALL, Plan
from frontend.runtime._recovery import respond_to_error
from frontend.runtime._tables import END
from frontend.runtime._top_down import DeadEnd, Functions, Handover, Rejected, TopDownParser, WrongToken
from lexspec._diagnostics import Diagnostic
from lexspec._limits import how_to_raise
from lexspec._token import Token

_Position = tuple[int, Frame]


def load_functions(source: str) -> Mapping[int, Callable[..., None]]:
    """Runs the source of a recursive-descent parser. Its annotations are left unevaluated, as this module's are."""
    namespace: dict[str, Any] = {"__name__": "__descent__"}
    exec(compile(source, "<recursive-descent parser>", "exec"), namespace)
    functions: Mapping[int, Callable[..., None]] = namespace["FUNCTIONS"]
    return functions


class TopDownEngine:
    """`functions` are those of `rd`, by nonterminal. Without them it is `ll1`."""

    def __init__(self, plan: Plan, functions: Mapping[int, Callable[..., None]] | None = None) -> None:
        self.charts = Charts(plan)
        self.functions: Functions = {} if functions is None else _by_entry(plan, functions)

    def beginning(self) -> tuple[PlanRecognizer, Configuration]:
        return PlanRecognizer(self.charts), frozenset([(0, Frame())])

    def run(self, control: Control) -> Any:
        return _TopDownParse(self, control).run()


def _by_entry(plan: Plan, functions: Mapping[int, Callable[..., None]]) -> Functions:
    has_levels = {point.owner for point in plan.points if point.level}
    found = {}
    for entry in (0, *(point.operand for point in plan.points if point.kind == CALL)):
        owner, level = plan.points[entry].owner, plan.points[entry].level
        found[entry] = partial(functions[owner], level=level) if owner in has_levels else functions[owner]
    return found


class _TopDownParse:
    def __init__(self, engine: TopDownEngine, control: Control) -> None:
        self._charts, self._plan, self._control = engine.charts, engine.charts.plan, control
        self._like_yacc = control.recover in ("rules", "none")
        self._functions = engine.functions if control.tracer is None else {}
        self._parser = TopDownParser(engine.charts, self._functions, control)
        if not self._like_yacc:  # the other recoveries start from the stack as it was before the wrong token
            self._parser.be_cautious(self._plan.first, self._plan.passes)
        control.driver = self._parser
        self._trace = None
        if control.tracer is not None:
            from frontend.runtime._top_down_trace import DescentTrace, PredictiveTrace

            self._trace = (DescentTrace if engine.functions else PredictiveTrace)(
                engine.charts, control, control.tracer
            )
            self._parser.observer = self._trace.observe
        self._stuck_at = -1
        self._stuck_points: set[int] = set()

    def run(self) -> Any:
        position = None
        while True:
            try:
                if position is None and self._functions:
                    self._functions[0](self._parser, Frame())
                else:
                    self._parser.follow_plan(*position or (0, Frame()))
                return self._parser.values[0]
            except Handover as where:
                position = where.point, self._within_limit(self._charts.frame_of(where.up))
            except WrongToken as where:
                position = self._recover(where.point, self._charts.frame_of(where.up))
            except Rejected as where:
                position = self._reject(where.point, self._charts.frame_of(where.up))

    def _within_limit(self, frame: Frame) -> Frame:
        control = self._control
        if frame.nesting > (limit := control.program.limits.nesting):
            callee = control.program.names[self._plan.points[frame.site].owner]
            notes = how_to_raise("nesting"), "the other engines have no such limit"
            message = f"the input nests more than {limit} levels deep, here in {callee}"
            control.report(Diagnostic(control.here(), message, notes=notes))
            control.give_up()
        return frame

    def _reject(self, point: int, frame: Frame) -> _Position:
        if self._control.recover == "none":
            self._control.give_up("an action rejected the input")
        self._parser.forget_choices()
        rule = self._control.program.syntax.rules[self._plan.points[point].operand]
        return self._take_error_token(point, frame, len(rule.body), [])

    def _recover(self, point: int, frame: Frame) -> _Position:
        parser, control = self._parser, self._control
        if self._trace is not None:
            self._trace.error(point, frame)
        marked = parser.marked_point, self._charts.frame_of(parser.marked_up)
        dead_end = parser.dead_end or DeadEnd(0, {marked: None}, [marked])
        parser.forget_choices()
        recognizer = PlanRecognizer(self._charts)
        is_stuck = self._like_yacc and self._stuck_at == control.scanner.handed_over
        mended = not is_stuck and respond_to_error(control, recognizer, frozenset(dead_end.threads))
        if self._like_yacc:
            skipped = [self._discard()] if control.quiet_tokens == QUIET_TOKENS else []
            return self._take_error_token(point, frame, 0, skipped)
        position = self._best_for_mended(recognizer, dead_end.alike) if mended else self._panic(*marked)
        if control.tree is None:  # the actions may have become forgiving
            parser.bind(control.program.syntax.rules, control.actions)
        if mended and self._trace is not None:
            self._trace.recover("mend the input", *position)
        return position

    def _best_for_mended(self, recognizer: PlanRecognizer, positions: list[_Position]) -> _Position:
        """Of the ways that backtracking left open, the one that gets furthest now."""
        running: dict[Configuration, _Position] = {frozenset([each]): each for each in positions}
        distance = 0
        while len(running) > 1 and not any(map(recognizer.has_accepted, running)):
            terminal = self._control.scanner.peek(distance)._terminal
            stepped = ((recognizer.step(each, terminal), position) for each, position in running.items())
            survivors = {each: position for each, position in stepped if each is not None}
            if not survivors:
                break
            running, distance = survivors, distance + 1
            if terminal == END:
                break
        return next(iter(running.values()))

    def _discard(self) -> Token:
        if self._parser.read_lookahead() == END:
            self._control.give_up()
        token = self._control.scanner.token()
        self._control.drop_lookahead()
        return token

    def _pop(self, count: int) -> int | None:
        """Gives the value of the lowest symbol, which in a tree is where it starts."""
        values = self._parser.values
        lowest: int | None = values[-count] if count else None
        del values[len(values) - count :]
        return lowest

    def _take_error_token(self, point: int, frame: Frame, popped: int, skipped: list[Token]) -> _Position:
        """Pops `popped` symbols, then more until `error` can be taken, and takes it."""
        parser, control = self._parser, self._control
        popped, (point, frame) = self._find_catch(self._plan.held[point], frame, popped)
        first = self._pop(popped)
        if self._stuck_at != control.scanner.handed_over:
            self._stuck_at = control.scanner.handed_over
            self._stuck_points.clear()
        if point in self._stuck_points and not skipped:  # Bison would go round for ever
            skipped = [self._discard()]
        self._stuck_points.add(point)
        control.place_skipped(popped, skipped or ([control.scanner.token()] if parser.lookahead >= 0 else []))
        parser.values.append(None if control.tree is None else control.mark_skipped(skipped, first))
        parser.marked_point, parser.marked_up = point, frame
        control.fall_quiet()
        if self._trace is not None:
            self._trace.recover(f"pop {popped}, skip {len(skipped)}, match error", point, frame)
        return point, frame

    def _find_catch(self, held: int, frame: Frame, popped: int) -> tuple[int, _Position]:
        """How many symbols go in all, and where the parse stands once it has taken `error`."""
        prefixes, held_at = self._plan.prefixes, self._plan.held
        for _ in range(popped):
            held = prefixes[held].shorter
        while not (prefix := prefixes[held]).catch:
            if prefix.is_whole:
                held, frame = held_at[frame.site], frame.up
            elif prefix.shorter >= 0:
                held, popped = prefix.shorter, popped + 1
            elif frame.up is frame:
                self._control.give_up()
            else:
                held, frame = prefixes[held_at[frame.site]].shorter, frame.up
        for site in prefix.catch[:-1]:
            frame = self._charts.push(site, frame)
        return popped, (prefix.catch[-1], frame)

    def _panic(self, point: int, frame: Frame) -> _Position:
        """Skips to a token that can come here, or that can follow an open call, which is then given up."""
        parser, control = self._parser, self._control
        viable = self._charts.viable(point, frame)
        skipped: list[Token] = []
        while not (viable | frame.synch) >> (terminal := parser.read_lookahead()) & 1:
            skipped.append(self._discard())
        popped, assumed = 0, None
        while not viable >> terminal & 1:
            popped += self._height(point) - (assumed is not None)
            assumed, viable = self._plan.points[point].owner, frame.follow
            point, frame = frame.site, frame.up
        control.place_skipped(popped, skipped)
        first = control.mark_skipped(skipped, self._pop(popped))
        if assumed is not None:
            control.distrust_values()
            parser.values.append(None if control.tree is None else control.tree.add_node(assumed, first))
        elif control.places is not None:
            control.places.pop()
        if self._trace is not None:
            given_up = "" if assumed is None else f", give up {control.program.names[assumed]}"
            self._trace.recover(f"skip {len(skipped)}{given_up}", point, frame)
        return point, frame

    def _height(self, point: int) -> int:
        """How many symbols a call holds at this point."""
        held, height = self._plan.held[point], 0
        while (held := self._plan.prefixes[held].shorter) >= 0:
            height += 1
        return height
