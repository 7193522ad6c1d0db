// Labels the score at once with the panel's last settings: for a keyboard shortcut, and for a
// conversion on the command line. It shows a window only if there is something to say.
import QtQuick 2.0
import MuseScore 3.0
import FileIO 3.0
import "daemon.js" as Daemon
import "run.js" as Run
import "selection.js" as Selection
import "settings.js" as Stored
import "shared.js" as Shared
import "snapshot.js" as Snapshot
import "theme.js" as Theme

MuseScore {
    //4.4 title: "Analyse harmony now"
    //4.4 thumbnailName: "thumbnail.png"
    menuPath: "Plugins.Analyse harmony now"
    description: "Label the score at once, with the last settings of the Chordwise panel"
    version: "0.2.0"
    requiresScore: false
    id: host
    width: 400
    height: 150

    property string status: "Analysing\u2026"
    property real converter // for room.js
    property alias files: file
    readonly property var colours: Theme.choose(typeof ui === "undefined" ? null : ui, system.window)

    // From 4.4 a plugin's type is read from the lines above, and one with a window hangs a
    // conversion. Those versions have a message box instead.
    readonly property bool windowless: mscoreMajorVersion > 4 || mscoreMajorVersion === 4 && mscoreMinorVersion >= 4
    readonly property bool delegated: mscoreMajorVersion < 4 && Shared.panel !== null

    Component.onCompleted: {
        if (mscoreMajorVersion >= 4) {
            host.title = "Analyse harmony now";
            host.thumbnailName = "thumbnail.png";
        }
        if (!windowless && !delegated)
            host.pluginType = "dialog";
    }
    onRun: {
        if (delegated)
            return Shared.panel.analyse();
        var outcome = analyse();
        if (outcome.text === Daemon.DOWN) {
            say(Daemon.STARTING);
            if (Daemon.launchAndWait(launcher))
                outcome = analyse();
        }
        say(outcome.text);
        if (outcome.view && !outcome.view.notice)
            close();
        else if (windowless && !Qt.application.arguments.some(function (it) { return /^--extension/.test(it); }))
            showMessageBox();
    }

    function analyse() {
        var obstacle = Snapshot.obstacle(host);
        return obstacle ? { text: obstacle } : Run.guarded(function () {
            var job = { settings: Stored.load(file), range: Selection.range(curScore), wait: true }, result;
            Run.perform(host, Snapshot.take(host), job, function (outcome) { result = outcome; });
            return result;
        });
    }

    function say(text) {
        status = text;
        console.log("Chordwise: " + text);
    }

    // Earlier versions lack the type, and would not load a file that declares it.
    function showMessageBox() {
        var box = Qt.createQmlObject("import MuseScore 3.0; MessageDialog {}", host);
        box.title = "Chordwise";
        box.text = status;
        box.open();
    }

    // Qt.quit() would end MuseScore 4 itself.
    function close() {
        if (typeof host.quit === "function")
            host.quit();
        else
            Qt.quit();
    }

    FileIO { id: file }
    QProcess { id: launcher }
    SystemPalette { id: system }

    Rectangle {
        anchors.fill: parent
        color: colours.background
        focus: true
        Keys.onEscapePressed: close()
        Keys.onReturnPressed: close()

        Text {
            anchors { fill: parent; margins: 16 }
            text: status
            textFormat: Text.PlainText
            wrapMode: Text.Wrap
            color: colours.text
            font.pixelSize: 14
        }
        Rectangle {
            anchors { right: parent.right; bottom: parent.bottom; margins: 14 }
            width: 84
            height: 30
            radius: 5
            color: colours.accent
            Accessible.role: Accessible.Button
            Accessible.name: "Close"
            Text { anchors.centerIn: parent; text: "Close"; color: colours.onAccent; font { pixelSize: 13; bold: true } }
            MouseArea { anchors.fill: parent; onClicked: close() }
        }
    }
}
