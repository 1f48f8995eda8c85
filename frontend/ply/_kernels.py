"""Picks the compiled loops or their twins, once for the process."""

from lexspec._kernels import COMPILED as _SCANNER_COMPILED

COMPILED = _SCANNER_COMPILED
if COMPILED:
    try:
        from frontend.ply._kernel import Values, advance, next_token
    except ImportError:
        COMPILED = False
if not COMPILED:
    from frontend.ply._loops import advance, next_token
    from frontend.ply._values import Values

__all__ = ["COMPILED", "Values", "advance", "next_token"]
