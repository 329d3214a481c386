"""The command line. Each command is a thin call into the library, imported only when it is run."""

import gc
import io
import os
import signal
import sys
from importlib import import_module

import click

from compliance.cli.shared import show_problems
from compliance.engine.matcher import matcher_name
from compliance.engine.result import EXIT_CODES
from compliance.errors import InvalidInput, WriteFailed
from compliance.version import __version__

# Command: its module in this package.
COMMANDS = {
    "check": "check",
    "plan": "prepare",
    "new": "prepare",
    "convert": "prepare",
    "screen": "screen",
    "verify": "verify",
    "compare": "verify",
    "rules": "rules",
    "serve": "serve",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = getattr(import_module(f"{__name__}.{COMMANDS[cmd_name]}"), cmd_name)
        return command

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except InvalidInput as error:  # here the language that was asked for is still known
            return _refused(error)


def _refused(error: InvalidInput) -> int:
    show_problems(error.problems)
    return EXIT_CODES["error" if isinstance(error, WriteFailed) else "invalid"]


def _show_version(ctx: click.Context, _: click.Parameter, wanted: bool) -> None:
    if wanted:
        click.echo(f"compliance {__version__} (matcher: {matcher_name()})")
        ctx.exit()


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.option(
    "--version", is_flag=True, is_eager=True, expose_value=False, callback=_show_version, help="Show the version."
)
def compliance() -> None:
    """Check vehicle type-approval dossiers against emissions law. An aid, not a legal decision.

    Exit codes: 0 pass, 1 fail, 2 invalid dossier, rules or call, 3 incomplete, 4 the program failed.
    """


def run(arguments: list[str] | None = None) -> int:
    """Runs a command and gives its exit code. No fault ends in a traceback or in a verdict's code."""
    try:
        return compliance.main(arguments, "compliance", standalone_mode=False) or 0
    except click.ClickException as error:
        error.show()
        return EXIT_CODES["invalid"]
    except InvalidInput as error:
        return _refused(error)
    except click.Abort:
        click.echo("Interrupted. This is not a verdict.", err=True)
        return EXIT_CODES["error"]
    except SystemExit:  # the reader of the output went away
        return EXIT_CODES["error"]
    except Exception as error:
        if os.environ.get("COMPLIANCE_TRACEBACK"):
            raise
        click.echo(f"The program failed ({type(error).__name__}: {error}). This is not a verdict.", err=True)
        return EXIT_CODES["error"]


def _interrupt(*_: object) -> None:
    """However the run is asked to stop, it tidies up first. A second signal does not cut that short."""
    if not isinstance(sys.exception(), KeyboardInterrupt | GeneratorExit | click.Abort):
        raise KeyboardInterrupt


def main() -> None:
    if isinstance(raw := getattr(sys.stdout, "buffer", None), io.FileIO):  # unbuffered, a short write goes unnoticed
        sys.stdout = io.TextIOWrapper(io.BufferedWriter(raw), line_buffering=True)
    for stream in (sys.stdout, sys.stderr):
        getattr(stream, "reconfigure", lambda **_: None)(encoding="utf-8", errors="replace")
    # The rules are many small objects that live to the end. Looking through them for cycles, as they load and again
    # when Python stops, would take a tenth of a short run.
    gc.set_threshold(200_000, 5, 100)
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # or it searches every installed package for one
    for number in (getattr(signal, name, signal.SIGINT) for name in ("SIGINT", "SIGTERM", "SIGHUP")):
        if signal.getsignal(number) != signal.SIG_IGN:  # as under nohup
            signal.signal(number, _interrupt)
    code = run()
    try:
        sys.stdout.flush()
    except OSError:  # Python would try again as it stops, and then exit with a code of its own
        os._exit(EXIT_CODES["error"])
    gc.freeze()
    sys.exit(code)
