import gettext
import threading
from concurrent.futures import ThreadPoolExecutor

from babel.messages import mofile

from problems.i18n.catalogues import compile_catalogues


def test_two_threads_may_compile_one_catalogue_at_once(tmp_path, monkeypatch):
    (tmp_path / "ru").mkdir()
    (tmp_path / "ru/words.po").write_text('msgid "link"\nmsgstr "звено"\n', encoding="utf-8")
    together, write = threading.Barrier(2, timeout=10), mofile.write_mo

    def in_step(*arguments):
        together.wait()
        write(*arguments)

    monkeypatch.setattr(mofile, "write_mo", in_step)
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(compile_catalogues, [tmp_path] * 2, ["words"] * 2))
    assert gettext.translation("words", tmp_path, ["ru"]).gettext("link") == "звено"
