"""The direction of imports, and what is public."""

import ast
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest

import frontend
import frontend.ply
import lexspec
from tests.checkout import ROOT

pytestmark = pytest.mark.once

BUILDERS = ["frontend.lr", "frontend.ll"]
OUTER = ["frontend.cli", "frontend.views", "frontend.report", "frontend.crosscheck", "frontend.emit", "frontend.ply"]
FORBIDDEN = {
    "lexspec": ["frontend", "calc", "re", "ply", "lark"],
    "frontend": ["calc", "tests", "examples"],
    "frontend/runtime": ["frontend.grammar", "lexspec.generator", *BUILDERS, *OUTER],
    "frontend/grammar": [*BUILDERS, *OUTER],
    "frontend/lr": ["frontend.ll", *OUTER],
    "frontend/ll": ["frontend.lr", *OUTER],
    "frontend/ply": ["ply", "pickle", "frontend.cli"],
    **{f"frontend/{name}": ["frontend.cli", "frontend.ply"] for name in ("views", "report", "crosscheck", "emit")},
}

# A name may be added here. None may ever leave.
SHARED = ["Diagnostic", "Limits", "ParseError", "Source", "Span", "SpecError", "SpecWarning", "Token", "load", "loads"]
PUBLIC = {
    lexspec: [*SHARED, "Lexer"],
    frontend: [*SHARED, "ENGINES", "Language", "Node", "compare", "read"],
    frontend.ply: ["install", "lex", "yacc"],
}


@cache
def nodes_of(path):
    """Its imports, and its calls of `print`."""
    text, found = path.read_text(encoding="utf-8"), []
    pending = [ast.parse(text)]
    for node in pending:
        if isinstance(node, ast.Import | ast.ImportFrom) or getattr(getattr(node, "func", 0), "id", 0) == "print":
            found.append(node)
        if "print(" in text or not isinstance(node, ast.expr):
            pending += ast.iter_child_nodes(node)
    return found


def nodes_under(*folders):
    paths = [path for folder in folders for path in sorted((ROOT / folder).rglob("*.py"))]
    assert paths
    return [(path.relative_to(ROOT).as_posix(), node) for path in paths for node in nodes_of(path)]


def imports_under(*folders):
    for path, node in nodes_under(*folders):
        if isinstance(node, ast.Import):
            yield from ((path, alias.name) for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield from ((path, f"{node.module}.{alias.name}") for alias in node.names)


@pytest.mark.parametrize("folder", FORBIDDEN)
def test_imports_go_one_way(folder):
    prefixes = tuple(f"{name}." for name in FORBIDDEN[folder])
    assert [(path, name) for path, name in imports_under(folder) if f"{name}.".startswith(prefixes)] == []


def test_the_calculator_and_the_examples_use_only_the_public_interface():
    allowed = {package.__name__ for package in PUBLIC}
    allowed |= {f"{package.__name__}.{name}" for package, names in PUBLIC.items() for name in names}
    used = {name for _, name in imports_under("calc", "examples") if name.startswith(("frontend", "lexspec"))}
    assert used and used <= allowed


def test_only_the_command_line_prints():
    printing = {path for path, node in nodes_under("lexspec", "frontend") if isinstance(node, ast.Call)}
    assert [path for path in printing if not path.startswith("frontend/cli/")] == []


@pytest.mark.parametrize("package", PUBLIC, ids=lambda package: package.__name__)
def test_what_is_public(package):
    assert sorted(package.__all__) == sorted(PUBLIC[package])
    assert all(hasattr(package, name) for name in PUBLIC[package])


def test_every_other_module_is_marked_private():
    paths = {path for path, _ in nodes_under("lexspec", "frontend", "calc")}
    assert {path for path in paths if not Path(path).name.startswith("_")} == {
        f"frontend/ply/{name}.py" for name in ("lex", "yacc")
    }


def test_a_warm_start_imports_no_builder_and_no_library():
    script = "import sys; from calc._main import main; main(['-e', '1']); print(*sys.modules)"
    for _ in ("cold", "warm"):
        modules = subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True).split()
    slow = ("lexspec.generator", "frontend.grammar", "frontend.lr.", "frontend.ll.", "frontend._pipeline")
    slow += ("rich", "prompt_toolkit", "ply", "argparse", "dataclasses")
    assert modules[0] == "1" and "frontend._language" in modules
    assert [name for name in modules if name.startswith(slow)] == []
