import re
import sys
from types import SimpleNamespace

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.core.management import CommandError, call_command

from grader.config.data_folder import given_secret_key
from grader.config.exposure import find_exposure
from grader.courses.models import User
from grader.server import local_network
from grader.web.addresses import client_address, public_address
from tests.support.installation import Process
from tests.support.visitor import Visitor

PASSWORD = "a crank and a slider"


@pytest.mark.parametrize(
    ("given", "origin", "host"),
    [
        ("HTTPS://Example.org:443/", "https://example.org", "example.org"),
        ("https://пример.рф", "https://xn--e1afmkfd.xn--p1ai", "xn--e1afmkfd.xn--p1ai"),
        ("http://[fd00::5]:8000", "http://[fd00::5]:8000", "[fd00::5]"),
    ],
)
def test_the_public_address_is_spelt_as_browsers_send_it(monkeypatch, given, origin, host):
    monkeypatch.setenv("ZADACHNIK_BASE_URL", given)
    monkeypatch.setenv("ZADACHNIK_HOSTS", "Old.example, 10.0.0.5")
    exposure = find_exposure()
    assert exposure.base_url == origin
    assert {host, "old.example", "10.0.0.5", "127.0.0.1"} <= set(exposure.hosts)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *(
            ("BASE_URL", url)
            for url in ["a.org", "https://", "https://a.org/x", "http://a:b", "http://u@a.org"]
        ),
        *(("HOSTS", hosts) for hosts in ["*", "a.org:8000", "https://a.org"]),
        *(("PROXIES", count) for count in ["yes", "-1", "1"]),
        *(("SECRET_KEY", key) for key in ["change-me", "x" * 60]),
    ],
)
def test_a_bad_setting_is_named(monkeypatch, name, value):
    monkeypatch.setenv(f"ZADACHNIK_{name}", value)
    with pytest.raises(ImproperlyConfigured, match=f"^ZADACHNIK_{name}"):
        (given_secret_key if name == "SECRET_KEY" else find_exposure)()


@pytest.mark.parametrize(
    ("proxies", "header", "client"),
    [
        (0, "203.0.113.7", "127.0.0.1"),
        (1, "198.51.100.1, 203.0.113.7", "203.0.113.7"),
        (2, "198.51.100.1, 203.0.113.7, 10.0.0.2", "203.0.113.7"),
        (1, "203.0.113.7:5012", "203.0.113.7"),
        (1, "[2001:db8::1]:5012", "2001:db8::1"),
        (2, "203.0.113.7", "127.0.0.1"),
        (1, "unknown", "127.0.0.1"),
    ],
)
def test_only_our_own_proxies_are_believed(rf, settings, proxies, header, client):
    settings.PROXIES = proxies
    assert client_address(rf.get("/", headers={"X-Forwarded-For": header})) == client


def test_wrong_passwords_behind_a_proxy_lock_out_only_their_sender(client, db, settings):
    settings.PROXIES = 1
    User.objects.create_user("student", password=PASSWORD)

    def sign_in(password, route):
        form = {"username": "student", "password": password}
        return client.post("/sign-in/", form, headers={"X-Forwarded-For": route}).status_code

    for number in range(10):
        sign_in("wrong", f"198.51.100.{number}, 203.0.113.7")
    assert (sign_in(PASSWORD, "203.0.113.7"), sign_in(PASSWORD, "203.0.113.8")) == (429, 302)


def test_a_classroom_gets_the_address_that_phones_reach(monkeypatch, settings, rf):
    known = {"lo": "127.0.0.1", "docker0": "172.17.0.1", "eth0": "169.254.3.3", "wlan0": "192.168.1.5"}
    adapters = [SimpleNamespace(nice_name=name, ips=[SimpleNamespace(ip=ip)]) for name, ip in known.items()]
    monkeypatch.setattr(local_network.ifaddr, "get_adapters", lambda: adapters)
    settings.BASE_URL, settings.ALLOWED_HOSTS = "", []
    assert local_network.admit(local_network.own_addresses(), 81) == [
        "http://192.168.1.5:81",
        "http://172.17.0.1:81",
    ]
    assert public_address(rf.get("/"), "/slip/") == "http://192.168.1.5:81/slip/"


def test_a_site_behind_a_proxy_is_not_opened_to_the_network(settings):
    settings.PROXIES = 1
    with pytest.raises(CommandError, match="round the proxy"):
        call_command("serve", "--network")


@pytest.mark.skipif(sys.platform != "linux", reason="other systems have only one loopback address")
def test_serve_on_a_new_folder_leads_to_the_administrator_at_the_address_asked_for(installation):
    command = [sys.executable, "manage.py", "serve", "--port", "0", "--network", "127.0.0.2"]
    server = Process(command, installation.environment, installation.folder / "log")
    installation.processes.append(server)
    link = server.wait_for(r"(http://\S+token=\S+)\n").group(1)
    assert re.search(r"QR codes carry http://127\.0\.0\.2:\d+", server.output)
    assert "token=" not in Visitor(link).open("/").text
    page = Visitor(link).fill(link, username="dean", new_password1=PASSWORD, new_password2=PASSWORD)
    assert "/admin/courses/course/" in page.text
