"""Marking a student's numerals and part-writing. `chordwise.pipeline.marking` is the way in."""
