"""Lex's names in Python actions: which words they are, and what each becomes."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from keyword import iskeyword

from lexspec._source import Source, Span
from lexspec.generator._python_text import Replacement, is_word_character, mask, words

DATA_NAMES = {
    **{name: f"yy.{name}" for name in ("yyleng", "yylval", "yylineno", "yyextra", "yylloc", "YY_START")},
    "yytext": "yytext",
    "YYSTATE": "yy.YY_START",
    "YY_NULL": "0",
}
CALL_NAMES = {
    **{name: f"yy.{name}" for name in ("BEGIN", "ECHO", "REJECT", "input", "unput", "yyless", "yymore", "yyerror")},
    **{name: f"yy.{name}" for name in ("yy_push_state", "yy_pop_state", "yy_top_state", "YY_AT_BOL", "yy_set_bol")},
    **{name: f"yy.{name}" for name in ("yyterminate", "yy_push_source", "yy_push_file")},
    "yyinput": "yy.input",
}
_STATEMENTS = ("ECHO", "REJECT", "yyterminate", "yymore")  # they need no parentheses


def lex_replacements(text: str, defined: Collection[str]) -> list[Replacement]:
    """`BEGIN`, `input` and their kin are lex's only where they are used as such, so they can also name tokens."""
    masked = mask(text)
    found = list(words(masked))
    data = DATA_NAMES | ({"yytext": "yy.yytext"} if any(word == "yyless" for word, _, _ in found) else {})
    replacements = []
    for word, start, end in found:
        if word in data and not _is_keyword_argument(masked, start, end) and not _is_declared_global(masked, start):
            replacements.append(Replacement(start, end, data[word]))
        elif word in CALL_NAMES and word not in defined:
            replacements += _call_replacements(masked, word, start, end)
    return replacements


def _is_keyword_argument(masked: str, start: int, end: int) -> bool:
    before, after = masked[:start].rstrip(), masked[end:].lstrip()
    assigned = after.startswith("=") and not after.startswith("==")
    return assigned and before.endswith(("(", ",")) and before.count("(") > before.count(")")


def _is_declared_global(masked: str, start: int) -> bool:
    """Needless for lex's names, but harmless."""
    statement = masked[max(masked.rfind(each, 0, start) for each in "\n;:") + 1 : start]
    return statement.split()[:1] == ["global"]


def _call_replacements(masked: str, word: str, start: int, end: int) -> Iterator[Replacement]:
    before, after = masked[:start].rstrip(" \t"), masked[end:].lstrip(" \t")
    is_statement = before[-1:] in ("", "\n", ";", ":") and sum(map(before.count, "([{")) == sum(
        map(before.count, ")]}")
    )
    if after.startswith("("):
        if word != "input" or after[1:].lstrip().startswith(")"):  # with a prompt, it is Python's
            yield Replacement(start, end, CALL_NAMES[word])
    elif is_statement and word in _STATEMENTS and after[:1] in ("", "\r", "\n", ";"):
        yield Replacement(start, end, f"{CALL_NAMES[word]}()")
    elif is_statement and word == "BEGIN":
        length = next((index for index, each in enumerate(after) if not is_word_character(each)), len(after))
        if length and not iskeyword(after[:length]):
            yield Replacement(start, len(masked) - len(after) + length, f"yy.BEGIN({after[:length]})")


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
    if before[-1:] not in ("", "\n", ";") or before.endswith("\\\n") or before.count("(") > before.count(")"):
        return at
    if text[at] == ";":
        return at + 1
    return at + len(text[at:].partition("\n")[0]) if before.count("[") == before.count("]") else at
