"""Write the plugin as a zip into the folder given, to be unpacked in MuseScore's plugin folder."""

import sys
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from chordwise import __version__
from chordwise.desktop.plugin import SUBFOLDER, plugin_files
from chordwise.service.protocol import DEFAULT_PORT


def main(folder: Path) -> None:
    path = folder / f"chordwise-plugin-{__version__}.zip"
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        for name, content in plugin_files(DEFAULT_PORT).items():
            archive.writestr(f"{SUBFOLDER}/{name}", content)
    print(f"Built {path}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
