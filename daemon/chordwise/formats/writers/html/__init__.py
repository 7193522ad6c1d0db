"""The ``html`` result: one page, complete in itself, with the engraved score and its labels."""
