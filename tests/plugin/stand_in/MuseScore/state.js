// What the stand-in knows. Whatever would crash MuseScore 4.6, escape its undo, damage its file or
// spoil its page is listed in state.violations.
.pragma library

const OURS = 1100000000; // the least z

var state = {
    violations: [],
    messages: [], // shown in a message box
    texts: [],
    notes: [],
    segments: [],
    unadded: [], // made by the plugin, and not in a score
    commands: 0, // that changed something
    selected: [],
    shown: null,
    inCommand: false,
    laidOut: false,
    history: [], // for each command, what takes it back
    undo() { state.history.pop().reverse().forEach(step => step()); },
    onQuitting() {
        forbid(state.inCommand, "a command was left open");
        forbid(state.unadded.length, "an element was never added, so MuseScore crashes on quitting");
        for (const { name, z, play, harmonyType, fontFace } of state.texts) {
            forbid(name === "Harmony" && z >= OURS && play, "a label sounds in playback");
            forbid(harmonyType === 1 && z >= OURS && fontFace !== "Campania", "a numeral is not stacked in the score's font");
        }
        return state.violations;
    }
};
let steps = [];

function forbid(condition, violation) {
    if (condition)
        state.violations.push(violation);
}

function record(what, takeBack) {
    forbid(!state.inCommand, `${what} outside startCmd and endCmd`);
    state.laidOut = false;
    steps.push(takeBack);
}

function startCmd() {
    forbid(state.inCommand, "startCmd was called twice");
    state.inCommand = true;
    state.laidOut = false;
    steps = [];
}

function endCmd(rollback) {
    forbid(!state.inCommand, "endCmd was called without startCmd");
    forbid(rollback, "a command was rolled back");
    state.inCommand = false;
    if (steps.length) {
        state.history.push(steps);
        state.commands++;
    }
}

// An object whose properties change only inside a command. `check` may refuse a change.
function editable(values, check) {
    return new Proxy(values, {
        set(target, name, value) {
            const before = target[name];
            forbid(!(name in target), `${target.name} has no property ${name}`);
            if (check?.(name, value) !== false && value !== before) {
                record(`${name} was set`, () => { target[name] = before; });
                target[name] = value;
            }
            return true;
        }
    });
}
