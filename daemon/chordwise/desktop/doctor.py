"""Checks of the weights, the daemon and its ports, the plugin's copies and the start at login."""

import json
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPException

from chordwise import __version__
from chordwise.desktop.autostart import autostarts, launch_command
from chordwise.desktop.computer import Computer
from chordwise.desktop.enabling import is_enabled
from chordwise.desktop.musescore import find_musescores
from chordwise.desktop.plugin import SUBFOLDER, Copy, installed_copies
from chordwise.desktop.record import damaged_record
from chordwise.options import LABELLERS
from chordwise.service.control import find_daemon, taken_ports
from chordwise.service.protocol import HOST, Message, ServiceError

_SET_UP = "run `chordwise setup`"
_REINSTALL = "reinstall Chordwise"
_OTHER_PORT = "close that program, or run `chordwise setup --port N` with another port"


@dataclass(frozen=True, slots=True)
class Diagnosis:
    """A fact about the installation. It is a problem if it has a `remedy`."""

    fact: str
    remedy: str = ""


def examine(computer: Computer, port: int) -> Iterator[Diagnosis]:
    if damaged := damaged_record():
        yield Diagnosis(f"{damaged}, which records the port and folders, is damaged", _SET_UP)
    yield from check_weights()
    yield from check_daemon(port)
    yield from check_plugin(computer, port)
    yield check_autostart(computer, port)


def check_weights() -> Iterator[Diagnosis]:
    try:
        from chordwise.service.labellers import try_labeller
    except ImportError as error:
        yield Diagnosis(f"No labeller can load: {' '.join(str(error).split())}", _REINSTALL)
        return
    for name in LABELLERS:
        if problem := try_labeller(name):
            cause, _, advice = problem.rpartition("; ")
            remedy = advice if cause else _REINSTALL
            yield Diagnosis(f"Labeller {name}: {cause or problem}", remedy)
        else:
            yield Diagnosis(f"Labeller {name} loads and labels a cadence")


def check_daemon(port: int) -> Iterator[Diagnosis]:
    try:
        status = find_daemon(port)
    except ServiceError:
        yield Diagnosis(f"The daemon on port {port} speaks another protocol version", _SET_UP)
        return
    if status is not None:
        yield from _check_running(port, status)
    elif taken := taken_ports(port):
        yield Diagnosis(f"Port {taken[0]} is in use by another program", _OTHER_PORT)
    else:
        yield Diagnosis(f"No daemon is running on port {port}", f"{_SET_UP} or `chordwise serve`")


def _check_running(port: int, status: Message) -> Iterator[Diagnosis]:
    if status["chordwise"] != __version__:
        yield Diagnosis(f"The daemon is version {status['chordwise']}, not {__version__}", _SET_UP)
    elif not _gateway_answers(port):
        yield Diagnosis(f"The daemon's gateway does not answer on port {port}", _SET_UP)
    else:
        yield Diagnosis(f"The daemon {__version__} answers on ports {port} and {port + 1}")
    for labeller in status["labellers"]:
        if labeller["state"] == "failed":
            fact = f"The daemon could not load {labeller['name']}: {labeller['problem']}"
            yield Diagnosis(fact, f"mend that, then {_SET_UP} to restart it")


def _gateway_answers(port: int) -> bool:
    try:
        with closing(HTTPConnection(HOST, port, timeout=5)) as connection:
            connection.request("GET", "/v1/status")
            return "chordwise" in json.load(connection.getresponse())
    except (OSError, HTTPException, ValueError, TypeError):
        return False


def check_plugin(computer: Computer, port: int) -> Iterator[Diagnosis]:
    copies = installed_copies(computer)
    yield from (_check_copy(computer, copy, port) for copy in copies)
    musescores = find_musescores(computer)
    for musescore in musescores:
        if all(copy.path != musescore.plugins / SUBFOLDER for copy in copies):
            yield Diagnosis(f"The plugin is not in {musescore.plugins}", _install(port))
        elif not is_enabled(musescore):
            yield Diagnosis(
                f"The plugin is not enabled in MuseScore {musescore.major}", _install(port)
            )
    if not musescores and not copies:
        remedy = "start MuseScore once and run `chordwise setup`, or give setup --dir"
        yield Diagnosis("No MuseScore 3 or 4 was found", remedy)


def _check_copy(computer: Computer, copy: Copy, port: int) -> Diagnosis:
    subject = f"The plugin in {copy.path}"
    if copy.version and copy.version != __version__:
        return Diagnosis(f"{subject} is version {copy.version}, not {__version__}", _install(port))
    if not copy.intact:
        return Diagnosis(f"{subject} has missing or altered files", _install(port))
    if copy.port != port:
        return Diagnosis(f"{subject} calls port {copy.port}, not {port}", _install(port))
    if copy.start != list(launch_command(computer, port)):
        return Diagnosis(f"{subject} would not start this installation's daemon", _install(port))
    return Diagnosis(f"{subject} is up to date")


def _install(port: int) -> str:
    return f"close MuseScore and run `chordwise plugin install --port {port}`"


def check_autostart(computer: Computer, port: int) -> Diagnosis:
    """Starting the daemon by hand is a choice, so only a stale entry is a problem."""
    for way in autostarts(computer, port):
        if way.path.is_file():
            if way.path.read_bytes() == way.content:
                return Diagnosis(f"The daemon starts at login, through {way.name}")
            return Diagnosis(f"{way.path} was edited, or starts another Python or port", _SET_UP)
    return Diagnosis("The daemon does not start at login; `chordwise setup` would arrange that")
