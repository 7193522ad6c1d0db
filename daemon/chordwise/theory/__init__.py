"""Spelled pitches, keys, chords, numerals and symbols: pure values, no I/O."""
