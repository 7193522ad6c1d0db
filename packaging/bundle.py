"""Build the downloads that need no Python. Any of them can be built on Linux.

Each holds a folder like this, which its installer puts in the user's own folders:

    python/     the interpreter, whose ._pth file makes it ignore every other Python
    packages/   Chordwise with its html extra, and the wheels for that system
    bin/        the command `chordwise`
"""

import hashlib
import io
import shutil
import subprocess
import sys
import tarfile
import tempfile
import tomllib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from urllib.request import urlopen
from zipfile import ZipFile

import click

from chordwise import __version__

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent

_UNUSED_LIBRARY = (
    *("__pycache__", "site-packages", "dist-packages", "sitecustomize.py", "config-3*"),
    *("test", "ensurepip", "idlelib", "lib2to3", "tkinter", "_tkinter*", "turtledemo"),
)
_UNUSED_PACKAGES = (
    "bin",
    "*.dist-info/direct_url.json",  # a path on the builder's computer
    "numpy/**/tests",
    "onnxruntime/capi/libonnxruntime.*",  # the library for C; Python's module has its own copy
    "onnxruntime/capi/onnxruntime.dll",
    "onnxruntime/transformers",
    "mpmath*",  # for tools of the older ONNX Runtime that Macs get
    "sympy*",
)
# ONNX Runtime needs these, and neither it nor Python nor a new Windows has them all.
_VISUAL_CPP = ("msvcp140.dll", "msvcp140_1.dll", "vcruntime140.dll", "vcruntime140_1.dll")


@dataclass(frozen=True, slots=True)
class Target:
    """A table of targets.toml."""

    name: str
    python: str
    sha256: str
    platforms: Sequence[str]
    pins: Sequence[str] = ()


def read_targets() -> dict[str, Target]:
    tables = tomllib.loads((HERE / "targets.toml").read_text("utf-8"))
    return {name: Target(name, **table) for name, table in tables.items()}


def build(target: Target, python: Path | None, wheel: Path, output: Path, *, fast: bool) -> Path:
    """Build one download in `output`, around the Python in a folder or else the target's own."""
    stem = f"Chordwise-{__version__}-{target.name}"
    output.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as temporary:
        work = Path(temporary)
        program = work / stem / "program"
        windows = target.name == "windows"
        copy_python = _copy_windows_python if windows else _copy_unix_python
        version = copy_python(python or fetch_python(target, work), program / "python")
        _install(target, version, program / "packages", f"{wheel}[html]", *target.pins)
        for pattern in _UNUSED_PACKAGES:
            for path in list((program / "packages").glob(pattern)):
                shutil.rmtree(path) if path.is_dir() else path.unlink()
        shutil.copy(ROOT / "LICENSE", program / "LICENSE.txt")
        (program / "bin").mkdir()
        if windows:
            _install(target, version, work / "tools", "distlib", "msvc-runtime")
            packed = _pack_installer(program, work / "tools", work / f"{stem}.exe", fast)
        else:
            packed = _pack_archive(program, target, work / f"{stem}.tar.xz", fast)
        return Path(shutil.move(packed, output / packed.name))  # so that none is left half made


def fetch_python(target: Target, work: Path) -> Path:
    """Download the target's Python, check it, and return the folder where it is unpacked."""
    try:
        with urlopen(target.python, timeout=60) as response:
            content = response.read()
    except OSError as error:
        advice = f"name a folder that holds it, as in {target.name}=FOLDER"
        raise click.ClickException(f"cannot fetch {target.python} ({error}); {advice}") from None
    if (found := hashlib.sha256(content).hexdigest()) != target.sha256:
        raise click.ClickException(f"{target.python} has the checksum {found}, not the pinned one")
    archive, folder = work / target.python.rpartition("/")[2], work / "fetched"
    archive.write_bytes(content)
    shutil.unpack_archive(archive, folder)
    return folder / "python" if (folder / "python").is_dir() else folder


def _copy_windows_python(source: Path, destination: Path) -> str:
    """Copy an embeddable distribution, and return its version."""
    stem = _first(source, "python3*._pth").stem
    shutil.copytree(source, destination)
    (destination / f"{stem}._pth").write_text(f"{stem}.zip\n.\n..\\packages\n")
    return f"3.{stem.removeprefix('python3')}"


