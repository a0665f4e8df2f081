"""One run of an algorithm: its parameters, its log, and outputs that appear only on success."""

from __future__ import annotations

import shutil
import tempfile
from collections.abc import Callable, Iterable, Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
)

from ...core.errors import CancelledError, Roma40Error
from ...core.files import staged, write_text
from ...core.models.areas.shapes import Box
from ...core.progress import Progress

_Output = TypeVar("_Output")
_COMPUTING = 0.5


class Job:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: Mapping[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, dict(parameters), context
        self.feedback = feedback or QgsProcessingFeedback()
        self.progress = Progress(self._report)
        self.results: dict[str, Any] = {}
        # On success: writers run, then files and tables take their place, then layers load.
        self.writers: list[Callable[[Progress], None]] = []
        self.drafts, self.afterwards = ExitStack(), ExitStack()
        self.last_steps: list[Callable[[], None]] = []
        self._shared: dict[str, Any] = {}
        self._percent, self.committed = -1, False
        self._warned: set[str] = set()

    def _report(self, fraction: float) -> None:
        if int(100 * fraction) > self._percent:
            self._percent = int(100 * fraction)
            self.feedback.setProgress(self._percent)
        if self.feedback.isCanceled() and not self.committed:
            raise CancelledError("Cancelled. No output was written.")

    @property
    def computing(self) -> Progress:
        """The share of the progress that comes before layers are written."""
        return self.progress.part(0, _COMPUTING)

    def commit(self) -> None:
        """From here on, outputs take their place, and it is too late to cancel."""
        self.progress(0.99)
        self.committed = True

    def finish(self) -> None:
        writing, count = self.progress.part(_COMPUTING, 1), len(self.writers)
        for done, write in enumerate(self.writers):
            write(writing.part(done / count, (done + 1) / count))
        self.progress(1)

    def on_main_thread(self, step: Callable[[], None]) -> None:
        """After a run that succeeded."""
        self.last_steps.append(step)

    def inform(self, *messages: str) -> None:
        for message in messages:
            self.feedback.pushInfo(message)

    def inform_once(self, message: str) -> None:
        if message not in self._warned:
            self._warned.add(message)
            self.inform(message)

    def warn(self, messages: Iterable[str]) -> None:
        for message in messages:
            if message not in self._warned:
                self._warned.add(message)
                self.feedback.pushWarning(message)

    def label(self, name: str) -> str:
        return self.algorithm.parameterDefinition(name).description()

    def plain(self, name: str) -> Any:
        """A parameter's value without Processing's wrappers: a layer, text, or None."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        elif isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return value if isinstance(value, (str, QgsMapLayer)) and value != "" else None

    def layer(self, name: str, load: bool = False) -> QgsMapLayer | None:
        """The layer that a parameter refers to, if it is already open or `load` is set."""
        value = self.plain(name)
        if isinstance(value, str):
            return QgsProcessingUtils.mapLayerFromString(value, self.context, load)
        return value

    def given(self, name: str) -> bool:
        value = self.parameters.get(name)
        if isinstance(value, QgsCoordinateReferenceSystem):
            return value.isValid()
        null = hasattr(value, "isNull") and value.isNull()  # type: ignore[union-attr]
        return not (value is None or null or (isinstance(value, str) and not value))

    def requires(self, name: str) -> bool:
        definition = self.algorithm.parameterDefinition(name)
        return bool(definition) and not definition.flags() & definition.Flag.FlagOptional

    def text(self, name: str) -> str:
        if self.algorithm.parameterDefinition(name) is None:
            return ""
        return self.algorithm.parameterAsString(self.parameters, name, self.context)

    def number(self, name: str) -> float:
        value = self.algorithm.parameterAsDouble(self.parameters, name, self.context)
        if not abs(value) < float("inf"):
            raise Roma40Error("“{name}” must be a number.", name=self.label(name))
        return value

    def choice(self, name: str) -> int:
        if self.algorithm.parameterDefinition(name) is None:
            return 0
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def flag(self, name: str) -> bool:
        if self.algorithm.parameterDefinition(name) is None:
            return False
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def file(self, name: str) -> str:
        if self.algorithm.parameterDefinition(name) is None or not self.given(name):
            return ""
        return self.algorithm.parameterAsFile(self.parameters, name, self.context)

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        crs = self.algorithm.parameterAsCrs(self.parameters, name, self.context)
        stated = self.parameters.get(name)
        if not crs.isValid() and isinstance(stated, str) and stated:
            raise Roma40Error(
                "“{name}”: QGIS does not know the CRS {crs}.",
                name=self.label(name),
                crs=stated[:80],
            )
        return crs

    def extent(self, name: str, crs: QgsCoordinateReferenceSystem) -> Box | None:
        """In degrees of the geographic `crs`, which also stands for an extent that states none."""
        if not self.given(name):
            return None
        r = self.algorithm.parameterAsExtent(self.parameters, name, self.context, crs)
        box = Box(r.xMinimum(), r.yMinimum(), r.xMaximum(), r.yMaximum())
        if not (-360 <= box.west < box.east <= 360 and -90 <= box.south < box.north <= 90):
            raise Roma40Error(
                "“{name}” must be an area, in degrees or with its CRS.", name=self.label(name)
            )
        return box

    def draft(self, path: str) -> Path:
        """Where to write a file that should be at `path` once the whole run has succeeded."""
        return self.drafts.enter_context(staged(path))

    def shared(self, key: str, make: Callable[[], _Output]) -> _Output:
        """What all the run's outputs use together, such as a transaction."""
        if key not in self._shared:
            self._shared[key] = make()
        return self._shared[key]

    def appends(self, name: str) -> bool:
        definition = self.parameters[name]
        return (
            isinstance(definition, QgsProcessingOutputLayerDefinition) and definition.useRemapping()
        )

    def load_when_done(self, name: str, source: str, hint: Any) -> None:
        """Give what we write ourselves as a result, and have QGIS load it if the user asked."""
        self.results[name] = source
        given = self.parameters[name]
        if isinstance(given, QgsProcessingOutputLayerDefinition) and given.destinationProject:
            title = given.destinationName or self.label(name)
            details = QgsProcessingContext.LayerDetails(title, given.destinationProject, name, hint)
            self.afterwards.callback(self.context.addLayerToLoadOnCompletion, source, details)

    def scratch(self, name: str) -> Path:
        """A path for a working file, which is removed when the run ends."""
        folder = tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder())
        # PROJ may still hold a grid open, which Windows then keeps until QGIS clears its folder.
        self.drafts.callback(shutil.rmtree, folder, ignore_errors=True)
        return Path(folder, name)

    def main(self, opened: _Output | None) -> _Output:
        """What was opened for OUTPUT, which cannot be skipped."""
        if opened is None:
            raise Roma40Error("Say where to write “{name}”.", name=self.label("OUTPUT"))
        return opened

    def output_folder(self, name: str) -> str:
        given = self.algorithm.parameterAsFileOutput(self.parameters, name, self.context)
        return self.main(given or None)

    def main_file(self) -> Path:
        return self.main(self.output_file("OUTPUT"))

    def write_report(self, make: Callable[[], str]) -> None:
        draft = self.output_file("REPORT")
        if draft:
            write_text(draft, make())

    def output_file(self, name: str) -> Path | None:
        """The draft of a file output; None if the user skipped it."""
        if not self.given(name):
            return None
        self.results[name] = self.algorithm.parameterAsFileOutput(
            self.parameters, name, self.context
        )
        return self.draft(self.results[name])
