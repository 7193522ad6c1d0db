// The room that we make for labels, as leading space. A space that the user has set is never changed.
.import "selection.js" as Selection
.import "tags.js" as Tags

var MOST = 15; // staff spaces before one note

// The changes, each {segment, space}, that leave in the range just the room of [tick, space] pairs.
function changes(host, snapshot, range, wanted) {
    var spaces = {}, found = [];
    wanted.forEach(function (entry) { spaces[entry[0]] = entry[1]; });
    Object.keys(snapshot.segments).forEach(function (tick) {
        if (!Selection.covers(range, Number(tick)))
            return;
        var segment = snapshot.segments[tick], now = spaceOf(host, segment), space = spaces[tick] || 0;
        if (Math.abs(now - space) > 0.001 && isFree(host, segment))
            found.push({ segment: segment, space: space });
    });
    return found;
}

function make(changes) {
    changes.forEach(function (change) { change.segment.leadingSpace = change.space; });
}

// The last segment that we may widen, going back from one to just after a tick; or null.
function widenable(host, segment, after) {
    for (; segment && segment.tick > after; segment = segment.prev) {
        if (Number(segment.segmentType) === Number(host.Segment.ChordRest) && isFree(host, segment))
            return spaceOf(host, segment) < MOST ? segment : null;
    }
    return null;
}

function widen(host, segment, spaces) {
    segment.leadingSpace = Tags.room(Math.min(MOST, spaceOf(host, segment) + spaces));
}

// Whether the user has set no space there.
function isFree(host, segment) {
    var space = spaceOf(host, segment);
    return space === 0 || Tags.isOurRoom(space);
}

// 3.2 gives a value that becomes a number only by passing through a property.
function spaceOf(host, segment) {
    host.converter = segment.leadingSpace;
    return host.converter;
}
