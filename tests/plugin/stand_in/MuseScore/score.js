// A score behind the plugin interface of MuseScore 4.6, or of an earlier 4.x unless it is `recent`.
.pragma library
.import "elements.js" as Elements
.import "layout.js" as Layout
.import "state.js" as State

const CHORD_REST = 512, TIME_TICK = 8192, END_BAR_LINE = 1024;
const LINES = { double: 2, final: 32 };
const { state, forbid, editable } = State;

// `description` has the `bars` of a request and `chords`, and may have:
//   chords    {tick, track, length, written, ottava, lyric, fermata, notes: [{pitch, tpc1, tied, string, slash}]},
//             or {tick, track, length, repeat} for a sign that repeats bars
//   texts     the properties of each, with `diagram` for a symbol inside a fret diagram
//   capos     by staff, {fretPosition, ignoredStrings}
//   spaces    by tick, the user's leading space
//   spelling  the style's chordSymbolSpelling
//   written   the fifths from concert to written pitch
//   parts     true if the score has a part
function open(description, recent) {
    const { bars, chords } = description;
    const end = bars[bars.length - 1].onset + bars[bars.length - 1].duration;
    Object.assign(state, { recent, texts: [], notes: [], segments: [], selected: [], range: null });
    state.spelling = description.spelling ?? 0;
    state.staff = index => recent ? staff(description, index) : {};
    const measures = bars.map((bar, index) => measure(bar, () => measures[index + 1] ?? null));
    const at = (tick, type) => state.segments.find(it => it.tick === tick && it.type !== END_BAR_LINE)
        ?? addSegment(tick, type, measures.filter(it => it.tick.ticks <= tick).pop(), description.spaces?.[tick]);
    bars.forEach((bar, index) => {
        const line = addSegment(bar.onset + bar.duration, END_BAR_LINE, measures[index]);
        line.elementAt = () => ({ name: "BarLine", barlineType: LINES[bar.line] ?? 1 });
    });
    for (const chord of chords)
        at(chord.tick, CHORD_REST).elements[chord.track] = chordRest(chord, at(chord.tick), description.written ?? 0);
    const inDiagrams = [];
    for (const text of description.texts ?? []) {
        const parent = at(text.tick, TIME_TICK), element = Elements.make(Object.assign({ name: "StaffText", track: 0, parent }, text));
        if (text.diagram)
            inDiagrams.push(element);
        state.texts.push(text.diagram ? element.own.parent = { name: "FretDiagram", tick: text.tick, track: 0, parent } : element);
    }
    const staves = 1 + Math.max(...chords.map(chord => chord.track >> 2));
    const score = {
        scoreName: "stand-in",
        nstaves: staves,
        ntracks: 4 * staves,
        keysig: bars[0].key_signature,
        hasLyrics: chords.some(chord => chord.lyric),
        parts: [{ startTrack: 0, endTrack: 4 * staves, hasPitchedStaff: true, show: true }],
        excerpts: [],
        firstMeasure: measures[0],
        lastSegment: state.segments[state.segments.length - 1],
        firstSegment: () => state.segments[0],
        style: { value: name => name === "chordSymbolSpelling" ? state.spelling : undefined },
        selection: selection(inDiagrams, end),
        is(other) { return other === this; },
        metaTag: () => "",
        newCursor: () => newCursor(bars, description.written ?? 0, at),
        startCmd: State.startCmd,
        endCmd: State.endCmd
    };
    if (recent) {
        score.showElementInScore = element => { state.shown = element.parent.parent.tick; };
        score.doLayout = (from, to) => {
            forbid(!state.inCommand || from.ticks !== 0 || to.ticks !== -1920, "doLayout was called as it was never run");
            Layout.layOut(measures);
        };
    }
    // A part has the same name, and lists the same parts.
    if (description.parts)
        score.excerpts.push({ partScore: Object.assign({}, score, { startCmd() { forbid(true, "a part was edited"); } }) });
    state.page = () => Layout.page(measures);
    return score;
}

function measure(bar, next) {
    const own = () => state.segments.filter(it => it.parent === result);
    const result = {
        tick: { ticks: bar.onset },
        no: state.recent ? Math.max(Number(bar.number) - 1, 0) : undefined,
        timesigNominal: { numerator: bar.beats, denominator: bar.beat_type },
        irregular: bar.number === "0",
        noOffset: 0,
        elements: bar.line === "section" ? [{ name: "LayoutBreak", layoutBreakType: 2 }] : [],
        get firstSegment() { return own()[0]; },
        get lastSegment() { return own().pop(); },
        get nextMeasure() { return next(); }
    };
    return result;
}

