"""Training the `joint` labeller."""
