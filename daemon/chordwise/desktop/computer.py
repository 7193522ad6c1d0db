"""The operating system and the user's folders as one value, so that a test can be any computer."""

import os
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from platformdirs import user_config_path, user_documents_path

System = Literal["linux", "macos", "windows"]
_SYSTEMS: dict[str, System] = {"darwin": "macos", "win32": "windows"}


@dataclass(frozen=True, slots=True)
class Computer:
    """Any Unix but macOS counts as Linux."""

    system: System
    home: Path
    documents: Path  # may be translated, or inside OneDrive
    config: Path  # ~/.config, ~/Library/Application Support or %APPDATA%
    programs: tuple[Path, ...]  # the folders that hold applications or their commands
    python: Path

    @classmethod
    def here(cls) -> "Computer":
        system = _SYSTEMS.get(sys.platform, "linux")
        home = Path.home()
        programs = {
            "linux": [Path(folder) for folder in os.get_exec_path()],
            "macos": [Path("/Applications"), home / "Applications"],
            "windows": [Path(os.environ.get("PROGRAMFILES", "C:/Program Files"))],
        }
        return cls(
            system,
            home,
            user_documents_path(),
            user_config_path(roaming=True),
            tuple(programs[system]),
            Path(sys.executable),
        )
