from math import atan, cos, degrees, pi, sin, tan

import numpy as np
import pytest

from grader.coursework.pages import typing_guide

A, M1, PHI, SPEED, ACCELERATION = 1.3, 1.7, 0.6, 2.1, 0.9
POINT = {"a": A, "m1": M1, "phi": PHI, "phi_dot": SPEED, "phi_ddot": ACCELERATION, "omega": 1.1, "t": 1.9}
MEANINGS = {
    "-2,5": -2.5,
    "2.79e-3": 0.00279,
    "2,79*10^-3": 0.00279,
    "5/2": 2.5,
    "sqrt(3)/2": 0.75**0.5,
    "2pi": 2 * pi,
    "x = 5/2 = 2,5": 2.5,
    "3": 3,
    "II": 2,
    "30°15'": 30.25,
    "pi/6": 30,
    "arctg(3/4)": degrees(atan(0.75)),
    "a cos ωt": A * cos(1.1 * 1.9),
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
QUESTIONS = {
    "m1/2a": ["m1/(2a)", "m1/2*a"],
    "a sin φ/2": ["sin(φ/2)", "sin(φ)/2"],
    "1,25*104": ["1,25*10^4", "1,25*(104)"],
}


@pytest.mark.parametrize("language", ["ru", "en"])
def test_each_example_reads_as_the_guide_says(language):
    points = {name: np.array([value]) for name, value in POINT.items()}
    read, causes = {}, {}
    for section, rows in typing_guide.sections(language):
        for text, echo in rows:
            if echo.cause:
                causes[text] = echo.cause
                continue
            is_number = section.answer not in ("expression", "equation")
            read[text] = float(echo.reading.value if is_number else echo.reading.at(points)[0])
    assert read == pytest.approx(MEANINGS)
    assert list(causes) == list(QUESTIONS)
    assert all(each in causes[text] for text, spellings in QUESTIONS.items() for each in spellings)


def test_the_answer_form_links_to_the_guide(client, variant):
    assert client.get("/typing-answers/").text.count("<math") == len(MEANINGS)
    client.force_login(variant.student.user)
    assert 'href="/typing-answers/"' in client.get(f"/variants/{variant.pk}/").text
