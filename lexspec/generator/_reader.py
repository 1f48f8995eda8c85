"""Reads a `.l` file, and decides the language of its code. The syntax is in `lex_syntax.l` and `lex_syntax.y`."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from lexspec._diagnostics import SpecError
from lexspec._limits import DEFAULT_LIMITS, Limits
from lexspec._source import Source
from lexspec.generator._language import other_language
from lexspec.generator._lex_syntax import READER
from lexspec.generator._reading import Reading
from lexspec.generator._spec import LexSpec


def read_lexspec(source: Source, limits: Limits = DEFAULT_LIMITS) -> LexSpec:
    """Where code ends depends on its language, which only the code shows: so read it as C, and then decide."""
    as_c, as_python = Reading(source, limits, foreign=True), Reading(source, limits, foreign=False)
    try:
        spec = _read(source, as_c)
    except SpecError:
        if _foreign_reason(as_c):
            with suppress(SpecError):
                spec = _read(source, as_python)
                if not _foreign_reason(as_python):
                    return spec
            raise
    else:
        if reason := _foreign_reason(as_c):
            return replace(spec, foreign=reason)
    return _read(source, as_python)


def _read(source: Source, reading: Reading) -> LexSpec:
    READER.read(source, reading)
    return reading.spec.finish()


def _foreign_reason(reading: Reading) -> str:
    spec = reading.spec
    if "c++" in spec.settings:
        return "it has %option c++"
    return other_language([each.text for each in (*spec.code, *spec.actions)])