function addSegment(tick, type, parent, leadingSpace) {
    const beside = step => state.segments[state.segments.indexOf(segment) + step] ?? null;
    const inMeasure = other => other?.parent === parent ? other : null;
    const values = {
        name: "Segment",
        tick,
        type,
        parent,
        leadingSpace: leadingSpace ?? 0,
        // Before 4.6 it is not === a number.
        segmentType: state.recent ? type : { valueOf: () => type },
        elements: [],
        fermatas: [],
        elementAt: track => values.elements[track] ?? null,
        get next() { return beside(1); },
        get prev() { return beside(-1); },
        get nextInMeasure() { return inMeasure(beside(1)); },
        get prevInMeasure() { return inMeasure(beside(-1)); },
        get annotations() { return values.fermatas.concat(state.texts.filter(text => text.parent === segment)); }
    };
    const segment = editable(values);
    state.segments.push(segment);
    state.segments.sort((a, b) => a.tick - b.tick || (b.type === END_BAR_LINE) - (a.type === END_BAR_LINE));
    return type === END_BAR_LINE ? values : segment;
}

// pitchOffset leaves the capo out.
function staff(description, index) {
    const capo = description.capos?.[index];
    return {
        pitchOffset: time => description.chords.find(it => it.tick === time.ticks && it.track >> 2 === index)?.ottava ?? 0,
        capo: () => Object.assign({ active: Boolean(capo), fretPosition: 1, ignoredStrings: [] }, capo)
    };
}

function chordRest(chord, segment, written) {
    const element = {
        name: chord.repeat ? "MeasureRepeat" : "Chord",
        subtype: chord.repeat,
        parent: segment,
        duration: { ticks: chord.written ?? chord.length },
        actualDuration: { ticks: chord.length },
        staff: state.staff(chord.track >> 2),
        lyrics: chord.lyric ? [{ text: chord.lyric, verse: 0 }] : []
    };
    element.notes = (chord.notes ?? []).map(({ pitch, tpc1, tied, string, slash }) => editable({
        name: "Note", parent: element, pitch, tpc1, tpc2: tpc1 + written, tpc: tpc1 + written, string: string ?? -1,
        tieBack: tied ? {} : null, play: true, headGroup: slash ? 15 : 0, color: "#000000"
    }));
    if (chord.fermata)
        segment.fermatas.push({ name: "Fermata", track: chord.track });
    state.notes.push(...element.notes);
    return element;
}

// Only a selected range lists the symbols of fret diagrams.
function selection(inDiagrams, end) {
    return {
        get elements() { return state.range ? state.notes.concat(inDiagrams) : state.selected; },
        get startStaff() { return state.range?.[2]; },
        get endStaff() { return state.range?.[3]; },
        clear() { Object.assign(state, { selected: [], range: null }); },
        select(element, add) { Object.assign(state, { selected: (add ? state.selected : []).concat([element]), range: null }); },
        selectRange(start, stop, top, bottom) { return Boolean(state.range = [start, Math.min(stop, end), top, bottom]); }
    };
}

function newCursor(bars, written, at) {
    const cursor = {
        track: 0,
        filter: CHORD_REST,
        segment: null,
        get tick() { return cursor.segment?.tick ?? 0; },
        get element() { return cursor.segment?.elements[cursor.track] ?? null; },
        get keySignature() { return bars.filter(bar => bar.onset <= cursor.tick).pop().key_signature + written; },
        rewind: mode => slideTo(mode === 0 ? 0 : state.range?.[mode - 1] ?? Infinity),
        next: () => cursor.segment !== null && slideTo(cursor.tick + 1),
        nextMeasure: () => slideTo(bars.find(bar => bar.onset > cursor.tick)?.onset ?? Infinity),
        add: element => Elements.add(element, cursor.segment, cursor.track)
    };
    if (state.recent)
        cursor.rewindToFraction = time => cursor.filter & TIME_TICK ? cursor.segment = at(time.ticks, TIME_TICK) : slideTo(time.ticks);
    function slideTo(tick) {
        cursor.segment = state.segments.find(it => it.tick >= tick && it.elements[cursor.track]) ?? null;
        return cursor.segment !== null;
    }
    return cursor;
}