def _copy_unix_python(source: Path, destination: Path) -> str:
    """Copy the interpreter and its library out of a prefix such as /usr, and return its version."""
    name = _first(source, "lib/python3.1?/os.py").parent.name
    shutil.copytree(
        source / "lib" / name,
        destination / "lib" / name,
        ignore=shutil.ignore_patterns(*_UNUSED_LIBRARY),
    )
    (destination / "bin").mkdir()
    interpreter = Path(shutil.copy(source / "bin" / name, destination / "bin/python3")).read_bytes()
    for shared in (source / "lib").glob(f"lib{name}.*"):
        if shared.name.encode() + b"\0" in interpreter:  # most interpreters are linked without it
            shutil.copy(shared, destination / "lib")
    paths = f"../lib/{name}\n../lib/{name}/lib-dynload\n../../packages\n"
    (destination / "bin/python3._pth").write_text(paths)
    return name.removeprefix("python")


def _first(folder: Path, pattern: str) -> Path:
    if found := sorted(folder.glob(pattern)):
        return found[0]
    raise click.ClickException(f"{folder} holds no Python for this system: it lacks {pattern}")


def _install(target: Target, version: str, folder: Path, *requirements: str) -> None:
    platforms = [f"--platform={platform}" for platform in target.platforms]
    options = [f"--python-version={version}", "--only-binary=:all:", "--no-compile"]
    options.append("--no-warn-conflicts")  # with the builder's own packages, which do not matter
    _pip("install", f"--target={folder}", *platforms, *options, *requirements)


def _pack_installer(program: Path, tools: Path, path: Path, fast: bool) -> Path:
    for name in _VISUAL_CPP:
        shutil.copy(_first(tools, f"**/{name}"), program / "python")
    shutil.copy(HERE / "windows/user_path.py", program / "python")
    script = io.BytesIO()
    with ZipFile(script, "w") as archive:
        archive.writestr("__main__.py", "from chordwise.cli import main\n\nmain()\n")
    launcher = (tools / "distlib/t64.exe").read_bytes()  # runs the zip that follows it, as pip's do
    interpreter = b"#!<launcher_dir>\\..\\python\\python.exe\r\n"
    (program / "bin/chordwise.exe").write_bytes(launcher + interpreter + script.getvalue())
    values = {
        "VERSION": __version__,
        "PROGRAM": program,
        "OUTPUT": path,
        "COMPRESSOR": "zlib" if fast else "lzma",
    }
    defines = [f"-D{name}={value}" for name, value in values.items()]
    _run("makensis", "-V2", "-WX", *defines, str(HERE / "windows/installer.nsi"))
    return path


def _pack_archive(program: Path, target: Target, path: Path, fast: bool) -> Path:
    """On a Mac, a script whose name ends in .command runs when it is double-clicked."""
    shutil.copy(HERE / "unix/chordwise", program / "bin")
    for script, folder in (("install", program.parent), ("uninstall", program)):
        name = f"{script}.sh" if target.name == "linux" else f"{script.title()} Chordwise.command"
        shutil.copy(HERE / f"unix/{script}.sh", folder / name)
    with tarfile.open(path, "w:xz", preset=0 if fast else 6) as archive:
        archive.add(program.parent, program.parent.name, filter=_without_owner)
    return path


def _without_owner(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uid = member.gid = 0
    member.uname = member.gname = ""
    return member


def _pip(*arguments: str) -> None:
    _run(sys.executable, "-m", "pip", "--quiet", *arguments)


def _run(*command: str) -> None:
    if not shutil.which(command[0]):
        raise click.ClickException(f"{command[0]} is not installed")
    if subprocess.run(command).returncode:
        raise click.ClickException(f"`{' '.join(command)}` failed")


@click.command()
@click.argument("wanted", nargs=-1, metavar="[TARGET[=FOLDER]]...")
@click.option("-o", "--output", type=Path, default=ROOT / "dist", help="In place of dist/.")
@click.option("--fast", is_flag=True, help="Compress less, for a test.")
def main(wanted: Sequence[str], output: Path, fast: bool) -> None:
    """Build the targets named, or all. A FOLDER holds the Python to use in place of a download."""
    targets = read_targets()
    folders = dict(word.partition("=")[::2] for word in wanted or targets)
    if unknown := folders.keys() - targets:
        raise click.UsageError(f"there is no target {min(unknown)}, only {', '.join(targets)}")
    failed = False
    with tempfile.TemporaryDirectory() as wheels:
        _pip("wheel", "--no-deps", f"--wheel-dir={wheels}", str(ROOT))
        [wheel] = Path(wheels).iterdir()
        for name, folder in folders.items():
            try:
                python = Path(folder).expanduser() if folder else None
                path = build(targets[name], python, wheel, output, fast=fast)
                click.echo(f"Built {path} ({path.stat().st_size / 1e6:.0f} MB)")
            except click.ClickException as error:
                click.echo(f"Not built for {name}: {error.message}", err=True)
                failed = True
    sys.exit(failed)


if __name__ == "__main__":
    main()
