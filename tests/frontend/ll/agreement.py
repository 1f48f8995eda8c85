"""Compares the top-down engines with the LR ones and with the definition. `python -m` it for a longer campaign."""

import random
import sys
import warnings
from collections import Counter
from itertools import count

import frontend
from frontend.grammar._model import END, ERROR
from frontend.grammar._shortest import Shortest
from frontend.lr._pipeline import build_lr
from tests.frontend.random_grammars import derived, load, random_grammar, strings

SHAPES = {
    "plain": {},
    "small": {"nonterminals": 3, "terminals": 2, "length": 3},
    "large": {"nonterminals": 8, "terminals": 6},
    "mid_rule": {"mid_rule": True, "terminals": 5},
    "precedence": {"precedence": True, "nonterminals": 3, "length": 3},
    "error": {"error": True, "mid_rule": True},
}
ALL_SHAPES = (*SHAPES, "empty", "operators")


def language(text, engine, lexer=None, **options):
    with warnings.catch_warnings(action="ignore"):
        return frontend.loads(text, lexer, engine=engine, **options)


def outcome(parser, words):
    """The tree, or the place of the first error and what was expected there."""
    try:
        return str(parser.parse(" ".join(words), recover="none"))
    except frontend.ParseError as error:
        return error.column, error.expected


def grammar_text(shape, seed):
    if shape == "empty":
        chance, text = random.Random(seed), random_grammar(seed, nonterminals=6, terminals=6, empty=False)
        return "".join(
            line.replace(";", "| %empty ;") if chance.random() < 0.6 else line for line in text.splitlines(True)
        )
    return operator_grammar(seed) if shape == "operators" else random_grammar(seed, **SHAPES[shape])


def operator_grammar(seed):
    """Infix, prefix, postfix and mixfix rules over one or two nonterminals, most of them with a precedence."""
    chance = random.Random(seed)
    operators = chance.sample("abcd", 4)
    kinds = ["%left", "%left", "%right", "%nonassoc", "%precedence"]
    lines = [
        "%token x a b c d",
        *(f"{chance.choice(kinds)} {each}" for each in operators if chance.random() < 0.9),
        "%%",
    ]
    forms = ["E 1 E", "E 1 E", "1 E", "E 1", "E 1 E 2 E", "1 E 2", "1 E 2 E", "E E", "E O E", "T", "E 1 T", "T 1 E"]
    for head in "ET":
        bodies = ["x"] if head == "E" else ["x x"]
        for form in chance.sample(forms if head == "E" else forms[:7], chance.randint(1, 4 if head == "E" else 1)):
            body = form.replace("1", chance.choice(operators)).replace("2", chance.choice(operators))
            bodies.append(body + (f" %prec {chance.choice(operators)}" if chance.random() < 0.3 else ""))
        lines.append(f"{head} : {' | '.join(bodies)} ;")
    return "\n".join([*lines, "O : a | b ;", ""])


def inputs(grammar, seed, sentences=30):
    """All short strings, random sentences, and each of those with one token changed."""
    chance, length = random.Random(seed), Shortest(grammar).length
    names = [grammar.name(terminal) for terminal in grammar.terminals[2:]]
    found = strings(grammar, 3 if len(names) < 4 else 2)
    for _ in range(sentences):
        words, waiting, budget = [], [grammar.start], chance.randint(1, 12)
        while waiting and len(words) < 40:
            symbol = waiting.pop()
            if not grammar.is_terminal(symbol):
                bodies = [grammar.rules[rule].body for rule in grammar.rules_of[symbol]]
                shortest = min(bodies, key=lambda body: (sum(length[each] for each in body), symbol in body))
                waiting += reversed(chance.choice(bodies) if (budget := budget - 1) > 0 or budget < -99 else shortest)
            elif symbol not in (END, ERROR):
                words.append(grammar.name(symbol))
        at = chance.randint(0, len(words))
        changed = [*words[:at], *chance.sample(names, chance.randint(0, 1)), *words[at + chance.randint(0, 1) :]]
        found += tuple(words), tuple(changed)
    return list(dict.fromkeys(found))


