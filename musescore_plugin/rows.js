// Straight rows of labels that do not touch. Distances are in staff spaces.
// A label is {element, tick, row}, and its row "symbols", "numerals" or "keys".
.import "elements.js" as Elements
.import "room.js" as Room
.import "tags.js" as Tags

var GAP = 0.6; // the least between neighbours
var SLACK = 0.3; // added to a shortfall, since a justified line gives only part of it
var MOST_ROUNDS = 6;
var ROW_HEIGHT = 2.8;
var STAFF_HEIGHT = 4; // posY counts from the top line, and an offset below from the bottom one
var LEVEL = 0.02;

// For a host that measures. Must be called inside a command. Returns whether anything moved.
function tidy(host, score, labels) {
    var systems = measure(host, score, labels), changed = false;
    function remeasure() {
        systems = measure(host, score, labels);
        changed = true;
    }
    for (var round = 0; round < MOST_ROUNDS && makeRoom(host, systems); round++)
        remeasure();
    // From the staff outwards. The rows on its two sides do not meet.
    if (align(systems, "symbols") + align(systems, "numerals"))
        remeasure();
    return align(systems, "keys") > 0 || changed;
}

// For a host that only says at which ticks its systems begin. Each label is at the height that its
// own bar is estimated to need, and has its room already.
function level(labels, starts) {
    function bySystem() {
        var systems = starts.map(function () { return []; });
        labels.forEach(function (label) {
            var index = starts.filter(function (start) { return start <= label.tick; }).length - 1;
            var y = label.element.offsetY + (label.row === "symbols" ? 0 : STAFF_HEIGHT);
            systems[index].push({ element: label.element, row: label.row, y: y, shortfall: 0 });
        });
        return systems;
    }
    var systems = bySystem();
    return align(systems, "symbols") + align(systems, "numerals") + align(bySystem(), "keys") > 0;
}

// Lay the score out, and return the labels of each system in order of time, with their positions.
function measure(host, score, labels) {
    score.doLayout(host.fraction(0, 1), host.fraction(-1, 1));
    var systems = {};
    labels.forEach(function (label) {
        var element = label.element, system = element.parent.parent.parent, box = element.bbox;
        if (!system || !system.firstMeasure || !element.visible || !box.width)
            return; // not shown, as in a multi-measure rest or on a hidden staff
        var name = system.firstMeasure.firstSegment.tick, left = element.pagePos.x + box.x;
        systems[name] = systems[name] || [];
        systems[name].push({ element: element, tick: label.tick, row: label.row, left: left, right: left + box.width, y: element.posY });
    });
    return Object.keys(systems).map(function (name) {
        return withShortfalls(systems[name].sort(function (a, b) { return a.tick - b.tick || a.left - b.left; }));
    });
}

// Give each label its `shortfall` of room, and the tick `after` which it is needed. A key counts as
// a neighbour of the next numeral too, which MuseScore would push under it.
function withShortfalls(labels) {
    var last = {};
    labels.forEach(function (label) {
        label.shortfall = 0;
        [last[label.row], label.row === "numerals" && last.keys].forEach(function (before) {
            if (before && before.tick < label.tick && before.right + GAP - label.left > label.shortfall) {
                label.shortfall = before.right + GAP - label.left;
                label.after = before.tick;
            }
        });
        last[label.row] = label;
    });
    return labels;
}

function makeRoom(host, systems) {
    var wanted = {};
    [].concat.apply([], systems).forEach(function (label) {
        var segment = !hasRoom(label) && Room.widenable(host, label.element.parent, label.after);
        if (segment && !(wanted[segment.tick] && wanted[segment.tick].shortfall > label.shortfall))
            wanted[segment.tick] = { segment: segment, shortfall: label.shortfall };
    });
    var ticks = Object.keys(wanted);
    ticks.forEach(function (tick) { Room.widen(host, wanted[tick].segment, wanted[tick].shortfall + SLACK); });
    return ticks.length > 0;
}

// Move each system's labels of a row out to the furthest. Returns how many moved. A move inwards
// would count as a drag, after which MuseScore lets a label overprint.
function align(systems, row) {
    var outwards = row === "symbols" ? -1 : 1, origin = row === "symbols" ? 0 : STAFF_HEIGHT, moved = 0;
    systems.forEach(function (system) {
        var labels = inRow(system, row), free = labels.filter(hasRoom), furthest = -Infinity;
        free.forEach(function (it) { furthest = Math.max(furthest, outwards * it.y); });
        if (row === "keys")
            inRow(system, "numerals").filter(hasRoom).forEach(function (it) { furthest = Math.max(furthest, it.y + ROW_HEIGHT); });
        if (!free.length || labels.every(function (it) { return furthest - outwards * it.y < LEVEL && Tags.isStamped(it.element.offsetY); }))
            return;
        var exact = outwards * furthest - origin, offset = Tags.stamp(exact);
        if (outwards * (exact - offset) > 0.001)
            offset = Tags.stamp(exact + outwards * 0.1);
        labels.forEach(function (it) {
            if (outwards * (offset - it.element.offsetY) > 0.00003) {
                Elements.setHeight(it.element, offset);
                moved++;
            }
        });
    });
    return moved;
}

// One that has none, because of a space that the user set, is left for MuseScore to step aside.
function hasRoom(label) {
    return label.shortfall <= 0;
}

function inRow(labels, row) {
    return labels.filter(function (it) { return it.row === row; });
}
