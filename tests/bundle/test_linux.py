"""The Linux archive on a computer with no Python, from unpacking to removal.

The tests share one installation, and run in order. Its Python is Debian's, which runs from any
folder, in place of the one that a release downloads.
"""

import shutil
import subprocess
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import psutil
import pytest

from chordwise import Client
from chordwise.service.control import find_daemon, stop_daemon, taken_ports, wait_until
from harness.daemon import PATIENCE, free_port, run_chordwise
from support import bundle

pytestmark = [
    pytest.mark.bundle,
    pytest.mark.skipif(not Path("/etc/debian_version").exists(), reason="needs Debian's Python"),
]

TOOLS = ("cp", "dirname", "ln", "mkdir", "mktemp", "mv", "readlink", "rm", "uname")


@dataclass
class Linux:
    folder: Path
    port: int

    @property
    def home(self):
        return self.folder / "Zoë's home"

    @property
    def program(self):
        return self.home / ".local/share/chordwise"

    @property
    def plugin(self):
        return self.home / "Documents/MuseScore4/Plugins/Chordwise"

    def run(self, *command, status=0, home=None):
        """What a command prints, with only `TOOLS` on the path and another Python's variables."""
        path = f"{self.folder / 'tools'}:{self.home / '.local/bin'}"
        variables = {"HOME": home or self.home, "PATH": path, "PYTHONHOME": "/elsewhere"}
        done = subprocess.run(
            command, env=variables, cwd=self.folder, capture_output=True, timeout=PATIENCE
        )
        assert done.returncode == status, (done.stdout + done.stderr).decode()
        return (done.stderr if status else done.stdout).decode()

    def chordwise(self, *arguments):
        return self.run("chordwise", *arguments)

    def install(self, **expected):
        return self.run(next(self.folder.glob("Chordwise-*/install.sh")), **expected)

    def daemon(self):
        return psutil.Process(Client(self.port).status()["pid"])


@pytest.fixture(scope="module")
def linux(tmp_path_factory):
    """A user with MuseScore 4, whose daemon ran from this Python until they installed ours."""
    linux = Linux(tmp_path_factory.mktemp("linux"), free_port())
    archive = bundle.build("linux", "/usr", linux.folder / "dist")
    subprocess.run(["tar", "-xf", archive, "-C", linux.folder], check=True)
    (linux.folder / "tools").mkdir()
    for tool in TOOLS:
        (linux.folder / "tools" / tool).symlink_to(shutil.which(tool))
    (linux.home / "Documents/MuseScore4").mkdir(parents=True)
    try:
        assert run_chordwise(linux.home, "setup", "--port", linux.port).returncode == 0
        (linux.plugin / "settings.json").write_text(bundle.SETTINGS)
        linux.install()
        yield linux
    finally:
        stop_daemon(linux.port)


def test_it_takes_over_from_an_installation_made_with_pip(linux):
    python = str(linux.program / "python/bin/python3")
    assert linux.daemon().exe() == bundle.start_command(linux.plugin)[0] == python
    assert (linux.plugin / "settings.json").read_text() == bundle.SETTINGS
    assert "starts at login" in linux.chordwise("doctor")


def test_every_labeller_through_the_daemon(linux):
    bundle.check_every_labeller(linux.chordwise, linux.folder)


def test_it_uses_no_other_python(linux):
    loaded = [Path(region.path) for region in linux.daemon().memory_maps()]
    of_python = [path for path in loaded if "python" in str(path)]
    assert of_python
    assert [path for path in of_python if not path.is_relative_to(linux.program)] == []


def test_a_folder_with_two_jobs(linux):
    bundle.check_a_folder(linux.chordwise, linux.folder)


def test_the_plugin_can_start_the_daemon(linux):
    assert "Stopped" in linux.chordwise("stop")
    linux.run(*bundle.start_command(linux.plugin))
    assert wait_until(partial(find_daemon, linux.port), PATIENCE)


def test_an_upgrade_replaces_the_running_version(linux):
    retired = linux.program / "packages/chordwise/retired.py"
    retired.touch()
    old = linux.daemon()
    linux.install()
    assert not retired.exists()
    assert linux.daemon() != old
    assert (linux.plugin / "settings.json").read_text() == bundle.SETTINGS


def test_a_folder_that_is_not_ours_is_not_replaced(linux, tmp_path):
    theirs = tmp_path / ".local/share/chordwise/thesis"
    theirs.mkdir(parents=True)
    assert "holds something else" in linux.install(home=tmp_path, status=1)
    assert theirs.exists()


def test_uninstalling_leaves_nothing(linux):
    linux.run(linux.program / "uninstall.sh")
    assert not taken_ports(linux.port)
    left = {path.relative_to(linux.home).as_posix() for path in linux.home.rglob("*")}
    assert left <= {"Documents", "Documents/MuseScore4", ".local", ".local/bin", ".local/share"}
