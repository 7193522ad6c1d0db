// The user's settings, kept in settings.json beside the plugin and shared by both menu entries.

var DEFAULTS = {
    labeller: "", // the daemon's default
    style: "auto",
    detail: 3,
    notation: "roman",
    note_names: "", // the score's own
    symbols: true,
    numerals: true,
    keys: true,
    pivots: true,
    doubts: true,
    cadences: false,
    tones: false,
    parts: false,
    "native": false,
    ignore_symbols: false,
    section: "" // the part of the panel that is unfolded
};
var OPTIONS = ["style", "detail", "notation", "note_names", "native", "ignore_symbols"];
var DISPLAY = ["symbols", "numerals", "keys", "pivots", "doubts", "cadences", "tones", "parts"];

// The settings that have a few values, each with its caption in the panel.
var CHOICES = {
    style: [["auto", "Automatic"], ["classical", "Classical"], ["pop", "Pop and jazz"]],
    notation: [["roman", "Roman"], ["british", "British"], ["nashville", "Nashville"], ["functions", "T S D"]],
    note_names: [["", "As the score"], ["english", "A B C"], ["german", "A H C"], ["solfege", "La Si Do"]],
    detail: [[1, "1"], [2, "2"], [3, "3"], [4, "4"], [5, "5"]]
};

// A missing or damaged file, or a bad value in it, gives the default.
function load(file) {
    var stored = {};
    file.source = path();
    try {
        stored = file.exists() && JSON.parse(file.read()) || {};
    } catch (error) {
        console.log("Chordwise: ignoring damaged settings in " + file.source);
    }
    if (stored["native"] === undefined) // it used to be two switches
        stored["native"] = stored.native_symbols || stored.native_numerals;
    var settings = {};
    Object.keys(DEFAULTS).forEach(function (name) {
        var value = stored[name];
        var valid = name in CHOICES ? CHOICES[name].some(function (it) { return it[0] === value; })
                                    : typeof value === typeof DEFAULTS[name];
        settings[name] = valid ? value : DEFAULTS[name];
    });
    return settings;
}

function subset(settings, names) {
    var found = {};
    names.forEach(function (name) { found[name] = settings[name]; });
    return found;
}

// Save the settings with one of them changed, and return them as a new object.
function change(file, settings, name, value) {
    var changed = JSON.parse(JSON.stringify(settings));
    changed[name] = value;
    file.source = path();
    file.write(JSON.stringify(changed, null, 2));
    return changed;
}

function path() {
    return localPath(String(Qt.resolvedUrl("settings.json")));
}

// FileIO wants a path: /home/..., C:/Users/... or //server/share/...
function localPath(url) {
    return decodeURIComponent(url.replace(/^file:(\/\/\/(?=[A-Za-z]:)|\/\/(?=\/))?/, ""));
}
