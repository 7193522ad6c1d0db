// "chordwise plugin install" rewrites PORT, VERSION and START in its copy of this file.
var PORT = 17371;
var VERSION = "0.2.0";

// The program that starts the daemon, and its arguments. Empty in a copy made by hand.
var START = [];

// Seconds that the daemon may take. The instant entry blocks MuseScore meanwhile, so it gets fewer.
var PANEL_DEADLINE = 60;
var INSTANT_DEADLINE = 20;

// Seconds after the deadline at which the panel stops waiting for a daemon that says nothing.
var GRACE = 3;

// Seconds that the daemon may take to start.
var START_DEADLINE = 30;
