"""Pitfalls of lex and yacc tools that concern the whole pipeline. Those of one stage stand with that stage's tests."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import frontend
from tests.checkout import JSON, ROOT

EVERYTHING_THAT_IS_BUILT = """
import sys, frontend
from frontend.cli._main import main
for engine in frontend.ENGINES:
    for name in ("dangling_else", "lr1_not_lalr", "expression_precedence"):
        main(["check", f"examples/textbook/{name}.y", "--engine", engine])
        main(["show", "table", f"examples/textbook/{name}.y", "--engine", engine])
main(["show", "dfa", "calc/calc.l"])
main(["transform", "calc/calc.y", "--left-recursion", "--left-factor"])
main(["parse", "examples/json/json.y", "--recover", "repair", "--text", '[1 2, {"a" 3]'])
for engine in ("lalr", "rd"):
    main(["generate", "calc/calc.y", "--engine", engine, "-o", sys.argv[1]])
    print(open(sys.argv[1]).read())
"""


def python(*arguments, cwd=ROOT, **variables):
    environment = os.environ | {name: str(value) for name, value in variables.items()}
    done = subprocess.run([sys.executable, *arguments], cwd=cwd, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout, done.stderr


@pytest.mark.parametrize("engine", sorted(set(frontend.ENGINES) - {"ll1"}))
@pytest.mark.parametrize("alternatives", ["l a { $$ = $1 + 1 } | { $$ = 0 }", "{ $$ = 0 } | l a { $$ = $1 + 1 }"])
def test_the_order_of_alternatives_makes_no_difference(alternatives, engine):
    language = frontend.loads(f"%token a\n%%\nl : {alternatives} ;", engine=engine)
    assert [language.evaluate("a " * count) for count in range(4)] == [0, 1, 2, 3]
    assert str(language.parse("a a")) == '(l (l (l) "a") "a")'


def test_a_conflict_names_the_token_that_has_no_precedence():
    [warning] = frontend.loads("%precedence NEG\n%%\ne : '-' e %prec NEG | e '!' | 'n' ;").warnings
    assert warning.message == "shift/reduce conflict on '!'"
    assert "'!' has no precedence" in str(warning)


@pytest.mark.parametrize("engine", sorted(set(frontend.ENGINES) - {"ll1"}))
def test_nonassoc_is_an_error_at_the_second_operator(engine):
    language = frontend.loads("%token a\n%nonassoc '<'\n%left '+'\n%%\ne : e '<' e | e '+' e | a ;", engine=engine)
    with pytest.raises(frontend.ParseError) as caught:
        language.parse("a < a < a")
    assert (caught.value.column, caught.value.expected) == (7, ("'+'", "$end"))


def test_a_conflict_points_at_the_mid_rule_action_that_causes_it():
    warning = frontend.loads("%token ID\n%%\ns : 'k' ID '=' | 'k' { go() } ID ';' ;").warnings[0]
    assert warning.span.text == "{ go() }"
    assert "s : 'k' • {...} ID ';'" in str(warning)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-32"])
@pytest.mark.parametrize("newline", ["\r\n", "\r"])
def test_marks_and_line_ends_change_no_token(encoding, newline, tmp_path):
    texts = {name: (JSON.parent / name).read_text() for name in ("json.l", "json.y")}
    for name, text in (texts | {"input": '[\n "é",\n\ttrue]\n'}).items():
        (tmp_path / name).write_text(text, encoding=encoding, newline=newline)
    tree = frontend.load(tmp_path / "json.y").parse(frontend.read(tmp_path / "input"))
    places = [(token.text, token.line, token.column) for token in tree.tokens()]
    assert places == [("[", 1, 1), ('"é"', 2, 2), (",", 2, 5), ("true", 3, 2), ("]", 3, 6)]


def test_it_works_under_oo_without_a_cache_and_writes_nothing_beside_the_spec(tmp_path):
    specs = Path(shutil.copytree(JSON.parent, tmp_path / "specs"))
    before = sorted(specs.iterdir())
    (tmp_path / "file").touch()  # nobody can make a folder under it, not even root
    script = (
        "import frontend; print(*(frontend.load('json.y', engine=each).evaluate('[1]') for each in ('lalr', 'rd')))"
    )
    output = python("-OO", "-B", "-c", script, cwd=specs, PYTHONPATH=ROOT, FRONTEND_CACHE=tmp_path / "file/cache")
    assert output == ("[1] [1]\n", "")
    assert sorted(specs.iterdir()) == before


def test_nothing_depends_on_the_hash_seed(tmp_path):
    first, second = (
        python("-c", EVERYTHING_THAT_IS_BUILT, tmp_path / "a.py", PYTHONHASHSEED=seed, FRONTEND_CACHE=tmp_path / seed)
        for seed in "12"
    )
    assert "def parse(" in first[0] and "conflict" in first[1]
    assert first == second
