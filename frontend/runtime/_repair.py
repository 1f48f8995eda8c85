"""The cheapest insertions and deletions that let a parse go on: CPCT+, from Diekmann and Tratt's "Don't Panic!".

For `( id + )` the search tries, at cost 1, deleting `)` and inserting each token that can come. Inserting `id` lets
the rest be taken, so no dearer script is looked at. A script succeeds when three tokens after its last edit are
taken, or the input is accepted. Of all the cheapest, the one after which the parse gets furthest wins.

Unlike the paper, the budget is in steps, so that the result is the same on every run; and the rivals race until one
is left, not for a fixed distance, because a wrong `end` may show only at the end of the file.
"""

from __future__ import annotations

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

Script = tuple[int, ...]
_Point = tuple[Configuration, int, int]  # the configuration, tokens used, and tokens kept since the last edit
_AFTER_DELETE = -1  # in the place of that count: inserting now would only repeat "insert, then delete"


def find_repair(control: Control, recognizer: Recognizer, configuration: Configuration) -> Script | None:
    """The script that starts at the lookahead, or None if the budget runs out first."""
    search = _Search(control, recognizer)
    rivals = search.cheapest(
        configuration, _STEPS_PER_ERROR if control.search_steps < _STEPS_PER_PARSE else _SHORT_SEARCH
    )
    script = search.race(rivals) if rivals else None
    control.search_steps += search.steps
    while script and script[-1] == KEEP:
        script = script[:-1]
    return script


class _Search:
    def __init__(self, control: Control, recognizer: Recognizer) -> None:
        self._scanner, self._recognizer = control.scanner, recognizer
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

    def cheapest(self, start: Configuration, budget: int) -> dict[_Point, Script]:
        """The points where the cheapest scripts succeed."""
        seen: set[_Point] = set()
        level: dict[_Point, Script] = {(start, 0, 0): ()}
        while level and self.steps < budget:
            seen.update(level)
            level = {point: script for point, script in self._edit(level, budget).items() if point not in seen}
            succeeded = self._keep_tokens(level, seen)
            if succeeded:
                return succeeded
        return {}

    def _edit(self, level: dict[_Point, Script], budget: int) -> dict[_Point, Script]:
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
            if self.steps > budget:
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

    def race(self, rivals: dict[_Point, Script]) -> Script:
        """The script after which the parse gets furthest. Rivals that come to the same configuration are one."""
        recognizer, budget = self._recognizer, self.steps + _STEPS_PER_RACE
        waiting = sorted(rivals, key=lambda point: -point[1])
        running: dict[_Point, Script] = {}
        accepted: list[Script] = []
        used = waiting[-1][1]
        while True:
            while waiting and waiting[-1][1] == used:
                point = waiting.pop()
                self._offer(running, (point[0], used, 0), rivals[point])
            if not waiting and not accepted and (len(running) == 1 or self.steps > budget):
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
        return min(accepted or running.values(), key=self._preference)
