"""The files of this checkout that tests read, whatever the current folder is."""

import json
from pathlib import Path

ROOT = Path(__file__).parents[1]
EXAMPLES = ROOT / "examples"
JSON = EXAMPLES / "json" / "json.y"
LUA = EXAMPLES / "lua" / "lua.y"
TEXTBOOK = EXAMPLES / "textbook"
EXPECTED = json.loads((TEXTBOOK / "expected.json").read_text("utf-8"))


def textbook(name):
    return TEXTBOOK / f"{name}.y"


def textbook_text(name):
    return textbook(name).read_text("utf-8")


def manual(page):
    return (ROOT / "docs" / page).read_text("utf-8")
