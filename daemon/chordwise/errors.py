"""The errors that reach users."""


class ChordwiseError(Exception):
    """A problem that the user can act on. The message is one line that names the cause."""


class FieldError(ChordwiseError):
    """A message or document with a bad value in one field."""

    def __init__(self, field: str, problem: str) -> None:
        super().__init__(field, problem)
        self.field = field
        self.problem = problem

    def __str__(self) -> str:
        return f"{self.field}: {self.problem}"
