'''Python code inside a spec: what of it is code, where a block ends, and how it becomes a `Chunk`.

The code is not yet Python (`$1`, `BEGIN X;`), so `tokenize` cannot read it. Most work is done on its mask, a
text of the same length in which strings and comments are blanked:

    text    print(f"{$1:>4} $2")  # $3
    mask    print(f""$1"""""""")
'''

from __future__ import annotations

import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from threading import RLock
from types import CodeType
from typing import Literal, NamedTuple

from lexspec._code import Chunk
from lexspec._diagnostics import refusal
from lexspec._source import Span

_Kind = Literal["code", "field", "string", "comment"]
_FORMAT_PREFIXES = ("f", "fr", "rf")
_FILTERS_LOCK = RLock()  # two threads in `catch_warnings` at once could leave every warning off
_GENERATOR_FLAG = 0x20  # inspect.CO_GENERATOR; inspect is slow to import


class Replacement(NamedTuple):
    """New text, without line breaks, for a part of a block. Offsets count from the start of the block."""

    start: int
    end: int
    text: str


@dataclass(slots=True)
class _Open:
    """A string, a field of an f-string, or the format at the end of a field."""

    part: Literal["string", "field", "format"]
    quote: str
    prefix: str
    brackets: int = 0


def first_of(text: str, start: int, characters: str) -> int:
    """Where the next of these characters stands, or the length of the text."""
    for index in range(start, len(text)):
        if text[index] in characters:
            return index
    return len(text)


def is_word_character(character: str) -> bool:
    return character.isalnum() or character == "_" or (character > "\x7f" and f"_{character}".isidentifier())


def _pieces(text: str, at: int, c_comments: bool = False) -> Iterator[tuple[_Kind, int, int]]:
    """Cuts the text lazily. Code comes a line at a time at most, so that looking at one block costs only its size."""
    nest: list[_Open] = []
    while at < len(text):
        kind: _Kind
        if nest and nest[-1].part != "field":
            kind, end = "string", _through_string(text, at, nest)
        elif text[at] in "'\"":
            kind, end = "string", _open_string(text, at, nest)
        elif nest:
            kind, end = _through_field(text, at, nest)
        elif text[at] == "#":
            kind, end = "comment", first_of(text, at, "\n")
        elif c_comments and text.startswith("/*", at) and (end := text.find("*/", at + 2)) >= 0:
            kind, end = "comment", end + 2
        else:
            kind, end = "code", first_of(text, at + 1, "'\"#\n/")
        yield kind, at, end
        at = end


def _open_string(text: str, at: int, nest: list[_Open]) -> int:
    start = at
    while start and is_word_character(text[start - 1]):
        start -= 1
    quote = text[at] * (3 if text.startswith(text[at] * 3, at) else 1)
    nest.append(_Open("string", quote, text[start:at].lower()))
    return at + len(quote)


def _through_string(text: str, at: int, nest: list[_Open]) -> int:
    inner = nest[-1]
    formatted = inner.prefix in _FORMAT_PREFIXES
    at = first_of(text, at, f"{inner.quote[0]}\\\n{'{}' if formatted else ''}")
    found = text[at : at + 1]
    if found == "\\":
        if inner.prefix == "f" and text.startswith("N{", at + 1):
            return first_of(text, at, "}\n" + inner.quote[0])
        if text.startswith("\r\n", at + 1):
            return at + 3
        return min(at + (1 if formatted and text.startswith(("{", "}"), at + 1) else 2), len(text))
    if found == "{":
        if inner.part == "string" and text.startswith("{{", at):
            return at + 2
        nest.append(_Open("field", inner.quote, inner.prefix))
    elif found == "}" and inner.part == "format":
        nest.pop()
    elif text.startswith(inner.quote, at):
        _close_string(nest)
        return at + len(inner.quote)
    elif found == "\n" and len(inner.quote) == 1:
        nest.clear()  # never closed: compiling will say so
        return at
    return min(at + 1, len(text))


def _close_string(nest: list[_Open]) -> None:
    while nest.pop().part != "string":
        pass


