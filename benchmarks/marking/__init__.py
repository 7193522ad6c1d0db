"""Measures of marking, on Bach's chorales. `docs/marking.md` gives their figures."""
