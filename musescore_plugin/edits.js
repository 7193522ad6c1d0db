// The only file that changes a score. Each change is one undo step, or does not happen at all.
.import "notes.js" as Notes
.import "snapshot.js" as Snapshot
.import "tags.js" as Tags

var ROMAN_NUMERAL = 1; // a Harmony's harmonyType

// Make the edits of a reply's view. `snapshot` must be fresh. Returns whether there were any.
function apply(host, snapshot, range, view) {
    var additions = view.add.filter(function (mark) { return mark.tick in snapshot.anchors; });
    var colours = colourChanges(snapshot, range, view.tones);
    if (!view.remove.length && !additions.length && !colours.length)
        return false;
    atomically(snapshot.score, function () {
        // From last to first, so that an undo stacks them in their old order.
        view.remove.sort(function (a, b) { return b - a; }).forEach(function (index) {
            host.removeElement(snapshot.textElements[index]);
        });
        addMarks(host, snapshot, additions);
        colours.forEach(function (change) { change.note.color = change.colour; });
    });
    return true;
}

// Remove our labels and colours. Returns how many texts went, and how many stay as the user's.
function clear(host, snapshot, range) {
    var remove = [], kept = 0;
    snapshot.texts.forEach(function (text, index) {
        if (!Snapshot.covers(range, text.tick))
            return;
        if (Tags.isReplaceable(text.z, text.text))
            remove.push(index);
        else if (Tags.isOurs(text.z))
            kept++;
    });
    var changed = apply(host, snapshot, range, { remove: remove, add: [], tones: [] });
    return { changed: changed, removed: remove.length, kept: kept };
}

function atomically(score, edit) {
    var failed = true;
    score.startCmd();
    try {
        edit();
        failed = false;
    } finally {
        if (failed)
            score.endCmd(true); // rolls the command back
        else
            score.endCmd();
    }
}

// One pass from left to right. The cursor travels on a track that has something at the mark's tick,
// and then steps over to the mark's staff, which may have nothing there.
function addMarks(host, snapshot, marks) {
    var cursor = snapshot.score.newCursor(), makeText = null;
    marks.forEach(function (mark, index) {
        cursor.track = snapshot.anchors[mark.tick];
        if (index === 0 || cursor.tick > mark.tick)
            cursor.rewind(0);
        while (cursor.tick < mark.tick && cursor.next()) {}
        if (!cursor.segment || cursor.tick !== mark.tick)
            throw new Error("nothing begins at tick " + mark.tick);
        cursor.track = mark.staff * Notes.VOICES;
        makeText = makeText || textMaker(host, cursor);
        var element = mark.element === "text" ? addText(host, cursor, mark, makeText())
                                              : addHarmony(host, cursor, mark);
        if (mark.colour)
            element.color = mark.colour;
        element.z = mark.z;
    });
}

// A text whose height changes once it is in the score counts as dragged there, and MuseScore lets it
// collide. So the height is set first, and then kept by setting the other half of the offset.
function addText(host, cursor, mark, element) {
    element.offsetY = 0; // 3.2 adds to the offset, where later versions replace it
    element.offsetY = mark.y - element.offsetY;
    cursor.add(element);
    element.text = mark.text;
    element.offsetX = mark.x;
    element.placement = mark.placement === "below" ? host.Placement.BELOW : host.Placement.ABOVE;
    element.fontSize = mark.size;
    return element;
}

// Returns a function that makes blank staff texts. 3.2 resets the offset of a new text when it is
// added, but not that of a copy of one whose offset was set in the score.
function textMaker(host, cursor) {
    function make() { return host.newElement(host.Element.STAFF_TEXT); }
    var model = make();
    model.offsetY = 0;
    if (model.offsetY === 0)
        return make;
    cursor.add(model);
    model.offsetX = 0;
    host.removeElement(model);
    return function () { return model.clone(); };
}

// The order matters: 4.6 crashes on text that is set before the Harmony is added, and harmonyType
// resets the other properties.
function addHarmony(host, cursor, mark) {
    var element = host.newElement(host.Element.HARMONY);
    cursor.add(element);
    if (mark.element === "numeral")
        element.harmonyType = ROMAN_NUMERAL;
    element.text = mark.text;
    if (element.play !== undefined)
        element.play = false;
    return element;
}

// Only a note in the default colour is coloured, and only one in ours is put back.
function colourChanges(snapshot, range, tones) {
    var wanted = {}, changes = [];
    tones.forEach(function (tone) { wanted[tone.join()] = true; });
    snapshot.heads.forEach(function (note, index) {
        var row = snapshot.data.notes[index];
        if (!note || !Snapshot.covers(range, row[0]))
            return;
        var isTone = wanted[[row[0], row[4], row[5], row[2]].join()];
        if (String(note.color) === (isTone ? Tags.DEFAULT_COLOUR : Tags.TONE_COLOUR))
            changes.push({ note: note, colour: isTone ? Tags.TONE_COLOUR : Tags.DEFAULT_COLOUR });
    });
    return changes;
}

// MuseScore has Roman numerals of its own from 3.6.
function hasNativeNumerals(host) {
    return host.HarmonyType !== undefined;
}
