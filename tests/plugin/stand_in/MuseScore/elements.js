// Staff texts and Harmonies, with the rules for writing them.
.pragma library
.import "state.js" as State

const TYPES = { 1: "StaffText", 2: "Harmony" };
const STYLE = { placement: 0, color: "#000000", z: 4600, offsetX: 0, offsetY: -2.5, fontSize: 10, fontFace: "Edwin" };
const MARKUP = /<\/?(b|i|sup|sub)>|<font face="\w+"\/>|&(lt|gt|amp);/g;
// By chordSymbolSpelling: a German B is B flat, and solfege keeps a letter as mere text.
const MISREAD = [null, /(^|\/)B(?!b)/, /(^|\/)B(?!b)/, /^(?!Do|Fa)[A-H]/, /^(?!Do|Fa)[A-H]/];
const { state, forbid, record } = State;

function create(type) {
    const element = make({ name: TYPES[type] });
    state.unadded.push(element);
    return element;
}

// `given` overrides the properties of a new element. The plugin must not use `own`.
function make(given) {
    const values = Object.assign({ text: "", tick: -1, track: -1, parent: null, visible: true, harmonyType: 0 }, STYLE);
    Object.assign(values, given.name === "Harmony" ? { play: true } : {}, state.recent ? { excludeFromParts: false } : {}, given);
    values.own = values;
    Object.defineProperty(values, "staff", { get: () => state.staff(values.track >> 2) });
    for (const name of ["posY", "pagePos", "bbox"]) {
        Object.defineProperty(values, name, {
            get() {
                forbid(!state.laidOut, `${name} was read without doLayout after the last change`);
                return values.layout[name];
            }
        });
    }
    return State.editable(values, (name, value) => (values.name === "Harmony" ? checkHarmony : checkText)(values, name, value));
}

function checkText(text, name, value) {
    const added = text.parent !== null;
    forbid(name === "text" && !added, "text was set before the element was added, and loses its markup");
    forbid(name === "text" && /[<>&]/.test(value.replace(MARKUP, "")), "staff text was not escaped");
    forbid(name === "placement" && text.offsetY !== STYLE.offsetY, "placement was set after the offset");
    return checkAny(text, name, value);
}

function checkHarmony(harmony, name, value) {
    forbid(harmony.parent === null, `${name} of a Harmony was set before the element was added`);
    if (name === "harmonyType") {
        forbid(harmony.text, "harmonyType was set after the text");
        forbid(value === 2, "a Nashville number does not survive reopening");
        Object.assign(harmony, STYLE, { placement: 1, offsetY: 3.5 });
    }
    if (name === "text") {
        forbid(value.replace(MARKUP, "") !== value, "a Harmony was given markup");
        forbid(harmony.harmonyType && /[\u00f8%]|\/o|^bb:|dorian/.test(value), `Campania misprints ${value}`);
        forbid(!harmony.harmonyType && MISREAD[state.spelling]?.test(value), `the score's spelling misreads ${value}`);
    }
    return checkAny(harmony, name, value);
}

function checkAny(element, name, value) {
    const added = element.parent !== null;
    const inwards = name === "offsetY" && (element.placement ? value < element.offsetY : value > element.offsetY);
    forbid(state.recent && added && (name === "offsetX" || inwards), "a label in the score was dragged, and may now overprint");
    return added || name !== "excludeFromParts";
}

function add(element, segment, track) {
    Object.assign(element.own, { parent: segment, tick: segment.tick, track });
    state.unadded = state.unadded.filter(other => other !== element);
    replaceTexts("an element was added", state.texts.concat([element]));
}

function remove(element) {
    forbid(!state.texts.includes(element), "an element was removed twice");
    replaceTexts("an element was removed", state.texts.filter(other => other !== element));
}

function replaceTexts(what, texts) {
    const before = state.texts;
    record(what, () => { state.texts = before; });
    state.texts = texts;
}
