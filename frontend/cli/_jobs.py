"""Shares inputs among processes, and prints what they have to say in the inputs' order.

They are processes and not threads because formatting a tree, and any scanner action, holds the interpreter's lock.
"""

from __future__ import annotations

import io
import multiprocessing
import os
import signal
import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import redirect_stderr, redirect_stdout
from typing import NamedTuple, TextIO

from frontend.cli._console import Console
from frontend.cli._inputs import Input, name_of
from frontend.cli._status import SUCCESS, FileError

Job = Callable[[Input, Console], int]

_BATCHES_A_WORKER = 16  # enough to even out the load, and few enough that handing them over costs little
_LARGEST_BATCH = 1 << 20  # bytes of input
_BATCHES_AHEAD = 4
_MOST_WORKERS = 61  # Windows allows no more


class _Stream(NamedTuple):
    """What a job may want to know of the real stream."""

    encoding: str
    is_terminal: bool


class _Outcome(NamedTuple):
    status: int
    output: list[tuple[bool, str]]
    """Pieces of text, each with whether it is for standard error."""


def run_in_order(job: Job, inputs: Sequence[Input], workers: int, console: Console) -> int:
    """Gives the worst status."""
    workers = min(workers, len(inputs), _MOST_WORKERS)
    console.flush()  # or each worker would write what is waiting once more
    others = multiprocessing.active_children()
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else None)
    streams = _described(sys.stdout), _described(sys.stderr)
    with ProcessPoolExecutor(workers, context, _start_worker, (job, streams)) as pool:
        try:
            return _print_outcomes(pool, _batches(inputs, workers), workers * _BATCHES_AHEAD, console)
        except BaseException:
            for worker in multiprocessing.active_children():
                if worker not in others:
                    worker.terminate()
            raise


def _batches(inputs: Sequence[Input], workers: int) -> Iterator[list[Input]]:
    sizes = [os.path.getsize(each) + 1 if isinstance(each, str) and os.path.isfile(each) else 1 for each in inputs]
    enough = min(sum(sizes) / (workers * _BATCHES_A_WORKER), _LARGEST_BATCH)
    batch, size = [], 0
    for each, its_size in zip(inputs, sizes, strict=True):
        batch.append(each)
        size += its_size
        if size >= enough:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _print_outcomes(pool: ProcessPoolExecutor, batches: Iterator[list[Input]], ahead: int, console: Console) -> int:
    waiting: deque[tuple[str, Future[_Outcome]]] = deque()

    def submit() -> None:
        while len(waiting) < ahead and (batch := next(batches, None)):
            waiting.append((name_of(batch[0]), pool.submit(_work, batch)))

    status = SUCCESS
    submit()  # forks, which must come before the progress line's thread
    with console.progress("parsing"):
        while waiting:
            name, future = waiting.popleft()
            console.now_doing(f"parsing {name}")
            try:
                outcome = future.result()
                submit()
            except BrokenProcessPool:
                raise FileError(name, "a worker process died on this file or a later one") from None
            for is_error, text in outcome.output:
                (console.write_error if is_error else console.write)(text)
            status = max(status, outcome.status)
    return status


def _described(stream: TextIO) -> _Stream:
    return _Stream(stream.encoding or "utf-8", stream.isatty())


# The workers' side.

_assignment: tuple[Job, tuple[_Stream, _Stream]]


def _start_worker(job: Job, streams: tuple[_Stream, _Stream]) -> None:
    global _assignment
    _assignment = job, streams
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's business


def _work(batch: list[Input]) -> _Outcome:
    job, (results, errors) = _assignment
    output: list[tuple[bool, str]] = []
    with redirect_stdout(_Recorder(results, False, output)), redirect_stderr(_Recorder(errors, True, output)):
        console = Console(shows_progress=False)
        return _Outcome(max(job(each, console) for each in batch), output)


class _Recorder(io.TextIOBase):
    def __init__(self, real: _Stream, is_error: bool, output: list[tuple[bool, str]]) -> None:
        self._real, self._is_error, self._output = real, is_error, output

    @property
    def encoding(self) -> str:  # type: ignore[override]
        return self._real.encoding

    def isatty(self) -> bool:
        return self._real.is_terminal

    def write(self, text: str) -> int:
        self._output.append((self._is_error, text))
        return len(text)
