// Every change to a score begins here. Each is one undo step, or does not happen at all.
// A snapshot must be fresh.
.import "elements.js" as Elements
.import "parts.js" as Parts
.import "room.js" as Room
.import "rows.js" as Rows
.import "selection.js" as Selection
.import "snapshot.js" as Snapshot
.import "systems.js" as Systems
.import "tags.js" as Tags

// Write the labels of a reply's view. Returns whether anything changed.
function label(host, snapshot, range, view, inParts) {
    var score = snapshot.score, can = snapshot.view.host;
    var relabelled = view.remove.length + view.add.length > 0;
    // Room is given back whenever the labels change, and then made anew.
    var room = relabelled || !view.rows.length ? Room.changes(host, snapshot, range, view.room) : [];
    var colours = colourChanges(snapshot, range, view.tones, Tags.TONE_COLOUR);
    return atomically(score, function () {
        var added = replaceTexts(host, snapshot, view, inParts);
        Room.make(room);
        paint(colours);
        var labels = inRows(snapshot, view, added), moved = false;
        if (can.measures)
            moved = Rows.tidy(host, score, labels);
        else if (can.systems)
            moved = Rows.level(labels, Systems.starts(host, score, snapshot.data.bars, relabelled));
        var hidden = Parts.showLabels(host, score, inParts);
        return relabelled || room.length + colours.length > 0 || moved || hidden;
    });
}

// Write the faults of a reply's view. Returns whether anything changed.
function mark(host, snapshot, view, inParts) {
    var colours = colourChanges(snapshot, null, view.notes, Tags.FAULT_COLOUR);
    return atomically(snapshot.score, function () {
        replaceTexts(host, snapshot, view, inParts);
        paint(colours);
        var hidden = Parts.showLabels(host, snapshot.score, inParts);
        return view.remove.length + view.add.length + colours.length > 0 || hidden;
    });
}

// Remove our texts, room and colours. Returns how many texts went, and how many stay as the user's.
function clear(host, snapshot, range) {
    var texts = snapshot.view.texts, removable = Tags.removable(texts, snapshot.view.spelling);
    var remove = [], kept = 0;
    texts.forEach(function (text, index) {
        if (!Selection.covers(range, text.tick))
            return;
        if (removable[index])
            remove.push(index);
        else if (Tags.isOurs(text.z))
            kept++;
    });
    var room = Room.changes(host, snapshot, range, []);
    var colours = colourChanges(snapshot, range, [], Tags.TONE_COLOUR)
        .concat(colourChanges(snapshot, range, [], Tags.FAULT_COLOUR));
    atomically(snapshot.score, function () {
        removeTexts(host, snapshot, remove);
        Room.make(room);
        paint(colours);
    });
    return { changed: remove.length + room.length + colours.length > 0, removed: remove.length, kept: kept };
}

// A command that changes nothing leaves no undo step.
function atomically(score, edit) {
    var failed = true;
    score.startCmd();
    try {
        var result = edit();
        failed = false;
        return result;
    } finally {
        if (failed)
            score.endCmd(true); // rolls the command back
        else
            score.endCmd();
    }
}

function replaceTexts(host, snapshot, view, inParts) {
    removeTexts(host, snapshot, view.remove);
    return Elements.add(host, snapshot, view.add, inParts);
}

// From last to first, so that an undo stacks them in their old order.
function removeTexts(host, snapshot, indices) {
    indices.sort(function (a, b) { return b - a; }).forEach(function (index) {
        host.removeElement(snapshot.textElements[index]);
    });
}

// The labels, old and new, that stand in a row.
function inRows(snapshot, view, added) {
    var kept = view.rows.map(function (entry) {
        return { element: snapshot.textElements[entry[0]], tick: snapshot.view.texts[entry[0]].tick, row: entry[1] };
    });
    return kept
        .concat(view.add.map(function (mark, index) { return { element: added[index], tick: mark.tick, row: mark.row }; }))
        .filter(function (label) { return label.row; });
}

// A note gets the colour only if it has none of the user's, and a fault outranks a non-chord tone.
function colourChanges(snapshot, range, notes, colour) {
    var wanted = {}, changes = [];
    notes.forEach(function (name) { wanted[name.join()] = true; });
    snapshot.heads.forEach(function (note, index) {
        var row = snapshot.data.notes[index];
        if (!note || !Selection.covers(range, row[0]))
            return;
        var now = String(note.color), isWanted = notes.length && wanted[Snapshot.noteName(row).join()];
        if (isWanted ? now !== colour && (now === Tags.DEFAULT_COLOUR || now === Tags.TONE_COLOUR) : now === colour)
            changes.push({ note: note, colour: isWanted ? colour : Tags.DEFAULT_COLOUR });
    });
    return changes;
}

function paint(changes) {
    changes.forEach(function (change) { change.note.color = change.colour; });
}