def check(text, seed, engine="rd"):
    """Asserts all that the engine promises for this grammar, and says what kind of grammar it was."""
    grammar = load(text)
    table = build_lr(grammar, "lalr")
    try:
        ours = language(text, engine)
    except frontend.SpecError:
        return "refused, with conflicts" if table.conflicts else "refused"
    has_precedence = any(state.settled for state in table.states)
    reference = language(text, "lalr")
    sentences = derived(grammar, 5)[grammar.start] if table.conflicts and not has_precedence else None
    for words in inputs(grammar, seed):
        found, expected = outcome(ours, words), outcome(reference, words)
        if not table.conflicts or (isinstance(expected, str) and engine == "rd"):
            assert found == expected, (text, words, found, expected)
        if sentences is not None and len(words) <= 5 and (engine == "rd" or not ours.warnings):
            assert isinstance(found, str) == (words in sentences), (text, words, found)
    return "taken, with conflicts" if table.conflicts else "taken"


def with_logging_actions(text, seed):
    """Every rule notes in `yyextra` that it ran, and with what. Some say `yyerrok`, `yyclearin` or `YYERROR`."""
    chance, numbers = random.Random(seed), count()

    def action(length):
        values = "".join(f"${index + 1}, " for index in range(length))
        extra = chance.choices(["", "; yyerrok", "; yyclearin", "; YYERROR"], [30, 2, 1, 1])[0] * ("error" in text)
        return f"{{ $$ = {next(numbers)}; yyextra.append(($$, @$.start, @$.end, {values})){extra} }}"

    def alternative(body):
        words = body.partition("%prec")[0].replace("%empty", "").split()
        written = [action(at) if word == "{}" else word for at, word in enumerate(words)]
        return " ".join([*written, *body.partition("%prec")[1:], action(len(words))])

    declarations, rules = text.split("%%\n")
    split = (line.removesuffix(" ;").split(" : ") for line in rules.splitlines())
    lines = [f"{head} : {' | '.join(map(alternative, bodies.split('|')))} ;" for head, bodies in split]
    return "\n".join([declarations, "%%", *lines, ""])


def recovered(parser, words, recover):
    """All that a user sees of a parse and of an evaluation: results, actions and messages."""
    seen, log = [], []
    for run in (parser.parse, parser.evaluate):
        errors = []
        try:
            result = str(run(" ".join(words), log, recover=recover, on_error=errors.append))
        except frontend.ParseError:
            result = None
        seen.append((result, [(error.column, error.message) for error in errors]))
    return seen, log


def check_recovery(text, seed, engine="rd"):
    """Counts the inputs on which a recovery does just what LALR's does, and those on which it does not."""
    grammar, tally = load(text), Counter()
    if build_lr(grammar, "lalr").conflicts:
        return tally
    acting = with_logging_actions(text, seed)
    try:
        ours = language(acting, engine)
    except frontend.SpecError:
        return tally
    reference = language(acting, "lalr")
    for words in inputs(grammar, seed, 10):
        for recover in ("rules", "repair"):
            found, expected = recovered(ours, words, recover), recovered(reference, words, recover)
            is_right = not expected[0][0][1] and not expected[0][1][1] and "error" not in text
            assert found == expected or not is_right, (acting, words, found, expected)
            tally[recover, found == expected] += 1
        tree = ours.parse(" ".join(words), recover="panic", on_error=[].append)
        assert [token.text for token in tree.tokens()] == list(words), (text, words, str(tree))
    return tally


if __name__ == "__main__":
    engine, seeds = sys.argv[1], range(int(sys.argv[2]), int(sys.argv[3]))
    for shape in sys.argv[4:] or ALL_SHAPES:
        texts = {seed: grammar_text(shape, seed) for seed in seeds}
        print(shape, dict(Counter(check(text, seed, engine) for seed, text in texts.items())))
        print(shape, dict(sum((check_recovery(text, seed, engine) for seed, text in texts.items()), Counter())))
