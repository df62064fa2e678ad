import ast
import subprocess
import sys
from pathlib import Path

import pytest

import denguefit

ROOT = Path(__file__).parents[1]
ORDER = ["models", "cases", "inference", "analysis", "forecast", "report", "papers", "rules", "commands"]


def test_every_public_name_is_there():
    promised = {
        "InputError",
        "ModelError",
        "ReadOptions",
        "analyse",
        "formulas",
        "read_cases",
        "run",
        "simulate",
    }
    assert set(denguefit.__all__) == promised
    assert all(getattr(denguefit, name).__name__ == name for name in promised)


def test_run_refuses_an_unknown_setting(tmp_path):
    with pytest.raises(denguefit.InputError, match="Did you mean 'models'"):
        denguefit.run(ROOT / "data" / "south_sulawesi.csv", out=tmp_path, model="sir")


def test_a_users_own_models_file_is_named_when_it_hides_ours(tmp_path):
    (tmp_path / "models.py").touch()
    command = [sys.executable, "-c", "from denguefit import analyse"]
    assert "models.py hides" in subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stderr


@pytest.mark.parametrize("stage", ORDER[:-1])
def test_imports_run_one_way(stage):
    later = tuple(f"calibrate.{name}" for name in ORDER[ORDER.index(stage) + 1 :])
    folder, banned = (
        (ROOT / stage, ("calibrate", "matplotlib"))
        if stage == "models"
        else (ROOT / "calibrate" / stage, later)
    )
    imported = {
        (path.name, name)
        for path in folder.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Import | ast.ImportFrom)
        for name in (
            [node.module or ""] if isinstance(node, ast.ImportFrom) else [each.name for each in node.names]
        )
    }
    assert imported
    assert not [pair for pair in imported if pair[1].startswith(banned)]
