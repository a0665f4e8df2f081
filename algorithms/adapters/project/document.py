"""A project file as XML. No layer is opened, so nothing is fetched and nothing is dropped."""

from __future__ import annotations

import shutil
import zipfile
from collections.abc import Iterator
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingUtils, QgsProject
from qgis.PyQt.QtXml import QDomDocument, QDomElement

from ...core.archives.unpacking import unpack
from ...core.datasets.transfer import damaged, side_car
from ...core.errors import FileError
from ...core.files import read_bytes
from ...core.messages import tr
from ...core.progress import Progress

_LIMIT_MB = 500


def snapshot(project: QgsProject) -> str:
    """The open project as it now is, in a temporary file; empty if that cannot be written."""
    path = QgsProcessingUtils.generateTempFilename("project.qgz")
    name, dirty, context = project.fileName(), project.isDirty(), project.transformContext()

    def call_it(file: str) -> None:
        blocked = project.blockSignals(True)
        project.setFileName(file)
        project.blockSignals(blocked)

    call_it(path)
    try:
        return path if project.write() else ""
    finally:
        call_it(name)
        project.setTransformContext(context)
        project.setDirty(dirty)


def below(element: QDomElement, tag: str) -> list[QDomElement]:
    found = element.elementsByTagName(tag)
    return [found.at(index).toElement() for index in range(found.count())]


def children(element: QDomElement) -> Iterator[QDomElement]:
    child = element.firstChildElement()
    while not child.isNull():
        yield child
        child = child.nextSiblingElement()


def everything(element: QDomElement) -> Iterator[QDomElement]:
    yield element
    for child in children(element):
        yield from everything(child)


def attributes(element: QDomElement) -> dict[str, str]:
    found = element.attributes()
    nodes = (found.item(index) for index in range(found.count()))
    return {node.nodeName(): node.nodeValue() for node in nodes}


def made(element: QDomElement, *path: str) -> QDomElement:
    """The element at this path, which is created if need be."""
    for tag in path:
        child = element.firstChildElement(tag)
        if child.isNull():
            child = element.appendChild(element.ownerDocument().createElement(tag)).toElement()
        element = child
    return element


def set_text(element: QDomElement, text: str) -> None:
    while element.hasChildNodes():
        element.removeChild(element.firstChild())
    element.appendChild(element.ownerDocument().createTextNode(text))


def crs_in(element: QDomElement) -> QgsCoordinateReferenceSystem:
    crs = QgsCoordinateReferenceSystem()
    if not element.firstChildElement("spatialrefsys").isNull():
        crs.readXml(element)
    return crs


def set_crs(element: QDomElement, crs: QgsCoordinateReferenceSystem) -> None:
    element.removeChild(element.firstChildElement("spatialrefsys"))
    crs.writeXml(element, element.ownerDocument())


class Document:
    """`folder` gets a working copy of the project with its auxiliary files."""

    def __init__(self, path: Path, folder: Path, progress: Progress) -> None:
        self.home, self._folder = path.absolute().parent, folder
        if not path.is_file():
            raise FileError("{file} does not exist.", file=path)
        if path.suffix.lower() == ".qgz":
            for reason in unpack(path, folder, progress).values():
                raise damaged(path, reason)
        else:
            folder.mkdir()
            (folder / f"{path.stem}.qgs").write_bytes(read_bytes(path, _LIMIT_MB))
            for file in filter(None, (side_car(path, ".qgd"), side_car(path, "_attachments.zip"))):
                shutil.copyfile(file, folder / file.name)
        self._main, self._xml = next(folder.glob("*.qgs"), folder), QDomDocument()
        if self._main.is_file():
            self._xml.setContent(read_bytes(self._main, _LIMIT_MB))
        self.root = self._xml.documentElement()
        if self.root.tagName() != "qgis" or self.root.firstChildElement("properties").isNull():
            raise damaged(path, tr("it is not a QGIS project, or is cut short"))

    @property
    def auxiliary(self) -> Path | None:
        """The database that holds what users placed by hand."""
        return next((file for file in self._folder.glob("*.qgd") if file.stat().st_size), None)

    def write(self, path: Path) -> None:
        self._main.write_bytes(self._xml.toByteArray(2).data())
        stem = self._main.stem
        names = {
            file: path.stem + file.name[len(stem) :]
            if file.name in (f"{stem}.qgs", f"{stem}.qgd", f"{stem}_attachments.zip")
            else file.relative_to(self._folder).as_posix()
            for file in self._folder.rglob("*")
            if file.is_file()
        }
        if path.suffix.lower() == ".qgz":
            with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
                for file, name in names.items():
                    archive.write(file, name)
        else:
            for file, name in names.items():
                shutil.copyfile(file, path.with_name(name))
