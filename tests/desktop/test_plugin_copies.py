"""Finding each MuseScore's plugin folder, and keeping a copy of the plugin in it."""

import json
import plistlib
import re

import pytest

from chordwise import ChordwiseError, __version__
from chordwise.desktop.autostart import launch_command
from chordwise.desktop.doctor import check_plugin
from chordwise.desktop.musescore import plugin_folders
from chordwise.desktop.plugin import (
    install_plugin,
    installed_copies,
    target_folders,
    uninstall_everywhere,
)
from chordwise.support.files import write_atomically as write


@pytest.mark.parametrize(
    ("system", "trace", "major"),
    [
        ("linux", "programs/mscore3", 3),
        ("linux", "home/.config/MuseScore/MuseScore4.ini", 4),
        ("linux", "home/.var/app/org.musescore.MuseScore/config/MuseScore/MuseScore4.ini", 4),
        ("linux", "home/snap/musescore/current/.config/MuseScore/MuseScore4.ini", 4),
        ("linux", "home/Documents/MuseScore4/Scores/song.mscz", 4),
        ("macos", "programs/MuseScore 4.app/Contents/MacOS/mscore", 4),
        ("macos", "home/Library/Preferences/org.musescore.MuseScore3.plist", 3),
        ("windows", "programs/MuseScore 3/bin/MuseScore3.exe", 3),
        ("windows", "home/AppData/Roaming/MuseScore/MuseScore4.ini", 4),
    ],
)
def test_a_musescore_is_found_by_any_trace(computer_of, tmp_path, system, trace, major):
    computer = computer_of(system)
    assert plugin_folders(computer) == []
    write(tmp_path / trace, b"")
    assert plugin_folders(computer) == [computer.documents / f"MuseScore{major}/Plugins"]


def test_a_translated_folder_is_found_beside_another_musescore(linux):
    folders = [linux.documents / "MuseScore3/Plug-Ins", linux.documents / "MuseScore4/Plugins"]
    for folder in folders:
        folder.mkdir(parents=True)
    assert plugin_folders(linux) == folders


def test_the_folder_in_the_preferences_wins(linux, tmp_path):
    (linux.documents / "MuseScore3/Plugins").mkdir(parents=True)
    settings = f'[application]\r\npaths\\myPlugins="{tmp_path}/Zo\\xeb, mine"\r\n'
    write(linux.config / "MuseScore/MuseScore3.ini", settings.encode())
    assert plugin_folders(linux) == [tmp_path / "Zoë, mine"]


def test_preferences_on_macos_are_a_property_list(computer_of, tmp_path):
    mac = computer_of("macos")
    settings = plistlib.dumps({"application.paths.myPlugins": str(tmp_path / "mine")})
    write(mac.home / "Library/Preferences/org.musescore.MuseScore4.plist", settings)
    assert plugin_folders(mac) == [tmp_path / "mine"]


def test_without_musescore_the_error_says_what_to_do(linux):
    with pytest.raises(ChordwiseError, match="--dir"):
        target_folders(linux, ())


def test_a_copy_knows_its_port_and_is_found_again(linux, tmp_path):
    path = install_plugin(tmp_path / "anywhere", 18000)
    assert {"AnalyseHarmony.qml", "AnalyseHarmonyNow.qml"} <= {it.name for it in path.iterdir()}
    assert "\nvar PORT = 18000;\n" in (path / "config.js").read_text()
    assert [(it.port, it.version) for it in installed_copies(linux)] == [(18000, __version__)]
    assert target_folders(linux, ()) == [path.parent]
    assert uninstall_everywhere(linux) == [path]
    assert [it.name for it in tmp_path.rglob("*")] == ["anywhere"]


def test_the_command_that_starts_the_daemon_survives_any_path(computer_of, tmp_path):
    windows = computer_of("windows", "Zoë; \\1 'M'/python.exe")
    path = install_plugin(tmp_path, 18000, launch_command(windows, 18000))
    [written] = re.findall("^var START = (.*);$", (path / "config.js").read_text("ascii"), re.M)
    program, *arguments = json.loads(written)
    assert program == str(windows.python.with_name("pythonw.exe"))
    assert " ".join(arguments) == "-P -m chordwise serve --port 18000 --detach"


def test_old_scripts_go_but_the_users_files_stay(linux, tmp_path):
    path = install_plugin(tmp_path, 18000)
    (path / "Retired.qml").touch()
    (path / "my notes.txt").touch()
    (path / "settings.json").write_text("{}")
    install_plugin(tmp_path, 18000)
    assert (path / "settings.json").read_text() == "{}"
    assert not (path / "Retired.qml").exists()
    uninstall_everywhere(linux)
    assert [it.name for it in path.iterdir()] == ["my notes.txt"]


def test_another_plugin_of_the_same_name_is_left_alone(linux, tmp_path):
    write(tmp_path / "Chordwise/Theirs.qml", b"")
    with pytest.raises(ChordwiseError, match="other scripts"):
        install_plugin(tmp_path, 18000)
    assert uninstall_everywhere(linux, [tmp_path]) == []
    assert (tmp_path / "Chordwise/Theirs.qml").exists()


def test_a_linked_copy_is_unlinked_not_emptied(linux, tmp_path):
    source = install_plugin(tmp_path / "source", 18000)
    (tmp_path / "Chordwise").symlink_to(source)
    uninstall_everywhere(linux, [tmp_path])
    assert (source / "config.js").exists()
    assert not (tmp_path / "Chordwise").exists()


@pytest.mark.parametrize(
    ("file", "old", "new", "fact"),
    [
        ("config.js", "venv", "moved", "would not start this installation's daemon"),
        ("config.js", "18000", "18002", "calls port 18002, not 18000"),
        ("config.js", __version__, "0.0.1", "is version 0.0.1"),
        ("AnalyseHarmony.qml", "import", "", "altered files"),
    ],
)
def test_the_doctor_sees_what_is_wrong_with_a_copy(linux, tmp_path, file, old, new, fact):
    path = install_plugin(tmp_path, 18000, launch_command(linux, 18000)) / file
    assert [finding.remedy for finding in check_plugin(linux, 18000)] == [""]
    path.write_text(path.read_text().replace(old, new))
    [finding] = check_plugin(linux, 18000)
    assert fact in finding.fact
    assert "chordwise plugin install --port 18000" in finding.remedy


def test_the_doctor_sees_a_musescore_without_the_plugin(linux):
    (linux.documents / "MuseScore4").mkdir(parents=True)
    [finding] = check_plugin(linux, 18000)
    assert "is not in" in finding.fact
    assert finding.remedy
