PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip --disable-pip-version-check install --quiet
PYTEST := $(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadgroup

# Windows and macOS get an older Ladybug than Linux, so the queries are tested on it as well.
OTHER_LADYBUG := 0.18.3
# That engine's index is never patched.
STORE_TESTS := tests/storage tests/queries tests/dictionary tests/apps/web --ignore tests/storage/test_patches.py

.PHONY: demo quick test test-other-ladybug lint constraints

demo: .venv/installed
	@$(BIN)/valency demo
	@echo "First, to put valency on your PATH:  . $(BIN)/activate" >&2

quick: lint
	$(PYTEST) -m quick

test: lint
	$(PYTEST)

test-other-ladybug: .venv/installed-dev
	$(PIP) --no-deps --upgrade --target .venv/other-ladybug ladybug==$(OTHER_LADYBUG)
	PYTHONPATH=$(CURDIR)/.venv/other-ladybug $(PYTEST) $(STORE_TESTS) -m "not neo4j"

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports
	$(BIN)/mypy

# Pin the newest versions that pyproject.toml allows. Ladybug is pinned there, by platform.
constraints: .venv/installed
	$(PIP) uv
	$(BIN)/uv pip compile pyproject.toml --extra dev --universal --python-version 3.11 --quiet \
		--no-header --no-annotate --no-emit-package ladybug > constraints.txt

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml constraints.txt | $(BIN)/python
	$(PIP) -c constraints.txt -e .
	@touch $@

.venv/installed-dev: pyproject.toml constraints.txt | $(BIN)/python
	$(PIP) -c constraints.txt -e '.[dev]'
	@touch $@ .venv/installed
