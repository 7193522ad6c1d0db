// The panel's words and lists that depend on its state.
.import "settings.js" as Settings

var STYLES = { classical: "classical", pop: "pop or jazz" };
var INVITATIONS = {
    "": "Click a reading to pin it.",
    picked: "You pinned this reading.",
    typed: "Your own text: retype or delete it in the score."
};

var LAYERS = [
    { name: "symbols", text: "Symbols" },
    { name: "numerals", text: "Numerals" },
    { name: "keys", text: "Keys" }
];
var SWITCHES = [
    { name: "doubts", text: "Colour doubtful labels" },
    { name: "tones", text: "Colour non-chord tones" },
    { name: "cadences", text: "Cadences" },
    { name: "pivots", text: "Pivot chords" },
    { name: "ignore_symbols", text: "Ignore my chord symbols" },
    { name: "native", text: "Native symbols and numerals" },
    { name: "parts", text: "Labels in the parts too" }
];
var GROUPS = [
    group("style", "Style"),
    group("notation", "Numerals"),
    group("note_names", "Note names"),
    group("detail", "Detail, from few chords to many")
];

function group(name, heading) {
    var choices = Settings.CHOICES[name].map(function (it) { return { name: name, value: it[0], text: it[1] }; });
    return { heading: heading, choices: choices };
}

function labellerGroup(labellers, usual) {
    var choices = labellers.map(function (it) {
        return { name: "labeller", value: it.name, text: it.name === usual ? "Recommended" : it.name.toUpperCase() };
    });
    return { heading: "Labeller", choices: choices };
}

// Nothing is said about the recommended one.
function aboutLabeller(labellers, name, usual) {
    var chosen = labellers.filter(function (it) { return it.name === name && name !== usual; })[0];
    return chosen ? "A second opinion, less accurate. " + chosen.description + "." : "";
}

function aboutStyle(style) {
    return style ? "Read as " + STYLES[style] : "";
}

function aboutLabel(label) {
    if (!label)
        return "Click a note or a label in the score to see how else it can be read.";
    return "<b>Bar " + label.bar + ", beat " + label.beat + ".</b> " + INVITATIONS[label.pin];
}
