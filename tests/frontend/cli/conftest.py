import pytest

from tests.frontend.cli.calls import SUMS_L, SUMS_Y


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    """The working folder, with `sums.y` and `sums.l` in it."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setenv("NO_COLOR", "1")
    monkeypatch.delenv("COLUMNS", raising=False)
    (tmp_path / "sums.y").write_text(SUMS_Y, "utf-8")
    (tmp_path / "sums.l").write_text(SUMS_L, "utf-8")
    return tmp_path
