"""All that stands between an installed package and a working button, and its undoing.

Both directions yield a line for each step as it is done, and both may be repeated safely.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from chordwise.desktop.autostart import autostarts, best_autostart, launch_command, start_detached
from chordwise.desktop.computer import Computer
from chordwise.desktop.enabling import enable, forget, is_enabled, plugin_lists
from chordwise.desktop.musescore import MuseScore, find_musescores, musescore_is_running
from chordwise.desktop.plugin import SUBFOLDER, install_plugin, target_folders, uninstall_everywhere
from chordwise.desktop.record import (
    Record,
    damaged_record,
    note_missing_folders,
    read_record,
    write_record,
)
from chordwise.errors import ChordwiseError
from chordwise.options import DEFAULT_LABELLER
from chordwise.service.control import find_daemon, port_taken, stop_daemon, taken_ports, wait_until
from chordwise.service.logs import log_path

_SECONDS_TO_START = 60
_HOW_TO_ENABLE = """\
Restart MuseScore and enable the plugin, once:
  MuseScore 3: in Plugins > Plugin Manager, tick the entries that begin with AnalyseHarmony.
  MuseScore 4: in Plugins > Manage plugins, enable those that begin with "Analyse harmony".
"""
_HOW_TO_USE = "Open a score in MuseScore, and choose Plugins > Analyse harmony."


def set_up(computer: Computer, port: int, given: Sequence[Path] = ()) -> Iterator[str]:
    """Install the plugin, register the daemon and start it, in place of any that runs now."""
    folders = target_folders(computer, given)
    stop_daemon(port)
    if taken := taken_ports(port):
        raise port_taken(taken[0])
    autostart = best_autostart(computer, port)
    note_missing_folders([autostart.path, log_path(port)])
    yield from add_plugin(computer, port, folders)
    if _unregister(computer) and read_record().port != port:
        stop_daemon(read_record().port)
    write_record(replace(read_record(), port=port))
    autostart.register()
    yield f"The daemon will start at login, through {autostart.name}: {autostart.path}"
    if not autostart.supervises:
        start_detached(computer, port)
    _await_daemon(port)
    yield f"The daemon is running on port {port}."
    yield how_to_begin(computer, folders)


def remove(computer: Computer, port: int, given: Sequence[Path] = ()) -> Iterator[str]:
    """Undo `set_up`, logs included. Scores and their labels are not touched."""
    damaged = damaged_record()
    if stop_daemon(port):
        yield "Stopped the daemon."
    if _unregister(computer):
        yield "The daemon will no longer start at login."
    yield from remove_plugin(computer, given) + remove_plugin(computer)
    logs = log_path(port).parent
    if not wait_until(lambda: _delete_logs(logs), 10):
        yield f"Could not delete the logs in {logs}"
    folders = (logs, logs.parent, computer.config / "chordwise")
    ours = [folder for folder in folders if "chordwise" in folder.parts[-2:]]
    created = read_record().created
    write_record(Record())
    for folder in sorted({*created, *ours}, reverse=True):
        with suppress(OSError):  # something else is in it by now
            folder.rmdir()
    yield "Chordwise is no longer set up."
    if damaged:
        yield (
            f"But {damaged} was damaged. If you had chosen another port or folder, "
            "run this again with that --port and --dir."
        )


def add_plugin(computer: Computer, port: int, folders: Sequence[Path]) -> Iterator[str]:
    """Copy the plugin into each folder, and enable it in each MuseScore that looks there."""
    musescores = _looking_in(computer, folders)
    lists = [plugins.path for musescore in musescores for plugins in plugin_lists(musescore)]
    note_missing_folders([*lists, *(folder / SUBFOLDER for folder in folders)])
    for folder in folders:
        path = install_plugin(folder, port, launch_command(computer, port))
        yield f"Installed the plugin in {path}"
    if musescore_is_running(computer):
        yield "MuseScore is open, so its settings were left alone. Restart it."
        return
    for musescore in musescores:
        outcome = "Enabled" if enable(musescore) else "Could not enable"
        yield f"{outcome} the plugin in MuseScore {musescore.major}."


def remove_plugin(computer: Computer, given: Sequence[Path] = ()) -> list[str]:
    """Remove the copies in the folders given, or else all. MuseScore ignores an entry left over."""
    removed = uninstall_everywhere(computer, given)
    if not musescore_is_running(computer):
        for musescore in _looking_in(computer, [path.parent for path in removed]):
            forget(musescore)
    return [f"Removed the plugin from {path}" for path in removed]


def how_to_begin(computer: Computer, folders: Sequence[Path]) -> str:
    musescores = _looking_in(computer, folders)
    ready = {it.plugins for it in musescores} == set(folders) and all(map(is_enabled, musescores))
    return f"\n{'' if ready else _HOW_TO_ENABLE}{_HOW_TO_USE}"


def _looking_in(computer: Computer, folders: Sequence[Path]) -> list[MuseScore]:
    return [musescore for musescore in find_musescores(computer) if musescore.plugins in folders]


def _await_daemon(port: int) -> None:
    """Wait until the daemon can label a score with the default settings."""

    def labeller() -> dict[str, str]:
        labellers = (find_daemon(port) or {}).get("labellers", [])
        tried = (it for it in labellers if it["state"] != "loading")
        return next((it for it in tried if it["name"] == DEFAULT_LABELLER), {})

    if not wait_until(labeller, _SECONDS_TO_START):
        raise ChordwiseError(f"the daemon did not start; its log is {log_path(port)}")
    if problem := labeller().get("problem"):
        raise ChordwiseError(f"the default labeller, {DEFAULT_LABELLER}, does not work: {problem}")


def _delete_logs(folder: Path) -> bool:
    """Windows refuses until the daemon's process has ended, a moment after its ports are free."""
    with suppress(OSError):
        for log in folder.glob("daemon-*.log*"):
            log.unlink()
        return True
    return False


def _unregister(computer: Computer) -> bool:
    removed = [way.unregister() for way in autostarts(computer, read_record().port)]
    return any(removed)
