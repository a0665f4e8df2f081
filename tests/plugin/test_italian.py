import re
from pathlib import Path
from string import Formatter

from qgis.core import QgsApplication
from support.files import SAMPLE
from support.qgis_runs import TEMPORARY, fitted, points_layer, refused

from roma40.plugin import examples
from roma40.plugin.language import translated
from tools import translations


def fields(text):
    return sorted((name, form) for _, name, form, _ in Formatter().parse(text) if name is not None)


def test_no_translation_is_missing_or_stale():
    """Run `make translations`, then fill in what is marked unfinished."""
    catalogue = translations.read_catalogue()
    assert set(catalogue) == set(translations.sentences())
    assert [source for source, text in catalogue.items() if not text] == []
    assert [source for source, text in catalogue.items() if fields(text) != fields(source)] == []
    assert translations.MODEL_TEXTS == examples.MODEL_TEXTS


def test_names_errors_and_reports_are_in_italian_but_results_for_models_are_not(
    compiled_translation,
):
    with translated("it_IT"):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById("roma40:fit")
        assert "punti doppi" in algorithm.displayName()
        assert algorithm.parameterDefinition("RESIDUALS").description() == "Scarti"
        refused(
            "transformlayer",
            "sembrano gradi",
            INPUT=points_layer([(11, 43)], 3003),
            TARGET_CRS=7791,
        )
        result = fitted(SAMPLE / "double_points.csv", MODEL=7, REPORT=TEMPORARY)
    report = Path(result["REPORT"]).read_text(encoding="utf-8")
    assert '<html lang="it">' in report
    assert "Confronto tra i modelli" in report
    assert re.search(r"\d\d/\d\d/\d{4}", report)
    assert not re.search(r">[^<]*\d\.\d+( m)?<", report.partition("</style>")[2])
    assert result["MODEL_NAME"] == "collocation"
