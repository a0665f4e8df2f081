"""What saved models and scripts depend on. The frozen file may grow; nothing in it may change."""

import json

import pytest
from support import interface
from support.files import DATA

RELEASED = json.loads((DATA / "interface.json").read_bytes())
ALGORITHMS = RELEASED["algorithms"]


def test_every_algorithm_is_frozen():
    assert set(interface.algorithms()) == set(ALGORITHMS)


@pytest.mark.parametrize("name", ALGORITHMS)
def test_parameters_defaults_enum_positions_and_outputs(name):
    algorithm, released = interface.algorithms()[name], ALGORITHMS[name]
    assert released["outputs"].items() <= interface.outputs(algorithm).items()
    found = {p.name(): interface.parameter(p) for p in algorithm.parameterDefinitions()}
    for key, frozen in released["parameters"].items():
        now = found.pop(key)
        if "options" in frozen:
            del now["options"][len(frozen["options"]) :]
        assert now == frozen, key
    # The model designer rejects a saved model that lacks a parameter which is not optional.
    assert [key for key, added in found.items() if not added["optional"]] == []


@pytest.mark.parametrize("name", [name for name in ALGORITHMS if "layers" in ALGORITHMS[name]])
def test_output_fields(tmp_path, name):
    found = interface.layers(name, interface.runs(tmp_path)[name])
    for key, frozen in ALGORITHMS[name]["layers"].items():
        del found[key]["fields"][len(frozen["fields"]) :]
        assert found[key] == frozen


@pytest.mark.parametrize("part", ["python_names", "expression_functions"])
def test_names_and_signatures(part):
    found = getattr(interface, part)()
    for name, frozen in RELEASED[part].items():
        assert found[name][: len(frozen)] == frozen
        assert all("=" in added for added in found[name][len(frozen) :])


def test_make_targets():
    assert set(RELEASED["make_targets"]) <= set(interface.make_targets())
