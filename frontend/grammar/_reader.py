"""Reads a `.y` file: gets its outline, decides the language of its code, and hands its parts to a builder."""

from __future__ import annotations

from collections.abc import Iterator

from frontend.grammar._builder import Element, Expectation, GrammarBuilder
from frontend.grammar._declarations import NO_GLR, Declarations, directive_name, number_of
from frontend.grammar._model import Grammar
from frontend.grammar._outline import read_outline
from frontend.grammar._words import Alternative, Declaration, Outline, Word
from lexspec._diagnostics import SpecError
from lexspec._source import Source
from lexspec.generator._foreign import c_mask, foreign_reason

_SYMBOLS = ("name", "character", "string")
_NUMBER = ("number",), "a number"
_OPERANDS = {
    "%prec": (_SYMBOLS, "a token"),
    "%merge": (("tag",), "a <function>"),
    "%dprec": _NUMBER,
    "%expect": _NUMBER,
    "%expect-rr": _NUMBER,
}


def read_grammar(source: Source) -> Grammar:
    """The grammar as written, useless rules included."""
    outline, foreign = _outline_and_language(source)
    builder = GrammarBuilder(source)
    builder.foreign = foreign
    for each in outline.warnings:
        builder.warn(each.span, each.message, *each.notes)
    declarations = Declarations(builder)
    for part in outline.parts:
        if isinstance(part, Declaration):
            declarations.declare(part)
        else:
            _add_rule(builder, part)
    builder.code = declarations.code()
    builder.epilogue = outline.epilogue
    return builder.build()


def _outline_and_language(source: Source) -> tuple[Outline, str]:
    outline, errors = read_outline(source, python=False)
    foreign = _foreign(outline)
    if errors or not foreign:
        as_python, python_errors = read_outline(source, python=True)
        if errors and not python_errors:  # C's rules cut it wrongly, so the blocks are judged again
            foreign = _foreign(as_python)
        if not foreign or not python_errors:
            outline, errors = as_python, python_errors
    if errors:
        raise SpecError(sorted(errors, key=lambda each: each.span.start))
    return outline, foreign


def _foreign(outline: Outline) -> str:
    """Why the code is not Python, or "" if it is. The outline was cut by C's rules."""
    declared = {part.directive.text: part.arguments for part in outline.parts if isinstance(part, Declaration)}
    if language := declared.get("%language"):
        return "" if language[0].text.lower() == '"python"' else f"it has %language {language[0].text}"
    for directive in ("%union", "%skeleton"):
        if directive in declared:
            return f"it has {directive}"
    blocks = [word.inside.text + ending for word, ending in _blocks(outline)]
    return foreign_reason([*blocks, outline.epilogue.text if outline.epilogue else ""])


def _blocks(outline: Outline) -> Iterator[tuple[Word, str]]:
    """Each block of code, and what it lacks to be whole statements."""
    for part in outline.parts:
        if isinstance(part, Alternative):
            yield from ((word, "") for word in part.words if word.kind == "code")
        elif part.directive.kind == "prologue":
            yield part.directive, ""
        elif part.directive.text != "%define":
            ending = ";" if part.directive.text.endswith("param") else ""
            yield from ((word, ending) for word in part.arguments if word.kind == "code")


def _label(word: Word) -> str:
    return c_mask(word.text[1:-1]).strip()


def _add_rule(builder: GrammarBuilder, alternative: Alternative) -> None:
    elements: list[Element] = []
    marks: dict[str, Word] = {}  # each directive of the rule, with its operand
    words = alternative.words
    index = 0
    while index < len(words):
        word, following = words[index], words[index + 1] if index + 1 < len(words) else None
        index += 1
        if word.kind == "directive":
            index += _mark(builder, marks, word, following)
        elif word.kind in _SYMBOLS or word.kind in ("code", "predicate"):
            if marks and elements and elements[-1].word.kind not in _SYMBOLS:
                elements[-1] = elements[-1]._replace(expectation=_take_expectation(marks))
            tag = words[index - 2].text if index > 1 and words[index - 2].kind == "tag" else None
            label = _label(following) if following and following.kind == "label" else None
            index += label is not None
            elements.append(Element(word, label, tag=tag))
            if word.kind == "predicate":
                builder.warn(word.span, "semantic predicates are not supported: this one is taken to be true")
        elif not (word.kind == "tag" and following and following.kind == "code"):
            hint = "help: a rule holds names, literals in quotes and actions in braces"
            builder.error(word.span, f"unexpected {word.text.splitlines()[0]} in a rule", hint)
    final = elements[-1].word if elements and elements[-1].word.kind not in _SYMBOLS else None
    if "%empty" in marks and len(elements) > (final is not None):
        builder.error(marks["%empty"].span, "%empty stands in a rule that is not empty")
    shown = words if final is None else words[: words.index(final)]
    span = shown[0].span._replace(end=shown[-1].span.end) if shown else alternative.opening
    head = Element(alternative.head, alternative.label and _label(alternative.label))
    builder.rule(head, elements, prec=marks.get("%prec"), span=span, expectation=_take_expectation(marks))


def _mark(builder: GrammarBuilder, marks: dict[str, Word], directive: Word, following: Word | None) -> int:
    """Notes a directive inside a rule. Returns how many words after it are its own."""
    name = directive_name(directive)
    if name in marks and not name.startswith("%expect"):
        builder.error(directive.span, f"a rule can have only one {name}")
    if name == "%empty":
        marks[name] = directive
        return 0
    kinds, wanted = _OPERANDS[name]
    if following is None or following.kind not in kinds:
        builder.error(directive.span, f"{name} needs {wanted} after it")
        return 0
    if name in ("%dprec", "%merge"):
        builder.warn(directive.span, f"{name} is not supported, and is ignored", NO_GLR)
    marks[name] = following
    return 1


def _take_expectation(marks: dict[str, Word]) -> Expectation:
    if not marks:
        return Expectation()
    counts = marks.pop("%expect", None), marks.pop("%expect-rr", None)
    return Expectation(*(None if word is None else number_of(word) for word in counts))
