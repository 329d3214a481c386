"""The web page and its JSON API (extra `web`). Nothing that is sent is stored."""

from collections.abc import Iterable

from fastapi import FastAPI

from compliance.api import RulesSource, load_rules
from compliance.version import __version__
from compliance.web import book, form_pages, json_api, pages
from compliance.web.guard import LOOPBACK_NAMES, Guard

__all__ = ["LOOPBACK_NAMES", "create_app"]


def create_app(rules: RulesSource = None, hosts: Iterable[str] = ()) -> FastAPI:
    """`hosts` are the names under which it may be reached, beside those of the loopback address."""
    rulebook = load_rules(rules)
    for name in rulebook.pack_ids:  # unsound rules stop the server from starting, not a user's request
        history = rulebook.pack(name)
        history.as_of(history.dates[-1])
    # The interactive documentation pages would load scripts from the network.
    app = FastAPI(title="compliance", version=__version__, docs_url=None, redoc_url=None)
    app.state.rulebook = rulebook
    app.include_router(json_api.router)
    app.include_router(pages.router)
    app.include_router(form_pages.router)
    app.include_router(book.router)
    json_api.handle_errors(app)
    app.add_middleware(Guard, hosts={*LOOPBACK_NAMES, *(host.lower() for host in hosts)})
    return app
