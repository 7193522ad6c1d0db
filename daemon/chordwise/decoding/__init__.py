"""Dynamic programmes over arrays of log scores, shared by the labellers."""
