"""Fit host-vector dengue models to case counts.

The names listed here are the public interface, and keep working in every later release. The packages
``models`` and ``calibrate`` are its implementation, and may change.
"""

from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from calibrate.analysis.mathematics import analyse, formulas, simulate
    from calibrate.cases import ReadOptions, read_cases
    from calibrate.errors import InputError
    from calibrate.rules.launch import run
    from models import ModelError

__all__ = ["InputError", "ModelError", "ReadOptions", "analyse", "formulas", "read_cases", "run", "simulate"]

_HOMES = {
    **dict.fromkeys(("analyse", "formulas", "simulate"), "calibrate.analysis.mathematics"),
    **dict.fromkeys(("ReadOptions", "read_cases"), "calibrate.cases"),
    "InputError": "calibrate.errors",
    "ModelError": "models",
    "run": "calibrate.rules.launch",
}


def __getattr__(name: str) -> Any:
    """Import on first use: reading a file should not wait for SymPy."""
    if name not in _HOMES:
        raise AttributeError(f"module 'denguefit' has no attribute {name!r}")
    for package in ("models", "calibrate"):
        found = find_spec(package)
        if found and found.origin and Path(found.origin).parents[1] != Path(__file__).parents[1]:
            raise ImportError(
                f"{found.origin} hides denguefit's own package {package!r}. "
                "Rename it, or start Python with -P, or use the denguefit command."
            )
    return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return list(__all__)
