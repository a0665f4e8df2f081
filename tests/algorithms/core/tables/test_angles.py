import numpy as np
import pytest
from support.reference import assert_near, dms

from roma40 import Roma40Error
from roma40.algorithms.core.tables.angles import Angles, format_angle, parse_angle

METRES = 111_000  # in a degree
ROME = dms(12, 27, 8.4)


@pytest.mark.parametrize(
    "text",
    [
        "12°27′08.4″", "12º27'08,4\"", "12d27'8.4''", "12° 27’ 08”.4", "12:27:08.4", "12 27 08,4",
        "E 12°27′08″,4", "12°27.14′e", "12d27m08.4s", "+12,452333333333", "12°27′.14", "N12 27 8.4",
    ],
)  # fmt: skip
def test_spellings(text):
    assert_near(parse_angle(text) * METRES, ROME * METRES, 1e-6)


@pytest.mark.parametrize("text", ["-0°05′", "−0 05 00", "0°05′ O", "w0°05′", "0°05′00″S", "-0:05"])
def test_the_sign_of_zero_degrees_is_kept(text):
    assert parse_angle(text) == -5 / 60


@pytest.mark.parametrize(
    "text",
    [
        "",
        "12°61′",
        "12°05′60″",
        "-12°05′W",
        "N12°E",
        "12.5°30′",
        "1.204.602",
        "27′08″",
        "12 27 08 4",
        "inf",
    ],
)
def test_what_is_not_an_angle(text):
    with pytest.raises(Roma40Error):
        parse_angle(text)


def test_packed_is_read_by_its_digits_and_rounding_carries():
    assert parse_angle(12.3, Angles.PACKED) == 12.5
    assert format_angle(dms(12, 59, 59.99996)) == "13°00′00.0000″"


@pytest.mark.parametrize("axis", ["", "EW", "NS"])
@pytest.mark.parametrize(("unit", "decimals"), list(zip(Angles, (6, 6, 10, 10))))
def test_formatting_then_parsing_returns_the_angle(unit, decimals, axis):
    random = np.random.default_rng(6)
    angles = np.concatenate(
        [
            random.uniform(-180, 180, 300),
            random.uniform(-1, 1, 100),
            np.arange(-90, 90) / 60 - 1e-12,
        ]
    )
    found = [
        parse_angle(format_angle(angle, unit, decimals, axis), unit, axis)
        for angle in angles.tolist()
    ]
    assert_near(np.array(found) * METRES, angles * METRES, 2e-5)


def test_a_small_s_after_minutes_marks_seconds_and_a_capital_one_the_south():
    assert parse_angle("44d 13m 43.1 s") == -parse_angle("44d 13m 43.1s S") == dms(44, 13, 43.1)
