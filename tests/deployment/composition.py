"""The Compose file's services as plain processes. Only addresses and the data folder are replaced."""

import json
import os
import re
import shlex
import subprocess
from contextlib import ExitStack

import yaml

from tests.support.installation import ROOT
from tests.support.jobs import wait_until

FILE = ROOT / "docker-compose.yml"
_VARIABLE = re.compile(r"\$\$|\$\{(\w+):([-?])([^}]*)\}")


def read_services(variables):
    def value(match):
        name, kind, fallback = match.groups()
        if name is None:
            return "$"
        assert variables.get(name) or kind == "-", f"{name} is required"
        return variables.get(name) or fallback

    # As in Compose, variables are filled in after the YAML is read, so an empty one stays a string.
    services = yaml.safe_load(FILE.read_text(encoding="utf-8"))["services"]
    return json.loads(_VARIABLE.sub(value, json.dumps(services)))


class Composition(ExitStack):
    def __init__(self, services, folder, programs, replacements):
        super().__init__()
        self.services, self.folder, self.replacements = services, folder, replacements
        self.path = f"{programs}{os.pathsep}{os.environ['PATH']}"
        self.processes = {}

    def start(self, name):
        log = self.enter_context((self.folder / f"{name}.log").open("w+"))
        self.callback(lambda: print(name, (self.folder / f"{name}.log").read_text(), sep="\n"))
        options = self._call(name, self.services[name]["command"])
        process = self.enter_context(subprocess.Popen(**options, stdout=log, stderr=log))
        self.callback(process.terminate)
        self.processes[name] = process
        return process

    def execute(self, name, command):
        """As `docker compose exec`."""
        return subprocess.run(**self._call(name, command), capture_output=True, text=True, timeout=120)

    def is_healthy(self, name):
        kind, *command = self.services[name]["healthcheck"]["test"]
        return self.execute(name, ["sh", "-c", *command] if kind == "CMD-SHELL" else command).returncode == 0

    def wait_until_healthy(self, name):
        def is_ready():
            assert self.processes[name].poll() is None, f"{name} ended"
            return self.is_healthy(name)

        wait_until(is_ready, seconds=120)

    def _call(self, name, command):
        # A folder for each service, as each container has a file system of its own.
        home = self.folder / name
        home.mkdir(exist_ok=True)
        given = self.services[name].get("environment", {})
        environment = {
            key: str(home) if value == "/data" else self._local(value) for key, value in given.items()
        }
        words = shlex.split(command) if isinstance(command, str) else command
        if name == "redis" and words[0] == "redis-server":
            words = [*words, "--bind", "127.0.0.1", "--port", "6379"]
        return {
            "args": [self._local(word) for word in words],
            "env": {"PATH": self.path, "HOME": str(home), "LANG": "C.UTF-8", **environment},
            "cwd": home,
        }

    def _local(self, text):
        pattern = "|".join(map(re.escape, self.replacements))
        return re.sub(pattern, lambda match: self.replacements[match.group()], text)