def _through_field(text: str, at: int, nest: list[_Open]) -> tuple[_Kind, int]:
    field, found = nest[-1], text[at]
    if found == "\n" and len(field.quote) == 1 and not field.brackets:
        nest.clear()
    elif found in "([{":
        field.brackets += 1
    elif field.brackets:
        field.brackets -= found in ")]}"
    elif found == "}":
        nest.pop()
        return "string", at + 1
    elif found == ":" or (found == "!" and not text.startswith("!=", at)):
        field.part = "format"
        return "string", at + 1
    return "field", first_of(text, at + 1, "'\"()[]{}:!\n")


def mask(text: str, *, fields: bool = True) -> str:
    """The text with `"` for each character of a string and a blank for each of a comment.

    The fields of f-strings stay as they are, unless `fields` is false.
    """
    if "#" not in text and '"' not in text and "'" not in text:
        return text
    return "".join(
        text[start:end]
        if kind == "code" or (kind == "field" and fields)
        else (" " if kind == "comment" else '"') * (end - start)
        for kind, start, end in _pieces(text, 0)
    )


def leaves_bracket_open(masked: str) -> bool:
    return sum(map(masked.count, "([{")) > sum(map(masked.count, ")]}"))


def comments(text: str) -> list[str]:
    return [text[start:end] for kind, start, end in _pieces(text, 0) if kind == "comment"]


def python_block_end(text: str, start: int) -> int:
    """The offset after the `}` that matches the `{` at `start`, or -1."""
    depth = 0
    for kind, first, end in _pieces(text, start, c_comments=True):
        if kind == "code":
            for index in range(first, end):
                if text[index] == "{":
                    depth += 1
                elif text[index] == "}":
                    depth -= 1
                    if not depth:
                        return index + 1
    return -1


def python_find(text: str, wanted: str, start: int) -> int:
    """Like `str.find`, outside strings and comments. It finds the `%}` of a prologue."""
    for kind, first, end in _pieces(text, start, c_comments=True):
        if kind == "code" and (found := text.find(wanted, first, end)) >= 0:
            return found
    return -1


def words(masked: str) -> Iterator[tuple[str, int, int]]:
    """Each name of a mask with its start and end, but for attributes and the prefixes of strings."""
    start = 0
    for word in "".join([each if is_word_character(each) else " " for each in masked]).split():
        start = masked.index(word, start)
        end = start + len(word)
        is_prefix = masked.startswith('"', end) and word.lower() in (*_FORMAT_PREFIXES, "r", "b", "u", "br", "rb")
        is_field = start and masked[start - 1] == '"'
        if not word[0].isdigit() and (is_field or not is_prefix) and not _follows_dot(masked, start):
            yield word, start, end
        start = end


def _follows_dot(masked: str, at: int) -> bool:
    while at and masked[at - 1] in " \t":
        at -= 1
    return masked.endswith(".", 0, at) and not masked[max(at - 2, 0) : at - 1].isdigit()


def word_replacements(text: str, new: Mapping[str, str]) -> list[Replacement]:
    return [Replacement(start, end, new[word]) for word, start, end in words(mask(text)) if word in new]


def replaced(text: str, replacements: Iterable[Replacement]) -> str:
    parts: list[str] = []
    at = 0
    for start, end, new in sorted(replacements):
        parts += text[at:start], new
        at = end
    return "".join(parts) + text[at:]


def logical_lines(text: str) -> list[tuple[int, int]]:
    """Where each logical line's code starts and ends. Brackets, strings and backslashes join lines."""
    found: list[tuple[int, int]] = []
    at = depth = 0
    joined = False
    for line in mask(text, fields=False).split("\n"):
        if code := line.strip():
            start = at + len(line) - len(line.lstrip())
            found.append((found.pop()[0] if joined else start, start + len(code)))
            depth = max(depth + sum(map(code.count, "([{")) - sum(map(code.count, ")]}")), 0)
            joined = depth > 0 or code.endswith("\\")
        at += len(line) + 1
    return found


def _indentation(text: str, lines: list[tuple[int, int]], margin: int) -> list[Replacement]:
    """Moves the outermost statements to a margin. Lines inside strings and brackets stay as they are."""
    blanks = [(text.rfind("\n", 0, start) + 1, start) for start, _ in lines]
    widths = [len(text[start:end].expandtabs()) for start, end in blanks]
    if len(lines) > 1 and blanks[0][0] == 0:
        # The first line follows the brace, so its own column says nothing: the other lines decide.
        rest = min(widths[1:])
        widths[0] = rest - 4 if text[lines[0][1] - 1] == ":" and widths[1] == rest else rest
    least = min(widths, default=0)
    return [Replacement(*place, " " * (margin + width - least)) for place, width in zip(blanks, widths, strict=True)]


