// The panel's colours. Each text colour has a contrast of at least 4.5 to what lies behind it.

var LIGHT = {
    background: "#f6f6f4", surface: "#ffffff", line: "#cfd1d4", hover: "#e6ebf2",
    text: "#1d2126", muted: "#5b626b", accent: "#1b5fa8", onAccent: "#ffffff",
    tint: "#dce8f6", warning: "#a84300"
};
var DARK = {
    background: "#2b2d31", surface: "#383b41", line: "#575b63", hover: "#454951",
    text: "#f0f1f3", muted: "#b3b8c0", accent: "#86bbf3", onAccent: "#10243a",
    tint: "#34495f", warning: "#ffb074"
};

// MuseScore 4 has a theme of its own, in `ui`; MuseScore 3 sets the system palette.
function choose(ui, windowColour) {
    var ground = ui && ui.theme && ui.theme.backgroundPrimaryColor || windowColour;
    return 0.3 * ground.r + 0.6 * ground.g + 0.1 * ground.b < 0.5 ? DARK : LIGHT;
}
