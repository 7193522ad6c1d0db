// The notes of a score, as the daemon's protocol has them: in ticks, at concert pitch.
// What a host can tell is found by looking for the property, never from its version number.
.import "bars.js" as Bars

var VOICES = 4;
var MOST_VERSES = 50;
var UNPITCHED_HEADS = ["HEAD_SLASH", "HEAD_CROSS", "HEAD_XCIRCLE", "HEAD_PLUS"];
var TPC_OF_C = 14;
var FINEST_PLAIN_NOTE = 15; // ticks in a 128th; only tuplets fall between

// `fermatas` is a set of "tick track". For each row of the result's `notes`, `heads` has its
// element (null in a repeated bar) and `frets` the capo over it. `anchors` gives for each tick a
// track that a cursor can follow to get there.
function read(host, score, fermatas) {
    var music = { bars: Bars.read(host, score), notes: [], heads: [], frets: [], lyrics: [], anchors: {}, staves: [] };
    for (var p = 0; p < score.parts.length; p++) {
        var part = score.parts[p];
        if (part.hasDrumStaff)
            continue;
        var seen = {};
        for (var index = part.startTrack / VOICES; index < part.endTrack / VOICES; index++) {
            var staff = readStaff(host, score, index, music, fermatas);
            if (part.hasTabStaff) {
                var sound = "notes " + staff.notes.map(function (row) { return row.slice(0, 3); }).join();
                if (seen[sound])
                    continue; // a linked staff, which repeats another
                seen[sound] = true;
            }
            staff.shown = part.show !== false;
            music.staves.push(staff);
            ["notes", "heads", "frets", "lyrics"].forEach(function (name) {
                music[name] = music[name].concat(staff[name]);
            });
        }
    }
    // The key signatures are those of the first staff, preferably without a capo and in C.
    var playing = music.staves.filter(function (it) { return it.notes.length; });
    var bare = playing.filter(function (it) { return !it.frets.some(Boolean); });
    var choice = bare.length ? bare : playing;
    var keyed = choice.filter(function (it) { return it.inC; })[0] || choice[0] || music.staves[0];
    if (keyed)
        Bars.addKeySignatures(score, music.bars, keyed.index * VOICES, keyed.transposition);
    return music;
}

function readStaff(host, score, index, music, fermatas) {
    var staff = { index: index, notes: [], heads: [], frets: [], lyrics: [] };
    var unpitched = UNPITCHED_HEADS.map(function (name) { return Number(host.NoteHeadGroup[name]); });
    var sung = score.hasLyrics, repeats = [], first = null;
    for (var voice = 0; voice < VOICES; voice++) {
        var track = index * VOICES + voice;
        readTrack(score, track, music.bars).forEach(function (event) {
            music.anchors[event.tick] = track;
            var name = event.element.name;
            if (name === "Chord") {
                first = first || event.element.notes[0];
                addChord(host, staff, voice, event, fermatas[event.tick + " " + track], unpitched);
                if (sung)
                    addLyrics(staff, event);
            } else if (name === "RepeatMeasure" || name === "MeasureRepeat") {
                repeats.push(event);
            }
        });
    }
    first = staff.heads[0] || first;
    staff.transposition = first ? first.tpc - first.tpc1 : openingSignature(score, index) - score.keysig;
    staff.inC = !first || first.tpc2 === first.tpc1;
    repeats.forEach(function (repeat) { repeatBars(staff, repeat, music.bars); });
    return staff;
}

function openingSignature(score, staff) {
    var cursor = score.newCursor();
    cursor.track = staff * VOICES;
    cursor.rewind(0);
    return cursor.keySignature;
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

function addChord(host, staff, voice, event, fermata, unpitched) {
    var chord = event.element, notes = chord.notes, shifts = shiftsAt(host, chord.staff, event.tick);
    for (var i = 0; i < notes.length; i++) {
        var note = notes[i];
        var cue = note.play === false && (note.small || chord.small || !note.visible);
        if (cue || note.dead || unpitched.indexOf(Number(note.headGroup)) >= 0 || event.duration < 1)
            continue;
        var pitch = Math.max(0, Math.min(127, note.pitch + shifts.ottava));
        staff.notes.push([event.tick, event.duration, pitch, note.tpc1 - TPC_OF_C, staff.index,
                          voice, Boolean(note.tieBack), Boolean(fermata)]);
        staff.heads.push(note);
        staff.frets.push(shifts.fret && shifts.open.indexOf(note.string) < 0 ? shifts.fret : 0);
    }
}

// What a note's pitch leaves out: an ottava, and a capo over all but the `open` strings. From 4.6.
function shiftsAt(host, staff, tick) {
    if (!staff || typeof staff.pitchOffset !== "function")
        return { ottava: 0, fret: 0 };
    var time = host.fraction(tick, 4 * host.division), capo = staff.capo(time);
    return { ottava: staff.pitchOffset(time), fret: capo.active ? capo.fretPosition : 0, open: capo.ignoredStrings };
}

function addLyrics(staff, event) {
    var lyrics = event.element.lyrics;
    for (var i = 0; i < lyrics.length; i++)
        staff.lyrics.push({ tick: event.tick, staff: staff.index, text: lyrics[i].text, verse: Math.min(lyrics[i].verse + 1, MOST_VERSES) });
}

// The sign for four bars stands in the second of them; the others stand in their first.
function repeatBars(staff, repeat, bars) {
    var count = repeat.element.subtype || 1;
    var first = repeat.bar - (count === 4 ? 1 : 0);
    if (first < count)
        return;
    var from = bars[first - count].onset, to = bars[first].onset;
    var last = bars[Math.min(first + count, bars.length) - 1];
    staff.notes.slice().forEach(function (row, index) {
        var onset = row[0] + to - from;
        if (row[0] >= from && row[0] < to && onset < last.onset + last.duration) {
            staff.notes.push([onset].concat(row.slice(1)));
            staff.heads.push(null);
            staff.frets.push(staff.frets[index]);
        }
    });
}
