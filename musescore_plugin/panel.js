// What the panel does. `panel` is the root of AnalyseHarmony.qml, whose properties are the state.
.import "daemon.js" as Daemon
.import "edits.js" as Edits
.import "run.js" as Run
.import "settings.js" as Settings
.import "snapshot.js" as Snapshot
.import "tags.js" as Tags

var READY = "Labels the whole score, or the bars that you select.";

var work = null; // the request whose answer will be written
var look = null; // the request that only fills "Check and correct"
var probe = null; // the request for the daemon's status
var shown = null; // the snapshot that panel.labels describes...
var compared = false; // ...and whether they quote the other labellers
var lastRange = null;
var lastSelected = -1;

function open(panel) {
    panel.settings = Settings.load(panel.settingsFile);
    report(panel, { text: READY });
    connect(panel);
}

// Ask which labellers there are. The panel repeats this for as long as the daemon is away.
function connect(panel) {
    cancel(probe);
    probe = Daemon.status(function (problem, reply) {
        var wasAway = panel.away;
        panel.away = Boolean(problem);
        if (!problem)
            offer(panel, reply);
        if (!panel.busy && (problem || wasAway))
            report(panel, { text: problem || READY, problem: Boolean(problem) });
    });
}

function offer(panel, status) {
    panel.defaultLabeller = status.default_labeller;
    panel.labellers = status.labellers.filter(function (it) { return it.state !== "failed"; });
    if (!status.labellers.some(function (it) { return it.name === panel.settings.labeller; }))
        store(panel, "labeller", "");
}

function analyse(panel) {
    withScore(panel, function (snapshot) {
        start(panel, snapshot, { range: Snapshot.selectedRange(snapshot.score) });
    });
}

// Change a setting. A score that has our labels shows the change at once.
function choose(panel, name, value) {
    store(panel, name, value);
    compared = false;
    withScore(panel, function (snapshot) {
        var known = shown && Snapshot.sameScore(shown, snapshot) && panel.labelled;
        var labelled = snapshot.texts.some(function (it) { return Tags.isReplaceable(it.z, it.text); });
        if (known || labelled || panel.busy)
            start(panel, snapshot, { range: currentRange(snapshot) });
        else
            inspect(panel);
    });
}

// Pin a reading on the current label; without one, take the pin back.
function pick(panel, reading) {
    var choice = { tick: panel.current.tick, key: reading && reading.key, roman: reading && reading.roman };
    withScore(panel, function (snapshot) {
        if (!Snapshot.sameScore(shown, snapshot) || !Snapshot.sameNotes(shown, snapshot)) {
            report(panel, { text: "The score has changed, so these readings are new. Choose again." });
            inspect(panel);
        } else {
            var range = Snapshot.covers(lastRange, choice.tick) ? lastRange : null;
            start(panel, snapshot, { range: range, pick: choice });
        }
    });
}

function removeLabels(panel) {
    stop(panel);
    withScore(panel, function (snapshot) {
        var range = Snapshot.selectedRange(snapshot.score);
        report(panel, Run.removeLabels(panel, snapshot, range));
        if (!range)
            forget(panel);
    });
}

function unfold(panel, section) {
    store(panel, "section", panel.settings.section === section ? "" : section);
    inspect(panel);
}

function goTo(panel, tick) {
    panel.tick = tick;
    withScore(panel, function (snapshot) {
        if (Snapshot.sameScore(shown, snapshot))
            Snapshot.reveal(snapshot, tick);
    });
    inspect(panel);
}

// Called a few times a second, since not every host says when the selection changes.
function followSelection(panel) {
    var score = panel.curScore;
    if (shown && (!score || score.scoreName !== shown.name))
        forget(panel);
    var tick = Snapshot.selectedTick(score);
    if (tick !== lastSelected && tick >= 0) {
        panel.tick = tick;
        inspect(panel);
    }
    lastSelected = tick;
}

function giveUp(panel) {
    stop(panel);
    report(panel, { text: Daemon.TOO_SLOW, problem: true });
}

