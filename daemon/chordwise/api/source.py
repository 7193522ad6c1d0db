"""The score behind an `Analysis` of the Python API, which lets it be saved and converted."""

import copy
import io
import os
import zipfile
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias, Union

from chordwise.analysis import Analysis
from chordwise.errors import ChordwiseError
from chordwise.formats.readers import read_bytes, read_file, read_stream
from chordwise.formats.writers import FORMATS, LISTING, write_result
from chordwise.formats.writers.result import Analysed
from chordwise.score import Score
from chordwise.support.files import readable_name, write_atomically

if TYPE_CHECKING:
    from music21.stream import Stream

Source: TypeAlias = Union[Score, str, os.PathLike[str], "Stream[Any]"]

_MUSICXML = (".musicxml", ".xml", ".mxl")
_MUSESCORE = (".mscz", ".mscx")
_FORMAT_OF_SUFFIX = {
    **{f".{form}": form for form in FORMATS if form != "score"},
    ".txt": LISTING,
    **dict.fromkeys(_MUSICXML + _MUSESCORE, "score"),
}
_CONTAINER = (
    '<?xml version="1.0" encoding="UTF-8"?>\n'
    '<container><rootfiles><rootfile full-path="score.musicxml"/></rootfiles></container>\n'
)


class SourceScore:
    """A score, with the file or the stream that it was read from, if any."""

    def __init__(
        self, score: Score, name: str = "", data: bytes = b"", stream: "Stream[Any] | None" = None
    ) -> None:
        self.score = score
        self.name = name
        self.data = data
        self._stream = stream

    @classmethod
    def read(cls, source: Source) -> "SourceScore":
        if isinstance(source, Score):
            return cls(source)
        if isinstance(source, str | os.PathLike):
            data = read_file(source)
            return cls(read_bytes(data, os.fspath(source)), readable_name(Path(source).name), data)
        return cls(read_stream(source), stream=source)

    def __reduce__(self) -> tuple[object, ...]:
        """A pickle leaves out the stream, which is large and slow to copy."""
        return type(self), (self.score, self.name, self.data)

    def write(self, analysis: Analysis, path: Path) -> None:
        suffix = path.suffix.lower()
        form = "dcml" if path.name.lower().endswith(".dcml.tsv") else _FORMAT_OF_SUFFIX.get(suffix)
        if form is None:
            raise ChordwiseError(f"{path}: end the name with one of {' '.join(_FORMAT_OF_SUFFIX)}")
        name, data = self.name, self.data
        if suffix in _MUSICXML or (form == "html" and not data):
            name, data = self._as_musicxml(suffix)
        elif suffix in _MUSESCORE and not name.lower().endswith(suffix):
            raise ChordwiseError(f"{path}: only a {suffix} file has such a copy; write .musicxml")
        result = write_result(form, Analysed(name, data, self.score, analysis))
        zipped = suffix == ".mxl" and result.suffix != suffix
        try:
            write_atomically(path, _zipped(result.data) if zipped else result.data)
        except OSError as error:
            raise ChordwiseError(f"cannot write {path}: {error.strerror}") from error

    def to_music21(self, analysis: Analysis) -> "Stream[Any]":
        try:
            from music21 import converter
        except ImportError:
            raise ChordwiseError(
                "to_music21 needs music21; install it with: pip install music21"
            ) from None
        from chordwise.formats.writers.stream import add_numerals

        if self._stream is None:
            stream: Stream[Any] = converter.parseData(self._as_musicxml()[1], format="musicxml")
        else:
            stream = copy.deepcopy(self._stream)
        add_numerals(stream, self.score, analysis)
        return stream

    def _as_musicxml(self, suffix: str = ".musicxml") -> tuple[str, bytes]:
        """A name and contents. An archive stays as it is if one is wanted."""
        from chordwise.formats.musicxml.engraving import write_musicxml
        from chordwise.formats.writers.labelled import as_musicxml

        if suffix == ".mxl" and self.name.lower().endswith(suffix):
            return self.name, self.data
        if not self.data:
            return "score.musicxml", write_musicxml(self.score)
        return f"{Path(self.name).stem}.musicxml", as_musicxml(self.data, self.name, self.score)


def _zipped(musicxml: bytes) -> bytes:
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as members:
        members.writestr("mimetype", "application/vnd.recordare.musicxml", zipfile.ZIP_STORED)
        members.writestr("META-INF/container.xml", _CONTAINER)
        members.writestr("score.musicxml", musicxml)
    return archive.getvalue()
