"""Corpora, fitting, metrics and the papers' experiments."""
