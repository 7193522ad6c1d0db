"""A real daemon and a real MuseScore, for the tests and the benchmarks alike."""
