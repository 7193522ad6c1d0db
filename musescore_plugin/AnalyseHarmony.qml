// The Chordwise panel. This file is the layout; panel.js has the behaviour.
import QtQuick 2.0
import MuseScore 3.0
import FileIO 3.0
import "config.js" as Config
import "panel.js" as Panel
import "settings.js" as Stored
import "shared.js" as Shared
import "theme.js" as Theme

MuseScore {
    //4.4 title: "Analyse harmony"
    //4.4 categoryCode: "composing-arranging-tools"
    menuPath: "Plugins.Analyse harmony"
    description: "Chord symbols, Roman numerals and keys, by Chordwise"
    version: "0.1.0"
    pluginType: "dialog"
    requiresScore: false
    id: panel
    width: 310
    height: 620

    property var settings: Stored.DEFAULTS
    property var labellers: []
    property string defaultLabeller: ""
    property string status: ""
    property bool trouble: false // the status is a problem
    property bool away: false // the daemon does not answer
    property bool busy: false
    property bool labelled: false
    property bool running: false // not one of the copies built only to read the header
    property var labels: []
    property var doubts: []
    property int tick: -1 // the moment under inspection
    property alias settingsFile: file

    readonly property string labeller: settings.labeller || defaultLabeller
    readonly property var current: Panel.labelAt(labels, tick)
    readonly property var colours: Theme.choose(typeof ui === "undefined" ? null : ui, system.window)

    // MuseScore 3 hides a dialog behind the score at the first click; MuseScore 4 has no docks.
    Component.onCompleted: {
        if (mscoreMajorVersion >= 4) {
            panel.title = "Analyse harmony";
            panel.categoryCode = "composing-arranging-tools";
        } else {
            panel.pluginType = "dock";
            panel.dockArea = "right";
        }
    }
    onRun: {
        running = true;
        Shared.panel = panel;
        Panel.open(panel);
    }
    Component.onDestruction: {
        if (Shared.panel === panel)
            Shared.panel = null;
    }

    function analyse() { Panel.analyse(panel); }

    FileIO { id: file }
    SystemPalette { id: system }
    Timer { interval: 200; repeat: true; running: panel.running; onTriggered: Panel.followSelection(panel) }
    Timer { interval: 2000; repeat: true; running: panel.away; onTriggered: Panel.connect(panel) }
    Timer {
        interval: 1000 * (Config.PANEL_DEADLINE + Config.GRACE)
        running: panel.busy
        onTriggered: Panel.giveUp(panel)
    }

    // One of a row of choices: {name, value, text}.
    Component {
        id: choice
        Rectangle {
            readonly property bool chosen: modelData.value === (modelData.name === "labeller" ? labeller : settings[modelData.name])
            width: parent ? (content.width + parent.spacing) / parent.count - parent.spacing : 0
            height: 28
            radius: 4
            color: chosen ? colours.tint : mouse.containsMouse ? colours.hover : colours.surface
            border { color: chosen ? colours.accent : colours.line; width: chosen ? 2 : 1 }
            Accessible.role: Accessible.RadioButton
            Accessible.name: caption.text
            Text {
                id: caption
                anchors.centerIn: parent
                text: modelData.text
                textFormat: Text.PlainText
                color: colours.text
                font.pixelSize: content.width < 230 ? 11 : 13
            }
            MouseArea {
                id: mouse
                anchors.fill: parent
                hoverEnabled: true
                onClicked: Panel.choose(panel, modelData.name, modelData.value)
            }
        }
    }

    // A setting that is on or off: {name, text}.
    Component {
        id: toggle
        MouseArea {
            readonly property bool checked: settings[modelData.name]
            width: 34 + caption.implicitWidth
            height: 24
            onClicked: Panel.choose(panel, modelData.name, !checked)
            Accessible.role: Accessible.CheckBox
            Accessible.name: caption.text
            Rectangle {
                anchors.verticalCenter: parent.verticalCenter
                width: 16
                height: 16
                radius: 3
                color: checked ? colours.accent : colours.surface
                border.color: checked ? colours.accent : colours.muted
                Text { anchors.centerIn: parent; visible: checked; text: "\u2713"; color: colours.onAccent; font.pixelSize: 12 }
            }
            Text { id: caption; x: 22; anchors.verticalCenter: parent.verticalCenter; text: modelData.text; color: colours.text; font.pixelSize: 13 }
        }
    }

    // The head of a section that folds: {name, text}.
    Component {
        id: fold
        MouseArea {
            width: content.width
            height: 30
            onClicked: Panel.unfold(panel, modelData.name)
            Accessible.role: Accessible.Button
            Accessible.name: modelData.text
            Rectangle { width: parent.width; height: 1; color: colours.line }
            Text { y: 11; text: modelData.text; color: colours.text; font { pixelSize: 13; bold: true } }
            Text { y: 11; anchors.right: parent.right; text: settings.section === modelData.name ? "\u2212" : "+"; color: colours.muted; font.pixelSize: 15 }
        }
    }

    Component {
        id: readingRow
        MouseArea {
            id: mouse
            width: content.width
            height: 32
            hoverEnabled: true
            enabled: current !== null && current.pin !== "typed"
            onClicked: Panel.pick(panel, modelData)
            Accessible.role: Accessible.Button
            Accessible.name: modelData.key + ": " + modelData.roman
            Rectangle {
                anchors.fill: parent
                radius: 4
                color: mouse.containsMouse ? colours.hover : colours.surface
                border.color: index === 0 ? colours.accent : colours.line
                Rectangle { x: 1; y: 1; width: (parent.width - 2) * (modelData.probability || 0); height: parent.height - 2; radius: 3; color: colours.tint }
            }
            Text { x: 10; anchors.verticalCenter: parent.verticalCenter; text: modelData.text; textFormat: Text.RichText; color: colours.text; font.pixelSize: 15 }
            Text { x: 0.52 * parent.width; anchors.verticalCenter: parent.verticalCenter; text: modelData.chord; textFormat: Text.RichText; color: colours.text; font.pixelSize: 13 }
            Text {
                anchors { right: parent.right; rightMargin: 10; verticalCenter: parent.verticalCenter }
                text: typeof modelData.probability === "number" ? Math.round(100 * modelData.probability) + "%" : ""
                color: colours.text
                font.pixelSize: 13
            }
        }
    }

    Component {
        id: doubtChip
        Rectangle {
            width: caption.implicitWidth + 16
            height: 26
            radius: 13
            color: current && current.tick === modelData.tick ? colours.tint : colours.surface
            border.color: colours.warning
            Accessible.role: Accessible.Button
            Accessible.name: "Bar " + modelData.bar + ", beat " + modelData.beat
            Text { id: caption; anchors.centerIn: parent; text: "<b>" + modelData.bar + "</b>&nbsp; " + modelData.text; textFormat: Text.RichText; color: colours.text; font.pixelSize: 13 }
            MouseArea { anchors.fill: parent; onClicked: Panel.goTo(panel, modelData.tick) }
        }
    }

    Rectangle { anchors.fill: parent; color: colours.background }

    Flickable {
        id: scroller
        anchors.fill: parent
        contentHeight: content.height + 24
        boundsBehavior: Flickable.StopAtBounds
        clip: true

        Column {
            id: content
            x: 10
            y: 12
            width: scroller.width - 20
            spacing: 8

            Rectangle {
                width: parent.width
                height: 42
                radius: 6
                color: button.pressed || busy ? Qt.darker(colours.accent, 1.15) : colours.accent
                Accessible.role: Accessible.Button
                Accessible.name: "Analyse harmony"
                Text { anchors.centerIn: parent; text: "Analyse harmony"; color: colours.onAccent; font { pixelSize: 16; bold: true } }
                MouseArea { id: button; anchors.fill: parent; onClicked: analyse() }
            }
            Row {
                readonly property int count: labellers.length
                spacing: 3
                Repeater {
                    model: labellers.map(function (it) { return { name: "labeller", value: it.name, text: it.name }; })
                    delegate: choice
                }
            }
            Repeater {
                model: labellers.filter(function (it) { return it.name === labeller; })
                Text { width: content.width; text: modelData.description; textFormat: Text.PlainText; wrapMode: Text.Wrap; color: colours.muted; font.pixelSize: 11 }
            }
            Flow {
                width: parent.width
                Repeater {
                    model: [{ name: "symbols", text: "Symbols" }, { name: "numerals", text: "Numerals" }, { name: "keys", text: "Keys" }]
                    delegate: toggle
                }
            }
            Text {
                width: parent.width
                height: Math.max(implicitHeight, 32) // two lines, so that what follows keeps still
                text: status
                textFormat: Text.PlainText
                wrapMode: Text.Wrap
                color: trouble ? colours.warning : colours.text
                font.pixelSize: 13
            }
            Text {
                text: "Remove labels"
                color: colours.accent
                font { pixelSize: 13; underline: true }
                Accessible.role: Accessible.Button
                Accessible.name: text
                MouseArea { anchors { fill: parent; margins: -4 } onClicked: Panel.removeLabels(panel) }
            }

            Repeater { model: [{ name: "check", text: "Check and correct" }]; delegate: fold }
            Column {
                visible: settings.section === "check"
                width: parent.width
                spacing: 6
                Text {
                    width: parent.width
                    text: Panel.heading(current)
                    textFormat: Text.StyledText
                    wrapMode: Text.Wrap
                    color: colours.muted
                    font.pixelSize: 12
                }
                Repeater { model: current ? current.readings : []; delegate: readingRow }
                Text {
                    visible: text !== ""
                    width: parent.width
                    text: current ? current.explanation : ""
                    textFormat: Text.PlainText
                    wrapMode: Text.Wrap
                    color: colours.text
                    font.pixelSize: 12
                }
                Text {
                    visible: current !== null && current.pin === "picked"
                    text: "Unpin"
                    color: colours.accent
                    font { pixelSize: 13; underline: true }
                    Accessible.role: Accessible.Button
                    Accessible.name: text
                    MouseArea { anchors { fill: parent; margins: -4 } onClicked: Panel.pick(panel, null) }
                }
                Text { visible: doubts.length > 0; height: 22; verticalAlignment: Text.AlignBottom; text: "Doubtful labels, by bar"; color: colours.muted; font.pixelSize: 12 }
                Flow {
                    width: parent.width
                    spacing: 4
                    Repeater { model: settings.section === "check" ? doubts : []; delegate: doubtChip }
                }
            }

            Repeater { model: [{ name: "options", text: "Options" }]; delegate: fold }
            Column {
                visible: settings.section === "options"
                width: parent.width
                spacing: 4
                Text { text: "Chord symbols"; color: colours.muted; font.pixelSize: 12 }
                Row {
                    readonly property int count: 2
                    height: 34
                    spacing: 4
                    Repeater {
                        model: [{ name: "style", value: "classical", text: "Classical" }, { name: "style", value: "pop", text: "Pop and jazz" }]
                        delegate: choice
                    }
                }
                Text { width: parent.width; wrapMode: Text.Wrap; text: "Detail: from the main harmonies to every chord"; color: colours.muted; font.pixelSize: 12 }
                Row {
                    readonly property int count: 5
                    height: 34
                    spacing: 4
                    Repeater {
                        model: Stored.CHOICES.detail.map(function (it) { return { name: "detail", value: it, text: String(it) }; })
                        delegate: choice
                    }
                }
                Repeater { model: running ? Panel.options(panel) : []; delegate: toggle }
            }
        }
    }

    Rectangle {
        visible: scroller.visibleArea.heightRatio < 1
        anchors.right: parent.right
        anchors.rightMargin: 3
        y: scroller.visibleArea.yPosition * parent.height
        width: 4
        height: scroller.visibleArea.heightRatio * parent.height
        radius: 2
        color: colours.line
    }
}
