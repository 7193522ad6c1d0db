// Everything that a request says about the open score, and what the user has selected in it.
// A snapshot's elements are good only until control returns to MuseScore; its data stays good.
.import "notes.js" as Notes

var TEXT_ELEMENTS = { StaffText: true, SystemText: true, Harmony: true };
var LONGEST_TEXT = 1000; // anything longer is no label, and the daemon would refuse it

// Why the open score cannot be labelled, or "" if it can.
function obstacle(host) {
    if (!host.curScore)
        return "Open a score first.";
    if (typeof host.removeElement !== "function")
        return "Chordwise needs MuseScore 3.3 or later.";
    if (isPart(host))
        return "This tab shows a part. Go to the full score and try again.";
    return "";
}

// A part saved as a file of its own keeps its part name, but is listed among the open scores.
function isPart(host) {
    var name = host.curScore.metaTag("partName");
    var open = name && host.scores;
    if (!open || !open.length)
        return false;
    for (var i = 0; i < open.length; i++) {
        if (open[i].metaTag("partName") === name)
            return false;
    }
    return true;
}

function take(host) {
    var score = host.curScore;
    var annotations = readAnnotations(host, score);
    var music = Notes.read(host, score, annotations.fermatas);
    return {
        score: score,
        name: score.scoreName,
        data: { ticks_per_quarter: host.division, bars: music.bars, notes: music.notes },
        texts: annotations.texts,
        staves: outerStaves(music.staves),
        textElements: annotations.elements,
        heads: music.heads,
        anchors: music.anchors
    };
}

function readAnnotations(host, score) {
    var found = { texts: [], elements: [], fermatas: {} };
    for (var segment = score.firstSegment(); segment; segment = segment.next) {
        var annotations = segment.annotations;
        for (var i = 0; i < annotations.length; i++) {
            var element = annotations[i], name = element.name;
            if (name === "Fermata" && segment.segmentType === host.Segment.ChordRest) {
                found.fermatas[segment.tick + " " + element.track] = true;
            } else if (TEXT_ELEMENTS[name] && element.text.length <= LONGEST_TEXT) {
                found.elements.push(element);
                found.texts.push({
                    tick: segment.tick,
                    staff: Math.max(0, Math.floor(element.track / Notes.VOICES)),
                    text: element.text,
                    z: element.z,
                    "native": name === "Harmony"
                });
            }
        }
    }
    return found;
}

function outerStaves(staves) {
    var shown = staves.filter(function (staff) { return staff.shown; });
    if (!shown.length)
        return null;
    var top = shown[0], bottom = shown[shown.length - 1];
    return { top: top.index, bottom: bottom.index, transposition: top.transposition };
}

function sameScore(one, other) {
    return one.name === other.name && (typeof other.score.is !== "function" || other.score.is(one.score));
}

function sameNotes(one, other) {
    return JSON.stringify(one.data) === JSON.stringify(other.data);
}

function sameContents(one, other) {
    return sameNotes(one, other)
        && JSON.stringify([one.texts, one.staves]) === JSON.stringify([other.texts, other.staves]);
}

// What is worth keeping of a snapshot, to compare it with later ones.
function withoutElements(snapshot) {
    return {
        score: snapshot.score,
        name: snapshot.name,
        data: snapshot.data,
        texts: snapshot.texts,
        staves: snapshot.staves
    };
}

// The selected range of ticks, or null. A single clicked note is no range.
function selectedRange(score) {
    var cursor = score.newCursor();
    cursor.rewind(1);
    if (!cursor.segment)
        return null;
    var first = score.selection && score.selection.startSegment;
    var start = first ? first.tick : cursor.tick;
    cursor.rewind(2);
    var end = cursor.segment ? cursor.tick : score.lastSegment.tick;
    return { start: Math.min(start, end), end: end };
}

function covers(range, tick) {
    return !range || (tick >= range.start && tick < range.end);
}

// The tick of the selected note or text, or -1.
function selectedTick(score) {
    var selected = score && score.selection && score.selection.elements;
    for (var element = selected && selected.length && selected[0]; element; element = element.parent) {
        if (element.name === "Segment")
            return element.tick;
    }
    return -1;
}

// Select the top note at a tick and scroll to it, as far as the host allows.
function reveal(snapshot, tick) {
    var score = snapshot.score;
    var note = snapshot.heads.filter(function (head, index) {
        return head && snapshot.data.notes[index][0] === tick;
    })[0];
    if (!note || typeof score.selection.select !== "function")
        return;
    score.startCmd(); // MuseScore redraws at the end of a command
    try {
        score.selection.select(note);
    } finally {
        score.endCmd();
    }
    if (typeof score.showElementInScore === "function")
        score.showElementInScore(note);
}
