"""music21 streams, however they are nested. A stream is left as it was."""
