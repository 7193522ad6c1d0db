"""Standard MIDI files: from bytes to events, to played notes, to bars of spelled notes."""
