"""Runs engines on one input, and says how they differ."""

from __future__ import annotations

import gc
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations
from time import process_time
from typing import NamedTuple

from frontend.crosscheck._bounds import OutOfTime, describe, time_limit
from frontend.crosscheck._native import Native
from frontend.crosscheck._result import KINDS, Kind, Outcome
from frontend.crosscheck._runner import GaveUp, Rejection, Run, Runner
from frontend.crosscheck._subject import Case, Subject
from frontend.crosscheck._values import Effects
from lexspec._diagnostics import SpecError

_MOST_ENDLESS_ACTIONS = 2
_LEAST_FOR_LONG = 200  # tokens; a shorter input that takes too long says nothing of longer ones


class Difference(NamedTuple):
    kind: Kind
    engines: tuple[str, str]


class Finding(NamedTuple):
    case: Case
    outcomes: dict[str, Outcome]
    differences: list[Difference]
    """Gravest first."""
    excuses: dict[str, str]
    """The known differences that showed, by engine."""
    times: dict[str, float]
    remarks: list[str]
    """What could not be compared."""
    evaluated: bool


class Judge:
    def __init__(self, subject: Subject, runners: Sequence[Runner], values: bool) -> None:
        self._subject, self._runners = subject, {runner.name: runner for runner in runners}
        self._natives = [runner for runner in runners if isinstance(runner, Native)]
        self._too_long: dict[str, int] = {}
        self._endless_actions = 0
        self.without_values = self._why_no_values() if values else "they were not asked for"
        """Why values are not compared, if they are not."""

    def _why_no_values(self) -> str:
        syntax = self._subject.syntax
        if foreign := syntax.foreign:
            return f"the grammar's code is not Python: {foreign}"
        return "fewer than two of our own engines ran" if len(self._natives) < 2 else ""

    def examine(self, case: Case, engines: Sequence[str] = ()) -> Finding:
        """By these engines, or by all. A difference is tried again on fresh code, whose globals hold nothing old."""
        runners = [self._runners[name] for name in engines or self._runners]
        finding = self._examine(case, runners)
        subject = self._subject
        has_code = subject.syntax.code or any(rule.action for rule in subject.scan_tables[case.in_words].rules)
        if finding.differences and ((has_code and not case.in_words) or finding.evaluated):
            self._reset()
            subject.reset()
            finding = self._examine(subject.scan(case.source, case.in_words), runners)
        return finding

    def _reset(self) -> None:
        for native in self._natives:
            native.reset()

    def _examine(self, case: Case, runners: list[Runner]) -> Finding:
        if case.failure:
            return Finding(case, {}, [], {}, {}, [f"nothing was compared where {case.failure}"], False)
        runs, times = {}, {}
        for runner in runners:
            started = process_time()
            runs[runner.name] = self._run(runner, case)
            times[runner.name] = process_time() - started
        outcomes = {name: run.outcome for name, run in runs.items()}
        remarks = [f"{name} gave up: {each.detail}" for name, each in outcomes.items() if each.verdict == "gave up"]
        finding = Finding(case, outcomes, [], {}, times, remarks, False)
        for one, other in combinations(runners, 2):
            if kind := _difference(runs[one.name], runs[other.name]):
                if excuse := next(_excuses(finding, one, other), None):
                    finding.excuses.update([excuse])
                else:
                    finding.differences.append(Difference(kind, (one.name, other.name)))
        finding.differences.sort(key=lambda each: KINDS.index(each.kind))
        natives = [runner for runner in runners if isinstance(runner, Native)]
        if finding.differences or self.without_values or len(natives) < 2 or not self._has_values(finding, natives):
            return finding
        return self._with_values(finding, natives)

    def _run(self, runner: Runner, case: Case) -> Run:
        size, slow = len(case.tokens), f"it needs more than {self._subject.seconds:g} s"
        if size >= self._too_long.get(runner.name, size + 1):
            return Run(Outcome("gave up", detail=f"{slow} for a shorter input"))
        collecting = gc.isenabled()
        gc.disable()  # or Earley spends most of its time there, and one engine is charged for another's garbage
        try:
            with time_limit(self._subject.seconds):
                return runner.parse(case)
        except Rejection as rejection:
            return Run(Outcome("rejected", place=rejection.place, detail=rejection.message))
        except GaveUp as reason:
            return Run(Outcome("gave up", detail=str(reason)))
        except OutOfTime:
            self._too_long[runner.name] = max(size, _LEAST_FOR_LONG)
            return Run(Outcome("gave up", detail=slow))
        except Exception as error:
            return Run(Outcome("crashed" if isinstance(runner, Native) else "gave up", detail=describe(error)))
        finally:
            if collecting:
                gc.enable()

    def _has_values(self, finding: Finding, natives: list[Native]) -> bool:
        """Token names carry none. Where actions steer the scanner, a parse without them says nothing of the input."""
        if finding.case.in_words and self._subject.scanner:
            return False
        verdicts = {finding.outcomes[each.name].verdict for each in natives}
        return verdicts == {"accepted"} or (verdicts == {"rejected"} and natives[0].program(True).steers_scanner)

    def _with_values(self, finding: Finding, natives: list[Native]) -> Finding:
        try:
            effects = self._effects(finding.case, natives)
            unlike = [pair for pair in combinations(effects, 2) if not effects[pair[0]].same_as(effects[pair[1]])]
            if unlike and not self._repeatable(finding.case, natives):
                finding.remarks.append("values were not compared where the actions give another result on each run")
                return finding
        except SpecError as error:
            self.without_values = f"the grammar's code fails at {error.diagnostics[0].span}: {error.message}"
            return finding
        except OutOfTime:
            self._reset()
            self._endless_actions += 1
            slow = f"the actions take more than {self._subject.seconds:g} s"
            if self._endless_actions == _MOST_ENDLESS_ACTIONS:
                self.without_values = f"{slow}, again and again"
            finding.remarks.append(f"values were not compared where {slow}")
            return finding
        finding.differences.extend(Difference("value", pair) for pair in unlike)
        for name, each in effects.items():
            finding.outcomes[name] = finding.outcomes[name]._replace(detail=str(each))
        if not unlike and (first := effects[natives[0].name]).raised:
            finding.remarks.append(f"on every engine, an action {first.shown.partition(':')[0]}")
        return finding._replace(evaluated=True)

    def _effects(self, case: Case, natives: list[Native]) -> dict[str, Effects]:
        found = {}
        for native in natives:
            with time_limit(self._subject.seconds):
                found[native.name] = native.evaluate(case)
        return found

    def _repeatable(self, case: Case, natives: list[Native]) -> bool:
        """Whether each engine agrees with itself. Actions that use the clock, chance or addresses do not."""
        rounds = []
        for _ in range(3):
            self._reset()
            rounds.append(self._effects(case, natives))
        self._reset()
        return all(effects.same_as(rounds[0][name]) for each in rounds for name, effects in each.items())


