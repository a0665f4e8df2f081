# Every target works alone on a fresh Debian 12 or 13: it installs what is missing.

VENV := .venv
# QGIS lives in the system's Python, and crashes when another comes first on the path.
export PATH := /usr/bin:/bin:$(PATH)
export QT_QPA_PLATFORM := offscreen
export INPUT TARGET_CRS OUTPUT SOURCE_CRS TRANSFORMATION

.PHONY: run test lint zip bench accuracy docs translations test-trixie test-backports \
	test-postgis pictures setup tools clean

run: setup
	@/usr/bin/python3 -m tools.run

test: lint
	$(VENV)/bin/pytest $(ARGS)

# The staged copy is what ships, and its folder's name is one that mypy can import.
lint: tools zip
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	cd build && ../$(VENV)/bin/mypy --config-file ../pyproject.toml \
		--python-executable ../$(VENV)/typing/bin/python --package roma40
	$(VENV)/bin/flake8 --isolated --select=QGS1,QGS4 --extend-ignore=QGS105 build/roma40
	$(VENV)/bin/bandit --quiet --recursive build/roma40

zip: setup
	/usr/bin/python3 -m tools.translations compile
	/usr/bin/python3 -m tools.manual
	/usr/bin/python3 -m tools.package

bench: tools
	@sh tools/setup.sh postgis
	$(VENV)/bin/python -m tools.bench $(ARGS)

accuracy: setup
	/usr/bin/python3 -m tools.accuracy $(ARGS)

docs: setup
	/usr/bin/python3 -m tools.reference

pictures: zip
	@sh tools/setup.sh window
	/usr/bin/python3 -m tools.pictures

translations: setup
	/usr/bin/python3 -m tools.translations update

test-postgis: tools
	@sh tools/setup.sh postgis
	$(VENV)/bin/pytest -m postgis $(ARGS)

test-trixie:
	sh tools/trixie.sh

test-backports:
	sh tools/trixie.sh backports

setup:
	@sh tools/setup.sh

tools: setup
	@sh tools/setup.sh $(VENV)

clean:
	rm -rf build dist i18n/*.qm README.html
	find docs -name '*.html' -delete
