"""A stand-in for MuseScore 4.6 on Qt 6, which is not MuseScore and proves only what it models.

`run_in_qt6` starts this file as a program, which keeps Qt out of the tests' own process. The model
of the score, with the host's rules, is in ``tests/plugin/stand_in``.
"""

import json
import os
import re
import subprocess
import sys
from dataclasses import asdict
from itertools import groupby
from pathlib import Path

CLICK = ("click", "Analyse harmony")
DONE = ("until", "!busy && status.indexOf('Labelled') === 0")

_STAND_IN = Path(__file__).parents[1] / "plugin" / "stand_in"
_PATIENCE = 180
_ENUMERATIONS = {
    "Element": {"STAFF_TEXT": 1, "HARMONY": 2},
    "Placement": {"ABOVE": 0, "BELOW": 1},
    "Segment": {"ChordRest": 512, "EndBarLine": 1024, "TimeTick": 8192},
    "LayoutBreak": {"SECTION": 2},
    "NoteHeadGroup": {"HEAD_CROSS": 1, "HEAD_PLUS": 2, "HEAD_XCIRCLE": 3, "HEAD_SLASH": 15},
    "HarmonyType": {"STANDARD": 0, "ROMAN": 1, "NASHVILLE": 2},
}


def described(score, **more):
    """A Score as the stand-in takes it."""
    rows = sorted(score.notes.tolist(), key=lambda row: (row[4], row[0]))
    chords = [
        {
            "tick": tick,
            "length": length,
            "track": 4 * staff,
            "notes": [{"pitch": row[2], "tpc1": row[3] + 14} for row in notes],
        }
        for (tick, length, staff), notes in groupby(rows, lambda row: (row[0], row[1], row[4]))
    ]
    return {"bars": [asdict(bar) for bar in score.bars], "chords": chords} | more


def scanned_header(source):
    """What 4.4 and later know of a plugin: plain values, up to the second line that ends in {."""
    header = re.split(r"(?m)\{$", source)[1]
    return dict(re.findall(r'(?m)^ *(?://4\.4 )?(\w+): "([^"]*)"$', header))


def run_in_qt6(entry, score, *steps, minor=6, conversion=False):
    """Run a plugin on a score, and return the value of each step.

    A step is ("click", caption), ("type", text), ("touch", a file), ("again", None) to choose the
    menu entry once more, or ("ask" or "until", an expression in the plugin's scope). The host is
    MuseScore 4.`minor`, and with `conversion` it has been started with ``--extension``.
    Fails on any warning from Qt and on any breach of the host's rules.
    """
    done = subprocess.run(
        [sys.executable, __file__, entry, *["--extension"] * conversion],
        input=json.dumps({"score": score, "steps": steps, "minor": minor}),
        env=os.environ | {"QT_QPA_PLATFORM": "offscreen", "QT_QUICK_BACKEND": "software"},
        capture_output=True,
        text=True,
        timeout=2 * _PATIENCE,
    )
    assert done.returncode == 0, done.stderr
    report = json.loads(done.stdout)
    assert not report["violations"], report["violations"]
    return report["values"]


def run_steps(entry, score, **steps):
    """The same, with a name for each step and its value."""
    return dict(zip(steps, run_in_qt6(entry, score, *steps.values()), strict=True))


