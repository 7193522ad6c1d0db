"""``python -m chordwise``."""

from chordwise.cli import main

if __name__ == "__main__":
    main()
