from datetime import UTC, datetime

from django.utils import formats, translation


def test_english_pages_put_the_day_first():
    with translation.override("en"):
        assert formats.localize(datetime(2027, 1, 20, 15, 5, tzinfo=UTC)) == "20 January 2027, 15:05"
