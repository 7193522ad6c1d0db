// A crude page, in staff spaces. As in MuseScore, a label steps away from the staff until it clears
// the notes and the labels laid out before it, and leading space can move a bar to the next system.
.pragma library
.import "state.js" as State

const SYSTEM_WIDTH = 45, NOTE_WIDTH = 3, LETTER_WIDTH = 1.1, LINE_HEIGHT = 2.5, STAFF_HEIGHT = 4;
const { state } = State;

function layOut(measures) {
    const lefts = new Map();
    let system = null, x = 0;
    for (const measure of measures) {
        const segments = state.segments.filter(it => it.parent === measure);
        const widths = segments.map(it => it.elements.length ? NOTE_WIDTH + it.leadingSpace : 0);
        if (!system || x + widths.reduce((a, b) => a + b) > SYSTEM_WIDTH) {
            system = { firstMeasure: measure };
            x = 0;
        }
        measure.parent = system;
        segments.forEach((segment, index) => lefts.set(segment, segment.elements.length ? x += widths[index] : x + 1));
    }
    const done = [];
    for (const segment of state.segments) {
        for (const label of segment.annotations.filter(it => it.own))
            done.push(place(label.own, lefts.get(segment), done));
    }
    state.laidOut = true;
}

function place(label, segmentLeft, done) {
    const outwards = label.placement ? 1 : -1, segment = label.parent, system = segment.parent.parent;
    const left = segmentLeft + label.offsetX, width = LETTER_WIDTH * label.text.replace(/<[^>]*>/g, "").length;
    const pitches = state.notes.filter(it => it.parent.parent === segment).map(it => it.pitch);
    const reaches = pitches.map(pitch => label.placement ? 8 + (50 - pitch) / 3.3 : 2 + (pitch - 72) / 3.3).concat(
        done.filter(it => it.placement === label.placement && it.layout.system === system)
            .filter(it => it.layout.pagePos.x < left + width && left < it.layout.pagePos.x + it.layout.bbox.width)
            .map(it => outwards * it.layout.posY + LINE_HEIGHT));
    const wanted = label.offsetY + (label.placement ? STAFF_HEIGHT : 0);
    const posY = outwards * Math.max(outwards * wanted, ...reaches);
    label.layout = { system, posY, pagePos: { x: left }, bbox: { x: 0, width } };
    return label;
}

// For the tests: [system's first tick, z, left, right, baseline] of each label.
function page(measures) {
    layOut(measures);
    return state.texts.filter(it => it.own).map(({ z, layout }) =>
        [layout.system.firstMeasure.firstSegment.tick, z, layout.pagePos.x, layout.pagePos.x + layout.bbox.width, layout.posY]);
}
