"""The result as a JSON file, a finding to a line."""

from compliance.engine.result import Result
from compliance.report.json_lines import members


def write(result: Result) -> bytes:
    lines = [
        b' "%b": %b' % (key.encode(), value if isinstance(value, bytes) else _listed(value))
        for key, value in members(result).items()
    ]
    return b"{\n%b\n}\n" % b",\n".join(lines)


def _listed(items: list[bytes]) -> bytes:
    return b"[%b]" % b",".join([b"\n  " + item for item in items])
