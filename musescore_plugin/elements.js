// Adding labels to a score. The order of the steps matters to MuseScore, and differs between 3 and 4.
.import "notes.js" as Notes

var ROMAN_NUMERAL = 1; // a Harmony's harmonyType

// Add the marks of a reply's view, and return the element of each. Every element that is made is
// added: MuseScore 4 would crash on quitting otherwise.
function add(host, snapshot, marks, inParts) {
    var cursor = snapshot.score.newCursor(), makeText = null;
    cursor.rewind(0);
    return marks.map(function (mark) {
        var at = mark.tick in snapshot.anchors ? moveTo(cursor, snapshot.anchors[mark.tick], mark.tick)
                                               : betweenNotes(host, snapshot.score, mark);
        if (!at.segment || at.tick !== mark.tick)
            throw new Error("nothing begins at tick " + mark.tick);
        at.track = mark.staff * Notes.VOICES; // which may have nothing there
        var element;
        if (mark.element !== "text") {
            element = addHarmony(host, at, mark, !snapshot.view.host.measures);
        } else if (host.mscoreMajorVersion >= 4) {
            element = addText(host, at, mark);
        } else {
            makeText = makeText || textMaker(host, at);
            element = addTextInVersion3(host, at, mark, makeText());
        }
        if (!inParts && element.excludeFromParts !== undefined)
            element.excludeFromParts = true; // has no effect before the element is added
        return element;
    });
}

function moveTo(cursor, track, tick) {
    cursor.track = track;
    if (cursor.tick > tick)
        cursor.rewind(0);
    while (cursor.tick < tick && cursor.next()) {}
    return cursor;
}

function betweenNotes(host, score, mark) {
    var cursor = score.newCursor();
    cursor.track = mark.staff * Notes.VOICES;
    cursor.filter = host.Segment.ChordRest | host.Segment.TimeTick;
    cursor.rewindToFraction(host.fractionFromTicks(mark.tick));
    return cursor;
}

// An offset that is set later counts as a drag, and markup that is set earlier is lost.
function addText(host, cursor, mark) {
    var element = host.newElement(host.Element.STAFF_TEXT);
    try {
        setStyle(host, element, mark);
        element.offsetX = mark.x;
        element.offsetY = mark.y;
        setTag(element, mark);
    } finally {
        cursor.add(element);
    }
    element.text = mark.text;
    return element;
}

// Here only the offset is saved of what is set before adding, and only a change of height counts as
// a drag. So the height is set first, and then kept by setting the other half of the offset.
function addTextInVersion3(host, cursor, mark, element) {
    setHeight(element, mark.y);
    cursor.add(element);
    element.text = mark.text;
    element.offsetX = mark.x;
    setStyle(host, element, mark);
    setTag(element, mark);
    return element;
}

// Returns a function that makes blank staff texts. 3.2 resets the offset of a new text when it is
// added, but not that of a copy of one whose offset was set in the score.
function textMaker(host, cursor) {
    function make() { return host.newElement(host.Element.STAFF_TEXT); }
    var model = make();
    model.offsetY = 0;
    var resets = model.offsetY !== 0;
    cursor.add(model);
    model.offsetX = 0;
    host.removeElement(model);
    return resets ? function () { return model.clone(); } : make;
}

// 4.6 crashes on text that is set before the Harmony is added, and harmonyType resets the rest.
function addHarmony(host, cursor, mark, estimated) {
    var element = host.newElement(host.Element.HARMONY);
    cursor.add(element);
    if (mark.element === "numeral")
        element.harmonyType = ROMAN_NUMERAL;
    element.text = mark.text;
    if (element.play !== undefined)
        element.play = false;
    if (mark.font)
        element.fontFace = mark.font;
    setTag(element, mark);
    if (estimated)
        setHeight(element, mark.y);
    return element;
}

function setStyle(host, element, mark) {
    element.placement = mark.placement === "below" ? host.Placement.BELOW : host.Placement.ABOVE;
    element.fontSize = mark.size;
    if (mark.font)
        element.fontFace = mark.font;
}

function setTag(element, mark) {
    if (mark.colour)
        element.color = mark.colour;
    element.z = mark.z;
}

// 3.2 adds to the offset, where later versions replace it.
function setHeight(element, y) {
    var before = element.offsetY;
    element.offsetY = y;
    if (before && Math.abs(element.offsetY - before - y) < 0.00001)
        element.offsetY = y - element.offsetY;
}
