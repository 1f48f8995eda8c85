"""Character classes: the characters that no pattern tells apart share one column of the tables.

The sets `[a-z]` and `[a-f0-9]` make four classes: `[0-9]`, `[a-f]`, `[g-z]`, and all the rest. A set of
classes is an `int` with one bit for each.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from lexspec.generator._charset import LAST_CODE_POINT, CharSet


@dataclass(frozen=True, slots=True)
class Alphabet:
    classes: tuple[CharSet, ...]
    """They cover every code point once, and are sorted by their first."""

    def characters(self, classes: int) -> CharSet:
        return CharSet.union(self.classes[each] for each in bits(classes))


def bits(mask: int) -> Iterator[int]:
    digits = f"{mask:b}"[::-1]
    index = digits.find("1")
    while index >= 0:
        yield index
        index = digits.find("1", index + 1)


def split_alphabet(charsets: Sequence[CharSet]) -> tuple[Alphabet, list[int]]:
    """The fewest classes of which each set is a union, and the classes of each set."""
    toggled: defaultdict[int, int] = defaultdict(int, {0: 0, LAST_CODE_POINT + 1: 0})
    for index, charset in enumerate(charsets):
        for first, last in charset.ranges:
            toggled[first] ^= 1 << index
            toggled[last + 1] ^= 1 << index
    borders = sorted(toggled)
    runs: defaultdict[int, list[tuple[int, int]]] = defaultdict(list)  # by the sets that hold them
    holders = 0
    for first, beyond in pairwise(borders):
        holders ^= toggled[first]
        runs[holders].append((first, beyond - 1))
    masks = [0] * len(charsets)
    for number, holders in enumerate(runs):
        for index in bits(holders):
            masks[index] |= 1 << number
    return Alphabet(tuple(map(CharSet.of_ranges, runs.values()))), masks
