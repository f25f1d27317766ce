"""The command `serve`, which runs the whole service in one process."""

from argparse import ArgumentParser
from ipaddress import IPv4Address
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError

from grader.portal.admin_links import VALID_HOURS, administrators, link_for
from grader.server import local_network, serving


class Command(BaseCommand):
    help = "Brings the database up to date and serves the site to this computer, or to its network."

    def add_arguments(self, parser: ArgumentParser) -> None:
        serving.add_port_option(parser)
        parser.add_argument(
            "--network",
            nargs="?",
            type=IPv4Address,
            const=local_network.EVERY_ADDRESS,
            metavar="ADDRESS",
            help="serve other devices too: at every address of this computer, or only at the one given",
        )

    def handle(self, *args: Any, port: int, network: IPv4Address | None, **options: Any) -> None:
        hosts = _network_hosts(str(network)) if network else []
        with serving.listen(port, str(network or serving.HOST)) as listener:
            serving.prepare_database()
            self.stdout.write(f"Zadachnik is at {serving.address_of(listener)} (Ctrl-C stops it).")
            self.stdout.write(f"Data folder: {settings.DATA_FOLDER}")
            if hosts:
                self._open_to_network(hosts, listener.getsockname()[1])
            if not administrators().exists():
                self.stdout.write(
                    f"To make the first administrator, open this one-time link within {VALID_HOURS} hours:"
                )
                self.stdout.write(
                    link_for(None, settings.BASE_URL if settings.PROXIES else serving.address_of(listener))
                )
            if settings.REDIS_URL:
                self.stdout.write("REDIS_URL is set, so grading needs a worker: celery -A grader worker")
            self.stdout.flush()
            serving.serve(listener)

    def _open_to_network(self, hosts: list[str], port: int) -> None:
        self.stdout.write(f"Other devices open {' or '.join(local_network.admit(hosts, port))}")
        self.stdout.write(f"Slips and QR codes carry {settings.BASE_URL} (ZADACHNIK_BASE_URL changes it).")
        self.stdout.write("Nothing is encrypted, so use a network that you trust.")


def _network_hosts(network: str) -> list[str]:
    if settings.PROXIES:
        raise CommandError("--network would let visitors go round the proxy. Unset ZADACHNIK_PROXIES first.")
    hosts = local_network.own_addresses() if network == local_network.EVERY_ADDRESS else [network]
    if not hosts:
        raise CommandError("This computer is on no network. Connect it, or leave --network out.")
    return hosts
