"""From a grammar to its LR parse table."""

from __future__ import annotations

from frontend.grammar._model import Grammar
from frontend.lr._automaton import Construction
from frontend.lr._ielr import build_ielr
from frontend.lr._lalr import build_lalr
from frontend.lr._lr0 import build_lr0
from frontend.lr._lr1 import build_lr1
from frontend.lr._slr import build_slr
from frontend.lr._table import ParseTable, make_table
from lexspec._limits import DEFAULT_LIMITS, Limits

CONSTRUCTIONS: dict[str, Construction] = {
    "lr0": build_lr0,
    "slr": build_slr,
    "lalr": build_lalr,
    "ielr": build_ielr,
    "lr1": build_lr1,
}
"""By engine, weakest first."""


def build_lr(grammar: Grammar, engine: str, limits: Limits = DEFAULT_LIMITS) -> ParseTable:
    """The grammar has no useless rules."""
    return make_table(engine, CONSTRUCTIONS[engine](grammar, limits))
