// HTTP to the daemon's gateway. Every call ends in done(problem, reply), where the problem is a
// sentence that says what to do, or "".
.import "config.js" as Config

var PROTOCOL = 1;

var DOWN = "Chordwise is not running. Type \u201cchordwise serve\u201d in a terminal, or "
    + "\u201cchordwise setup\u201d to have it start whenever you log in. Then try again.";
var TOO_SLOW = "Chordwise took too long. Try again, or with a shorter score. If it happens again, "
    + "type \u201cchordwise doctor\u201d in a terminal.";
var OTHER_VERSION = "This plugin (" + Config.VERSION + ") and the running Chordwise are of different "
    + "versions. Type \u201cchordwise setup\u201d in a terminal, then restart MuseScore.";
var STRANGER = "Another program is answering on port " + Config.PORT + ". Type "
    + "\u201cchordwise doctor\u201d in a terminal to see what to do.";

function status(done) {
    return call("GET", "status", null, false, done);
}

// With `wait`, this returns only after done(), which is the only way in a command-line run.
function analyse(request, wait, done) {
    request.version = PROTOCOL;
    request.deadline = wait ? Config.INSTANT_DEADLINE : Config.PANEL_DEADLINE;
    return call("POST", "analyse", JSON.stringify(request), wait, function (problem, reply) {
        done(problem || (reply.view ? "" : OTHER_VERSION), reply);
    });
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
            if (http.readyState === XMLHttpRequest.DONE && !cancelled)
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
    if (code === "deadline")
        return TOO_SLOW;
    if (code === "stopped")
        return DOWN;
    return reply.error ? "Chordwise says: " + reply.error.message + "." : "";
}
