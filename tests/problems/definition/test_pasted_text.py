import pytest

import problems
from tests.support.samples import sample


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("format: 1", "format:\xa01", "line 1: a no-break space"),
        ("  w1:", "\xa0\xa0w1:", "line 6: a no-break space"),
        ("unit: rad/s", "unit:\xa0rad/s", "line 6: a no-break space"),
        ("format: 1", "```yaml\nformat: 1", "line 1: take out the lines of ```"),
        ("vC: {", "vC: {label: 'Speed at {{ w2 }}', ", "“w2”, which is no parameter"),
    ],
)
def test_a_slip_that_is_hard_to_see_is_named(old, new, cause):
    with pytest.raises(problems.ProblemError, match=cause):
        sample("four-bar-table", (old, new))
