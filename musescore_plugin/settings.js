// The user's settings, kept in settings.json beside the plugin and shared by both menu entries.

var DEFAULTS = {
    labeller: "", // the daemon's default
    style: "classical",
    detail: 3,
    symbols: true,
    numerals: true,
    keys: true,
    pivots: true,
    doubts: true,
    cadences: false,
    tones: false,
    native_symbols: false,
    native_numerals: false,
    section: "" // the part of the panel that is unfolded
};
var CHOICES = { style: ["classical", "pop"], detail: [1, 2, 3, 4, 5] };
var DISPLAY = ["symbols", "numerals", "keys", "pivots", "doubts", "cadences", "tones",
               "native_symbols", "native_numerals"];

// A missing or damaged file, or a bad value in it, gives the default.
function load(file) {
    var stored = {};
    file.source = path();
    try {
        stored = file.exists() && JSON.parse(file.read()) || {};
    } catch (error) {
        console.log("Chordwise: ignoring damaged settings in " + file.source);
    }
    var settings = {};
    Object.keys(DEFAULTS).forEach(function (name) {
        var value = stored[name];
        var valid = name in CHOICES ? CHOICES[name].indexOf(value) >= 0
                                    : typeof value === typeof DEFAULTS[name];
        settings[name] = valid ? value : DEFAULTS[name];
    });
    return settings;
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
