"""Humdrum kern: its spines, and the notes in them."""
