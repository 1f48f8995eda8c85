"""Whether the code of a spec is visibly in another language than Python."""

from __future__ import annotations

import builtins
from collections.abc import Sequence
from itertools import pairwise
from keyword import iskeyword

from lexspec.generator._c_text import c_tokens
from lexspec.generator._foreign import c_mask, foreign_reason
from lexspec.generator._python_names import CALL_NAMES, DATA_NAMES

_GIVEN_NAMES = frozenset({*DATA_NAMES, *CALL_NAMES, "yyerrok", "yyclearin", "yynerrs"})


def other_language(blocks: Sequence[str]) -> str:
    """What shows it, or "" if nothing does."""
    if any(map(_sets_member_of_yylval, blocks)) and all(map(_ends_as_c, blocks)):
        return foreign_reason(blocks) or "it sets a member of yylval"
    reason = foreign_reason(blocks)
    if not reason:
        return ""
    # Python actions may have C's comments, so those alone decide nothing where the code could run as it is.
    is_python = all(map(_needs_no_c_names, blocks)) and not foreign_reason(map(_without_comments, blocks))
    return "" if is_python else reason


def _sets_member_of_yylval(block: str) -> bool:
    if "yylval." not in block:
        return False
    tokens = c_tokens(block)
    after = [tokens[index + 1 : index + 4] for index, token in enumerate(tokens) if token == "yylval"]
    return any(each[::2] == (".", "=") for each in after) and not any(each[:1] == ("=",) for each in after)


def _ends_as_c(block: str) -> bool:
    return c_mask(block).rstrip()[-1:] in ("", ";", "}")


def _without_comments(block: str) -> str:
    return "".join(" " if masked == " " else each for each, masked in zip(block, c_mask(block), strict=True))


def _needs_no_c_names(block: str) -> bool:
    return all(
        name.isupper() or iskeyword(name) or hasattr(builtins, name) or name in _GIVEN_NAMES
        for before, name in pairwise(("", *c_tokens(block)))
        if name.isidentifier() and before not in ("return", "BEGIN", ".")
    )
