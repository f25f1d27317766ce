from django.template import Context, Template


def test_a_shared_part_of_a_page_sees_only_the_values_it_names_and_escapes_them():
    page = Template(
        "{% load remembered %}{% remembered a b=c.d %}{{ a }} {{ b }}{{ user }}{% endremembered %}"
    )
    shown = [page.render(Context({"a": a, "c": {"d": "<b>"}, "user": "Иванов"})) for a in ("x", "y", "x")]
    assert shown == ["x &lt;b&gt;", "y &lt;b&gt;", "x &lt;b&gt;"]