function start(panel, snapshot, job) {
    stop(panel);
    job.settings = panel.settings;
    panel.busy = true;
    report(panel, { text: "Analysing\u2026" });
    work = Run.label(panel, snapshot, job, function (outcome) {
        panel.busy = false;
        report(panel, outcome);
        if (outcome.text === Daemon.DOWN)
            panel.away = true;
        if (!outcome.labels)
            return;
        panel.away = false;
        panel.labelled = true;
        lastRange = job.range;
        show(panel, snapshot, outcome.labels, false);
        connect(panel);
        inspect(panel);
    });
}

// Bring the readings up to date, with the other labellers' opinions, if someone is looking.
function inspect(panel) {
    if (panel.settings.section !== "check" || panel.tick < 0 || panel.busy || Snapshot.obstacle(panel))
        return;
    var snapshot = Snapshot.take(panel);
    var fresh = shown && Snapshot.sameScore(shown, snapshot) && Snapshot.sameContents(shown, snapshot);
    if (fresh && compared)
        return;
    if (shown && !Snapshot.sameNotes(shown, snapshot))
        panel.labels = [];
    cancel(look);
    var others = panel.labellers
        .filter(function (it) { return it.state === "ready" && it.name !== panel.labeller; })
        .map(function (it) { return it.name; });
    look = Run.ask(panel, snapshot, { settings: panel.settings, compare: others }, function (problem, view) {
        if (!problem)
            show(panel, snapshot, view.labels, true);
        else if (!panel.labels.length)
            report(panel, { text: problem, problem: true });
    });
}

function show(panel, snapshot, labels, withOthers) {
    shown = Snapshot.withoutElements(snapshot);
    compared = withOthers;
    panel.labels = labels;
    panel.doubts = labels.filter(function (it) { return it.doubtful && Snapshot.covers(lastRange, it.tick); });
}

function forget(panel) {
    cancel(look);
    shown = lastRange = null;
    panel.labelled = false;
    panel.labels = [];
    panel.doubts = [];
    panel.tick = -1;
}

// The selected range, or else the one last labelled in this score.
function currentRange(snapshot) {
    var known = shown && Snapshot.sameScore(shown, snapshot) && Snapshot.sameNotes(shown, snapshot);
    return Snapshot.selectedRange(snapshot.score) || (known ? lastRange : null);
}

function withScore(panel, action) {
    var obstacle = Snapshot.obstacle(panel);
    var failure = obstacle ? { text: obstacle, problem: true } : Run.guarded(function () {
        action(Snapshot.take(panel));
    });
    if (failure) {
        stop(panel);
        report(panel, failure);
    }
}

function stop(panel) {
    cancel(work);
    cancel(look);
    panel.busy = false;
}

function cancel(request) {
    if (request)
        request.cancel();
}

function store(panel, name, value) {
    if (panel.settings[name] !== value)
        panel.settings = Settings.change(panel.settingsFile, panel.settings, name, value);
}

function report(panel, outcome) {
    panel.status = outcome.text;
    panel.trouble = Boolean(outcome.problem);
}

function labelAt(labels, tick) {
    return labels.filter(function (it) { return it.tick <= tick && tick < it.end; })[0] || null;
}

function options(panel) {
    return [
        { name: "doubts", text: "Colour doubtful labels" },
        { name: "tones", text: "Colour non-chord tones" },
        { name: "cadences", text: "Cadences" },
        { name: "pivots", text: "Pivot chords" },
        { name: "native_symbols", text: "Native chord symbols" },
        { name: "native_numerals", text: "Native Roman numerals" }
    ].filter(function (it) { return it.name !== "native_numerals" || Edits.hasNativeNumerals(panel); });
}

var INVITATIONS = {
    "": "Click a reading to pin it.",
    picked: "You pinned this reading.",
    typed: "Your own text: retype or delete it in the score."
};

function heading(label) {
    if (!label)
        return "Click a note or a label in the score to see how else it can be read.";
    return "<b>Bar " + label.bar + ", beat " + label.beat + ".</b> " + INVITATIONS[label.pin];
}
