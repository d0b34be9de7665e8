PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test test-lowest lint bench

run: .venv/.run
	@$(BIN)/emd

test: .venv/.dev
	$(BIN)/pytest -q -n auto --dist worksteal

# The tests marked `lowest`, on the oldest libraries that pyproject.toml allows.
test-lowest: .venv/lowest/.dev
	.venv/lowest/bin/pytest -q -n auto --dist worksteal -m lowest

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/mypy --platform win32 --cache-dir .mypy_cache/win32
	$(BIN)/lint-imports

bench: .venv/.dev
	$(BIN)/python -m benchmarks

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "emd-assistant needs Python 3.11 or later.")'
	$(PYTHON) -m venv .venv

.venv/.run: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q --disable-pip-version-check -e .
	@touch $@

.venv/.dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q --disable-pip-version-check -e '.[dev]'
	@touch $@ .venv/.run

.venv/lowest/.dev: pyproject.toml .ci/lowest.py | $(BIN)/python
	$(PYTHON) -m venv --clear .venv/lowest
	$(BIN)/python .ci/lowest.py > .venv/lowest/constraints.txt
	.venv/lowest/bin/python -m pip install -q --disable-pip-version-check -c .venv/lowest/constraints.txt -e '.[dev]'
	@touch $@
