// One run, for both menu entries: ask the daemon about a snapshot, and write its answer.
//
// A job has `settings` and may have `marking` (check the user's work instead of labelling), `range`
// (ticks to label), `key` (to fix, in `keyRange`), `pick` (a reading to pin), `compare` (other
// labellers to quote) and `wait` (block until done).
// An outcome has a `text`, and may have `problem` or the reply's `view`.
.import "daemon.js" as Daemon
.import "edits.js" as Edits
.import "outline.js" as Outline
.import "selection.js" as Selection
.import "settings.js" as Settings
.import "snapshot.js" as Snapshot

// Ends in done(outcome). Returns a handle with cancel().
function perform(host, snapshot, job, done) {
    if (!snapshot.data.notes.length && !snapshot.view.texts.some(function (it) { return it["native"]; })) {
        done({ text: "This score has no pitched notes or chord symbols to analyse." });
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
    var view = Settings.subset(snapshot.view, Object.keys(snapshot.view));
    view.display = Settings.subset(job.settings, Settings.DISPLAY);
    view.outline = view.host.measures || job.marking || job.compare ? null : Outline.read(host, snapshot);
    view.selection = job.range;
    view.pick = job.pick;
    var options = job.marking ? {} : Settings.subset(job.settings, Settings.OPTIONS);
    options.key = job.key || "";
    if (!job.marking) {
        options.labeller = job.settings.labeller || null;
        options.compare = job.compare;
        options.key_span = job.key ? job.keyRange : null;
    }
    var request = { score: snapshot.data, options: options, view: view };
    return Daemon.post(job.marking ? "mark" : "analyse", request, job.wait, function (problem, reply) {
        done(problem, reply.view);
    });
}

function write(host, sent, job, view) {
    var now = job.wait ? sent : host.curScore && Snapshot.take(host);
    if (!now || !Snapshot.sameScore(sent, now))
        return unwritten("Another score came to the front");
    if (now !== sent && !Snapshot.sameContents(sent, now))
        return unwritten("The score was edited");
    if (job.marking) {
        Edits.mark(host, now, view, job.settings.parts);
        return { text: view.summary, view: view };
    }
    var changed = Edits.label(host, now, job.range, view, job.settings.parts);
    return { text: summary(view, job.range, changed) + (view.notice ? " " + view.notice : ""), view: view };
}

function unwritten(cause) {
    return { text: cause + " during the analysis, so nothing was written. Analyse again.", problem: true };
}

function summary(view, range, changed) {
    var labels = view.labels.filter(function (it) { return Selection.covers(range, it.tick); });
    var doubtful = labels.filter(function (it) { return it.doubtful; }).length;
    var pinned = labels.filter(function (it) { return it.pin; }).length;
    return "Labelled " + count(view.count, "chord") + (range ? " in the selection" : "")
        + (doubtful ? ", " + doubtful + " doubtful" : "")
        + (pinned ? ", " + pinned + " pinned by you" : "")
        + (changed ? "." : ". Nothing changed.");
}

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
