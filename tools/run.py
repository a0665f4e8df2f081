"""make run: transform the sample, or the user's file, through the plugin."""

from __future__ import annotations

import os
import sys
from pathlib import Path

from qgis.core import QgsProcessingException, QgsProcessingFeedback

from .headless import ROOT, plugin_loaded

_RASTERS = (".tif", ".tiff")


class _Warnings(QgsProcessingFeedback):
    def pushWarning(self, warning: str) -> None:
        print(f"Note:      {warning}")


def main() -> str | None:
    names = ("INPUT", "TARGET_CRS", "OUTPUT", "SOURCE_CRS", "TRANSFORMATION")
    parameters = {
        name: os.path.expanduser(os.environ[name]) for name in names if os.environ.get(name)
    }
    parameters.setdefault("INPUT", str(ROOT / "plugin" / "sample" / "parcels_roma40.geojson"))
    parameters.setdefault("TARGET_CRS", "EPSG:7791")
    if "OUTPUT" not in parameters:
        (ROOT / "build").mkdir(exist_ok=True)
        parameters["OUTPUT"] = str(ROOT / "build" / "transformed.gpkg")
    raster = parameters["OUTPUT"].lower().endswith(_RASTERS)
    with plugin_loaded() as processing:
        from roma40.algorithms.core.messages import metres

        try:
            algorithm = "roma40:transformraster" if raster else "roma40:transformlayer"
            results = processing.run(algorithm, parameters, feedback=_Warnings())
        except QgsProcessingException as error:
            return f"Error: {error}"
        print(f"Operation: {results['OPERATION']}")
        print(f"Accuracy:  {metres(results['ACCURACY'])}")
        print(f"Output:    {Path(results['OUTPUT']).absolute()}")
    return None


if __name__ == "__main__":
    sys.exit(main())
