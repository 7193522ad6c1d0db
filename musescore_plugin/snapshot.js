// Everything that a request says about the open score and its host.
// A snapshot's elements are good only until control returns to MuseScore; its data stays good.
.import "notes.js" as Notes
.import "texts.js" as Texts

// Why the open score cannot be labelled, or "" if it can.
function obstacle(host) {
    if (!host.curScore)
        return "Open a score first." + (host.mscoreMajorVersion >= 4 ? " If MuseScore then stays on Home, click Score." : "");
    if (typeof host.removeElement !== "function")
        return "Chordwise needs MuseScore 3.3 or later.";
    if (isExcerpt(host.curScore) || isUnlistedPart(host))
        return "This tab shows a part. Go to the full score and try again.";
    return "";
}

// MuseScore 4 lists all parts from any tab.
function isExcerpt(score) {
    for (var i = 0; i < score.excerpts.length; i++) {
        var part = score.excerpts[i].partScore;
        if (part && typeof part.is === "function" && part.is(score))
            return true;
    }
    return false;
}

// In MuseScore 3, a part saved as a file of its own keeps its part name, but is among the open scores.
function isUnlistedPart(host) {
    var name = host.curScore.metaTag("partName");
    var open = name && host.scores;
    if (!open || !open.length)
        return false;
    for (var i = 0; i < open.length; i++) {
        if (open[i].metaTag("partName") === name)
            return false;
    }
    return true;
}

// `data` is the request's score, and `view` what its view says about the score.
function take(host) {
    var score = host.curScore;
    var written = Texts.read(host, score), music = Notes.read(host, score, written.fermatas);
    var abilities = abilitiesOf(host), transpositions = {};
    music.staves.forEach(function (staff) { transpositions[staff.index] = staff.transposition; });
    written.texts.forEach(function (text) {
        if (text["native"])
            text.transposition = transpositions[text.staff];
    });
    return {
        score: score,
        name: score.scoreName,
        data: { ticks_per_quarter: host.division, bars: music.bars, notes: music.notes },
        view: {
            host: abilities,
            spelling: spelling(score, written.texts),
            staves: outerStaves(music.staves),
            texts: written.texts.concat(music.lyrics.filter(function (it) { return it.text.length <= Texts.LONGEST; })),
            capo: underCapo(music),
            anchors: abilities.measures ? null : Object.keys(music.anchors).map(Number)
        },
        textElements: written.elements,
        segments: written.segments,
        heads: music.heads,
        anchors: music.anchors
    };
}

// 4.6 is the first to lay a score out for a plugin, and to take a text where no note begins.
function abilitiesOf(host) {
    return {
        campania: host.mscoreMajorVersion >= 4 || Qt.fontFamilies().indexOf("Campania") >= 0,
        numerals: host.HarmonyType !== undefined,
        systems: host.mscoreMajorVersion < 4,
        measures: typeof host.curScore.doLayout === "function"
    };
}

// The note names of the score's chord symbols, numbered as chordSymbolSpelling is since 4.6.
// Before 3.5 the style is hidden, and only an H among the symbols tells.
function spelling(score, texts) {
    var style = score.style;
    if (!style)
        return Number(texts.some(function (it) { return it["native"] && /^H(?!C)|\/H/.test(it.text); }));
    var number = style.value("chordSymbolSpelling");
    if (number !== undefined && number !== null)
        return Number(number);
    return 1 + ["useGermanNoteNames", "useFullGermanNoteNames", "useSolfeggioNoteNames", "useFrenchNoteNames"]
        .map(function (name) { return Boolean(style.value(name)); })
        .indexOf(true);
}

function outerStaves(staves) {
    var shown = staves.filter(function (staff) { return staff.shown; });
    if (!shown.length)
        return null;
    var top = shown[0], bottom = shown[shown.length - 1];
    return { top: top.index, bottom: bottom.index, transposition: top.transposition };
}

function underCapo(music) {
    return music.notes
        .map(function (row, index) { return noteName(row).concat(music.frets[index]); })
        .filter(function (entry) { return entry[4] > 0; });
}

// How a view names a row of the score's notes: tick, staff, voice and pitch.
function noteName(row) {
    return [row[0], row[4], row[5], row[2]];
}

// Either may be a snapshot, or just its `score` and `name`.
function sameScore(one, other) {
    return one.name === other.name && (typeof other.score.is !== "function" || other.score.is(one.score));
}

function sameNotes(one, other) {
    return JSON.stringify(one.data) === JSON.stringify(other.data);
}

function sameContents(one, other) {
    return sameNotes(one, other) && JSON.stringify(one.view) === JSON.stringify(other.view);
}

// What is worth keeping of a snapshot, to compare it with later ones.
function withoutElements(snapshot) {
    return { score: snapshot.score, name: snapshot.name, data: snapshot.data, view: snapshot.view };
}
