"""The cheapest insertions and deletions that let a parse go on: CPCT+, from Diekmann and Tratt's "Don't Panic!".

For `( id + )` the search tries, at cost 1, deleting `)` and inserting each token that can come. Inserting `id` lets
the rest be taken, so no dearer script is looked at. A script succeeds when three tokens after its last edit are
taken, or the input is accepted. Of all the cheapest, the one after which the parse gets furthest wins.

It departs from the paper in three ways. The budget is in steps, so that the result is the same on every run. The
rivals race until one is left, not for a fixed distance, because a wrong `end` may show only at the end of the file.
And it leaves a rut: with two brackets open by mistake, it is always cheaper to join the next statement on with an
operator than to close both, so every line would get an error. From the fourth error on, if the cheapest script soon
meets another, one that costs a little more is taken if it gets far beyond that.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from frontend.runtime._control import Control
from frontend.runtime._recognizer import Configuration, Recognizer
from frontend.runtime._tables import END, ERROR

# Steps of a script. Any other is a terminal to insert.
KEEP = -1
DELETE = -2

_TOKENS_TO_SUCCEED = 3
_STEPS_PER_ERROR = 60_000
_STEPS_PER_RACE = 30_000
_STEPS_PER_PARSE = 600_000  # past this, each further error gets a short search only
_SHORT_SEARCH = 3_000

_ERRORS_BEFORE_A_RUT = 3
_FAR = 60  # tokens
_EXTRA_COST = 2
_STEPS_TO_LEAVE_A_RUT = 20_000
_STEPS_FOR_RUTS = 200_000  # past this, the errors are likely real, and the rest is kept for them

Script = tuple[int, ...]
_Point = tuple[Configuration, int, int]  # the configuration, tokens used, and tokens kept since the last edit
_AFTER_DELETE = -1  # in the place of that count: inserting now would only repeat "insert, then delete"


class _Winner(NamedTuple):
    script: Script
    reach: int
    """How many tokens of the input the parse is known to get past."""


def find_repair(control: Control, recognizer: Recognizer, configuration: Configuration) -> Script | None:
    """The script that starts at the lookahead, or None if the budget runs out first."""
    spent = control.search_steps
    search = _Search(control, recognizer, _STEPS_PER_ERROR if spent < _STEPS_PER_PARSE else _SHORT_SEARCH)
    script = search.best(configuration, control.yynerrs > _ERRORS_BEFORE_A_RUT and spent < _STEPS_FOR_RUTS)
    control.search_steps += search.steps
    return script and _trimmed(script)


def _trimmed(script: Script) -> Script:
    while script[-1] == KEEP:
        script = script[:-1]
    return script


class _Search:
    def __init__(self, control: Control, recognizer: Recognizer, budget: int) -> None:
        self._scanner, self._recognizer, self._budget = control.scanner, recognizer, budget
        self._terminals = control.program.syntax.terminals
        self._input = [control.scanner.token()._terminal]
        self.steps = 0

    def _terminal_at(self, index: int) -> int:
        while index >= len(self._input):
            self._input.append(self._scanner.peek(len(self._input) - 1)._terminal)
        return self._input[index]

    def _preference(self, script: Script) -> tuple[int, int, int, Script]:
        """Among equals, lose the least input, make up the fewest values, and stay nearest to the error."""
        made_up = sum(step >= 0 and self._terminals[step].character is None for step in script)
        return script.count(DELETE), made_up, len(script), script

    def _offer(self, points: dict[_Point, Script], point: _Point, script: Script) -> None:
        rival = points.get(point)
        if rival is None or self._preference(script) < self._preference(rival):
            points[point] = script

    def best(self, start: Configuration, may_be_in_rut: bool) -> Script | None:
        successes = self._successes(start)
        cheapest = next(filter(None, successes), None)
        if cheapest is None:
            return None
        winner = self._race(cheapest, _FAR if may_be_in_rut else 0)
        if may_be_in_rut and winner.reach < _FAR:
            self._budget = self.steps + _STEPS_TO_LEAVE_A_RUT
            goal = winner.reach + _FAR
            for dearer in filter(None, islice(successes, _EXTRA_COST)):
                if (rival := self._race(dearer, goal)).reach >= goal:
                    return rival.script
        return winner.script

    def _successes(self, start: Configuration) -> Iterator[dict[_Point, Script]]:
        """For each cost from 1 on, the points where its scripts succeed. One that does is not made longer."""
        seen: set[_Point] = set()
        level: dict[_Point, Script] = {(start, 0, 0): ()}
        while level and self.steps < self._budget:
            seen.update(level)
            level = {point: script for point, script in self._edit(level).items() if point not in seen}
            succeeded = self._keep_tokens(level, seen)
            yield succeeded
            finished = set(map(_trimmed, succeeded.values()))
            level = {
                point: script for point, script in level.items() if not finished or _trimmed(script) not in finished
            }

    def _edit(self, level: dict[_Point, Script]) -> dict[_Point, Script]:
        """The points that cost one more."""
        recognizer = self._recognizer
        found: dict[_Point, Script] = {}
        for (configuration, used, kept), script in level.items():
            if self._terminal_at(used) != END:
                self._offer(found, (configuration, used + 1, _AFTER_DELETE), (*script, DELETE))
            if kept != _AFTER_DELETE:
                for terminal in recognizer.candidates(configuration):
                    if terminal > ERROR and (following := recognizer.step(configuration, terminal)) is not None:
                        self._offer(found, (following, used, 0), (*script, terminal))
                    self.steps += 1
            self.steps += 1
            if self.steps > self._budget:
                break
        return found

    def _keep_tokens(self, level: dict[_Point, Script], seen: set[_Point]) -> dict[_Point, Script]:
        """Adds to a level the points that taking tokens leads to, which is free. Gives those that succeed."""
        recognizer = self._recognizer
        succeeded: dict[_Point, Script] = {}
        frontier = level
        for kept in range(1, _TOKENS_TO_SUCCEED + 1):
            reached: dict[_Point, Script] = {}
            for (configuration, used, _), script in frontier.items():
                following = recognizer.step(configuration, self._terminal_at(used))
                if following is not None and (point := (following, used + 1, kept)) not in seen:
                    done = kept == _TOKENS_TO_SUCCEED or recognizer.has_accepted(following)
                    self._offer(succeeded if done else reached, point, (*script, KEEP))
            self.steps += len(frontier)
            level.update(frontier := reached)
        return succeeded

    def _race(self, rivals: dict[_Point, Script], distance: int) -> _Winner:
        """The script after which the parse gets furthest. The last one left runs on only as far as `distance`.

        Rivals that come to the same configuration are one.
        """
        recognizer, budget = self._recognizer, self.steps + _STEPS_PER_RACE
        waiting = sorted(rivals, key=lambda point: -point[1])
        running: dict[_Point, Script] = {}
        accepted: list[Script] = []
        used = waiting[-1][1]
        while True:
            while waiting and waiting[-1][1] == used:
                point = waiting.pop()
                self._offer(running, (point[0], used, 0), rivals[point])
            if not waiting and not accepted and ((len(running) == 1 and used >= distance) or self.steps > budget):
                break
            survivors: dict[_Point, Script] = {}
            for (configuration, _, _), script in running.items():
                if recognizer.has_accepted(configuration):
                    accepted.append(script)
                elif (following := recognizer.step(configuration, self._terminal_at(used))) is not None:
                    self._offer(survivors, (following, used + 1, 0), script)
            self.steps += len(running)
            if not waiting and (accepted or not survivors):
                break
            running, used = survivors, used + 1
        return _Winner(min(accepted or running.values(), key=self._preference), used)
