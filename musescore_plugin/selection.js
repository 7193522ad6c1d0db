// What the user has selected, and the two reasons for which we change that.

var MOST_STEPS = 5000;

// The selected range of ticks, or null. A single clicked note is no range.
function range(score) {
    var cursor = score.newCursor();
    cursor.rewind(1);
    if (!cursor.segment)
        return null;
    var first = score.selection && score.selection.startSegment;
    var start = first ? first.tick : cursor.tick;
    cursor.rewind(2);
    var end = cursor.segment ? cursor.tick : score.lastSegment.tick;
    return { start: Math.min(start, end), end: end };
}

function covers(range, tick) {
    return !range || (tick >= range.start && tick < range.end);
}

// The tick of the selected note or text, or -1.
function tick(score) {
    return tickOf(first(score));
}

function first(score) {
    var selected = score && score.selection && score.selection.elements;
    return selected && selected.length ? selected[0] : null;
}

function tickOf(element) {
    while (element && element.name !== "Segment")
        element = element.parent;
    return element ? element.tick : -1;
}

// The `wanted` elements of the whole score, or null before 3.5. The user's selection is put back.
function everything(score, wanted) {
    var selection = score.selection;
    if (typeof selection.selectRange !== "function")
        return null;
    var beyond = score.lastSegment.tick + 1, before = range(score);
    var staves = [selection.startStaff, selection.endStaff], elements = before ? [] : list(selection.elements);
    var allowed = change(score, function () { return selection.selectRange(0, beyond, 0, score.nstaves); });
    if (!allowed)
        return null;
    var found = list(selection.elements).filter(wanted);
    change(score, function () {
        selection.clear();
        if (before)
            selection.selectRange(before.start, before.end + 1 === beyond ? beyond : before.end, staves[0], staves[1]);
        elements.forEach(function (element) { selection.select(element, true); });
    });
    return found;
}

// Select a note and scroll to it. `barStart` is the tick of its bar.
function reveal(host, note, barStart) {
    var score = host.curScore;
    if (typeof score.selection.select !== "function")
        return walkTo(host, barStart, tickOf(note));
    change(score, function () { score.selection.select(note); });
    if (typeof score.showElementInScore === "function")
        score.showElementInScore(note);
}

// 3.2 lets a plugin select nothing, so this does what the arrow keys would, on the top staff.
function walkTo(host, barStart, target) {
    var score = host.curScore, steps = 0;
    function step(command, arrived) {
        while (!arrived() && steps++ < MOST_STEPS)
            host.cmd(command);
    }
    host.cmd("escape");
    host.cmd("first-element");
    step("next-element", function () { return first(score) && /^(Note|Rest)$/.test(first(score).name); });
    step("next-measure", function () { return tick(score) >= barStart; });
    step("next-chord", function () { return tick(score) >= target; });
    if (tick(score) > target)
        host.cmd("prev-chord");
}

// MuseScore lists and draws a new selection at the end of a command.
function change(score, action) {
    score.startCmd();
    try {
        return action();
    } finally {
        score.endCmd();
    }
}

function list(elements) {
    var copy = [];
    for (var i = 0; i < elements.length; i++)
        copy.push(elements[i]);
    return copy;
}
