"""The server stops work that nobody waits for."""

import asyncio
import json
import threading

import pytest
from conftest import EXAMPLES

import compliance
from compliance import api, screening
from compliance.watching import Abandoned, watched_by
from compliance.web import create_app


def leave():
    raise Abandoned


def test_reading_judging_and_screening_can_each_be_stopped():
    path = EXAMPLES / "h2ng-member.yaml"
    dossier, register = compliance.load_dossier(path), next((EXAMPLES / "registers").glob("*.csv"))
    screened = screening.Screening(register.read_bytes(), register.name, stage="Euro 5", unit="mg/km")
    for work in (lambda: compliance.load_dossier(path), lambda: compliance.check(dossier), screened.rows().__next__):
        with watched_by(leave), pytest.raises(Abandoned):
            work()


def test_a_visitor_who_leaves_stops_the_check(monkeypatch, petrol):
    started, left, answers = threading.Event(), threading.Event(), []
    body = json.dumps({"files": [{"name": "d.json", "text": json.dumps(petrol)}]}).encode()
    messages = [{"type": "http.request", "body": body}]

    def check(*arguments, **options):
        started.set()
        left.wait(60)
        return compliance.check(*arguments, **options)

    async def receive():
        if messages:
            return messages.pop()
        await asyncio.to_thread(started.wait, 60)
        asyncio.get_running_loop().call_soon(left.set)
        return {"type": "http.disconnect"}

    async def send(message):
        answers.append(message)

    monkeypatch.setattr(api, "check", check)
    headers = [(b"host", b"localhost"), (b"content-type", b"application/json")]
    scope = {"type": "http", "method": "POST", "path": "/api/check", "query_string": b"", "headers": headers}
    thread = threading.Thread(target=asyncio.run, args=[create_app()(scope, receive, send)])
    thread.start()  # in a thread, since the browser tests leave a loop running in this one
    thread.join()
    assert (started.is_set(), answers) == (True, [])
