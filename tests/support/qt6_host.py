"""A stand-in for MuseScore 4.6 on Qt 6, which is not MuseScore and proves only what it models.

`run_in_qt6` starts this file as a program, which keeps Qt out of the tests' own process. The model
of the score, with the host's rules, is in ``tests/plugin/stand_in``.
"""

import json
import os
import subprocess
import sys
from pathlib import Path

_STAND_IN = Path(__file__).parents[1] / "plugin" / "stand_in"
_PATIENCE = 180
_ENUMERATIONS = {
    "Element": {"STAFF_TEXT": 1, "HARMONY": 2},
    "Placement": {"ABOVE": 0, "BELOW": 1},
    "Segment": {"ChordRest": 512},
    "NoteHeadGroup": {"HEAD_SLASH": 15},
    "HarmonyType": {"STANDARD": 0, "ROMAN": 1, "NASHVILLE": 2},
}


def run_in_qt6(entry, score, *steps):
    """Run a plugin on a score, and return the value of each step.

    A step is ("click", caption), or ("ask" or "until", an expression in the plugin's scope).
    Fails on any warning from Qt and on any breach of the host's rules.
    """
    done = subprocess.run(
        [sys.executable, __file__, entry],
        input=json.dumps({"score": score, "steps": steps}),
        env=os.environ | {"QT_QPA_PLATFORM": "offscreen", "QT_QUICK_BACKEND": "software"},
        capture_output=True,
        text=True,
        timeout=2 * _PATIENCE,
    )
    assert done.returncode == 0, done.stderr
    report = json.loads(done.stdout)
    assert not report["violations"], report["violations"]
    return report["values"]


def _main(entry, score, steps):
    from PySide6.QtCore import Property, QDeadlineTimer, Qt, QUrl
    from PySide6.QtGui import QGuiApplication
    from PySide6.QtQml import QQmlExpression, qmlContext, qmlRegisterType
    from PySide6.QtQuick import QQuickItem, QQuickView
    from PySide6.QtTest import QTest

    application = QGuiApplication([])
    # QML cannot declare a property whose name begins with a capital.
    constants = {
        name: Property("QVariantMap", lambda _, values=values: values, constant=True)
        for name, values in _ENUMERATIONS.items()
    }
    qmlRegisterType(type("Enumerations", (QQuickItem,), constants), "StandIn", 1, 0, "Enumerations")
    qmlRegisterType(_file_io(), "FileIO", 3, 0, "FileIO")

    view, violations = QQuickView(), []
    view.engine().addImportPath(str(_STAND_IN))
    view.engine().quit.connect(lambda: violations.append("Qt.quit() would end MuseScore"))
    view.engine().warnings.connect(lambda found: violations.extend(it.toString() for it in found))
    view.setSource(QUrl.fromLocalFile(entry))
    root = view.rootObject()
    assert root, [error.toString() for error in view.errors()]

    def ask(code):
        expression = QQmlExpression(qmlContext(root), root, f"JSON.stringify([{code}])")
        value, _ = expression.evaluate()
        assert not expression.hasError(), expression.error().toString()
        return json.loads(value)[0]

    def wait(condition, what):
        deadline = QDeadlineTimer(1000 * _PATIENCE)
        while not (result := condition()):
            assert not deadline.hasExpired() and not violations, (what, violations, ask("status"))
            QTest.qWait(10)
        return result

    def click(caption):
        item = wait(lambda: _find(root, caption), caption)
        view.grabWindow()  # lays the items out
        point = item.mapToScene(item.boundingRect().center()).toPoint()
        QTest.mouseClick(view, Qt.MouseButton.LeftButton, pos=point)

    if ask("pluginType") != "dialog" or not ask("title"):
        violations.append("MuseScore 4.0 shows only a dialog with a title")
    view.show()
    ask(f"open({json.dumps(score)}), run()")
    actions = {"ask": ask, "click": click, "until": lambda code: wait(lambda: ask(code), code)}
    values = [actions[action](argument) for action, argument in steps]
    application.processEvents()
    violations += ask("model.violations") + ["a command was left open"] * ask("model.locked()")
    print(json.dumps({"values": values, "violations": violations}), flush=True)
    os._exit(0)  # PySide may crash while taking down QML types that were made in Python


def _find(item, caption):
    if item.isVisible() and item.property("text") == caption:
        return item
    return next(filter(None, (_find(child, caption) for child in item.childItems())), None)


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
