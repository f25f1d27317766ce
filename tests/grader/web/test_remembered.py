from django.template import Context, Template
from django.utils import translation


def shown(source, *contexts):
    page = Template("{% load i18n remembered %}" + source)
    return [page.render(Context(context)) for context in contexts]


def test_a_shared_part_of_a_page_sees_only_the_values_it_names_and_escapes_them():
    source = "{% remembered a b=c.d %}{{ a }} {{ b }}{{ user }}{% endremembered %}"
    contexts = [{"a": a, "c": {"d": "<b>"}, "user": "Иванов"} for a in ("x", "y", "x")]
    assert shown(source, *contexts) == ["x &lt;b&gt;", "y &lt;b&gt;", "x &lt;b&gt;"]


def test_a_fresh_place_is_each_requests_own_and_is_escaped():
    source = "{% remembered a %}{{ a }} {% fresh %}{{ user }}{% endfresh %}!{% endremembered %}"
    assert shown(source, {"a": 1, "user": "Иванов"}, {"a": 1, "user": "<b>"}) == ["1 Иванов!", "1 &lt;b&gt;!"]


def test_a_fresh_place_stays_fresh_through_includes_and_other_shared_parts():
    inner = Template(
        "{% load remembered %}{% remembered %}[{% fresh %}{{ user }}{% endfresh %}]{% endremembered %}"
    )
    source = "{% remembered inner %}{% for n in 'ab' %}{% include inner %}{% endfor %}{% endremembered %}"
    contexts = [{"inner": inner, "user": user} for user in "xy"]
    assert shown(source, *contexts) == ["[x][x]", "[y][y]"]


def test_a_fresh_place_outside_a_shared_part_is_plain_markup():
    assert shown("{% fresh %}{{ user }}{% endfresh %}", {"user": "x"}) == ["x"]


def test_each_language_has_its_own_shared_markup():
    page = Template('{% load i18n remembered %}{% remembered %}{% translate "Sign out" %}{% endremembered %}')
    for language, words in [("ru", "Выйти"), ("en", "Sign out"), ("ru", "Выйти")]:
        with translation.override(language):
            assert page.render(Context()) == words
