"""What to do about a group of conflicts that share a cause."""

from __future__ import annotations

from collections.abc import Sequence

from frontend.grammar._model import END, ERROR, Grammar
from frontend.lr._explain import Explanation
from frontend.lr._table import Conflict, Item, ParseTable
from frontend.lr._warnings import mid_rule_action, name_tokens, shifting_items


def suggest_fix(table: ParseTable, group: Sequence[Explanation]) -> list[str]:
    """The conflicts have the same rivals, and the same verdict."""
    grammar, first = table.grammar, group[0]
    if first.cure:
        define = ", or write %define lr.type ielr" if first.cure == "ielr" else ""
        return [f"help: {first.cure} has no such conflict: use --engine {first.cure}{define}"]
    if mid_rule_action(grammar, first.conflict) is not None:
        return [
            "the parser must choose a rule to run the action, before it has seen what tells the rules apart",
            "help: move the action further right, or to the end of its rule",
        ]
    if not first.ambiguous:
        return [_put_off_the_choice(grammar, first.conflict)] if first.example is not None else []
    if first.conflict.rival is not None:
        return [_one_way_only(grammar, first.conflict.rival, first.conflict.rule)]
    return [_for_ambiguous_shift(table, [each.conflict for each in group])]


def _put_off_the_choice(grammar: Grammar, conflict: Conflict) -> str:
    heads = dict.fromkeys(grammar.rules[rule].head for rule in (conflict.rival, conflict.rule) if rule is not None)
    names = " and ".join(map(grammar.name, heads))
    return (
        f"help: put off the choice by writing out {names} in the rules that use {'it' if len(heads) == 1 else 'them'}"
    )


def _one_way_only(grammar: Grammar, rival: int, rule: int) -> str:
    one, other = grammar.rules[rival], grammar.rules[rule]
    if (one.head, one.body) == (other.head, other.body):
        return "help: the two rules are the same; delete one"
    return "help: change the rules so that only one of the two matches here; precedence cannot choose between them"


def _for_ambiguous_shift(table: ParseTable, group: Sequence[Conflict]) -> str:
    grammar, index = table.grammar, group[0].rule
    rule = grammar.rules[index]
    tokens = sorted({conflict.token for conflict in group})
    if END in tokens or ERROR in tokens:
        return f"help: change the rules so that {grammar.name(rule.head)} can end here in one way only"
    lender = rule.precedence_symbol
    if lender is None or lender in (END, ERROR):
        return _for_rule_without_token(grammar, tokens)
    if len(tokens) == 1 and lender != tokens[0] and _extends(grammar, index, shifting_items(table, group[0])):
        return _for_optional_ending(grammar, lender, tokens[0])
    return _for_operators(grammar, sorted({*tokens, lender}))


def _extends(grammar: Grammar, rule: int, items: Sequence[Item]) -> bool:
    """Whether the shift is for the same rule with a longer ending, as with a dangling else."""
    body = grammar.rules[rule].body
    return all(grammar.rules[item.rule].body[: item.dot] == body for item in items)


def _for_optional_ending(grammar: Grammar, lender: int, token: int) -> str:
    low, high = grammar.name(lender), grammar.name(token)
    if grammar.symbols[lender].precedence or grammar.symbols[token].precedence:
        return f"help: to keep the shift, give {high} a higher precedence than {low}"
    return f"help: to keep the shift, declare %precedence {low} and after it %precedence {high}"


def _for_rule_without_token(grammar: Grammar, tokens: Sequence[int]) -> str:
    bare = _without_precedence(grammar, tokens)
    also = f", and give {name_tokens(grammar, bare)} a precedence after it" if bare else ""
    return f"help: to keep the shift, end the rule with %prec LOWEST, declare %precedence LOWEST first of all{also}"


def _for_operators(grammar: Grammar, tokens: Sequence[int]) -> str:
    bare = _without_precedence(grammar, tokens)
    if not bare:
        return f"help: declare {name_tokens(grammar, tokens)} with %left, %right or %nonassoc in place of %precedence"
    if len(tokens) == 1:
        return f"help: declare %left {grammar.name(tokens[0])} or %right {grammar.name(tokens[0])}"
    return f"help: declare {name_tokens(grammar, bare)} with %left or %right; a later line binds tighter"


def _without_precedence(grammar: Grammar, tokens: Sequence[int]) -> list[int]:
    return [token for token in tokens if grammar.symbols[token].precedence is None]
