"""The base of every algorithm: the one place where our errors become Processing's."""

from __future__ import annotations

import html
import os
from collections.abc import Iterable
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)

from ...core.errors import Roma40Error
from ...core.messages import tr
from ..gdal_calls import closing_on_failure, offline
from .job import Job
from .manual import manual_page
from .overwriting import refuse_overwriting, text_place
from .parameters import TABLE_MARK


def _groups() -> dict[str, str]:
    return {
        "transform": tr("Transform"),
        "fit": tr("Make and test transformations"),
        "survey": tr("Survey computations"),
        "cadastre": tr("Cadastre and site grids"),
        "tables": tr("Tables"),
    }


class Algorithm(QgsProcessingAlgorithm):
    ID = ""
    GROUP = ""
    PAGE = ""  # of the manual, among its tasks
    _finished: Job | None = None

    def about(self) -> tuple[str, str]:
        """What it does, in paragraphs parted by blank lines, and an example."""
        raise NotImplementedError

    def keywords(self) -> str:
        """Search tags of its own, parted by commas."""
        raise NotImplementedError

    def declare(self) -> Iterable[Any]:
        """Its parameters and outputs."""
        raise NotImplementedError

    def execute(self, job: Job) -> dict[str, Any]:
        """Do the work. Files and layers opened through `job` are added to the results."""
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return _groups()[self.GROUP]

    def icon(self) -> Any:
        return self.provider().icon() if self.provider() else super().icon()

    def svgIconPath(self) -> str:
        return self.provider().svgIconPath() if self.provider() else super().svgIconPath()

    def createInstance(self) -> Algorithm:
        return type(self)()

    def tags(self) -> list[str]:
        shared = (
            "Roma40,Roma 40,Gauss-Boaga,Monte Mario,datum,Helmert,RDN2008,ETRF2000,WGS 84,ED50,IGM"
        )
        return [tag.strip() for tag in f"{shared},{self.keywords()}".split(",")]

    def shortDescription(self) -> str:
        return self.about()[0].partition(". ")[0].partition("\n")[0].rstrip(".") + "."

    def shortHelpString(self) -> str:
        text, example = (html.escape(part, quote=False) for part in self.about())
        return f"{text}\n\n<b>{tr('Example')}</b>\n{example}"

    def helpUrl(self) -> str:
        return manual_page(self.PAGE).as_uri()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for definition in self.declare():
            if hasattr(definition, "isDestination"):
                self.addParameter(definition)
            else:
                self.addOutput(definition)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        for definition in self.parameterDefinitions():
            value = parameters.get(definition.name(), definition.defaultValue())
            # Our reader opens tables that QGIS cannot, and says better what is wrong with the rest.
            ours = TABLE_MARK in definition.metadata() and isinstance(value, str)
            if ours and os.path.isfile(text_place(str(value))[0]):
                continue
            with offline():
                acceptable = definition.checkValueIsAcceptable(value, context)
            if not acceptable:
                shown = value if isinstance(value, (str, int, float)) else ""
                return False, tr(
                    "“{name}” ({key}) is missing or cannot be used: {value}",
                    name=definition.description(),
                    key=definition.name(),
                    value=shown,
                ).rstrip(": ")
        return True, ""

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        job = Job(self, parameters, context, feedback)
        try:
            with offline(), np.errstate(all="ignore"), job.drafts, closing_on_failure():
                refuse_overwriting(job)
                results = self.execute(job)
                job.finish()
            job.afterwards.close()
        except Roma40Error as error:
            message = str(error)
        else:
            self._finished = job if job.last_steps else None
            return {**job.results, **results}
        # Raised out here, so that Processing shows the sentence without a chain of tracebacks.
        raise QgsProcessingException(message)

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        job, self._finished = self._finished, None
        if job:
            # A run in the background had a context of its own, which is gone by now.
            job.context = context
            for step in job.last_steps:
                step()
        return {}
