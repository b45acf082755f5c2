import errno
import os

import pytest

from tagger.errors import FileError
from tagger.formats.destination import is_same_file, printable, whole_files


def test_an_interrupt_leaves_the_earlier_file_and_no_draft(save, tmp_path):
    path = save("old")
    with pytest.raises(KeyboardInterrupt), whole_files([path]) as (file,):
        file.write(b"new")
        raise KeyboardInterrupt
    assert (path.read_text(), list(tmp_path.iterdir())) == ("old", [path])


def test_a_full_disk_on_the_second_file_leaves_both(save, monkeypatch):
    paths, synced = [save("old", "a"), save("old", "b")], []

    def fsync(descriptor):
        if synced:
            raise OSError(errno.ENOSPC, "No space left on device")
        synced.append(descriptor)

    monkeypatch.setattr(os, "fsync", fsync)
    with pytest.raises(FileError, match="No space left"), whole_files(paths) as files:
        files[0].write(b"new")
    assert [path.read_text() for path in paths] == ["old", "old"]


def test_a_link_and_its_targets_permissions_are_kept(save, tmp_path):
    target, link = save("old"), tmp_path / "link"
    target.chmod(0o600)
    link.symlink_to(target)
    with whole_files([link]) as (file,):
        file.write(b"new")
    assert (link.is_symlink(), target.read_text(), target.stat().st_mode & 0o777) == (True, "new", 0o600)


def test_a_missing_folder_is_named(tmp_path):
    with pytest.raises(FileError, match="no folder"), whole_files([tmp_path / "gone" / "a.csv"]):
        pass


def test_a_hard_link_is_the_same_file(save, tmp_path):
    (tmp_path / "link").hardlink_to(save("a"))
    assert is_same_file(tmp_path / "in.csv", tmp_path / "link")


def test_terminal_controls_are_spelt_out():
    assert printable("é\x1b[2J\n") == "é\\x1b[2J\n"
