"""What every request passes first: the Host check, the size cap, and headers that keep dossiers private."""

import asyncio
from contextlib import suppress
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from compliance.watching import Abandoned, watched_by

LOOPBACK_NAMES = ("localhost", "127.0.0.1", "::1")
MAX_UPLOAD = 60_000_000
MAX_REQUEST = 84_000_000  # a page sends the files back in base64, with its form
HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'unsafe-inline'; img-src data:; form-action 'self'; "
        "base-uri 'none'; frame-ancestors 'none'"
    ),
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


class Guard:
    def __init__(self, app: ASGIApp, hosts: set[str]) -> None:
        self.app, self.hosts = app, hosts

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(HEADERS)
            await send(message)

        headers = Headers(scope=scope)
        host, origin = headers.get("host", ""), headers.get("origin")
        app: ASGIApp = self.app
        body: bytes | None = b""
        if _name(host) not in self.hosts:
            app = PlainTextResponse("This server does not answer under that name. See --allow-host.\n", 400)
        elif origin and origin.partition("://")[2].lower() != host.lower():
            app = PlainTextResponse("Requests from other sites are refused.\n", 403)
        elif (body := await _body(receive)) is None:
            app = PlainTextResponse(f"The files are larger than the {MAX_UPLOAD // 10**6} MB allowed.\n", 413)
        await _while_awaited(app, scope, body or b"", receive, send_with_headers)


async def _while_awaited(app: ASGIApp, scope: Scope, body: bytes, receive: Receive, send: Send) -> None:
    """Runs the request, and stops its work when the visitor leaves."""
    waiting: list[Message] = [{"type": "http.request", "body": body}]

    async def disconnection() -> Message:
        while (message := await receive())["type"] != "http.disconnect":
            pass
        return message

    async def replay() -> Message:
        return waiting.pop() if waiting else await asyncio.shield(gone)

    def watch() -> None:
        if gone.done():
            raise Abandoned

    gone = asyncio.create_task(disconnection())
    try:
        with watched_by(watch), suppress(Abandoned):
            await app(scope, replay, send)
    finally:
        gone.cancel()


def _name(host: str) -> str | None:
    try:
        return None if "@" in host else urlsplit(f"//{host}").hostname
    except ValueError:
        return None


async def _body(receive: Receive) -> bytes | None:
    """None once it is too large, whatever length was announced."""
    body = bytearray()
    while len(body) <= MAX_REQUEST:
        message = await receive()
        body += message.get("body", b"")
        if not message.get("more_body"):
            break
    return bytes(body) if len(body) <= MAX_REQUEST else None
