"""A `check` of the H2NG example to HTML, against starting Python and importing the libraries that the program uses.

    python benchmarks/start_up.py [REPEATS]

The store of checked rules is warm, as it is from a user's second run on.
"""

import sys
import tempfile
from pathlib import Path

from measuring import CHECK, EXAMPLES, conclude, in_turns

IMPORTS = (sys.executable, "-c", "from pydantic import BaseModel; import jinja2, yaml")
TARGET = 1.5


def main() -> int:
    repeats = int(sys.argv[1]) if len(sys.argv) > 1 else 31
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        commands = [IMPORTS, (*CHECK, EXAMPLES / "h2ng-member.yaml", "-o", folder / "report.html")]
        [_], [first] = in_turns(1, commands, folder)
        # The median, as the shorter command is the likelier to have one lucky run.
        imports, check = (runs[repeats // 2].seconds for runs in in_turns(repeats, commands, folder))
    print(f"{imports * 1000:5.0f} ms  Python with pydantic's BaseModel, jinja2 and yaml")
    print(f"{check * 1000:5.0f} ms  h2ng-member.yaml to HTML")
    print(f"{first.seconds * 1000:5.0f} ms  the same with an empty store and no bytecode")
    ratio = check / imports
    return conclude([(f"a check takes {ratio:.2f} times as long as the imports (at most {TARGET})", ratio <= TARGET)])


if __name__ == "__main__":
    sys.exit(main())
