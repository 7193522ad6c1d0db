// One run, for both menu entries: read the score, ask the daemon, write its answer.
//
// A job has `settings` and may have `range` (ticks to label), `pick` (a reading to pin), `compare`
// (other labellers to quote) and `wait` (block until done).
.import "daemon.js" as Daemon
.import "edits.js" as Edits
.import "settings.js" as Settings
.import "snapshot.js" as Snapshot

// Ends in done({text, problem, labels}). Returns a handle with cancel().
function label(host, snapshot, job, done) {
    if (!snapshot.data.notes.length) {
        done({ text: "This score has no pitched notes to analyse." });
        return null;
    }
    return ask(host, snapshot, job, function (problem, view) {
        done(problem ? { text: problem, problem: true } : guarded(function () {
            return write(host, snapshot, job, view);
        }));
    });
}

// Ends in done(problem, view), and writes nothing.
function ask(host, snapshot, job, done) {
    var settings = job.settings, display = {};
    Settings.DISPLAY.forEach(function (name) { display[name] = settings[name]; });
    display.native_numerals = settings.native_numerals && Edits.hasNativeNumerals(host);
    var request = {
        score: snapshot.data,
        options: {
            labeller: settings.labeller || null,
            style: settings.style,
            detail: settings.detail,
            compare: job.compare
        },
        view: {
            display: display,
            staves: snapshot.staves,
            texts: snapshot.texts,
            selection: job.range,
            pick: job.pick
        }
    };
    return Daemon.analyse(request, job.wait, function (problem, reply) {
        done(problem, reply.view);
    });
}

function write(host, sent, job, view) {
    var now = job.wait ? sent : host.curScore && Snapshot.take(host);
    if (!now || !Snapshot.sameScore(sent, now))
        return unwritten("Another score came to the front");
    if (now !== sent && !Snapshot.sameContents(sent, now))
        return unwritten("The score was edited");
    var changed = Edits.apply(host, now, job.range, view);
    return { text: summary(view, job.range, changed), labels: view.labels };
}

function unwritten(cause) {
    return { text: cause + " during the analysis, so nothing was written. Analyse again.", problem: true };
}

function summary(view, range, changed) {
    var labels = view.labels.filter(function (it) { return Snapshot.covers(range, it.tick); });
    var doubtful = labels.filter(function (it) { return it.doubtful; }).length;
    var pinned = labels.filter(function (it) { return it.pin; }).length;
    return "Labelled " + count(view.count, "chord") + (range ? " in the selection" : "")
        + (doubtful ? ", " + doubtful + " doubtful" : "")
        + (pinned ? ", " + pinned + " pinned by you" : "")
        + (changed ? "." : ". Nothing changed.");
}

// Returns {text, problem}.
function removeLabels(host, snapshot, range) {
    return guarded(function () {
        var result = Edits.clear(host, snapshot, range);
        var where = range ? " in the selection" : "";
        var text = result.changed ? "Removed " + count(result.removed, "label") + where + "."
                                  : "There are no labels to remove" + where + ".";
        return { text: text + (result.kept ? " Kept " + result.kept + " that you picked or edited." : "") };
    });
}

// The outcome of a step, or of its failure. Edits roll themselves back.
function guarded(step) {
    try {
        return step();
    } catch (error) {
        console.log("Chordwise: " + error + "\n" + error.stack);
        return { text: "Something went wrong (" + error.message + "). The score is as it was.", problem: true };
    }
}

function count(number, noun) {
    return number + " " + noun + (number === 1 ? "" : "s");
}
