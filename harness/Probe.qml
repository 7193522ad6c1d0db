// Added to a test's copy of a plugin window. It answers questions, which are JavaScript expressions
// over `plugin`, so that a test can wait on conditions and knows where to click.
import QtQuick 2.7
import FileIO 3.0

Item {
    property var plugin
    property string name
    property int answered: 0

    // Every visible text, with the middle of it on the screen.
    function captions(item) {
        var found = [];
        if (!item.visible)
            return found;
        if (item.textFormat !== undefined && item.text) {
            var point = item.mapToGlobal(Math.min(item.width, item.implicitWidth) / 2, item.height / 2);
            var plain = item.text.replace(/<[^>]*>/g, "").replace(/&nbsp;/g, "");
            found.push([plain, Math.round(point.x), Math.round(point.y)]);
        }
        for (var i = 0; i < item.children.length; i++)
            found = found.concat(captions(item.children[i]));
        return found;
    }

    function scoreTexts() {
        var found = [];
        for (var segment = plugin.curScore.firstSegment(); segment; segment = segment.next) {
            for (var i = 0; i < segment.annotations.length; i++) {
                var element = segment.annotations[i];
                if (element.name === "StaffText" || element.name === "Harmony")
                    found.push([segment.tick, element.text, element.z]);
            }
        }
        return found;
    }

    function selected() {
        var elements = plugin.curScore.selection.elements, first = elements.length && elements[0];
        if (!first)
            return null;
        var segment = first;
        while (segment && segment.name !== "Segment")
            segment = segment.parent;
        return { tick: segment ? segment.tick : -1, track: first.track, z: first.z, pitch: first.pitch, count: elements.length };
    }

    FileIO { id: questions; source: "QUESTIONS" }
    Timer {
        interval: 15
        repeat: true
        running: true
        onTriggered: {
            var question = JSON.parse(questions.read());
            if (question.of !== name || question.id <= answered)
                return;
            answered = question.id;
            var answer = { id: question.id };
            try {
                answer.value = eval(question.expression);
            } catch (error) {
                answer.error = String(error);
            }
            console.log("answer " + encodeURIComponent(JSON.stringify(answer)));
        }
    }
}
