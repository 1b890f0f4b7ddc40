"""Writing all or nothing, and reading text."""

import os
from pathlib import Path

import pytest

from tiny_median.errors import InputError
from tiny_median.files.atomic import write_all
from tiny_median.files.text import read_text


def contents(folder):
    return {str(path.relative_to(folder)): path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def test_folders_are_made_and_permissions_are_the_usual_ones(tmp_path):
    old, usual, link = tmp_path / "old", tmp_path / "usual", tmp_path / "link"
    usual.touch()
    old.touch(0o640)
    link.symlink_to(old)
    write_all({tmp_path / "a" / "new": b"1", link: b"2"})
    assert contents(tmp_path) == {"a": False, "a/new": b"1", "link": b"2", "old": b"2", "usual": b""}
    assert (tmp_path / "a" / "new").stat().st_mode == usual.stat().st_mode
    assert old.stat().st_mode & 0o777 == 0o640


@pytest.mark.parametrize(
    ("bad", "words"),
    [
        ("folder", "is a folder"),
        ("old/x", "is not a folder"),
        ("pipe", "not a plain file"),
        ("x" * 300, "long"),
    ],
)
def test_an_unwritable_place_changes_nothing(bad, words, tmp_path):
    (tmp_path / "old").write_bytes(b"old")
    (tmp_path / "folder").mkdir()
    os.mkfifo(tmp_path / "pipe")
    before = contents(tmp_path)
    with pytest.raises(InputError, match=words):
        write_all({tmp_path / "old": b"new", tmp_path / "a" / "b" / "new": b"new", tmp_path / bad: b"new"})
    assert contents(tmp_path) == before


def test_a_failure_at_the_last_rename_puts_everything_back(monkeypatch, tmp_path):
    rename = Path.replace

    def fail_on_last(source, target):
        if target.name == "last":
            raise OSError(5, "Input/output error")
        return rename(source, target)

    monkeypatch.setattr(Path, "replace", fail_on_last)
    (tmp_path / "old").write_bytes(b"old")
    with pytest.raises(InputError, match="last': Input/output error"):
        write_all({tmp_path / "old": b"new", tmp_path / "a" / "new": b"new", tmp_path / "last": b"new"})
    assert contents(tmp_path) == {"old": b"old"}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_text_is_decoded_with_plain_line_ends(encoding, tmp_path):
    (tmp_path / "mask").write_bytes("€a\r\nb\rc\né".encode(encoding))
    assert read_text(tmp_path / "mask", "mask", 100) == "€a\nb\nc\né"


@pytest.mark.parametrize(
    ("name", "words"),
    [("no\nfile", "does not exist"), (".", "is a folder"), ("long", "the limit is 3"), ("odd", "UTF-16")],
)
def test_unreadable_text_is_refused_in_one_line(name, words, tmp_path):
    (tmp_path / "long").write_bytes(b"1234")
    (tmp_path / "odd").write_bytes(b"\xff\xfe1")
    with pytest.raises(InputError, match=f"^the mask .*{words}.*$"):
        read_text(tmp_path / name, "mask", 3)
