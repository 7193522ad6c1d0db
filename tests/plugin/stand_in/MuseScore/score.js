// A score behind the plugin interface of MuseScore 4.6. Whatever would crash that host, escape its
// undo or damage its file is listed in state.violations.

const TYPES = { 1: "StaffText", 2: "Harmony" };
const LAID_OUT = { placement: 0, color: "#000000", z: 4600, offsetX: 0, offsetY: 0, fontSize: 10 };

var state = { violations: [], texts: [], notes: [], commands: 0, selected: null, shown: null };
let inCommand = false;

function forbid(condition, violation) {
    if (condition)
        state.violations.push(violation);
}

// Properties that may be changed only inside a command.
function editable(values, afterSetting) {
    return new Proxy(values, {
        set(target, name, value) {
            forbid(!(name in target), `${target.name} has no property ${name}`);
            forbid(!inCommand, `${name} was set outside startCmd and endCmd`);
            target[name] = value;
            afterSetting?.(name);
            return true;
        }
    });
}

function newElement(type) {
    const values = { name: TYPES[type], text: "", tick: -1, track: -1 };
    Object.assign(values, LAID_OUT, values.name === "Harmony" ? { harmonyType: 0, play: true } : {});
    return editable(values, name => {
        if (name === "tick" || name === "track")
            return;
        const height = values.name === "StaffText" && name === "offsetY";
        forbid(values.tick < 0 && !height, `${name} was set before the element was added`);
        forbid(values.tick >= 0 && height, "a text in the score was moved, and may now collide");
        if (name === "harmonyType") {
            forbid(values.text, "harmonyType was set after the text");
            Object.assign(values, LAID_OUT);
        }
        const bare = values.text.replace(/<\/?(b|i|sup|sub)>|&(lt|gt|amp);/g, "");
        forbid(values.name === "StaffText" && /[<>&]/.test(bare), "staff text was not escaped");
        forbid(values.name === "Harmony" && bare !== values.text, "a Harmony was given markup");
    });
}

function removeElement(element) {
    forbid(!inCommand, "an element was removed outside startCmd and endCmd");
    forbid(!state.texts.includes(element), "an element was removed twice");
    state.texts = state.texts.filter(text => text !== element);
}

// `description` has the bars of a request, and `chords`: {tick, track, length, written, ottava,
// notes: [{pitch, tpc1, tied}]}, or {tick, track, length, repeat} for a sign that repeats bars.
function open(description) {
    const { bars, chords } = description;
    const end = bars[bars.length - 1].onset + bars[bars.length - 1].duration;
    const ticks = [...new Set(chords.map(chord => chord.tick).concat(end))].sort((a, b) => a - b);
    const segments = ticks.map((tick, index) => ({
        name: "Segment",
        tick,
        segmentType: tick < end ? 512 : 1024,
        elements: {},
        get next() { return segments[index + 1] ?? null; },
        get annotations() { return state.texts.filter(text => text.tick === tick); }
    }));
    const at = tick => segments[ticks.indexOf(tick)];
    chords.forEach(chord => { at(chord.tick).elements[chord.track] = chordRest(chord, at(chord.tick)); });
    const measures = bars.map((bar, index) => ({
        tick: { ticks: bar.onset },
        firstSegment: at(bar.onset),
        timesigNominal: { numerator: bar.beats, denominator: bar.beat_type },
        irregular: bar.number === "0",
        noOffset: 0,
        get nextMeasure() { return measures[index + 1] ?? null; }
    }));
    const staves = 1 + Math.max(...chords.map(chord => chord.track >> 2));
    const score = {
        scoreName: "stand-in",
        parts: [{ startTrack: 0, endTrack: 4 * staves, hasPitchedStaff: true, show: true }],
        firstMeasure: measures[0],
        lastSegment: at(end),
        firstSegment: () => segments[0],
        selection: {
            get elements() { return state.selected ? [state.selected] : []; },
            select(element) { state.selected = element; }
        },
        is: other => other === score,
        metaTag: () => "",
        showElementInScore(element) { state.shown = element.parent.parent.tick; },
        newCursor: () => newCursor(segments, bars),
        startCmd() {
            forbid(inCommand, "startCmd was called twice");
            inCommand = true;
        },
        endCmd(rollback) {
            forbid(!inCommand, "endCmd was called without startCmd");
            forbid(rollback, "a command was rolled back");
            inCommand = false;
            state.commands++;
        }
    };
    state.locked = () => inCommand;
    return score;
}

function chordRest(chord, segment) {
    const element = {
        name: chord.repeat ? "MeasureRepeat" : "Chord",
        subtype: chord.repeat,
        parent: segment,
        duration: { ticks: chord.written ?? chord.length },
        actualDuration: { ticks: chord.length },
        staff: { pitchOffset: time => time.ticks === chord.tick ? chord.ottava ?? 0 : NaN }
    };
    element.notes = (chord.notes ?? []).map(({ pitch, tpc1, tied }) => editable({
        name: "Note", parent: element, pitch, tpc1, tpc2: tpc1, tpc: tpc1,
        tieBack: tied ? {} : null, play: true, headGroup: 0, color: "#000000"
    }));
    state.notes.push(...element.notes);
    return element;
}

function newCursor(segments, bars) {
    const cursor = {
        track: 0,
        segment: null,
        get tick() { return cursor.segment?.tick ?? 0; },
        get element() { return cursor.segment?.elements[cursor.track] ?? null; },
        get keySignature() { return bars.filter(bar => bar.onset <= cursor.tick).pop().key_signature; },
        rewind: mode => mode === 0 && slideTo(0),
        next: () => cursor.segment !== null && slideTo(cursor.tick + 1),
        nextMeasure: () => slideTo(bars.find(bar => bar.onset > cursor.tick)?.onset ?? Infinity),
        add(element) {
            element.tick = cursor.tick;
            element.track = cursor.track;
            state.texts.push(element);
        }
    };
    function slideTo(tick) {
        cursor.segment = segments.find(it => it.tick >= tick && it.elements[cursor.track]) ?? null;
        return cursor.segment !== null;
    }
    return cursor;
}
