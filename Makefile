# Every target sets up what it needs. docs/install.md has the commands for Windows.
PYTHON ?= python3
VENV ?= .venv
TORCH ?= torch==2.13.0
SCORE ?= examples/chorale.musicxml
SCORES ?= ../shared/benchmark/test
export SCORE SCORES

BIN := $(VENV)/bin
INSTALLED := $(VENV)/.installed

.PHONY: install run test lint dist check-dist benchmark

install: $(INSTALLED)

# torch goes first and by itself, so that TORCH can name its CPU build (see docs/install.md).
# pip compiles a wheel's modules but not a checkout's, which may then be compiled at every start.
# Set-up talks on standard error, which leaves the output of `make run` clean.
$(INSTALLED): pyproject.toml
	@echo "Installing into $(VENV)" >&2
	@test -x $(BIN)/pip || $(PYTHON) -m venv $(VENV) >&2
	@$(BIN)/python -m pip install $(TORCH) >&2
	@$(BIN)/python -m pip install --editable '.[html,cluster,plots,dev]' >&2
	@$(BIN)/python -m compileall -q daemon >&2
	@touch $@

run: install
	@$(BIN)/chordwise analyse "$$SCORE" $(ARGS)

test: install
	$(BIN)/python -m pytest $(ARGS)

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

dist: install
	rm -rf dist
	$(BIN)/python -m build
	$(BIN)/python packaging/zip_plugin.py dist

check-dist: dist
	PYTHON='$(BIN)/python' TORCH='$(TORCH)' sh packaging/check_install.sh dist/*.whl

benchmark: install
	@PYTHONPATH=tests $(BIN)/python -m benchmarks "$$SCORES" $(ARGS)
