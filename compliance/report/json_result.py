"""The result as a JSON file, a finding to a line."""

from compliance.engine.result import Result
from compliance.report.json_lines import members


def write(result: Result) -> str:
    lines = [
        f' "{key}": ' + (value if isinstance(value, str) else "[" + ",".join(f"\n  {item}" for item in value) + "]")
        for key, value in members(result).items()
    ]
    return "{\n" + ",\n".join(lines) + "\n}\n"
