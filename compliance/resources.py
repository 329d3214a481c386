"""Finds the folders that ship with the package."""

from functools import cache
from pathlib import Path


@cache
def shipped(name: str) -> Path:
    """`rules`, `reports` or `examples`: inside the package when installed, beside it in a checkout."""
    package = Path(__file__).parent
    installed = package / "data" / name
    return installed if installed.is_dir() else package.parent / name
