# Every target sets up what it needs. docs/install.md has the commands for Windows without make.
PYTHON ?= $(shell for it in python3 python3.14 python3.13 python3.12 python3.11 py python; do \
	$$it -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && echo $$it && break; done)
VENV ?= .venv
TORCH ?= torch==2.13.0
SCORE ?= examples/chorale.musicxml
SCORES ?= ../shared/benchmark/test
export SCORE SCORES

BIN := $(VENV)/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
FOR_ANALYSIS := $(VENV)/.analysis
FOR_DEVELOPMENT := $(VENV)/.development

.PHONY: install run test lint dist check-dist bundle check-bundle benchmark

install: $(FOR_DEVELOPMENT)

# pip compiles a wheel's modules but not a checkout's, which may then be compiled at every start.
# Set-up talks on standard error, which leaves the output of `make run` clean.
$(FOR_ANALYSIS): pyproject.toml
	@echo "Installing into $(VENV)" >&2
	@$(BIN)/python -m pip --version >/dev/null 2>&1 || \
		$(or $(PYTHON),echo "Python 3.11 or later was not found" >&2; exit 1;) -m venv $(VENV) >&2
	@$(BIN)/python -m pip install --editable . >&2
	@$(BIN)/python -m compileall -q daemon >&2
	@touch $@

# The tests only read ms3's grammar of DCML labels, and its dependencies would hold numpy back.
$(FOR_DEVELOPMENT): $(FOR_ANALYSIS)
	@$(BIN)/python -m pip install $(TORCH) --editable '.[html,cluster,pandas,train,plots,dev]' >&2
	@$(BIN)/python -m pip install --no-deps ms3==2.7.0 >&2
	@touch $@

run: $(FOR_ANALYSIS)
	@$(BIN)/chordwise analyse "$$SCORE" $(ARGS)

test: install
	$(BIN)/python -m pytest $(ARGS)

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

dist: install
	rm -f dist/*.whl
	$(BIN)/python -m build
	$(BIN)/python packaging/zip_plugin.py dist

check-dist: dist
	PYTHON='$(BIN)/python' sh packaging/check_install.sh dist/*.whl

bundle: $(FOR_ANALYSIS)
	$(BIN)/python packaging/bundle.py $(ARGS)

check-bundle: install
	$(BIN)/python -m pytest -m bundle tests/bundle $(ARGS)

benchmark: install
	@$(BIN)/python -m benchmarks "$$SCORES" $(ARGS)
