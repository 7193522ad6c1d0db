"""Training the model for songs, with `chordwise.training.joint`'s network and loop."""
