"""All that stands between an installed package and a working button, and its undoing.

Both directions yield a line for each step as it is done, and both may be repeated safely.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from chordwise.desktop.autostart import autostarts, best_autostart, start_detached
from chordwise.desktop.computer import Computer
from chordwise.desktop.plugin import (
    HOW_TO_ENABLE,
    install_plugin,
    target_folders,
    uninstall_everywhere,
)
from chordwise.desktop.record import Record, read_record, write_record
from chordwise.errors import ChordwiseError
from chordwise.service.control import find_daemon, port_taken, stop_daemon, taken_ports, wait_until
from chordwise.service.logs import log_path

_SECONDS_TO_START = 60


def set_up(computer: Computer, port: int, given: Sequence[Path] = ()) -> Iterator[str]:
    """Install the plugin, register the daemon and start it, in place of any that runs now."""
    folders = target_folders(computer, given)
    stop_daemon(port)
    if taken := taken_ports(port):
        raise port_taken(taken[0])
    for folder in folders:
        yield f"Installed the plugin in {install_plugin(folder, port)}"
    if _unregister(computer) and read_record().port != port:
        stop_daemon(read_record().port)
    write_record(replace(read_record(), port=port))
    autostart = best_autostart(computer, port)
    autostart.register()
    yield f"The daemon will start at login, through {autostart.name}: {autostart.path}"
    if not autostart.supervises:
        start_detached(computer, port)
    if not wait_until(lambda: find_daemon(port), _SECONDS_TO_START):
        raise ChordwiseError("the daemon did not start; run `chordwise serve` to see why")
    yield f"The daemon is running on port {port}."
    yield f"\n{HOW_TO_ENABLE}"


def remove(computer: Computer, port: int, given: Sequence[Path] = ()) -> Iterator[str]:
    """Undo `set_up`, logs included. Scores and their labels are not touched."""
    if stop_daemon(port):
        yield "Stopped the daemon."
    if _unregister(computer):
        yield "The daemon will no longer start at login."
    for path in uninstall_everywhere(computer, given) + uninstall_everywhere(computer):
        yield f"Removed the plugin from {path}"
    write_record(Record())
    logs = log_path(port).parent
    with suppress(OSError):
        for log in logs.glob("daemon-*.log*"):
            log.unlink()
        logs.rmdir()
        if logs.parent.name == "chordwise":
            logs.parent.rmdir()
    yield "Chordwise is no longer set up. `pip uninstall chordwise` removes the program itself."


def _unregister(computer: Computer) -> bool:
    removed = [way.unregister() for way in autostarts(computer, read_record().port)]
    return any(removed)
