"""Standard MIDI files: events from music21, made into bars and spelled notes here."""
