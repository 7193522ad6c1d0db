"""The operating system and the user's folders as one value, so that a test can be any computer."""

import os
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from platformdirs import user_config_path, user_data_path, user_documents_path

from chordwise.support.programs import program_folders

System = Literal["linux", "macos", "windows"]
_SYSTEMS: dict[str, System] = {"darwin": "macos", "win32": "windows"}


@dataclass(frozen=True, slots=True)
class Computer:
    """Any Unix but macOS counts as Linux."""

    system: System
    home: Path
    documents: Path  # may be translated, or inside OneDrive
    config: Path  # ~/.config, ~/Library/Application Support or %APPDATA%
    data: Path  # ~/.local/share, ~/Library/Application Support or %LOCALAPPDATA%
    programs: tuple[Path, ...]  # the folders that hold applications or their commands
    python: Path
    user_id: int = 0  # Windows has none

    @classmethod
    def here(cls) -> "Computer":
        return cls(
            _SYSTEMS.get(sys.platform, "linux"),
            Path.home(),
            user_documents_path(),
            user_config_path(roaming=True),
            user_data_path(),
            program_folders(),
            Path(sys.executable),
            0 if sys.platform == "win32" else os.getuid(),
        )
