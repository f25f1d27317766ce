import re
import secrets
import subprocess
import sys
from urllib.parse import urlsplit

import psycopg
import pytest

from grader.jobs.queues import QUEUES
from tests.deployment.composition import FILE, Composition, read_services
from tests.support.coursework import CRANK
from tests.support.installation import ROOT
from tests.support.jobs import wait_until
from tests.support.services import free_port
from tests.support.visitor import Visitor

PUBLIC = "https://zadachnik.example"
REQUIRED = {
    "ZADACHNIK_SECRET_KEY": secrets.token_hex(32),
    "POSTGRES_PASSWORD": secrets.token_hex(32),
    "ZADACHNIK_BASE_URL": PUBLIC,
}
SERVICES = read_services(REQUIRED)
LASTING = ["web", "worker", "bulk-worker", "scheduler"]
PASSWORD = "a crank and a slider"
# Every row of every scheme is the same here, so whichever variant is drawn, v = 3 · 0.5 and a = 3² · 0.5.
PROBLEM = re.sub(r"\[[\d.]+\](?=[,}])", "[0.5]", CRANK).replace("value: 7", "value: 3")
ISSUE = f"""
import sys; sys.path.append({str(ROOT)!r})
from grader.coursework.issuing.orders import issue
from tests.support.coursework import make_assignment
from tests.support.people import make_course, make_group, make_student
group = make_group(make_course())
user = make_student(group).user
user.set_password({PASSWORD!r}); user.save()
issue(make_assignment(group, {PROBLEM!r}))
print(user.username)
"""


def test_the_file_fits_the_compose_schema():
    command = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec", FILE]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


@pytest.mark.parametrize("name", REQUIRED)
def test_no_secret_has_a_default(name):
    assert set(re.findall(rf"\$\{{{name}(..)", FILE.read_text())) == {":?"}
    assert f"\n{name}=\n" in (ROOT / ".env.example").read_text()


def test_every_variable_is_in_the_example_and_the_manual():
    for name in re.findall(r"\$\{(\w+)", FILE.read_text()):
        assert f"{name}=" in (ROOT / ".env.example").read_text()
        assert f"`{name}`" in (ROOT / "docs/deployment.md").read_text(encoding="utf-8")


def test_only_the_site_is_published_and_only_to_this_computer():
    ports = {name: service["ports"] for name, service in SERVICES.items() if "ports" in service}
    assert ports == {"web": ["127.0.0.1:8000:8000"]}
    assert re.findall(r"^USER (\S+)", (ROOT / "Dockerfile").read_text(), re.M) == ["zadachnik"]


def test_each_queue_has_its_own_worker_and_all_wait_for_the_migrations():
    commands = " ".join(SERVICES[name]["command"] for name in LASTING)
    assert sorted(re.findall(r"-Q (\S+)", commands)) == sorted(QUEUES)
    for name in LASTING:
        assert SERVICES[name]["depends_on"]["prepare"] == {"condition": "service_completed_successfully"}
        assert name == "web" or "volumes" not in SERVICES[name]


def test_the_services_sign_in_to_the_database_that_the_image_creates():
    made, given = SERVICES["postgres"]["environment"], SERVICES["web"]["environment"]
    url = urlsplit(given["DATABASE_URL"])
    assert (url.hostname, url.username, url.path) == (
        "postgres",
        made["POSTGRES_USER"],
        "/" + made["POSTGRES_DB"],
    )
    assert given["PGPASSWORD"] == made["POSTGRES_PASSWORD"]


@pytest.fixture
def composition(installed_wheel, postgres_url, tmp_path):
    web, redis = f"127.0.0.1:{free_port()}", str(free_port())
    with psycopg.connect(postgres_url) as connection:
        user, password = connection.info.user, connection.info.password
    replacements = {
        "postgresql://zadachnik@postgres:5432/zadachnik": (
            postgres_url if urlsplit(postgres_url).username else postgres_url.replace("://", f"://{user}@")
        ),
        REQUIRED["POSTGRES_PASSWORD"]: password or "",
        "//redis:": "//127.0.0.1:",
        "6379": redis,
        "0.0.0.0:8000": web,
        "127.0.0.1:8000": web,
    }
    with Composition(SERVICES, tmp_path, installed_wheel / "bin", replacements) as made:
        made.address = f"http://{web}"
        yield made


def query(url, sql):
    with psycopg.connect(url) as connection:
        return connection.execute(sql).fetchall()


@pytest.mark.redis
def test_the_services_take_an_empty_database_to_a_graded_answer(composition, postgres_url, tmp_path):
    composition.start("redis")
    composition.wait_until_healthy("redis")
    assert not any(composition.is_healthy(name) for name in ("web", "worker"))
    # Twice at once, as on two machines that share the database.
    assert [process.wait(120) for process in [composition.start("prepare") for _ in range(2)]] == [0, 0]
    library = list((ROOT / "problems/library").glob("*.yaml"))
    assert query(postgres_url, "SELECT count(*) FROM problems_revision") == [(len(library),)]
    for name in LASTING:
        composition.start(name)
    checked = composition.execute("web", "zadachnik check --deploy --fail-level WARNING")
    assert "no issues (0 silenced)" in checked.stdout, checked.stderr
    for name in LASTING:
        composition.wait_until_healthy(name)

    plain = Visitor(composition.address).ask("/sign-in/")
    assert (plain.status, plain.headers["Location"]) == (301, f"{PUBLIC}/sign-in/")
    administrator = Visitor(composition.address, PUBLIC)
    link = re.search(f"{PUBLIC}/\\S+", composition.execute("web", "zadachnik admin_link").stdout).group()
    page = administrator.fill(link, username="dean", new_password1=PASSWORD, new_password2=PASSWORD)
    assert "/admin/courses/course/" in page.text
    assert "max-age" in page.headers["Strict-Transport-Security"]
    assert administrator.cookies["sessionid"]["secure"]

    issued = composition.execute("web", ["zadachnik", "shell", "--no-imports", "--command", ISSUE])
    assert issued.returncode == 0, issued.stderr
    ((pk,),) = wait_until(
        lambda: query(postgres_url, "SELECT id FROM coursework_variant WHERE state = 'done'"), 60
    )
    student, address = Visitor(composition.address, PUBLIC), f"/variants/{pk}/"
    student.fill("/sign-in/", username=issued.stdout.strip(), password=PASSWORD)
    speed, acceleration = re.findall(r'name="([^"]*[va]A)"', student.open(address).text)
    student.fill(address, **{speed: "1,5", acceleration: "45"})
    ((marks,),) = wait_until(lambda: query(postgres_url, "SELECT marks FROM coursework_result"), 60)
    assert (marks["vA"]["verdict"], marks["aA"]["verdict"]) == ("correct", "wrong")
    assert "readonly" in student.open(address).text
    assert not list(tmp_path.glob("*/secret-key"))
