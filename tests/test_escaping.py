"""Pages escape text by themselves, for speed. They must do so exactly as MarkupSafe does."""

import markupsafe
import pytest

from compliance.report.citing import Html
from compliance.report.templates import _environment

VALUES = ["".join(map(chr, range(0x3000))), "&amp;<<>>''\"\"", "", 5, None, ["<"], markupsafe.Markup("<b>&amp;</b>")]


@pytest.mark.parametrize("value", VALUES, ids=range(len(VALUES)))
def test_a_value_is_escaped_as_markupsafe_does(value):
    assert _environment().from_string("{{ value }}").render(value=value) == markupsafe.escape(value)


def test_text_is_escaped_even_after_the_same_text_was_written_as_html():
    page = _environment().from_string("{{ trusted }} {{ typed }} {{ trusted }} {{ typed | safe }}")
    assert page.render(trusted=Html("<b>"), typed="<b>") == "<b> &lt;b&gt; <b> <b>"
