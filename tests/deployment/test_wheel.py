import re
import subprocess

from tests.support.built_wheel import site_packages
from tests.support.installation import ROOT, Installation
from tests.support.jobs import wait_until
from tests.support.visitor import Visitor


def files_of(folder):
    return {
        path: path.stat().st_mtime_ns
        for path in folder.rglob("*")
        if "__pycache__" not in path.parts and path.is_file()
    }


def test_the_wheel_holds_every_file_that_is_not_code(installed_wheel):
    installed = site_packages(installed_wheel)
    places = {"grader": "grader", "problems": "problems", "templates": "problems/installed_templates"}
    for source, target in places.items():
        for path in files_of(ROOT / source):
            if path.suffix not in (".py", ".po", ".mo"):
                assert (installed / target / path.relative_to(ROOT / source)).is_file()


def test_the_installed_demo_works_in_russian_and_leaves_the_package_alone(installed_wheel, tmp_path):
    before, log = files_of(installed_wheel), tmp_path / "log"
    environment = Installation(tmp_path).environment | {
        "HOME": str(tmp_path),
        "XDG_DATA_HOME": "",
        "PYTHONPATH": "",
    }
    del environment["ZADACHNIK_DATA"]
    program, options = installed_wheel / "bin/zadachnik", {"env": environment, "cwd": tmp_path}
    with (
        log.open("w") as file,
        subprocess.Popen([program, "demo", "--port", "0"], stdout=file, **options) as demo,
    ):
        try:
            wait_until(lambda: "Data folder" in log.read_text() or demo.poll() is not None, seconds=180)
            student = Visitor(re.search(r"http://\S+", log.read_text()).group())
            username, password = re.search(r"Student: +(\S+) +password: (\S+)", log.read_text()).groups()
            first = student.fill("/sign-in/", username=username, password=password).text
            page = student.open(re.search(r"/variants/\d+/", first).group()).text
            assert "<svg" in page
            assert "Выйти" in page
            for path in [*re.findall(r'"(/static/[^"]+)"', page), "/static/problems/maths.woff2"]:
                assert student.open(path).content
        finally:
            demo.terminate()
    assert demo.returncode == 0
    assert len(list(tmp_path.rglob("zadachnik/zadachnik.sqlite3"))) == 1
    assert files_of(installed_wheel) == before
