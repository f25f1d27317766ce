from math import cos, pi, sin, tan

import numpy as np
import pytest

from grader.coursework import guide

A, M1, PHI, SPEED, ACCELERATION = 1.3, 1.7, 0.6, 2.1, 0.9
POINT = {"a": A, "m1": M1, "phi": PHI, "phi_dot": SPEED, "phi_ddot": ACCELERATION}
MEANINGS = {
    "-2,5": -2.5,
    "2.79e-3": 0.00279,
    "2,79*10^-3": 0.00279,
    "5/2": 2.5,
    "sqrt(3)/2": 0.75**0.5,
    "2pi": 2 * pi,
    "1.5": 1.5,
    "150 cm/s": 1.5,
    "36 км/ч": 10,
    "3 m1 a^2": 3 * M1 * A**2,
    "m_1/(2a)": M1 / 2 / A,
    "a sin^2(phi)": A * sin(PHI) ** 2,
    "a tg(φ)": A * tan(PHI),
    "m1 a^2 phi'^2/2": M1 * A**2 * SPEED**2 / 2,
    r"\frac{a}{2}\cos\varphi": A / 2 * cos(PHI),
    "m1 a^2 phi'' = a cos(phi)": M1 * A**2 * ACCELERATION - A * cos(PHI),
}


@pytest.mark.parametrize("language", ["ru", "en"])
def test_each_example_reads_as_the_guide_says(language):
    points = {name: np.array([value]) for name, value in POINT.items()}
    read = {}
    for section, rows in guide.sections(language):
        for text, echo in rows:
            is_number = section.answer in ("number", "speed")
            read[text] = float(echo.reading.value if is_number else echo.reading.at(points)[0])
    assert read == pytest.approx(MEANINGS)


def test_the_answer_form_links_to_the_guide(client, variant):
    assert client.get("/typing-answers/").text.count("<math") == len(MEANINGS)
    client.force_login(variant.student.user)
    assert 'href="/typing-answers/"' in client.get(f"/variants/{variant.pk}/").text