def dedented(text: str, margin: int = 0) -> str:
    """A block's code with its outermost statements at a margin, line for line."""
    return replaced(text, _indentation(text, logical_lines(text), margin))


def module_chunk(code: Span) -> Chunk:
    """A prologue or an epilogue, dedented. A mistake in it is a `SpecError` at its place in the spec."""
    changes = list(_indentation(code.text, logical_lines(code.text), 0))
    chunk = Chunk(code.line, replaced(code.text, changes).rstrip() + "\n")
    _compiled(chunk, code, 0, changes)
    return chunk


def function_chunk(
    heading: str, body: Span, replacements: Sequence[Replacement] = (), *, first: str = "", last: str = ""
) -> Chunk:
    """`heading`, as in `def action(yy):`, over the body of an action, which is given without its braces.

    `first` and `last` are statements to go around the body. A mistake is a `SpecError` at its place in the spec.
    """
    text = body.text
    lines = logical_lines(text)
    margin = max(_column(body, lines[0][0], replacements), 1) if lines else 4
    changes = [*_indentation(text, lines, margin), *replacements]
    above = f"{heading}\n{' ' * margin}{first}\n" if first else f"{heading}\n"
    last = last or ("" if lines else "pass")
    below = f"\n{' ' * margin}{last}\n" if last else "\n"
    chunk = Chunk(body.line - above.count("\n"), above + replaced(text, changes).rstrip() + below)
    module = _compiled(chunk, body, len(above), changes)
    if any(isinstance(each, CodeType) and _is_generator(each) for each in module.co_consts):
        start, end = next(((start, end) for word, start, end in words(mask(text)) if word == "yield"), (0, 0))
        raise refusal(Span(body.source, body.start + start, body.start + end), "an action cannot yield")
    return chunk


def _is_generator(code: CodeType) -> bool:
    return bool(code.co_flags & _GENERATOR_FLAG)


def _column(body: Span, start: int, replacements: Sequence[Replacement]) -> int:
    """The margin that keeps the first line at its column, so that the carets of a traceback fit the spec's line."""
    growth = sum(len(new) - (end - start) for at, end, new in replacements if at == start)
    return body.source.locate(body.start + start)[1] - 1 - growth


@contextmanager
def quiet_compiler() -> Iterator[None]:
    """Hides Python's warnings about code that is only being checked."""
    with _FILTERS_LOCK, warnings.catch_warnings(action="ignore"):
        yield


def _compile(text: str) -> CodeType:
    with quiet_compiler():
        return compile(text, "", "exec", dont_inherit=True)


def is_python(text: str) -> bool:
    try:
        _compile(text)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return False
    return True


def _compiled(chunk: Chunk, code: Span, above: int, changes: Sequence[Replacement]) -> CodeType:
    try:
        return _compile(chunk.text)
    except SyntaxError as error:
        lines = chunk.text.split("\n")[: error.lineno or 1]
        at = sum(len(line) + 1 for line in lines[:-1]) + min(max((error.offset or 1) - 1, 0), len(lines[-1]))
        start = code.start + min(_before_changes(max(at - above, 0), changes), len(code.text.rstrip()))
        message = _with_spec_lines(error.msg, chunk.line - 1)
        raise refusal(Span(code.source, start, start + 1), f"invalid Python: {message}") from None
    except ValueError as error:  # a null character or a lone surrogate
        raise refusal(code, f"invalid Python: {error}") from None
    except (RecursionError, MemoryError):
        raise refusal(code, "this code is nested too deeply for Python") from None


def _before_changes(offset: int, changes: Sequence[Replacement]) -> int:
    growth = 0
    for start, end, new in sorted(changes):
        if offset - growth < start:
            break
        if offset - growth < start + len(new):
            return start if new.strip() else end
        growth += len(new) - (end - start)
    return offset - growth


def _with_spec_lines(message: str, shift: int) -> str:
    """Some of Python's messages end by naming another line."""
    opening, found, rest = message.rpartition(" line ")
    number = rest.removesuffix(")")
    return f"{opening}{found}{int(number) + shift}{rest[len(number) :]}" if found and number.isdigit() else message
