"""Pages escape text by themselves, for speed. They must do so exactly as MarkupSafe does."""

import markupsafe
import pytest

from compliance.report.templates import escaped

VALUES = ["".join(map(chr, range(0x3000))), "&amp;<<>>''\"\"", "", 5, None, ["<"], markupsafe.Markup("<b>&amp;</b>")]


@pytest.mark.parametrize("value", VALUES, ids=range(len(VALUES)))
def test_a_value_is_escaped_as_markupsafe_does(value):
    assert escaped(value) == markupsafe.escape(value)
