// The root type of a plugin, as MuseScore 4.6 gives it. It has no filePath and no writeScore.
import QtQuick
import StandIn
import "score.js" as Model

Enumerations {
    property string menuPath
    property string title
    property string description
    property string version
    property string categoryCode
    property string pluginType
    property string dockArea
    property bool requiresScore: true

    readonly property int mscoreMajorVersion: 4
    readonly property int division: 480
    readonly property var scores: []
    property var curScore: null
    property bool closed: false
    readonly property var model: Model.state

    signal run()

    function open(description) { curScore = Model.open(description); }
    function quit() { closed = true; }
    function newElement(type) { return Model.newElement(type); }
    function removeElement(element) { Model.removeElement(element); }
    function fraction(numerator, denominator) { return { ticks: 1920 * numerator / denominator }; }
}
