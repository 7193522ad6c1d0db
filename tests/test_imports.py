"""The import rules of docs/architecture.md, whose table of packages is read from there."""

import ast
import re
from graphlib import TopologicalSorter
from pathlib import Path

ROOT = Path(__file__).parents[1]
SOURCE = ROOT / "daemon"


def module_name(path):
    return ".".join(path.relative_to(SOURCE).with_suffix("").parts).removesuffix(".__init__")


def imported_names(node):
    """What the code imports when it runs, at the top of a module or in a function."""
    if isinstance(node, ast.Import):
        yield from (alias.name for alias in node.names)
    elif isinstance(node, ast.ImportFrom):
        assert not node.level, "imports are absolute"
        for alias in node.names:
            name = f"{node.module}.{alias.name}"
            yield name if name in PATHS else node.module
    elif not (isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"):
        for child in ast.iter_child_nodes(node):
            yield from imported_names(child)


def package(module):
    """The package under `chordwise` that holds a module, or None."""
    parts = module.split(".")
    return parts[1] if parts[0] == "chordwise" and len(parts) > 1 else None


def rows_of_packages():
    text = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    table = text.partition("## Packages")[2].partition("\n## ")[0]
    cells = re.findall(r"^\| (`.*?) \|", table, re.MULTILINE)
    return {name: row for row, cell in enumerate(cells) for name in re.findall(r"`(\w+)`", cell)}


PATHS = {module_name(path): path for path in (SOURCE / "chordwise").rglob("*.py")}
IMPORTS = {name: set(imported_names(ast.parse(path.read_bytes()))) for name, path in PATHS.items()}
ROWS = rows_of_packages()


def test_the_table_has_every_package():
    assert set(ROWS) == set(map(package, PATHS)) - {None, "__main__"}


def test_imports_point_down_the_table():
    upward = [
        f"{module} imports {imported}"
        for module, imports in IMPORTS.items()
        for imported in imports
        if package(module) in ROWS and package(imported) in ROWS
        if ROWS[package(imported)] < ROWS[package(module)]
    ]
    assert not upward


def test_packages_of_one_row_form_no_circle():
    graph = {name: set() for name in map(package, PATHS)}
    for module, imports in IMPORTS.items():
        if package(module):
            graph[package(module)] |= set(map(package, imports)) - {package(module), None}
    TopologicalSorter(graph).prepare()  # raises an error that names the circle


def test_the_modules_of_formats_form_no_circle():
    formats = {name for name in PATHS if package(name) == "formats"}
    TopologicalSorter({name: IMPORTS[name] & formats for name in formats}).prepare()


def test_only_training_imports_torch():
    users = {
        module
        for module, imports in IMPORTS.items()
        if any(name.partition(".")[0] == "torch" for name in imports)
    }
    assert set(map(package, users)) == {"training"}, sorted(users)
