"""ABC 2.1: its tunes, their fields and their lines of music."""
