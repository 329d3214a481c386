"""A check leaves Python's collector of cycles as it found it."""

import gc

import pytest

from compliance import collector


@pytest.fixture(autouse=True)
def collecting():
    gc.enable()
    yield
    gc.enable()


@pytest.mark.parametrize("was_enabled", [True, False])
def test_a_pause_ends_even_with_an_error(was_enabled):
    if not was_enabled:
        gc.disable()
    with pytest.raises(KeyError), collector.paused():
        raise KeyError
    assert gc.isenabled() is was_enabled


def test_another_thread_may_end_its_pause_just_as_this_one_starts(monkeypatch):
    def is_paused_for_one_more_moment():
        gc.enable()
        return False

    with monkeypatch.context() as patch:
        patch.setattr(gc, "isenabled", is_paused_for_one_more_moment)
        with collector.paused():
            pass
    assert gc.isenabled()
