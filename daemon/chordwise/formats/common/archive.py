"""The zip container of `.mxl` and `.mscz` files. Nothing is ever unpacked to disk."""

import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import copy

from chordwise.errors import ChordwiseError
from chordwise.formats.common.markup import parse_xml
from chordwise.score.limits import check_count

MAX_UNPACKED_BYTES = 200_000_000
MAX_MEMBERS = 5_000
MAX_RATIO = 500  # of unpacked to packed size; scores reach about 50
_SMALL_BYTES = 2_000_000  # harmless at any ratio

_CONTAINER = "META-INF/container.xml"
_LISTED = re.compile(rb"""full-path=(["'])(.{1,500}?\.\w+)\1""")
_SCORE_MEMBERS = (".mscx", ".musicxml", ".xml")


def is_archive(data: bytes) -> bool:
    return data.startswith(b"PK")


def unpack_score(data: bytes) -> bytes:
    """The main score in an archive."""
    with _opened(data) as archive:
        return _read(archive, _score_member(archive))


def unpack_file(data: bytes, name: str) -> bytes | None:
    """A file in an archive, if it is there."""
    with _opened(data) as archive:
        return _read(archive, archive.getinfo(name)) if name in archive.namelist() else None


def rewrite(data: bytes, score: bytes, edit: Callable[[str, bytes], bytes]) -> bytes:
    """The same archive with another main score, and each other file passed through `edit`."""
    buffer = io.BytesIO()
    with _opened(data) as archive, zipfile.ZipFile(buffer, "w") as result:
        main = _score_member(archive)
        result.comment = archive.comment
        for member in archive.infolist():
            content = score if member is main else edit(member.filename, _read(archive, member))
            result.writestr(copy(member), content)
    return buffer.getvalue()


@contextmanager
def _opened(data: bytes) -> Iterator[zipfile.ZipFile]:
    check_count(data.count(b"PK\1\2"), MAX_MEMBERS, "files in the archive")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            size = sum(member.file_size for member in archive.infolist())
            check_count(size, MAX_UNPACKED_BYTES, "bytes when unpacked")
            yield archive
    except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError):
        raise ChordwiseError("the zip archive is cut short or damaged") from None


def _read(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    if member.flag_bits & 1:
        raise ChordwiseError("the archive is protected by a password")
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ChordwiseError("the archive uses a compression that score files do not use")
    if member.file_size > max(_SMALL_BYTES, MAX_RATIO * member.compress_size):
        raise ChordwiseError(f"too large: unpacks to more than {MAX_RATIO} times its size")
    with archive.open(member) as stream:
        return stream.read(member.file_size + 1)  # bounded, should the header lie


def _score_member(archive: zipfile.ZipFile) -> zipfile.ZipInfo:
    """The first score that the container lists, or else the uppermost one."""
    members = {member.filename: member for member in archive.infolist()}
    found = [name for name in members if not name.startswith(("META-INF/", "__MACOSX/", "."))]
    possible = [it for it in members if it.lower().endswith(_SCORE_MEMBERS) and it != _CONTAINER]
    if len(possible) == 1 and possible[0] in found:
        return members[possible[0]]
    listed = _listed(_read(archive, members[_CONTAINER])) if _CONTAINER in members else []
    for names in (listed, found):
        for suffix in _SCORE_MEMBERS:
            scores = [name for name in names if name in members and name.lower().endswith(suffix)]
            if scores:
                return members[min(scores, key=lambda name: name.count("/"))]
    raise ChordwiseError("not a score: the archive holds no MusicXML or MuseScore file")


def _listed(container: bytes) -> list[str]:
    """The names in a container. Some programs do not escape them, which makes it ill-formed."""
    try:
        return [entry.get("full-path", "") for entry in parse_xml(container).iter("{*}rootfile")]
    except ChordwiseError:
        return [name.decode(errors="replace") for _, name in _LISTED.findall(container[:10_000])]
