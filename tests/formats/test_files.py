import os

import pytest

from exactlp import InputError
from exactlp.formats.files import read_text, write_text


@pytest.mark.parametrize("name", ["a.txt", "a.gz", "a.bz2", "a.XZ"])
def test_what_is_written_reads_back(name, tmp_path):
    write_text(tmp_path / name, ["é ≤", " 1\n"])
    assert read_text(tmp_path / name) == "é ≤ 1\n"
    assert os.listdir(tmp_path) == [name]


def test_an_interrupted_write_leaves_the_old_file(tmp_path):
    def chunks():
        yield "new"
        raise KeyboardInterrupt

    (tmp_path / "a").write_text("old")
    with pytest.raises(KeyboardInterrupt):
        write_text(tmp_path / "a", chunks())
    assert [(p.name, p.read_text()) for p in tmp_path.iterdir()] == [("a", "old")]


def test_missing_files_and_folders_are_input_errors(tmp_path):
    with pytest.raises(InputError, match="nothing: No such file"):
        read_text(tmp_path / "nothing")
    with pytest.raises(InputError, match="No such file"):
        write_text(tmp_path / "no" / "a", [])
