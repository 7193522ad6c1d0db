"""A real Chromium, driven through chromedriver's WebDriver protocol."""

import base64
import json
import shutil
import subprocess
from contextlib import contextmanager, suppress
from http.client import HTTPConnection

import pytest

from chordwise.service.control import wait_until
from harness.daemon import PATIENCE, environment, free_port

# Chromium's sandbox is not available to root or in most containers. No host name resolves.
_FLAGS = (
    *("--headless=new", "--no-sandbox", "--disable-gpu", "--disable-dev-shm-usage"),
    *("--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"),
    "--window-size=1400,1000",
)


def _request(port, method, path, body=None):
    connection = HTTPConnection("127.0.0.1", port, timeout=PATIENCE)
    try:
        connection.request(method, path, None if body is None else json.dumps(body))
        response = connection.getresponse()
        value = json.loads(response.read())["value"]
    finally:
        connection.close()
    assert response.status == 200, value
    return value


class Browser:
    def __init__(self, port, session):
        self.port, self.session = port, session

    def call(self, path, body=None):
        method = "GET" if body is None else "POST"
        return _request(self.port, method, f"/session/{self.session}/{path}", body)

    def open(self, page):
        self.call("url", {"url": page.as_uri()})

    def run(self, script, *arguments):
        return self.call("execute/sync", {"script": script, "args": arguments})

    def click(self, selector):
        self.call(f"element/{self._find(selector)}/click", {})

    def press(self, selector, keys):
        self.call(f"element/{self._find(selector)}/value", {"text": keys})

    def style(self, selector, name):
        return self.call(f"element/{self._find(selector)}/css/{name}")

    def texts(self, selector):
        """The text of each visible match, without its spaces and line breaks."""
        return self.run(
            "return [...document.querySelectorAll(arguments[0])]"
            ".filter((node) => node.checkVisibility())"
            ".map((node) => node.textContent.replace(/\\s/g, ''))",
            selector,
        )

    def errors(self):
        log = self.call("se/log", {"type": "browser"})
        return [entry["message"] for entry in log if entry["level"] == "SEVERE"]

    def screenshot(self, path):
        path.write_bytes(base64.b64decode(self.call("screenshot")))

    def _find(self, selector):
        (handle,) = self.call("element", {"using": "css selector", "value": selector}).values()
        return handle


@contextmanager
def running_browser(home):
    """Downloads go to ``Downloads`` in `home`."""
    binary, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (binary and driver):
        pytest.skip("needs chromium and chromedriver")
    port = free_port()
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    process = subprocess.Popen([driver, f"--port={port}"], env=environment(home), **quiet)

    def ready():
        with suppress(ConnectionError):
            return _request(port, "GET", "/status")["ready"]

    try:
        assert wait_until(ready, PATIENCE)
        wanted = {
            "goog:chromeOptions": {"binary": binary, "args": _FLAGS},
            "goog:loggingPrefs": {"browser": "ALL"},
        }
        session = _request(port, "POST", "/session", {"capabilities": {"alwaysMatch": wanted}})
        try:
            yield Browser(port, session["sessionId"])
        finally:
            _request(port, "DELETE", f"/session/{session['sessionId']}")
    finally:
        process.terminate()
        process.wait()


# Pairs of visible labels that overlap, and labels that overlap a notehead, a beam or a lyric.
COLLISIONS = """
const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1
  && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.3 * Math.min(a.height, b.height);
return [...document.querySelectorAll(".line")].flatMap((system, number) => {
  const boxes = (selector) => [...system.querySelectorAll(selector)]
    .map((node) => [node.textContent || "notation", node.getBoundingClientRect()]);
  const labels = boxes(".labels:not([hidden]) > *");
  const things = [...labels, ...boxes(".notehead, .stem > path, .syl > text, .dynam > use")];
  return labels.flatMap(([text, box], index) => things.slice(index + 1)
    .filter(([, other]) => meet(box, other)).map(([other]) => `${number}: ${text} and ${other}`));
});
"""