def _main(entry, score, steps, minor):
    from PySide6.QtCore import Property, QDeadlineTimer, Qt, QUrl
    from PySide6.QtGui import QGuiApplication
    from PySide6.QtQml import QQmlComponent, QQmlExpression, qmlContext, qmlRegisterType
    from PySide6.QtQuick import QQuickItem, QQuickView
    from PySide6.QtTest import QTest

    application = QGuiApplication(sys.argv)
    # QML cannot declare a property whose name begins with a capital.
    constants = {
        name: Property("QVariantMap", lambda _, values=values: values, constant=True)
        for name, values in _ENUMERATIONS.items()
    }
    constants["minorVersion"] = Property(int, lambda _: minor, constant=True)
    qmlRegisterType(_process(), "StandIn", 1, 0, "Process")
    qmlRegisterType(type("Enumerations", (QQuickItem,), constants), "StandIn", 1, 0, "Enumerations")
    qmlRegisterType(_file_io(), "FileIO", 3, 0, "FileIO")

    view, violations = QQuickView(), []
    view.engine().addImportPath(str(_STAND_IN))
    view.engine().quit.connect(lambda: violations.append("Qt.quit() would end MuseScore"))
    view.engine().warnings.connect(lambda found: violations.extend(it.toString() for it in found))
    view.setSource(QUrl.fromLocalFile(entry))
    root = view.rootObject()
    assert root, [error.toString() for error in view.errors()]

    def ask(code, of=root):
        expression = QQmlExpression(qmlContext(of), of, f"JSON.stringify([({code})])")
        value, _ = expression.evaluate()
        assert not expression.hasError(), expression.error().toString()
        return json.loads(value)[0]

    def wait(condition, what):
        deadline = QDeadlineTimer(1000 * _PATIENCE)
        while not (result := condition()):
            assert not deadline.hasExpired() and not violations, (what, violations, ask("status"))
            QTest.qWait(10)
        return result

    def middle(item):
        view.grabWindow()  # lays the items out
        return item.mapToScene(item.boundingRect().center()).toPoint()

    def click(caption):
        item = wait(lambda: _find(root, caption), caption)
        point = None
        while point != (point := middle(item)):  # until it has stopped moving
            QTest.qWait(10)
        assert point.y() < view.height(), f"{caption} is out of view"
        QTest.mouseClick(view, Qt.MouseButton.LeftButton, pos=point)

    def type_keys(text):
        for character in text:
            QTest.keyClick(view, Qt.Key.Key_Return if character == "\n" else character)

    def again(_):
        component = QQmlComponent(view.engine(), QUrl.fromLocalFile(entry))
        second = component.createWithInitialProperties({"parent": view.contentItem()})
        return ask("run(), closed", second)

    if minor < 4 and (ask("pluginType") != "dialog" or not ask("title")):
        violations.append("MuseScore 4.0 shows only a dialog with a title")
    if "--extension" in sys.argv and "pluginType" in scanned_header(Path(entry).read_text()):
        violations.append("a plugin with a window hangs a conversion")
    view.show()
    ask(f"load({json.dumps(score)}), run()")
    actions = {"ask": ask, "click": click, "until": lambda code: wait(lambda: ask(code), code)}
    actions |= {"type": type_keys, "again": again, "touch": lambda path: Path(path).touch()}
    values = [actions[action](argument) for action, argument in steps]
    application.processEvents()
    violations += ask("model.onQuitting()")
    print(json.dumps({"values": values, "violations": violations}), flush=True)
    os._exit(0)  # PySide may crash while taking down QML types that were made in Python


def _find(item, caption):
    """A caption that ends in bold type stands for any text that begins with it."""
    text = item.property("text") or ""
    if item.isVisible() and (
        text.startswith(caption) if caption.endswith("</b>") else text == caption
    ):
        return item
    return next(filter(None, (_find(child, caption) for child in item.childItems())), None)


def _process():
    from PySide6.QtCore import QObject, QProcess, Slot

    class Process(QObject):
        """Has no `start`, which 4.x deprecates."""

        @Slot(str, "QStringList")
        def startWithArgs(self, program, arguments):  # noqa: N802
            self.process = QProcess()
            self.process.start(program, arguments)

        @Slot(int, result=bool)
        def waitForFinished(self, milliseconds):  # noqa: N802
            return self.process.waitForFinished(milliseconds)

    return Process


def _file_io():
    from PySide6.QtCore import Property, QObject, Slot

    class FileIO(QObject):
        """Takes paths, not addresses."""

        path = ""
        source = Property(str, lambda self: self.path, lambda self, to: setattr(self, "path", to))

        @Slot(result=bool)
        def exists(self):
            return Path(self.path).exists()

        @Slot(result=str)
        def read(self):
            return Path(self.path).read_text() + "\n"

        @Slot(str, result=bool)
        def write(self, text):
            return bool(Path(self.path).write_text(text))

    return FileIO


if __name__ == "__main__":
    _main(sys.argv[1], **json.load(sys.stdin))
