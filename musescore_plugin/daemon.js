// HTTP to the daemon's gateway. Every call ends in done(problem, reply), where the problem is a
// sentence that says what to do, or "".
.import "config.js" as Config

var PROTOCOL = 1;
var VIEW = 2;
var LAUNCH_MILLISECONDS = 5000;
var POLL_MILLISECONDS = 200;

var STARTING = "Starting\u2026";
var DOWN = Config.START.length
    ? "Chordwise did not start. Install it again, or type \u201cchordwise doctor\u201d in a terminal to see why."
    : "Chordwise is not running. Install it, or type \u201cchordwise setup\u201d in a terminal. Then try again.";
var TOO_SLOW = "Chordwise took too long. Try again, or with a shorter score. If it happens again, "
    + "type \u201cchordwise doctor\u201d in a terminal.";
var OTHER_VERSION = "This plugin (" + Config.VERSION + ") and the running Chordwise are of different "
    + "versions. Install Chordwise again, or type \u201cchordwise setup\u201d in a terminal. Then restart MuseScore.";
var STRANGER = "Another program is answering on port " + Config.PORT + ". Type "
    + "\u201cchordwise doctor\u201d in a terminal to see what to do.";

function status(wait, done) {
    return call("GET", "status", null, wait, done);
}

// `task` is "analyse" or "mark". With `wait`, this returns only after done(), which is the only way
// in a command-line run.
function post(task, request, wait, done) {
    request.version = PROTOCOL;
    request.view.version = VIEW;
    request.deadline = wait ? Config.INSTANT_DEADLINE : Config.PANEL_DEADLINE;
    return call("POST", task, JSON.stringify(request), wait, function (problem, reply) {
        done(problem || (reply.view && reply.view.version === VIEW ? "" : OTHER_VERSION), reply);
    });
}

// Run the command that leaves a daemon behind, in a QProcess. Returns false if it cannot be run.
function launch(process) {
    if (!Config.START.length)
        return false;
    if (typeof process.startWithArgs === "function")
        process.startWithArgs(Config.START[0], Config.START.slice(1));
    else
        process.start("\"" + Config.START.join("\" \"") + "\"");
    var began = Date.now();
    return process.waitForFinished(LAUNCH_MILLISECONDS) || Date.now() - began > LAUNCH_MILLISECONDS / 2;
}

// Launch the daemon, and return whether it came to answer. A plugin has no way to sleep.
function launchAndWait(process) {
    var end = Date.now() + 1000 * Config.START_DEADLINE, down = true;
    if (!launch(process))
        return false;
    while (down && Date.now() < end) {
        for (var next = Date.now() + POLL_MILLISECONDS; Date.now() < next;) {}
        status(true, function (problem) { down = problem === DOWN; });
    }
    return !down;
}

// Returns a handle whose cancel() makes sure that done() is not called.
function call(method, path, body, wait, done) {
    var http = new XMLHttpRequest(), cancelled = false;
    function finish() {
        var reply = parse(http.responseText);
        done(http.status === 0 ? DOWN : problemWith(reply), reply);
    }
    if (!wait) {
        http.onreadystatechange = function () {
            // A reply may outlive the plugin that asked for it, whose imports are then null.
            if (http.readyState === XMLHttpRequest.DONE && !cancelled && Config)
                finish();
        };
    }
    http.open(method, "http://127.0.0.1:" + Config.PORT + "/v1/" + path, !wait);
    if (body) {
        http.setRequestHeader("Content-Type", "application/json");
        http.send(body);
    } else {
        http.send();
    }
    if (wait)
        finish();
    return {
        cancel: function () {
            cancelled = true;
            if (http.readyState !== XMLHttpRequest.DONE)
                http.abort();
        }
    };
}

function parse(text) {
    try {
        return JSON.parse(text) || {};
    } catch (error) {
        return {};
    }
}

function problemWith(reply) {
    if (typeof reply.version !== "number")
        return STRANGER;
    var code = reply.error && reply.error.code;
    if (reply.version !== PROTOCOL || code === "version" || code === "not_found")
        return OTHER_VERSION;
    if (code === "invalid" && /is not a known field$/.test(reply.error.message))
        return OTHER_VERSION; // an older daemon
    if (code === "invalid" && reply.error.field === "options.key")
        return "Chordwise does not know that key. Type one such as G, Bb or F# minor, or leave the field empty.";
    if (code === "deadline")
        return TOO_SLOW;
    if (code === "stopped")
        return DOWN;
    return reply.error ? "Chordwise says: " + reply.error.message + "." : "";
}
