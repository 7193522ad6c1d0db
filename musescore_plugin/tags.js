// How to know our own labels and colours without the daemon. The scheme is that of
// chordwise/display/tags.py, and a test holds the two together.

var FIRST = 1100000000;
var STEP = 1000000;
var SLOTS = 100;
var MODULUS = 999983;
var PICKED = 5;

// Reddish purple, one step off Okabe and Ito's, so that it is never a colour of the user's.
var TONE_COLOUR = "#cc79a6";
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

// Ours, unedited, and not a reading that the user picked.
function isReplaceable(z, text) {
    var role = Math.floor((z - FIRST) / STEP / 2);
    return isOurs(z) && role !== PICKED && z % STEP === checksum(text);
}
