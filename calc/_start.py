"""Starts `calc` as a process. Collecting garbage while it imports and exits takes longer than loading the parser."""

import atexit
import gc


def start() -> int:
    gc.disable()
    from calc._main import main

    gc.freeze()
    gc.enable()
    atexit.register(gc.freeze)
    return main()
