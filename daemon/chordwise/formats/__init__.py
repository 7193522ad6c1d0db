"""Reading scores and writing results: one module for each file format."""
