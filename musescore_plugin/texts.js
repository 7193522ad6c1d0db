// The texts of a score, as a request's view has them.
.import "notes.js" as Notes
.import "selection.js" as Selection
.import "tags.js" as Tags

var NAMES = { StaffText: true, SystemText: true, Harmony: true, FiguredBass: true };
var FIGURED_BASS = 99; // as a verse
var LONGEST = 1000; // anything longer is no label, and the daemon would refuse it

// `elements` has the element of each of `texts`. `fermatas` is a set of "tick track", and
// `segments` has the segment at each tick where a note or rest may begin.
function read(host, score) {
    var found = { texts: [], elements: [], fermatas: {}, segments: {} };
    var chordRest = Number(host.Segment.ChordRest), parted = score.excerpts.length > 0, diagrams = [];
    for (var segment = score.firstSegment(); segment; segment = segment.next) {
        var annotations = segment.annotations, tick = segment.tick;
        var timed = Number(segment.segmentType) === chordRest;
        if (timed)
            found.segments[tick] = segment;
        for (var i = 0; i < annotations.length; i++) {
            var element = annotations[i], name = element.name;
            if (name === "Fermata" && timed)
                found.fermatas[tick + " " + element.track] = true;
            else if (name === "FretDiagram")
                diagrams.push({ tick: tick, staff: staffOf(element) });
            else if (NAMES[name] && element.text.length <= LONGEST)
                add(found, describe(host, element, tick, parted), element);
        }
    }
    if (diagrams.length)
        addDiagrams(host, score, diagrams, found);
    return found;
}

function describe(host, element, tick, parted) {
    var name = element.name, text = { tick: tick, staff: staffOf(element), text: element.text, z: element.z };
    if (name === "FiguredBass")
        text.verse = FIGURED_BASS;
    if (name === "Harmony") {
        text["native"] = true;
        text.numeral = Number(element.harmonyType) > 0;
        text.capo = Notes.shiftsAt(host, element.staff, tick).fret;
    }
    if (Tags.isOurs(text.z)) {
        text.x = element.offsetX;
        text.y = element.offsetY;
        text.font = element.fontFace;
        if (parted && element.excludeFromParts !== undefined)
            text.in_parts = !element.excludeFromParts;
    }
    return text;
}

// Only a selection leads to the symbol of a fret diagram. Where the host lets us make none, the
// diagram is sent as a symbol that cannot be read.
function addDiagrams(host, score, diagrams, found) {
    var inside = Selection.everything(score, function (element) {
        return element.name === "Harmony" && element.parent.name === "FretDiagram";
    });
    if (inside)
        inside.forEach(function (it) { add(found, describe(host, it, Selection.tickOf(it), false), it); });
    else
        diagrams.forEach(function (it) { add(found, { tick: it.tick, staff: it.staff, text: "", "native": true }, null); });
}

function add(found, text, element) {
    found.texts.push(text);
    found.elements.push(element);
}

function staffOf(element) {
    return Math.max(0, Math.floor(element.track / Notes.VOICES));
}
