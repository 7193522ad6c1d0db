// The root type of a plugin, as MuseScore 4 gives it. It has no filePath and no writeScore.
import QtQuick
import StandIn
import "elements.js" as Elements
import "score.js" as Score
import "state.js" as State

Enumerations {
    property string menuPath
    property string title
    property string description
    property string version
    property string categoryCode
    property string thumbnailName
    property string pluginType
    property string dockArea
    property bool requiresScore: true

    readonly property int mscoreMajorVersion: 4
    readonly property int mscoreMinorVersion: minorVersion
    readonly property int division: 480
    readonly property var scores: []
    property var curScore: null
    property bool closed: false
    readonly property var model: State.state

    signal run()

    function quit() { closed = true; }
    function newElement(type) { return Elements.create(type); }
    function removeElement(element) { Elements.remove(element); }
    function fraction(numerator, denominator) { return { ticks: 1920 * numerator / denominator }; }
    function fractionFromTicks(ticks) { return { ticks }; }

    // For the tests.
    function load(description) { curScore = Score.open(description, minorVersion >= 6); }
}
