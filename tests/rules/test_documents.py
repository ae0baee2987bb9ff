"""The encodings of plant and rule files."""

import pytest

from rules.documents import read_document
from rules.problems import InputError


@pytest.mark.parametrize(
    ("title", "code_page"),
    [
        ("Низкое давление", "cp1251"),
        ("压力过低", "gbk"),
        ("ポンプ", "cp932"),
        ("압력 낮음", "cp949"),
    ],
)
def test_another_code_page_is_refused_outside_comments(tmp_path, title, code_page):
    path = tmp_path / "own.yaml"
    path.write_text(f"# {title}\ntitle: {title}\n", encoding=code_page)
    with pytest.raises(InputError, match=r":2: .* save the file as UTF-8"):
        read_document(path)
    path.write_text(f"title: {title}\n", encoding="utf-8")
    assert read_document(path).data == {"title": title}


def test_western_windows_text_is_read(tmp_path):
    title = "Größe, pressão, « été », 20 °C"
    (tmp_path / "own.yaml").write_text(f"title: {title}\n", encoding="cp1252")
    assert read_document(tmp_path / "own.yaml").data == {"title": title}
