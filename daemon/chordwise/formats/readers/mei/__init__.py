"""MEI 3 to 5, in common notation."""
