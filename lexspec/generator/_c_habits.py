"""What C programmers write in Python code, and what is forgiven: `/* comments */`, `// comments` and a lone `;`."""

from __future__ import annotations

from collections.abc import Collection

from lexspec._source import Source, Span
from lexspec.generator._python_text import first_of, leaves_bracket_open, mask


def without_c_habits(source: Source, blocks: Collection[Span]) -> Source:
    """The spec with blanks for the C comments and the empty statements of these blocks. Python has neither."""
    parts: list[str] = []
    at = 0
    for block in sorted(blocks, key=lambda each: each.start):
        parts += source.text[at : block.start], _without_c_habits(block.text)
        at = block.end
    text = "".join(parts) + source.text[at:]
    return source if text == source.text else Source(text, source.name)


def _without_c_habits(text: str) -> str:
    masked, at = mask(text, fields=False), 0
    while found := [index for sign in ("/*", "//", ";") if (index := masked.find(sign, at)) >= 0]:
        at = min(found)
        end = _habit_end(text, masked, at)
        if end > at:
            text = text[:at] + "".join(each if each in "\r\n" else " " for each in text[at:end]) + text[end:]
            masked = mask(text, fields=False)  # the comment may have held a quote
        at += 1
    return text


def _habit_end(text: str, masked: str, at: int) -> int:
    """The end of the comment or the empty statement at an offset, or the offset if it is Python after all."""
    if text.startswith("/*", at):
        end = text.find("*/", at + 2)
        return at if end < 0 else end + 2
    before = masked[:at].rstrip(" \t")
    if before[-1:] not in ("", "\n", ";") or before.endswith("\\\n") or leaves_bracket_open(before):
        return at
    return at + 1 if text[at] == ";" else first_of(text, at, "\n")
