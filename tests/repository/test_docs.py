"""The manual says what the product does."""

import doctest
import re

import pytest

from tools.headless import ROOT
from tools.reference import PAGE, reference

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]


@pytest.mark.parametrize("name", ["tutorial", "python"])
def test_the_console_lines_give_what_the_page_shows(name, project, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    outcome = doctest.testfile(str(ROOT / "docs" / f"{name}.md"), False, encoding="utf-8")
    assert outcome.attempted > 10
    assert outcome.failed == 0


def test_the_algorithm_reference_is_not_stale():
    assert PAGE.read_text(encoding="utf-8") == reference(), "run make docs"


def test_every_link_leads_somewhere_and_every_page_is_linked():
    targets = set()
    for page in PAGES:
        for file, anchor in re.findall(
            r"\]\(([^)#]+)#?([^)]*)\)", page.read_text(encoding="utf-8")
        ):
            target = (page.parent / file).resolve()
            assert target.exists(), f"{page.name}: {file}"
            targets.add(target)
            heading = f"# {anchor.replace('-', ' ')}\n"
            assert not anchor or heading in target.read_text(encoding="utf-8").lower(), anchor
    assert set(PAGES) <= targets
