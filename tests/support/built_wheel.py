"""The product as it is shipped: a wheel, installed in a new environment outside the checkout."""

import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

from tests.support.installation import ROOT


@pytest.fixture(scope="session")
def installed_wheel(tmp_path_factory):
    """The environment's folder. It borrows the suite's dependencies, so that nothing is downloaded."""
    folder = tmp_path_factory.mktemp("wheel")
    environment = folder / "environment"
    python = environment / "bin/python"
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder], cwd=ROOT, check=True
    )
    venv.create(environment, symlinks=True)
    install = [sys.executable, "-m", "pip", "--python", python, "install", "--no-deps", "--no-index"]
    subprocess.run([*install, *folder.glob("*.whl")], check=True)
    (site_packages(environment) / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    for name in ("celery", "gunicorn"):
        script = environment / "bin" / name
        script.write_text(f'#!/bin/sh\nexec "{python}" -m {name} "$@"\n')
        script.chmod(0o755)
    return environment


def site_packages(environment):
    return Path(sysconfig.get_path("purelib", "venv", {"base": environment}))
