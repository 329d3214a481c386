"""`compliance serve`."""

import socket
from contextlib import suppress

import click

from compliance.cli.shared import rulebook_option
from compliance.errors import InvalidInput, Problem
from compliance.rulebook.folders import Rulebook


@click.command()
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 takes any free port.")
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option(
    "--allow-host", "names", multiple=True, metavar="NAME", help="Another name under which it may be reached."
)
@rulebook_option
def serve(port: int, host: str, names: tuple[str, ...], rulebook: Rulebook) -> None:
    """Serve the web page and the JSON API on this computer."""
    try:
        import uvicorn

        from compliance.web import LOOPBACK_NAMES, create_app
    except ImportError:
        message = 'The web page needs the extra `web`: pip install ".[web]" in the project.'
        raise InvalidInput(Problem(message)) from None
    app = create_app(rulebook, (host, *names))
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        message = f"Cannot listen on {host}, port {port}: {error.strerror}. Try another --port."
        raise InvalidInput(Problem(message)) from None
    if host not in LOOPBACK_NAMES:
        click.echo("Other computers can reach this page, without a password and without encryption.", err=True)
    address = f"[{host}]" if ":" in host else host
    click.echo(f"Open http://{address}:{listener.getsockname()[1]}/ in a browser. Ctrl+C stops the server.")
    # No access log: a vehicle's description can be part of an address.
    with suppress(KeyboardInterrupt):  # the ordinary way to stop it
        uvicorn.Server(uvicorn.Config(app, log_level="warning", access_log=False)).run([listener])
