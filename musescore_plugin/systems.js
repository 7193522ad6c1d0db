// Where the systems of a score begin, in MuseScore 3. It tells a plugin nothing of its layout, but
// will export the positions of the bars. The files go to the temporary folder, and are removed at once.

// The first tick of each system, or only the score's if they cannot be told. `stale` says that the
// score has changed since it was laid out.
function starts(host, score, bars, stale) {
    if (stale)
        exported(host, score, "mscz"); // its thumbnail is the only way to a layout inside a command
    var places = (exported(host, score, "mpos").match(/<element .*>/g) || []).map(function (bar) {
        return bar.match(/ (y|page)="[^"]*"/g).join();
    });
    if (places.length !== bars.length) // as with multi-measure rests
        return [0];
    return bars
        .filter(function (bar, index) { return places[index] !== places[index - 1]; })
        .map(function (bar) { return bar.onset; });
}

function exported(host, score, format) {
    var file = host.files, name = file.tempPath() + "/chordwise-" + Math.random().toString(36).slice(2);
    if (!host.writeScore(score, name, format))
        return "";
    file.source = name + "." + format;
    var text = format === "mpos" ? file.read() : "";
    file.remove();
    return text;
}
