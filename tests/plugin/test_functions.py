import pytest
from qgis.core import QgsExpression, QgsExpressionContext
from support.qgis_runs import run
from support.reference import MAINLAND, MM, assert_near, proj


def evaluate(text):
    expression = QgsExpression(text)
    value = expression.evaluate(QgsExpressionContext())
    assert not expression.hasParserError(), expression.parserErrorString()
    return expression.evalErrorString() or value


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("roma40_parse_angle('12°30′ O')", -12.5),
        ("roma40_parse_angle(12.3, 'packed')", 12.5),
        ("roma40_parse_angle('100', unit:='gon')", 90),
        ("roma40_parse_angle(NULL) IS NULL", 1),
        ("roma40_format_angle(12.452333, 1)", "12°27′08.4″"),
        ("roma40_format_angle(-0.5, decimals:=0, axis:='lat')", "0°30′00″ S"),
        ("roma40_format_angle(12.5, 0, 'packed')", "12.3000"),
    ],
)
def test_angles(text, expected):
    assert evaluate(text) == expected


def test_transform_with_and_without_a_file():
    point = evaluate(
        "roma40_transform(make_point(1681000, 4849000, 7), 'EPSG:3003', 'EPSG:7791')"
    ).vertexAt(0)
    assert_near(
        [(point.x(), point.y())], proj(3003, 7791, [(1_681_000, 4_849_000)], MAINLAND), 0.01 * MM
    )
    assert point.z() == 7
    file = run("fromparameters", SOURCE_CRS=4265, TARGET_CRS=4326, TX=-225)["OUTPUT"]
    x = evaluate(f"x(roma40_transform(make_point(11, 43), 'EPSG:4265', 'EPSG:7791', '{file}'))")
    assert_near(x, proj(4265, 7791, [(11, 43)], "+proj=helmert +x=-225")[0, 0], 0.01 * MM)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("roma40_parse_angle('12°71′')", "71 minutes"),
        ("roma40_format_angle('north')", "wrong type"),
        ("roma40_transform(make_point(11, 43), 'EPSG:3003', 'EPSG:7791')", "look like degrees"),
        ("roma40_transform(5, 'EPSG:3003', 'EPSG:7791')", "wrong type"),
    ],
)
def test_bad_input_is_an_expression_error(text, words):
    assert words in evaluate(text)
