"""Asks for durable-rules only where it can be compiled. It has no wheels, and no marker can test for a compiler."""

import os
import shlex
import subprocess
import sysconfig
import tempfile
from pathlib import Path

from hatchling.metadata.plugin.interface import MetadataHookInterface

PROBE = "#include <Python.h>\nint probe(void) { return PY_MAJOR_VERSION; }\n"


def can_compile() -> bool:
    """With the compiler that setuptools would use, and Python's headers."""
    compiler = shlex.split(os.environ.get("CC", sysconfig.get_config_var("CC") or ""))
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "probe.c").write_text(PROBE)
        options = ["-shared", "-fPIC", "-I", sysconfig.get_path("include"), "probe.c", "-o", "probe.so"]
        try:
            subprocess.run([*compiler, *options], cwd=folder, capture_output=True, timeout=120, check=True)
        except (OSError, subprocess.SubprocessError):
            return False
        return Path(folder, "probe.so").exists()


class Dependencies(MetadataHookInterface):
    def update(self, metadata: dict) -> None:
        is_wanted = os.environ.get("COMPLIANCE_MATCHER") != "plain" and can_compile()
        metadata["dependencies"] = self.config["dependencies"] + (self.config["with-compiler"] if is_wanted else [])
