"""The errors that reach users."""


class ChordwiseError(Exception):
    """A problem that the user can act on. The message is one line that names the cause."""
