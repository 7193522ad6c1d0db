// What the panel does. `panel` is the root of AnalyseHarmony.qml, whose properties are the state.
.import "config.js" as Config
.import "daemon.js" as Daemon
.import "run.js" as Run
.import "selection.js" as Selection
.import "settings.js" as Settings
.import "snapshot.js" as Snapshot
.import "tags.js" as Tags
.import "watch.js" as Watch

var READY = "Labels the whole score, or the bars that you select.";
var CHANGED = "The score has changed. Click again to bring it up to date.";

var work = null; // the request whose answer will be written
var look = null; // the request that only fills "Check and correct"
var probe = null; // the request for the daemon's status
var startedAt = 0; // when we launched the daemon...
var afterStart = null; // ...and what is to be done once it answers
var front = null; // the score in front, as {score, name}
var watch = null; // that score as it was when the panel last spoke of it
var shown = null; // the snapshot that panel.labels describes...
var compared = false; // ...and whether they quote the other labellers
var lastRange = null;
var lastSelected = -1;

function open(panel) {
    panel.settings = Settings.load(panel.files);
    noteFront(panel);
    rest(panel);
    connect(panel, function () { startDaemon(panel, null); });
}

// Ask which labellers there are. The panel repeats this for as long as the daemon is away.
function connect(panel, whenDown) {
    cancel(probe);
    probe = Daemon.status(false, function (problem, reply) {
        probe = null;
        if (problem === Daemon.DOWN && whenDown)
            return whenDown();
        var wasAway = panel.away || panel.starting, action = afterStart;
        panel.away = Boolean(problem);
        panel.starting = false;
        afterStart = null;
        if (!problem)
            offer(panel, reply);
        if (problem && !panel.busy)
            report(panel, { text: problem, problem: true });
        else if (action)
            action();
        else if (wasAway && !panel.busy)
            rest(panel);
    });
}

// The launch itself waits for `awaitDaemon`, so that the panel is painted first.
function startDaemon(panel, action) {
    afterStart = action || afterStart;
    if (!panel.starting)
        startedAt = 0;
    panel.away = false;
    panel.starting = true;
    report(panel, { text: Daemon.STARTING });
}

// Called a few times a second while the daemon starts.
function awaitDaemon(panel) {
    var hopeful = startedAt ? Date.now() < startedAt + 1000 * Config.START_DEADLINE : Daemon.launch(panel.launcher);
    startedAt = startedAt || Date.now();
    if (hopeful) {
        if (!probe)
            connect(panel, function () {});
        return;
    }
    afterStart = null;
    panel.starting = false;
    panel.away = true;
    report(panel, { text: Daemon.DOWN, problem: true });
}

function offer(panel, status) {
    panel.defaultLabeller = status.default_labeller;
    panel.labellers = status.labellers.filter(function (it) { return it.state !== "failed"; });
    if (!status.labellers.some(function (it) { return it.name === panel.settings.labeller; }))
        store(panel, "labeller", "");
}

function analyse(panel) {
    withScore(panel, function (snapshot) {
        start(panel, snapshot, { range: Selection.range(snapshot.score) });
    });
}

function checkWork(panel) {
    withScore(panel, function (snapshot) { start(panel, snapshot, { marking: true }); });
}

// Change a setting. A score that has our labels shows the change at once.
function choose(panel, name, value) {
    store(panel, name, value);
    compared = false;
    withScore(panel, function (snapshot) {
        var labelled = snapshot.view.texts.some(function (it) { return Tags.isOurs(it.z) && !Tags.hasRole(it.z, Tags.FAULT); });
        if (labelled || panel.labelled || panel.busy)
            start(panel, snapshot, { range: currentRange(snapshot) });
        else
            inspect(panel);
    });
}

// Pin a reading on the current label; without one, take the pin back.
function pick(panel, reading) {
    var choice = { tick: panel.current.tick, key: reading && reading.key, roman: reading && reading.roman };
    withScore(panel, function (snapshot) {
        if (!isShown(snapshot)) {
            report(panel, { text: "The score has changed, so these readings are new. Choose again." });
            inspect(panel);
        } else {
            var range = Selection.covers(lastRange, choice.tick) ? lastRange : null;
            start(panel, snapshot, { range: range, keyRange: lastRange, pick: choice });
        }
    });
}

function removeLabels(panel) {
    stop(panel);
    withScore(panel, function (snapshot) {
        var range = Selection.range(snapshot.score);
        report(panel, Run.removeLabels(panel, snapshot, range));
        if (!range)
            forget(panel);
        panel.faults = panel.faults.filter(function (it) { return !Selection.covers(range, it.tick); });
        watch = beginWatch(panel);
    });
}

function unfold(panel, section) {
    store(panel, "section", panel.settings.section === section ? "" : section);
    inspect(panel);
}

// Go to a label or a fault. `name` is that of a note to prefer to the top one.
function goTo(panel, tick, name) {
    panel.tick = tick;
    withScore(panel, function (snapshot) {
        var notes = snapshot.data.notes;
        var heads = snapshot.heads.filter(function (head, index) {
            return head && (name ? Snapshot.noteName(notes[index]).join() === name.join() : notes[index][0] === tick);
        });
        var bar = snapshot.data.bars.filter(function (it) { return it.onset <= tick; }).pop();
        if (heads.length)
            Selection.reveal(panel, heads[0], bar.onset);
        lastSelected = Selection.tick(snapshot.score);
    });
    inspect(panel);
}

