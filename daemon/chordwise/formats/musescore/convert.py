"""Files of MuseScore 1 and 2, brought up to date by an installed MuseScore."""

import os
import shutil
import subprocess
import sys
import tempfile
from functools import lru_cache
from pathlib import Path

from chordwise.errors import ChordwiseError
from chordwise.support.programs import musescore_programs, program_folders

TIMEOUT_SECONDS = 120
ADVICE = "open it in MuseScore 3 or 4 and save it again"


def find_musescore() -> str | None:
    """The program named by ``CHORDWISE_MUSESCORE``, or else one found in the usual places."""
    if chosen := os.environ.get("CHORDWISE_MUSESCORE"):
        return shutil.which(chosen)
    programs = (str(program.path) for program in musescore_programs(program_folders()))
    return next(filter(None, map(shutil.which, programs)), None)


@lru_cache(maxsize=1)  # reading, pinning and labelling all ask for the same file
def upgrade(data: bytes, suffix: str, program: str) -> bytes:
    """The `.mscz` that MuseScore saves for an older file."""
    with tempfile.TemporaryDirectory(prefix="chordwise-") as folder:
        old, new = Path(folder, f"old{suffix}"), Path(folder, "score.mscz")
        old.write_bytes(data)
        headless = {"QT_QPA_PLATFORM": "offscreen"} if sys.platform == "linux" else {}
        try:
            subprocess.run(
                [program, "-o", new, old],
                env=os.environ | headless,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=TIMEOUT_SECONDS,
                check=True,
            )
            return new.read_bytes()
        except (OSError, subprocess.SubprocessError):
            raise ChordwiseError(f"MuseScore could not convert this older file; {ADVICE}") from None
