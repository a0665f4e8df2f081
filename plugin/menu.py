"""The plugin's menu, its toolbar, and its entry in a layer's context menu."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QFileDialog, QMenu

from ..algorithms.adapters.processing.defaults import of_user, remember_for_user
from ..algorithms.core.coordinates.everyday import everyday_names
from ..algorithms.core.messages import tr
from . import examples
from .docks import Docks
from .running import algorithm_for, open_dialog, open_manual, say, telling_errors

_TASKS = (
    (
        "transformlayer",
        "transformraster",
        "transformfiles",
        "transformproject",
        "transformtable",
        "useinproject",
    ),
    ("fit", "check", "fitgeoid", "importtable"),
    ("fitlocal", "importcxf", "importlibretto"),
    ("installgrid",),
)


def _icon(name: str) -> QIcon:
    return QIcon(str(Path(__file__).parent / "icons" / f"{name}.svg"))


def _choose_default(iface: Any) -> None:
    from ..algorithms.core.formats.sources import open_transformation

    if path := QFileDialog.getOpenFileName(
        iface.mainWindow(), tr("Choose my usual transformation…"), of_user()
    )[0]:
        open_transformation(path)
        remember_for_user(path)
        say(iface, tr("Dialogs will now start with {file}.", file=path))


def _open_example(iface: Any) -> None:
    if news := examples.open_example(iface):
        say(iface, news)


def _transform_active(iface: Any, code: int) -> None:
    layer = iface.activeLayer()
    open_dialog(algorithm_for(layer), {"INPUT": layer, "TARGET_CRS": f"EPSG:{code}"})


@contextmanager
def menus(iface: Any) -> Iterator[None]:
    def add(menu: QMenu, text: str, task: Callable[[], object], icon: QIcon | None = None) -> Any:
        action = menu.addAction(icon or QIcon(), text)
        action.triggered.connect(telling_errors(iface, task))
        return action

    window, registry = iface.mainWindow(), QgsApplication.processingRegistry()
    with ExitStack() as made:
        docks = made.enter_context(closing(Docks(iface)))
        own, context = QMenu("Roma40", window), QMenu(tr("Transform with Roma40 into"), window)
        toolbar = window.addToolBar("Roma40")
        toolbar.setObjectName("roma40_toolbar")
        for widget in (own, context, toolbar):
            made.callback(widget.deleteLater)
            made.callback(widget.setParent, None)
        made.callback(window.removeToolBar, toolbar)
        for name, text in (
            ("converter", tr("Convert a coordinate")),
            ("double_points", tr("Double points")),
        ):
            toolbar.addAction(add(own, text, partial(docks.show, name), _icon(name)))
        for group in _TASKS:
            own.addSeparator()
            for name in group:
                action = add(
                    own,
                    f"{registry.algorithmById(f'roma40:{name}').displayName()}…",
                    partial(open_dialog, name),
                )
                if name == "transformlayer":
                    action.setIcon(_icon("roma40"))
                    toolbar.addAction(action)
        add(own, tr("Choose my usual transformation…"), partial(_choose_default, iface))
        add(own, tr("Forget my usual transformation"), partial(remember_for_user, ""))
        own.addSeparator()
        add(
            own,
            tr("Open the example"),
            partial(_open_example, iface),
        )
        add(
            own,
            tr("Add the example models to the toolbox"),
            lambda: say(iface, examples.install_models()),
        )
        help_icon = QgsApplication.getThemeIcon("mActionHelpContents.svg")
        toolbar.addAction(add(own, tr("Help"), partial(open_manual, "index"), help_icon))
        for code, name in everyday_names().items():
            add(context, f"{name}…", partial(_transform_active, iface, code))
        for menu in (own, context):
            menu.setIcon(_icon("roma40"))
        iface.pluginMenu().addMenu(own)
        made.callback(iface.pluginMenu().removeAction, own.menuAction())
        # The kinds' own names differ between versions. And a program may have no tree of layers.
        for kind in (
            (QgsVectorLayer().type(), QgsRasterLayer().type())
            if hasattr(iface, "addCustomActionForLayerType")
            else ()
        ):
            iface.addCustomActionForLayerType(context.menuAction(), "", kind, True)
            made.callback(iface.removeCustomActionForLayerType, context.menuAction())
        yield
