"""Machinery that knows no music: deadlines, checked fields, files and digests."""
