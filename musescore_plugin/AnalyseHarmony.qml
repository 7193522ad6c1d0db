// The Chordwise panel. This file is the layout; panel.js has the behaviour. Its controls are
// declared here, since the host may list any other .qml file in this folder as a plugin.
import QtQuick 2.0
import MuseScore 3.0
import FileIO 3.0
import "captions.js" as Captions
import "config.js" as Config
import "panel.js" as Panel
import "settings.js" as Stored
import "shared.js" as Shared
import "theme.js" as Theme

MuseScore {
    //4.4 title: "Analyse harmony"
    //4.4 thumbnailName: "thumbnail.png"
    menuPath: "Plugins.Analyse harmony"
    description: "Chord symbols, Roman numerals and keys, and a check of your own, by Chordwise"
    version: "0.2.0"
    pluginType: "dialog"
    requiresScore: false
    id: panel
    width: 330
    height: 620

    property var settings: Stored.DEFAULTS
    property var labellers: []
    property string defaultLabeller: ""
    property string status: ""
    property bool trouble: false // the status is a problem
    property bool away: false // the daemon does not answer
    property bool starting: false // it has been asked to
    property bool busy: false
    property bool labelled: false
    property bool running: false // not one of the copies built only to read the header
    property string styleUsed: ""
    property var labels: []
    property var doubts: []
    property var faults: []
    property int tick: -1 // the moment under inspection
    property real converter // for room.js
    property alias key: keyField.text
    property alias files: file
    property alias launcher: process

    readonly property bool open: running && parent !== null // MuseScore 4 may keep a closed panel
    readonly property string labeller: settings.labeller || defaultLabeller
    readonly property var current: labels.filter(function (it) { return it.tick <= tick && tick < it.end; })[0] || null
    readonly property var colours: Theme.choose(typeof ui === "undefined" ? null : ui, system.window)

    // MuseScore 3 hides a dialog behind the score at the first click; MuseScore 4 has no docks.
    // From 4.4, the window follows the panel's implicit height.
    Component.onCompleted: {
        if (mscoreMajorVersion < 4) {
            panel.pluginType = "dock";
            panel.dockArea = "right";
            return;
        }
        panel.title = "Analyse harmony";
        panel.thumbnailName = "thumbnail.png";
        if (mscoreMajorVersion > 4 || mscoreMinorVersion >= 4) {
            panel.implicitHeight = Qt.binding(function () { return Math.min(scroller.contentHeight, 620); });
            panel.height = Qt.binding(function () { return panel.implicitHeight; });
        }
    }
    onRun: {
        if (Shared.panel && mscoreMajorVersion >= 4)
            Shared.panel.giveWay();
        running = true;
        Shared.panel = panel;
        Panel.open(panel);
    }
    Component.onDestruction: {
        if (Shared.panel === panel)
            Shared.panel = null;
    }

    function analyse() { Panel.analyse(panel); }

    // To a panel that is opened later.
    function giveWay() {
        running = false;
        panel.quit();
    }

    // Scroll the section that is unfolded into view, as far as its head allows.
    function showSection() {
        var head = settings.section === "check" ? checkHead : optionsHead;
        var end = Math.max(0, scroller.contentHeight - scroller.height);
        scroller.contentY = settings.section ? Math.min(content.y + head.y, end) : 0;
    }

    FileIO { id: file }
    QProcess { id: process }
    SystemPalette { id: system }
    Timer { interval: 200; repeat: true; running: panel.open; onTriggered: Panel.follow(panel) }
    Timer { interval: 150; repeat: true; running: panel.starting; onTriggered: Panel.awaitDaemon(panel) }
    Timer { interval: 2000; repeat: true; running: panel.open && panel.away; onTriggered: Panel.connect(panel) }
    Timer { id: afterLayout; interval: 50; onTriggered: showSection() }
    Timer {
        interval: 1000 * (Config.PANEL_DEADLINE + Config.GRACE)
        running: panel.busy
        onTriggered: Panel.giveUp(panel)
    }

    // A few choices under a heading: {heading, choices}.
    Component {
        id: group
        Column {
            width: content.width
            spacing: 3
            Text { width: parent.width; text: modelData.heading; wrapMode: Text.Wrap; color: colours.muted; font.pixelSize: 12 }
            Flow {
                width: parent.width
                spacing: 2
                Repeater { model: modelData.choices; delegate: choice }
            }
        }
    }

    // One of those choices: {name, value, text}.
    Component {
        id: choice
        Rectangle {
            readonly property bool chosen: modelData.value === (modelData.name === "labeller" ? labeller : settings[modelData.name])
            width: Math.max(caption.implicitWidth + 9, 30)
            height: 26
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
                font.pixelSize: 12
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
            onClicked: {
                Panel.unfold(panel, modelData.name);
                afterLayout.restart();
            }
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
            Text { id: numeral; x: 10; anchors.verticalCenter: parent.verticalCenter; text: modelData.text; textFormat: Text.RichText; color: colours.text; font.pixelSize: 15 }
            Text {
                x: Math.max(0.5 * parent.width, numeral.width + 18)
                visible: x + width + 4 < share.x
                anchors.verticalCenter: parent.verticalCenter
                text: modelData.chord
                textFormat: Text.RichText
                color: colours.text
                font.pixelSize: 13
            }
            Text {
                id: share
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

    Component {
        id: faultRow
        Rectangle {
            width: content.width
            height: words.height + 12
            radius: 4
            color: mouse.containsMouse ? colours.hover : colours.surface
            border.color: modelData.remark ? colours.line : colours.warning
            Accessible.role: Accessible.Button
            Accessible.name: "Bar " + modelData.bar + ", beat " + modelData.beat
            Text {
                id: words
                x: 8
                y: 6
                width: parent.width - 16
                text: "<b>Bar " + modelData.bar + ", beat " + modelData.beat + ".</b> " + modelData.message
                textFormat: Text.StyledText
                wrapMode: Text.Wrap
                color: colours.text
                font.pixelSize: 12
            }
            MouseArea { id: mouse; anchors.fill: parent; hoverEnabled: true; onClicked: Panel.goTo(panel, modelData.tick, faults[index].note) }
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
            Rectangle {
                width: parent.width
                height: 30
                radius: 6
                color: checkButton.pressed ? colours.tint : colours.surface
                border.color: colours.accent
                Accessible.role: Accessible.Button
                Accessible.name: "Check my work"
                Text { anchors.centerIn: parent; text: "Check my work"; color: colours.accent; font { pixelSize: 14; bold: true } }
                MouseArea { id: checkButton; anchors.fill: parent; onClicked: Panel.checkWork(panel) }
            }
            Flow {
                width: parent.width
                Repeater { model: Captions.LAYERS; delegate: toggle }
            }
            Row {
                spacing: 8
                Text { id: keyCaption; anchors.verticalCenter: parent.verticalCenter; text: "Key"; color: colours.text; font.pixelSize: 13 }
                Rectangle {
                    width: content.width - keyCaption.width - 8
                    height: 26
                    radius: 4
                    color: colours.surface
                    border.color: keyField.activeFocus ? colours.accent : colours.line
                    TextInput {
                        id: keyField
                        anchors { fill: parent; leftMargin: 8; rightMargin: 8 }
                        verticalAlignment: TextInput.AlignVCenter
                        maximumLength: 20
                        selectByMouse: true
                        clip: true
                        color: colours.text
                        font.pixelSize: 13
                        Accessible.role: Accessible.EditableText
                        Accessible.name: "Key"
                        onAccepted: analyse()
                    }
                    Text {
                        anchors.fill: keyField
                        visible: keyField.text === ""
                        verticalAlignment: Text.AlignVCenter
                        text: "Automatic, or type one"
                        elide: Text.ElideRight
                        color: colours.muted
                        font.pixelSize: 12
                    }
                }
            }
            Repeater { model: labellers.length ? [Captions.labellerGroup(labellers, defaultLabeller)] : []; delegate: group }
            Text {
                visible: text !== ""
                width: parent.width
                text: Captions.aboutLabeller(labellers, labeller, defaultLabeller)
                textFormat: Text.PlainText
                wrapMode: Text.Wrap
                color: colours.muted
                font.pixelSize: 11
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
            Flow {
                width: parent.width
                spacing: 10
                Text {
                    text: "Remove labels"
                    color: colours.accent
                    font { pixelSize: 13; underline: true }
                    Accessible.role: Accessible.Button
                    Accessible.name: text
                    MouseArea { anchors { fill: parent; margins: -4 } onClicked: Panel.removeLabels(panel) }
                }
                Text { text: Captions.aboutStyle(styleUsed); color: colours.muted; font.pixelSize: 13 }
            }
            Column {
                visible: faults.length > 0
                spacing: 4
                Repeater { model: faults; delegate: faultRow }
            }

            Column {
                id: checkHead
                Repeater { model: [{ name: "check", text: "Check and correct" }]; delegate: fold }
            }
            Column {
                visible: settings.section === "check"
                width: parent.width
                spacing: 6
                Text {
                    width: parent.width
                    text: Captions.aboutLabel(current)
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

            Column {
                id: optionsHead
                Repeater { model: [{ name: "options", text: "Options" }]; delegate: fold }
            }
            Column {
                visible: settings.section === "options"
                width: parent.width
                spacing: 6
                Repeater { model: Captions.GROUPS; delegate: group }
                Column {
                    Repeater { model: Captions.SWITCHES; delegate: toggle }
                }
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
