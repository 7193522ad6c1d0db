// How to know our own labels, positions, room and colours without the daemon. The scheme is that
// of chordwise/display/tags.py, and a test holds the two together.
.import "symbols.js" as Symbols

var FIRST = 1100000000;
var STEP = 1000000;
var SLOTS = 100;
var ROLES = 10;
var MODULUS = 999983;
var SYMBOL = 0, PICKED = 5, FAULT = 6;
var ROOM_DIGITS = 0.0037;
var TRANSPOSED_RUN = 3;
var FURTHEST_SHIFT = 14;

// Each is one step off a well-known colour, so that it is never a colour of the user's.
var TONE_COLOUR = "#cc79a6";
var FAULT_COLOUR = "#d7191d";
var DEFAULT_COLOUR = "#000000";

var ENTITIES = { "&lt;": "<", "&gt;": ">", "&quot;": "\"", "&amp;": "&" };

function checksum(text) {
    var plain = text
        .replace(/<[^>]*>/g, "")
        .replace(/&(lt|gt|quot|amp);/g, function (entity) { return ENTITIES[entity]; })
        .replace(/\s/g, "")
        .replace(/\u266d/g, "b")
        .replace(/\u266f/g, "#");
    var total = 0;
    for (var i = 0; i < plain.length; i++)
        total = (total * 257 + plain.charCodeAt(i)) % MODULUS;
    return total;
}

function isOurs(z) {
    return z >= FIRST && z < FIRST + STEP * SLOTS;
}

function hasRole(z, role) {
    return isOurs(z) && Math.floor((z - FIRST) / STEP / 2) % ROLES === role;
}

function isUnedited(z, text) {
    return isOurs(z) && z % STEP === checksum(text);
}

// For each text of a view, in order of time, whether it is ours, unedited and not the user's pick.
// `spelling` is the score's chordSymbolSpelling.
function removable(texts, spelling) {
    var shifts = texts.map(function (it) {
        return it["native"] && hasRole(it.z, SYMBOL) ? shiftOf(it, spelling) : undefined;
    });
    var moved = transpositions(shifts.filter(function (shift) { return shift >= 0; }));
    return texts.map(function (it, index) {
        return shifts[index] === undefined ? isUnedited(it.z, it.text) && !hasRole(it.z, PICKED)
                                           : moved.indexOf(shifts[index]) >= 0;
    });
}

// The fifths, within an octave, that take a native symbol back to the one that we wrote, or -1.
function shiftOf(text, spelling) {
    for (var step = 0; step <= 2 * FURTHEST_SHIFT; step++) {
        var fifths = step % 2 ? -(step + 1) / 2 : step / 2;
        if (isUnedited(text.z, Symbols.english(text.text, spelling, fifths)))
            return (fifths + 24) % 12;
    }
    return -1;
}

// MuseScore's Transpose moves neighbours by the same interval, which a correction does not.
function transpositions(shifts) {
    var enough = Math.min(TRANSPOSED_RUN, Math.max(shifts.length, 2)), run = 0;
    return [0].concat(shifts.filter(function (shift, index) {
        run = shift === shifts[index - 1] ? run + 1 : 1;
        return run >= enough;
    }));
}

// The nearest offset whose last digits say that we set it.
function stamp(spaces) {
    var tenths = Math.round(10 * spaces);
    return (1000 * tenths + 1 + (tenths * 37 % 89 + 89) % 89) / 10000;
}

function isStamped(spaces) {
    return Math.abs(stamp(spaces) - spaces) < 0.00003;
}

// A leading space of at least so many staff spaces, whose last digits say that we made it.
function room(shortfall) {
    return Math.ceil(10 * shortfall) / 10 + ROOM_DIGITS;
}

function isOurRoom(space) {
    return Math.abs(space % 0.1 - ROOM_DIGITS) < 0.00005;
}
