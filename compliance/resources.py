"""Finds the folders that ship with the package."""

from functools import cache
from importlib.resources import files
from pathlib import Path


@cache
def shipped(name: str) -> Path:
    """`rules`, `reports` or `examples`: inside the package when installed, beside it in a checkout."""
    package = Path(str(files("compliance")))
    installed = package / "data" / name
    return installed if installed.is_dir() else package.parent / name
