"""Derivation trees of example inputs, and how messages draw them on one line."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from frontend.grammar._model import Grammar


class Derivation(NamedTuple):
    """A tree over the tokens from `start` up to `end`. A token has no rule."""

    symbol: int
    rule: int | None
    children: tuple[Derivation, ...]
    start: int
    end: int

    def nodes(self) -> Iterator[Derivation]:
        """Parents first, from left to right."""
        waiting = [self]
        while waiting:
            yield (node := waiting.pop())
            waiting += reversed(node.children)

    def tokens(self) -> tuple[int, ...]:
        return tuple(node.symbol for node in self.nodes() if node.rule is None)

    def rules(self) -> tuple[int, ...]:
        """The leftmost derivation."""
        return tuple(node.rule for node in self.nodes() if node.rule is not None)


def derivation_tree(grammar: Grammar, symbol: int, leftmost: Iterable[int]) -> Derivation:
    """The tree of a leftmost derivation from `symbol`. Raises ValueError if the rules are no such thing."""
    rules = iter(leftmost)
    unfinished: list[tuple[int, int, list[Derivation]]] = []
    position = 0
    while True:
        if grammar.is_terminal(symbol):
            node = Derivation(symbol, None, (), position, position + 1)
            position += 1
        else:
            rule = next(rules, None)
            if rule is None or grammar.rules[rule].head != symbol:
                raise ValueError(f"the derivation has no rule for {grammar.name(symbol)}")
            if grammar.rules[rule].body:
                unfinished.append((rule, position, []))
                symbol = grammar.rules[rule].body[0]
                continue
            node = Derivation(symbol, rule, (), position, position)
        while unfinished:
            rule, start, children = unfinished[-1]
            children.append(node)
            if len(children) < len(grammar.rules[rule].body):
                symbol = grammar.rules[rule].body[len(children)]
                break
            unfinished.pop()
            node = Derivation(grammar.rules[rule].head, rule, tuple(children), start, position)
        else:
            if next(rules, None) is not None:
                raise ValueError("the derivation goes on after its last nonterminal")
            return node


def proves_ambiguity(one: Derivation, other: Derivation) -> bool:
    return one.symbol == other.symbol and one.tokens() == other.tokens() and one.rules() != other.rules()


def draw_tokens(grammar: Grammar, tokens: Iterable[int], dot: int | None = None) -> str:
    """`ID '+' ID • '+' ID`"""
    words = [grammar.name(token) for token in tokens]
    if dot is not None:
        words.insert(dot, "•")
    return " ".join(words)


def draw_tree(
    grammar: Grammar, tree: Derivation, marked: Callable[[Derivation], bool], named: bool, dot: int | None = None
) -> str:
    """The tokens, with the marked nodes in brackets: `(ID '+' ID) '+' ID`, or if named, `sum(ID '+' ID) '+' ID`.

    The dot stands just before the token of that number, or at the end.
    """
    text: list[str] = []
    gap = ""
    waiting: list[Derivation | None] = [tree]
    while waiting:
        node = waiting.pop()
        if node is None:
            text.append(")")
            gap = " "
        elif node.rule is None:
            text.append(gap + ("• " if node.start == dot else "") + grammar.name(node.symbol))
            gap = " "
        else:
            if marked(node):
                text.append(f"{gap}{_label(grammar, node.rule) if named else ''}(")
                gap = ""
                waiting.append(None)
            waiting += reversed(node.children)
    return "".join(text) + (f"{gap}•" if dot == tree.end else "")


def draw_difference(grammar: Grammar, one: Derivation, other: Derivation, named: bool = False) -> tuple[str, str]:
    """Two trees of one input, with brackets only where they differ. Brackets get names if they need them."""
    if not named and _groups(one) != _groups(other):
        return _draw_groups(grammar, one, _groups(other)), _draw_groups(grammar, other, _groups(one))
    drawn = _draw_nodes(grammar, one, other), _draw_nodes(grammar, other, one)
    if drawn[0] != drawn[1]:
        return drawn
    return draw_tree(grammar, one, lambda _: True, named=True), draw_tree(grammar, other, lambda _: True, named=True)


def _label(grammar: Grammar, rule: int) -> str:
    return "{...}" if grammar.rules[rule].host else grammar.name(grammar.rules[rule].head)


def _groups(tree: Derivation) -> set[tuple[int, int]]:
    return {(node.start, node.end) for node in tree.nodes() if node.end - node.start > 1}


def _draw_groups(grammar: Grammar, tree: Derivation, shared: set[tuple[int, int]]) -> str:
    innermost = {(node.start, node.end): node for node in tree.nodes() if node.end - node.start > 1}
    marked = {id(node) for span, node in innermost.items() if span not in shared}
    return draw_tree(grammar, tree, lambda node: id(node) in marked, named=False)


def _draw_nodes(grammar: Grammar, tree: Derivation, other: Derivation) -> str:
    shared = {(node.rule, node.start, node.end) for node in other.nodes()}
    return draw_tree(grammar, tree, lambda node: (node.rule, node.start, node.end) not in shared, named=True)
