// The notes and bars of a score, as the daemon's protocol has them: in ticks, at concert pitch.
// What a host can tell is found by looking for the property, never from its version number.

var VOICES = 4;
var TPC_OF_C = 14;
var FINEST_PLAIN_NOTE = 15; // ticks in a 128th; only tuplets fall between

// `fermatas` is a set of "tick track". Besides what is sent, the result has `heads`, the note
// element behind each row of `notes` (null in a repeated bar), and `anchors`, which gives for each
// tick a track that a cursor can follow to get there.
function read(host, score, fermatas) {
    var music = { bars: readBars(score), notes: [], heads: [], anchors: {}, staves: [] };
    for (var p = 0; p < score.parts.length; p++) {
        var part = score.parts[p];
        if (part.hasDrumStaff)
            continue;
        var seen = {};
        for (var index = part.startTrack / VOICES; index < part.endTrack / VOICES; index++) {
            var staff = readStaff(host, score, index, music, fermatas);
            if (part.hasTabStaff) {
                var sound = staff.notes.map(function (row) { return row.slice(0, 3); }).join();
                if (seen[sound])
                    continue; // a linked staff, which repeats another
                seen[sound] = true;
            }
            staff.shown = part.show !== false;
            music.staves.push(staff);
            music.notes = music.notes.concat(staff.notes);
            music.heads = music.heads.concat(staff.heads);
        }
    }
    readKeySignatures(score, music);
    return music;
}

// Uncounted bars are numbered as MuseScore exports them: 0 for a pickup, then X1, X2...
function readBars(score) {
    var bars = [], counted = 0, uncounted = 0;
    for (var measure = score.firstMeasure; measure; measure = measure.nextMeasure) {
        var metre = measure.timesigNominal, number;
        counted += measure.noOffset;
        if (measure.irregular)
            number = bars.length ? "X" + ++uncounted : "0";
        else
            number = String(++counted);
        bars.push({
            onset: measure.firstSegment.tick,
            number: number,
            beats: metre.numerator,
            beat_type: metre.denominator
        });
    }
    bars.forEach(function (bar, index) {
        var next = bars[index + 1];
        bar.duration = (next ? next.onset : score.lastSegment.tick) - bar.onset;
    });
    return bars;
}

// From the first staff in C, or else from the first staff of all, less its transposition.
function readKeySignatures(score, music) {
    var playing = music.staves.filter(function (staff) { return staff.notes.length; });
    var staff = playing.filter(function (it) { return it.inC; })[0] || playing[0];
    if (!staff)
        return;
    var cursor = score.newCursor();
    cursor.track = staff.index * VOICES;
    cursor.rewind(0);
    music.bars.forEach(function (bar) {
        while (cursor.tick < bar.onset && cursor.nextMeasure()) {}
        var fifths = cursor.keySignature - staff.transposition;
        bar.key_signature = Math.abs(fifths) <= 7 ? fifths : (fifths + 29) % 12 - 5;
    });
}

function readStaff(host, score, index, music, fermatas) {
    var staff = { index: index, notes: [], heads: [], transposition: 0, inC: true };
    var slash = host.NoteHeadGroup.HEAD_SLASH;
    var repeats = [];
    for (var voice = 0; voice < VOICES; voice++) {
        var track = index * VOICES + voice;
        readTrack(score, track, music.bars).forEach(function (event) {
            music.anchors[event.tick] = track;
            var name = event.element.name;
            if (name === "Chord")
                addChord(host, staff, voice, event, fermatas[event.tick + " " + track], slash);
            else if (name === "RepeatMeasure" || name === "MeasureRepeat")
                repeats.push(event);
        });
    }
    if (staff.heads.length) {
        var first = staff.heads[0];
        staff.transposition = first.tpc - first.tpc1;
        staff.inC = first.tpc2 === first.tpc1;
    }
    repeats.forEach(function (repeat) { repeatBars(staff, repeat, music.bars); });
    return staff;
}

// The chords and rests of one voice, each with its bar's index and its real length.
function readTrack(score, track, bars) {
    var events = [], cursor = score.newCursor(), bar = 0;
    cursor.track = track;
    cursor.rewind(0);
    for (var element = cursor.element; element; element = cursor.next() && cursor.element) {
        var tick = cursor.tick;
        while (bar + 1 < bars.length && bars[bar + 1].onset <= tick)
            bar++;
        events.push({ element: element, tick: tick, bar: bar });
    }
    // Before 3.5 a tuplet's notes give only their written length. The real one is then the distance
    // to the next note. Voices 2 to 4 may break off instead; there the tuplet's ratio still holds.
    var ratio = 1;
    events.forEach(function (event, index) {
        var bar = bars[event.bar], next = events[index + 1];
        var room = Math.min(next ? next.tick : Infinity, bar.onset + bar.duration) - event.tick;
        var actual = event.element.actualDuration;
        if (actual || track % VOICES === 0) {
            event.duration = actual ? Math.min(room, actual.ticks) : room;
            return;
        }
        var written = event.element.duration.ticks;
        var breaksOff = room > written && (event.tick - bar.onset) % FINEST_PLAIN_NOTE !== 0;
        event.duration = Math.min(room, breaksOff ? Math.round(written * ratio) : written);
        ratio = event.duration / written;
    });
    return events;
}

function addChord(host, staff, voice, event, fermata, slash) {
    var chord = event.element, notes = chord.notes, ottava = ottavaAt(host, chord, event.tick);
    for (var i = 0; i < notes.length; i++) {
        var note = notes[i];
        var cue = note.play === false && (note.small || chord.small);
        if (cue || note.headGroup === slash || event.duration < 1)
            continue;
        var pitch = Math.max(0, Math.min(127, note.pitch + ottava));
        staff.notes.push([event.tick, event.duration, pitch, note.tpc1 - TPC_OF_C, staff.index,
                          voice, Boolean(note.tieBack), Boolean(fermata)]);
        staff.heads.push(note);
    }
}

function ottavaAt(host, chord, tick) {
    var staff = chord.staff;
    if (!staff || typeof staff.pitchOffset !== "function")
        return 0;
    return staff.pitchOffset(host.fraction(tick, 4 * host.division));
}

// The sign for four bars stands in the second of them; the others stand in their first.
function repeatBars(staff, repeat, bars) {
    var count = repeat.element.subtype || 1;
    var first = repeat.bar - (count === 4 ? 1 : 0);
    if (first < count)
        return;
    var from = bars[first - count].onset, to = bars[first].onset;
    var last = bars[Math.min(first + count, bars.length) - 1];
    staff.notes.slice().forEach(function (row) {
        var onset = row[0] + to - from;
        if (row[0] >= from && row[0] < to && onset < last.onset + last.duration) {
            staff.notes.push([onset].concat(row.slice(1)));
            staff.heads.push(null);
        }
    });
}
