// What stands around the top and the bottom staff, from which the daemon estimates where labels fit
// in a host that cannot measure. Our own labels and room are no part of it.
.import "notes.js" as Notes
.import "room.js" as Room
.import "tags.js" as Tags

// A tempo or a rehearsal mark is not among them, since MuseScore puts it beyond our labels.
var SIGNS = {
    Fermata: "fermata", Dynamic: "dynamic", StaffText: "text", SystemText: "text", Expression: "text",
    Harmony: "text", FiguredBass: "text"
};
var STEMS = { UP: 1, 1: 1, DOWN: 2, 2: 2 }; // 3.2 gives a name, later versions a number;

// `snapshot` must be fresh.
function read(host, snapshot) {
    var staves = snapshot.view.staves, signs = [], spaced = [];
    function isOuter(staff) { return staves && (staff === staves.top || staff === staves.bottom); }
    Object.keys(snapshot.segments).forEach(function (tick) {
        var segment = snapshot.segments[tick], annotations = segment.annotations;
        if (!Room.isFree(host, segment))
            spaced.push(Number(tick));
        for (var i = 0; i < annotations.length; i++) {
            var element = annotations[i], staff = Math.floor(element.track / Notes.VOICES);
            if (SIGNS[element.name] && isOuter(staff) && element.visible && !Tags.isOurs(element.z))
                signs.push({ kind: SIGNS[element.name], tick: Number(tick), staff: staff, below: isBelow(host, element) });
        }
    });
    var version = 100 * host.mscoreMajorVersion + host.mscoreMinorVersion;
    return { stacks: stacks(snapshot, isOuter), signs: signs, spaced: spaced, tight: version < 400, additive: version >= 405 };
}

function isBelow(host, element) {
    return Number(element.placement) === Number(host.Placement.BELOW);
}

// For each chord: tick, duration, staff, voice, the lines of its outer notes, and its stem if set.
function stacks(snapshot, isOuter) {
    var found = [], last = [];
    snapshot.heads.forEach(function (note, index) {
        var row = snapshot.data.notes[index];
        if (!note || !isOuter(row[4]))
            return;
        var line = Math.max(-99, Math.min(note.line || 0, 99)); // tablature has none
        if (last[0] === row[0] && last[2] === row[4] && last[3] === row[5]) {
            last[4] = Math.min(last[4], line);
            last[5] = Math.max(last[5], line);
        } else {
            last = [row[0], row[1], row[4], row[5], line, line, STEMS[note.parent.stemDirection] || 0];
            found.push(last);
        }
    });
    return found;
}
