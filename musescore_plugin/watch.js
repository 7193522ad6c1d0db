// Noticing that a score has been edited. Not every host says so, and reading all of a long score
// several times a second would make it stutter; so each look covers only a few bars.

var MILLISECONDS = 8; // for one look

// Take a first look, and return what `changed` needs. `tick` is that of the selection, or -1.
function begin(score, tick) {
    var watch = { count: measuresOf(score).length, prints: {}, next: 0 };
    changed(watch, score, tick);
    return watch;
}

// Look at the bar that has `tick`, where an edit is likeliest, and at those whose turn it is. A bar
// that is seen for the first time is only remembered.
function changed(watch, score, tick) {
    var measures = measuresOf(score), end = Date.now() + MILLISECONDS;
    function differs(index) {
        var before = watch.prints[index];
        watch.prints[index] = fingerprint(score, measures[index]);
        return before !== undefined && before !== watch.prints[index];
    }
    if (measures.length !== watch.count)
        return true;
    var selected = tick < 0 ? -1 : measures.filter(function (it) { return it.firstSegment.tick <= tick; }).length - 1;
    if (selected >= 0 && differs(selected))
        return true;
    for (var count = 0; count < measures.length && (!count || Date.now() < end); count++) {
        if (differs(watch.next))
            return true;
        watch.next = (watch.next + 1) % measures.length;
    }
    return false;
}

function measuresOf(score) {
    var measures = [];
    for (var measure = score.firstMeasure; measure; measure = measure.nextMeasure)
        measures.push(measure);
    return measures;
}

// The notes and texts of a bar, and nothing that a new layout would change.
function fingerprint(score, measure) {
    var found = [], tracks = score.ntracks;
    function addTexts(texts) {
        for (var i = 0; i < texts.length; i++)
            found.push(texts[i].text);
    }
    for (var segment = measure.firstSegment; segment; segment = segment.nextInMeasure) {
        addTexts(segment.annotations);
        for (var track = 0; track < tracks; track++) {
            var element = segment.elementAt(track), notes = element && element.notes;
            if (!notes)
                continue;
            found.push(segment.tick, element.duration.ticks);
            for (var i = 0; i < notes.length; i++)
                found.push(notes[i].pitch, notes[i].tpc1);
            addTexts(element.lyrics);
        }
    }
    return found.join();
}
