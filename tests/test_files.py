import pytest

import framekit as fk
from framekit.files import read_text, replacing


def test_a_failed_write_leaves_the_old_file_and_no_draft(tmp_path):
    target = tmp_path / "a.txt"
    target.write_text("old", encoding="utf-8")

    def write_half():
        with replacing(target) as draft:
            draft.write_text("half", encoding="utf-8")
            raise OSError(28, "No space left on device")

    with pytest.raises(fk.InputError, match="No space left"):
        write_half()
    assert [(path.name, read_text(path)) for path in tmp_path.iterdir()] == [("a.txt", "old")]


def test_binary_data_is_refused(tmp_path):
    (tmp_path / "a.toml").write_bytes(b"PK\x03\x04\x00\x00")
    with pytest.raises(fk.InputError, match="save it as UTF-8"):
        fk.load(tmp_path / "a.toml")
