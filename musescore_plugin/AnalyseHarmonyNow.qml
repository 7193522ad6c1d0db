// Labels the score at once with the panel's last settings: for a keyboard shortcut, and for
// "mscore3 -j". Its window stays open only if there is something to say.
import QtQuick 2.0
import MuseScore 3.0
import FileIO 3.0
import "run.js" as Run
import "settings.js" as Stored
import "shared.js" as Shared
import "snapshot.js" as Snapshot
import "theme.js" as Theme

MuseScore {
    //4.4 title: "Analyse harmony now"
    //4.4 categoryCode: "composing-arranging-tools"
    menuPath: "Plugins.Analyse harmony now"
    description: "Label the score at once, with the last settings of the Chordwise panel"
    version: "0.1.0"
    pluginType: "dialog"
    requiresScore: false
    id: host
    width: 400
    height: 150

    property string status: "Analysing\u2026"
    readonly property var colours: Theme.choose(typeof ui === "undefined" ? null : ui, system.window)

    function finish(outcome) {
        status = outcome.text;
        console.log("Chordwise: " + status);
        if (outcome.labels)
            close();
    }

    // Qt.quit() would end MuseScore 4 itself.
    function close() {
        if (typeof host.quit === "function")
            host.quit();
        else
            Qt.quit();
    }

    Component.onCompleted: {
        if (mscoreMajorVersion >= 4) {
            host.title = "Analyse harmony now";
            host.categoryCode = "composing-arranging-tools";
        } else if (Shared.panel) {
            host.pluginType = "";
        }
    }
    onRun: {
        if (pluginType === "")
            Shared.panel.analyse();
        else
            analyse();
    }

    function analyse() {
        var obstacle = Snapshot.obstacle(host);
        var failure = obstacle ? { text: obstacle } : Run.guarded(function () {
            var job = { settings: Stored.load(file), range: Snapshot.selectedRange(curScore), wait: true };
            Run.label(host, Snapshot.take(host), job, finish);
        });
        if (failure)
            finish(failure);
    }

    FileIO { id: file }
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
