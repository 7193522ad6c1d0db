"""MusicXML, partwise and timewise, read and edited with lxml."""
