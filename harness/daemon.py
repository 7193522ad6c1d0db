"""A real daemon in a process of its own, on free ports and with a temporary home folder."""

import http.client
import json
import os
import random
import re
import subprocess
import sys
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from chordwise import Client
from chordwise.service.control import find_daemon, taken_ports, wait_until

CHORDWISE = (sys.executable, "-m", "chordwise")
PATIENCE = 180  # seconds; only a failing test waits this long


def free_port():
    """A port that is free along with the next, below those that the system hands to clients."""
    candidates = random.SystemRandom().sample(range(20_000, 32_000, 2), 100)
    return next(port for port in candidates if not taken_ports(port))


def environment(home):
    """Ours, but with every folder of the user's inside `home`, and no way to the user's session."""
    kept = {k: v for k, v in os.environ.items() if not k.startswith(("XDG_", "DBUS_"))}
    return {**kept, "HOME": str(home), "USERPROFILE": str(home), "OMP_NUM_THREADS": "1"}


def run_chordwise(home, *arguments, **variables):
    command = [*CHORDWISE, *map(str, arguments)]
    env = environment(home) | variables
    return subprocess.run(command, env=env, capture_output=True, text=True, timeout=PATIENCE)


def imported_packages(home, *arguments):
    """All that a command imports, in its own process and in its workers."""
    result = run_chordwise(home, *arguments, PYTHONPROFILEIMPORTTIME="1")
    assert result.returncode == 0, result.stderr[-300:]
    return set(re.findall(r"^import time:.*\| +(\w+)", result.stderr, re.MULTILINE))


@dataclass
class Daemon:
    port: int
    process: subprocess.Popen
    home: Path

    @property
    def client(self):
        return Client(self.port, timeout=PATIENCE)

    @property
    def output(self):
        return (self.home / "daemon.out").read_text()

    def http(self, method, path, body=None, headers=None):
        """The status and the decoded body of the gateway's answer."""
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)
        try:
            connection.request(method, path, body, headers or {})
            response = connection.getresponse()
            return response.status, json.loads(response.read())
        finally:
            connection.close()

    def post(self, request):
        headers = {"Content-Type": "application/json;charset=UTF-8"}
        return self.http("POST", "/v1/analyse", json.dumps(request), headers)

    def await_labellers(self):
        """Wait until every labeller has loaded or failed, and return their states by name."""

        def states():
            return {entry["name"]: entry["state"] for entry in self.client.status()["labellers"]}

        assert wait_until(lambda: "loading" not in states().values(), PATIENCE)
        return states()


@contextmanager
def running_daemon(home, *arguments, port=None, program=CHORDWISE):
    """Run ``chordwise serve ARGUMENTS`` for the length of the block."""
    port = port or free_port()
    home.mkdir(parents=True, exist_ok=True)
    command = [*program, "serve", "--port", str(port), *map(str, arguments)]
    with (home / "daemon.out").open("a") as output:
        process = subprocess.Popen(command, env=environment(home), stdout=output, stderr=output)
    daemon = Daemon(port, process, home)
    try:
        wait_until(lambda: process.poll() is not None or find_daemon(port), PATIENCE)
        assert find_daemon(port), f"the daemon did not start:\n{daemon.output}"
        yield daemon
    finally:
        process.terminate()
        try:
            process.wait(PATIENCE)
        finally:
            process.kill()
