"""MuseScore's own files, versions 3 and 4, read and edited with lxml."""
