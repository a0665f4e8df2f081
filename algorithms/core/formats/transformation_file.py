"""Our own transformation file: one model, as readable JSON."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from ..coordinates.datums import Datum, identify_datum
from ..coordinates.ellipsoid import Ellipsoid
from ..errors import FileError, Roma40Error
from ..files import PathLike, read_bytes, write_text
from ..json_values import BadValueError, Json, Node
from ..models.error_field import ErrorField
from ..models.transformation import HeightKind, ModelTransformation, TransformationInfo
from .json_models import dump_area, load_area, load_model

FORMAT = "roma40-transformation"
VERSION = 2
_LIMIT_MB = 200


def write_transformation(path: PathLike, transformation: ModelTransformation) -> None:
    info, errors = transformation.info, transformation.error_map
    kinds = info.heights
    document = {
        "format": FORMAT,
        "version": transformation.model.VERSION,
        "name": info.name,
        "source_datum": _dump_datum(info.source),
        "target_datum": _dump_datum(info.target),
        "accuracy": {"horizontal_m": info.accuracy_m, "vertical_m": info.height_accuracy_m},
        "heights": {"source": kinds[0].value, "target": kinds[1].value} if kinds else None,
        "fitted_from": transformation.fitted_from,
        "area": dump_area(transformation.area),
        "covariance": transformation.covariance,
        "model": transformation.model.as_json(),
        **({"credit": info.credit} if info.credit else {}),
        **({"errors": errors.stored()} if isinstance(errors, ErrorField) else {}),
    }
    write_text(path, _layout(document) + "\n")


def _layout(value: Any, indent: str = "") -> str:
    """Indented JSON that keeps each list of plain values on one line."""
    inner = indent + "  "
    if isinstance(value, dict) and value:
        lines = [f"{inner}{json.dumps(key)}: {_layout(item, inner)}" for key, item in value.items()]
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    if isinstance(value, (list, tuple)) and value and isinstance(value[0], (dict, list, tuple)):
        return "[\n" + ",\n".join(inner + _layout(item, inner) for item in value) + f"\n{indent}]"
    return json.dumps(value, ensure_ascii=False, allow_nan=False)


def read_transformation(path: PathLike) -> ModelTransformation:
    name = Path(path).name
    try:
        document = json.loads(read_bytes(path, _LIMIT_MB))
    except (ValueError, RecursionError) as error:
        raise FileError(
            "{file} is damaged, or is not a transformation file: it does not read as JSON "
            "({reason}). Restore it from a copy, or make it again.",
            file=name,
            reason=error,
        ) from error
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise FileError(
            "{file} is not a Roma40 transformation file. Give a file made by this plugin, an "
            "NTv2 grid or an IGM grid.",
            file=name,
        )
    version = document.get("version")
    if type(version) in (int, float) and version > VERSION:  # type: ignore[operator]
        raise FileError(
            "{file} is in format version {version}, newer than the version {known} that this "
            "release reads. Update the Roma40 plugin.",
            file=name,
            version=version,
            known=VERSION,
        )
    try:
        return _load(Node(document))
    except BadValueError as error:
        raise FileError(
            "{file} is damaged: the value of {key} is missing or impossible. Restore it from a "
            "copy, or make it again.",
            file=name,
            key=error.args[0],
        ) from error
    except Roma40Error as error:
        raise FileError("{file}: {problem}", file=name, problem=error) from error


def _load(root: Node) -> ModelTransformation:
    def optional_length(node: Node) -> float | None:
        return None if node.null else node.number(0, 1e8)

    def kind(side: str) -> HeightKind:
        return HeightKind(root["heights"][side].text([kind.value for kind in HeightKind]))

    root["version"].number(1, VERSION)
    info = TransformationInfo(
        root["name"].text(),
        _load_datum(root["source_datum"]),
        _load_datum(root["target_datum"]),
        optional_length(root["accuracy"]["horizontal_m"]),
        None if root["heights"].null else (kind("source"), kind("target")),
        optional_length(root["accuracy"]["vertical_m"]),
        "" if root.optional("credit").null else root["credit"].text(),
    )
    covariance, fitted_from = (
        None if root[key].null else root[key].mapping() for key in ("covariance", "fitted_from")
    )
    model, area = load_model(root["model"]), load_area(root["area"])
    errors = None if root.optional("errors").null else ErrorField.from_stored(root["errors"])
    return ModelTransformation(info, model, area, covariance, fitted_from, errors)


def _dump_datum(datum: Datum) -> Json:
    return {"name": datum.name, "code": datum.code, "ellipsoid": datum.ellipsoid.stored()}


def _load_datum(node: Node) -> Datum:
    ellipsoid = Ellipsoid.from_stored(node["ellipsoid"])
    return identify_datum(node["name"].text(), ellipsoid, node["code"].text())
