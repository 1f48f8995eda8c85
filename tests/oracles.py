"""Outside programs that tests take their expected values from."""

import os
import shutil

import pytest


def need(program):
    """The path of an oracle. Without it the test is skipped, or under CI fails."""
    path = shutil.which(program)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{program} is not installed")
    return path