// Called a few times a second, since not every host says when the score or the selection changes.
function follow(panel) {
    if (noteFront(panel)) {
        forget(panel);
        panel.key = "";
        if (!panel.busy && !panel.away && !panel.starting)
            rest(panel);
    }
    var tick = Selection.tick(panel.curScore);
    var edited = watch && !panel.busy && Watch.changed(watch, panel.curScore, tick);
    var moved = tick !== lastSelected && tick >= 0;
    lastSelected = tick;
    if (moved)
        panel.tick = tick;
    if (edited) {
        clearResults(panel);
        report(panel, { text: CHANGED });
    }
    if (moved || edited)
        inspect(panel);
}

function beginWatch(panel) {
    return Watch.begin(panel.curScore, Selection.tick(panel.curScore));
}

// Returns whether another score, or none, has come to the front.
function noteFront(panel) {
    var score = panel.curScore, before = front;
    front = score ? { score: score, name: score.scoreName } : null;
    return before && front ? !Snapshot.sameScore(before, front) : before !== front;
}

function giveUp(panel) {
    stop(panel);
    report(panel, { text: Daemon.TOO_SLOW, problem: true });
}

function start(panel, snapshot, job) {
    stop(panel);
    job.settings = panel.settings;
    job.key = panel.key.trim();
    job.keyRange = job.pick ? job.keyRange : job.range;
    panel.busy = true;
    report(panel, { text: job.marking ? "Checking\u2026" : "Analysing\u2026" });
    work = Run.perform(panel, snapshot, job, function (outcome) {
        panel.busy = false;
        if (outcome.text === Daemon.DOWN && !job.retried)
            return startDaemon(panel, function () { retry(panel, job); });
        if (noteFront(panel))
            forget(panel);
        report(panel, outcome);
        panel.away = outcome.text === Daemon.DOWN;
        if (outcome.view)
            present(panel, snapshot, job, outcome.view);
    });
}

function retry(panel, job) {
    job.retried = true;
    withScore(panel, function (snapshot) { start(panel, snapshot, job); });
}

function present(panel, snapshot, job, view) {
    watch = beginWatch(panel);
    if (job.marking) {
        panel.faults = view.faults;
        return;
    }
    panel.labelled = true;
    lastRange = job.range;
    show(panel, snapshot, view, false);
    connect(panel);
    inspect(panel);
}

// Bring the readings up to date, with the other labellers' opinions, if someone is looking.
function inspect(panel) {
    if (panel.settings.section !== "check" || panel.tick < 0 || panel.busy || Snapshot.obstacle(panel))
        return;
    var snapshot = Snapshot.take(panel);
    if (compared && isShown(snapshot) && Snapshot.sameContents(shown, snapshot))
        return;
    if (!isShown(snapshot))
        panel.labels = [];
    cancel(look);
    var others = panel.labellers
        .filter(function (it) { return it.state === "ready" && it.name !== panel.labeller; })
        .map(function (it) { return it.name; });
    var job = { settings: panel.settings, compare: others, key: panel.key.trim(), keyRange: lastRange };
    watch = watch || beginWatch(panel);
    look = Run.ask(panel, snapshot, job, function (problem, view) {
        if (!problem)
            show(panel, snapshot, view, true);
        else if (!panel.labels.length && !panel.starting)
            report(panel, { text: problem, problem: true });
    });
}

function show(panel, snapshot, view, withOthers) {
    shown = Snapshot.withoutElements(snapshot);
    compared = withOthers;
    panel.styleUsed = view.style;
    panel.labels = view.labels;
    panel.doubts = view.labels.filter(function (it) { return it.doubtful && Selection.covers(lastRange, it.tick); });
}

// Whether the panel's readings are of this score and these notes.
function isShown(snapshot) {
    return Boolean(shown) && Snapshot.sameScore(shown, snapshot) && Snapshot.sameNotes(shown, snapshot);
}

function clearResults(panel) {
    cancel(look);
    watch = null;
    compared = panel.labelled = false;
    panel.styleUsed = "";
    panel.labels = [];
    panel.doubts = [];
    panel.faults = [];
}

function forget(panel) {
    clearResults(panel);
    shown = lastRange = afterStart = null;
    panel.tick = -1;
}

// The selected range, or else the one last labelled in this score.
function currentRange(snapshot) {
    return Selection.range(snapshot.score) || (isShown(snapshot) ? lastRange : null);
}

function withScore(panel, action) {
    if (noteFront(panel))
        forget(panel);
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
    afterStart = null;
    panel.busy = false;
}

function cancel(request) {
    if (request)
        request.cancel();
}

function store(panel, name, value) {
    if (panel.settings[name] !== value)
        panel.settings = Settings.change(panel.files, panel.settings, name, value);
}

function rest(panel) {
    report(panel, { text: Snapshot.obstacle(panel) || READY });
}

function report(panel, outcome) {
    panel.status = outcome.text;
    panel.trouble = Boolean(outcome.problem);
}