def _difference(one: Run, other: Run) -> Kind | None:
    ours, theirs = one.outcome, other.outcome
    if "gave up" in (ours.verdict, theirs.verdict):
        return None
    if ours.verdict != theirs.verdict or ours.verdict == "crashed":
        return "acceptance"
    if ours.tree is None or theirs.tree is None:
        return None if _place(ours) == _place(theirs) else "error"
    if one.has_tree or other.has_tree:
        found = one.has_tree(theirs.tree) if one.has_tree else other.has_tree and other.has_tree(ours.tree)
        return None if found else "tree"
    return None if ours.tree == theirs.tree else "tree"


def _place(outcome: Outcome) -> object:
    return outcome.place and (outcome.place.source.name, outcome.place.start)


def _excuses(finding: Finding, one: Runner, other: Runner) -> Iterator[tuple[str, str]]:
    for runner, rival in (one, other), (other, one):
        if reason := runner.excuse(finding.case, rival.name, finding.outcomes[rival.name]):
            yield runner.name, reason


def dissenters(finding: Finding) -> list[str]:
    """The engines that differ from the one with the fewest differences."""
    counts = Counter(name for each in finding.differences for name in each.engines)
    calmest = min(counts, key=lambda name: (counts[name], name != "lalr"), default="")
    return [name for each in finding.differences if calmest in each.engines for name in each.engines if name != calmest]
