// The bars of a score, as the daemon's protocol has them.

var LINES = { 2: "double", 32: "final" }; // by barlineType, for which plugins have no names

// Uncounted bars are numbered as MuseScore exports them: 0 for a pickup, then X1, X2...
function read(host, score) {
    var bars = [], counted = 0, uncounted = 0, opening = true;
    for (var measure = score.firstMeasure; measure; measure = measure.nextMeasure) {
        var metre = measure.timesigNominal, line = endingLine(host, measure), number;
        counted = measure.no === undefined ? (opening ? 0 : counted) + measure.noOffset : measure.no;
        if (measure.irregular)
            number = opening ? "0" : "X" + ++uncounted;
        else
            number = String(++counted);
        bars.push({
            onset: measure.firstSegment.tick,
            number: number,
            beats: metre.numerator,
            beat_type: metre.denominator,
            line: line
        });
        opening = line === "section";
    }
    bars.forEach(function (bar, index) {
        var next = bars[index + 1];
        bar.duration = (next ? next.onset : score.lastSegment.tick) - bar.onset;
    });
    return bars;
}

function endingLine(host, measure) {
    var elements = measure.elements || []; // from 3.3
    for (var i = 0; i < elements.length; i++) {
        if (elements[i].name === "LayoutBreak" && Number(elements[i].layoutBreakType) === Number(host.LayoutBreak.SECTION))
            return "section";
    }
    // A courtesy signature may follow the line.
    for (var segment = measure.lastSegment; segment; segment = segment.prevInMeasure) {
        if (Number(segment.segmentType) === Number(host.Segment.EndBarLine)) {
            var line = segment.elementAt(0);
            return line && LINES[Number(line.barlineType)] || "";
        }
    }
    return "";
}

// `track` is on a staff whose signature lies `transposition` fifths above the concert one.
function addKeySignatures(score, bars, track, transposition) {
    var cursor = score.newCursor();
    cursor.track = track;
    cursor.rewind(0);
    bars.forEach(function (bar) {
        while (cursor.tick < bar.onset && cursor.nextMeasure()) {}
        var fifths = cursor.keySignature - transposition;
        bar.key_signature = Math.abs(fifths) <= 7 ? fifths : (fifths + 29) % 12 - 5;
    });
}
