"""Training the distances of the interpretation graph: Yamamoto 2025, chapters 4 to 6."""
