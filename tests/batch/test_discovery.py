"""Which files a run takes, and what their results are called."""

import os

from chordwise.batch.discovery import find_inputs


def touch(folder, *names):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).touch()
    return folder


def stems(*paths):
    return [item.stem.as_posix() for item in find_inputs(paths)]


def test_subfolders_are_mirrored_in_a_fixed_order(tmp_path):
    touch(tmp_path, "b.MXL", "a.mscz", "songs/é ü.krn", "songs/old/op. 5.mid", "notes.txt")
    assert stems(tmp_path) == ["a", "b", "songs/é ü", "songs/old/op. 5"]


def test_hidden_files_backups_and_results_are_skipped(tmp_path):
    backups = ".a.mscz,", "a.mscz~", "a.mscz.autosave", ".mscbackup/a.mscz", "__MACOSX/a.mscz"
    touch(tmp_path, "a.mscz", "._a.mscz", "a.harmony.mscz", "out/a.harmony.musicxml", *backups)
    assert stems(tmp_path) == ["a"]


def test_a_file_that_is_named_is_always_taken_but_only_once(tmp_path):
    touch(tmp_path, "a.mxl", ".b.pdf")
    assert stems(tmp_path / ".b.pdf", tmp_path / "a.mxl", tmp_path, tmp_path) == [".b", "a"]


def test_inputs_that_would_share_a_name_keep_their_extension(tmp_path):
    touch(tmp_path, "a.mxl", "A.mscz", "a.mxl.xml", "b.mxl", "sub/a.mxl")
    assert stems(tmp_path) == ["A.mscz", "a.mxl", "a.mxl.xml", "b", "sub/a"]


def test_the_same_name_under_several_paths_is_told_apart(tmp_path):
    touch(tmp_path, "ann/hw.mscz", "bob/hw.mscz", "ann/week/1.mxl", "bob/week/1.mxl")
    found = stems(tmp_path / "ann", tmp_path / "bob")
    assert found[:2] == ["ann.hw.mscz", "bob.hw.mscz"]
    assert len(set(found)) == 4
    assert found == stems(tmp_path / "bob", tmp_path / "ann")


def test_links_are_followed_but_not_in_circles(tmp_path):
    touch(tmp_path, "in/a.mxl", "elsewhere/b.mxl")
    (tmp_path / "in/more").symlink_to(tmp_path / "elsewhere")
    (tmp_path / "elsewhere/back").symlink_to(tmp_path / "in")
    assert stems(tmp_path / "in") == ["a", "more/b"]


def test_a_folder_that_cannot_be_listed_is_reported(tmp_path, monkeypatch):
    def scandir(folder, real=os.scandir):  # file modes would not stop root
        if folder.name == "locked":
            raise PermissionError(13, "Permission denied")
        return real(folder)

    touch(tmp_path, "locked/a.mxl", "open/b.mxl")
    with monkeypatch.context() as patch:
        patch.setattr(os, "scandir", scandir)
        problems = [item.problem for item in find_inputs([tmp_path])]
    assert problems == ["cannot list this folder (Permission denied)", ""]
