"""Everything between an `Analysis` and the text in a score, for the plugin and the file writers."""
