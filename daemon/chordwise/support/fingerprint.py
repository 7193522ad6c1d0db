"""Short digests that tell whether anything behind a result has changed."""

import hashlib
from pathlib import Path

from chordwise.support.resources import MODELS


def fingerprint(*parts: bytes | str) -> str:
    digest = hashlib.sha256()
    for part in parts:
        data = part if isinstance(part, bytes) else part.encode(errors="surrogateescape")
        digest.update(len(data).to_bytes(8))
        digest.update(data)
    return digest.hexdigest()[:32]


def weights_files(folder: Path | None) -> dict[str, Path]:
    """The weights in a folder, by file name."""
    return {path.name: path for path in folder.glob("*.safetensors")} if folder else {}


def weights_fingerprint(models: Path | None = None) -> str:
    """A digest of all the weights in force, since labellers share them."""
    files = weights_files(MODELS) | weights_files(models)
    return fingerprint(*(fingerprint(name, files[name].read_bytes()) for name in sorted(files)))
