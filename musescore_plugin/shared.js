// The open panel, if there is one. MuseScore 3 runs all plugins in one engine, where closing any of
// their windows closes them all; so the instant entry hands its work to an open panel instead.
.pragma library

var panel = null;
