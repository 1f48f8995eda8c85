"""Code in C and its kin: where a block of it ends, and whether a spec is visibly written in it.

A block ends at different places in the two languages (`//`, `#`, an apostrophe in a comment), so a reader first
cuts its spec by C's rules, asks `foreign_reason` about the blocks, and cuts it again by Python's if there is none.
Only what C has can make a spec foreign. That Python rejects a block never does.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import pairwise

from lexspec.generator._python_text import comments, dedented, first_of, is_python, is_word_character, mask, words

_TYPES = frozenset(
    {"void", "int", "char", "long", "short", "float", "double", "unsigned", "signed", "bool", "boolean", "size_t"}
    | {"struct", "enum", "union", "typedef", "static", "extern", "const", "auto", "register", "FILE", "String"}
    | {"new", "delete", "throw", "goto", "public", "private", "final", "package", "using", "namespace"}
)
_LIBRARY = frozenset(
    {"printf", "fprintf", "sprintf", "snprintf", "sscanf", "puts", "fputs", "putchar", "putc", "getchar", "sizeof"}
    | {"atoi", "atol", "atof", "strtol", "strtod", "strdup", "strndup", "strcpy", "strncpy", "strcat", "strcmp"}
    | {"strlen", "malloc", "calloc", "realloc", "free", "memcpy", "memset", "NULL", "nullptr", "System", "cout"}
)
_OPERATORS = ("->", "&&", "||", "++", "--", "::", "?", "!")
_CONDITIONALS = ("ifdef", "ifndef", "endif", "pragma", "undef")


def _skipped(text: str, at: int) -> int:
    """The end of the comment, string or character literal at an offset; the next offset if none starts there."""
    opening = text[at]
    if text.startswith("/*", at):
        end = text.find("*/", at + 2)
        return len(text) if end < 0 else end + 2
    if text.startswith("//", at):
        return first_of(text, at, "\n")
    if opening == "/":
        return at + 1
    end = first_of(text, at + 1, opening + "\\\n")
    while text.startswith("\\", end):
        end = first_of(text, end + 2, opening + "\\\n")
    return end + 1 if text.startswith(opening, end) else at + 1  # a lone quote, as in 1'000, opens nothing


def _outside(text: str, start: int, wanted: str) -> Iterator[int]:
    """Where these characters stand outside comments, strings and character literals."""
    stops = wanted + "/'\""
    while (at := first_of(text, start, stops)) < len(text):
        if text[at] in wanted:
            yield at
            start = at + 1
        else:
            start = _skipped(text, at)


def c_block_end(text: str, start: int) -> int:
    """The offset after the `}` that matches the `{` at `start`, or -1."""
    depth = 0
    for at in _outside(text, start, "{}"):
        depth += 1 if text[at] == "{" else -1
        if not depth:
            return at + 1
    return -1


def c_find(text: str, wanted: str, start: int) -> int:
    """Like `str.find`, outside comments, strings and character literals."""
    return next((at for at in _outside(text, start, wanted[0]) if text.startswith(wanted, at)), -1)


def c_mask(text: str) -> str:
    """The text with a blank for each character of a comment, and `"` for each of a string or character literal."""
    parts, start = [], 0
    while (at := first_of(text, start, "/'\"")) < len(text):
        end = _skipped(text, at)
        parts += text[start:at], text[at] if end == at + 1 else (" " if text[at] == "/" else '"') * (end - at)
        start = end
    return "".join(parts) + text[start:]


def foreign_reason(blocks: Iterable[str]) -> str:
    """What shows these blocks, given without their delimiters, to be another language, or "" if nothing does.

    An `#include` decides at once, and then a `def` or an `import`. After that, the blocks that only C could have
    must outnumber those that C could not. `$$ = $1 + $3;` is neither.
    """
    blocks = [block for block in blocks if block and not block.isspace()]
    if any("include" in block and any(map(_is_include, comments(block))) for block in blocks):
        return "it has #include"
    if any(map(_defines_python_names, blocks)):
        return ""
    signs, calls, unlike_c = [], [], 0
    for block in blocks:
        code = "\n".join(line for line in c_mask(block).split("\n") if not line.lstrip().startswith("#")).strip()
        if code and not code.endswith((";", "}")):
            unlike_c += 1
        elif sign := _preprocessor_line(block) or _c_syntax(block, code):
            signs.append(sign)
        elif ";" in code:
            calls += [word for word, _, _ in words(mask(block)) if word in _LIBRARY]
    if len(signs) > unlike_c:
        return f"its code has {signs[0]}"
    return f"its code uses {calls[0]}" if calls and not unlike_c else ""


def _is_include(comment: str) -> bool:
    line = comment[1:].lstrip()
    name = line.removeprefix("include").lstrip()
    return line.startswith("include") and (
        (name.startswith("<") and ">" in name and " " not in name[: name.index(">")])
        or (name.startswith('"') and "." in name[1:].partition('"')[0].strip("."))
    )


def _defines_python_names(block: str) -> bool:
    if not any(word in block for word in ("def ", "import ", "class ")):
        return False
    for line in c_mask(block).split("\n"):
        first, *rest = line.split() or [""]
        if rest and first in ("def", "class") and rest[-1].endswith(":"):
            return True
        if rest and first == "def" and "(" in line:
            return True
        if (first == "from" and rest[1:2] == ["import"]) or (first == "import" and rest and ";" not in line):
            return True
    return False


def _preprocessor_line(block: str) -> str:
    for comment in comments(block) if "#" in block else ():
        first, *rest = comment[1:].split() or [""]
        defines = first == "define" and rest and (rest[0].isupper() or "(" in rest[0] or rest[0].startswith("yy"))
        if defines or (first in _CONDITIONALS and comment[1] != " "):
            return f"#{first}"
    return ""


def _c_syntax(block: str, code: str) -> str:
    """What a block that is shaped as C has that Python lacks."""
    sign = _c_comment(block) or _c_statement(code)
    return sign if sign and not _could_be_python(block) else ""


def _c_comment(block: str) -> str:
    masked = mask(block)
    for line in masked.split("\n"):
        before, slashes, _ = line.partition("//")
        if slashes and before.strip()[-1:] in ("", ";", "{", "}"):
            return "a // comment"
    return "a /* comment" if "/*" in masked else ""


def _c_statement(code: str) -> str:
    tokens = "".join(each if is_word_character(each) or each in '$@"' else f" {each} " for each in code).split()
    if ";" not in tokens and tokens[-3:] != [")", "{", "}"]:
        return ""
    for at, (left, right) in enumerate(pairwise(tokens)):
        starts_statement = not at or tokens[at - 1] in ";{}"
        if left in _TYPES and (right.isidentifier() or right == "*") and right not in ("if", "in", "is", "for", "or"):
            return f"the declaration '{left} {right}'"
        if left in (")", "else", "do") and right == "{":
            return "statements in braces"
        if starts_statement and left in ("if", "while", "for", "switch") and right == "(" and ":" not in tokens:
            return f"C's '{left} (...)'"
        if starts_statement and left == "import" and tokens[at + 2 : at + 3] == ["."]:
            return "Java's import"
        if left == ")" and right[0] in "$@" and tokens[at - 1].isidentifier() and "(" in tokens[max(at - 3, 0) : at]:
            return "a cast"
        if left == "*" and right == ")":
            return "a cast"
        if left in ("=", "(", ",") and right in ("&", "*") and tokens[at + 2 : at + 3] != ["*"]:
            return f"a prefix {right}"
    plain = code.replace("!=", "")
    return next((f"the operator {operator}" for operator in _OPERATORS if operator in plain), "")


def _could_be_python(block: str) -> bool:
    text = block.replace("$$", "__").replace("@$", "__").replace("$", "_")
    return is_python(dedented(text.replace("return", "_ = 0,")))
