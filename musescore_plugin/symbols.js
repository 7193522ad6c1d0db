// The notes in one of MuseScore's own chord symbols, which it respells and transposes as it likes.

var LETTERS = "FCGDAEB";
var SYLLABLES = { Do: "C", Re: "D", "R\u00e9": "D", Mi: "E", Fa: "F", Sol: "G", La: "A", Si: "B" };
var ENGLISH = "[A-H](?:##?|bb?)?";
var GERMAN = "[AE]s(?!us)(?:es|as)?|[A-H](?:(?:is){1,2}|(?:es){1,2}|##?|bb?)?";
var SOLFEGE = "(?:" + Object.keys(SYLLABLES).join("|") + "|[A-H])(?:##?|bb?)?";
var NOTES = [ENGLISH, GERMAN, GERMAN, SOLFEGE, SOLFEGE]; // by chordSymbolSpelling

// A symbol in English ASCII, moved by so many fifths. Any other text is returned as it is.
function english(text, spelling, fifths) {
    var note = "(" + NOTES[spelling] + ")";
    var parts = new RegExp("^" + note + "(.*?)(?:/" + note + ")?$")
        .exec(text.replace(/\u266d/g, "b").replace(/\u266f/g, "#"));
    function moved(name) { return nameOf(placeOf(name, NOTES[spelling] === GERMAN) + fifths); }
    return parts ? moved(parts[1]) + parts[2] + (parts[3] ? "/" + moved(parts[3]) : "") : text;
}

// On the line of fifths, from 0 for F.
function placeOf(name, german) {
    if (german && name === "B")
        return -1;
    var head = Object.keys(SYLLABLES).filter(function (it) { return name.indexOf(it) === 0; })[0] || name[0];
    var signs = name.slice(head.length).replace(/is/g, "#");
    var sharps = signs.split("#").length - signs.split(/[bs]/).length;
    return LETTERS.indexOf(SYLLABLES[head] || head.replace("H", "B")) + 7 * sharps;
}

function nameOf(place) {
    var sharps = Math.floor(place / 7);
    return LETTERS[place - 7 * sharps] + new Array(1 + Math.abs(sharps)).join(sharps > 0 ? "#" : "b");
}
