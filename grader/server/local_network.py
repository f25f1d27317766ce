"""The embedded server's addresses on a local network, and opening it to the devices there."""

import re
import socket
from ipaddress import IPv4Address

import ifaddr
from django.conf import settings

EVERY_ADDRESS = "0.0.0.0"
# Phones cannot reach the adapters of containers, virtual machines and tunnels.
_VIRTUAL = re.compile(
    r"^(br-|veth|virbr|u?tun|tap|wg|ppp)|docker|vbox|vmnet|vmware|virtual|vpn|tailscale", re.I
)


def own_addresses() -> list[str]:
    """This computer's addresses, the likeliest to be the classroom's first."""
    found = [
        (bool(_VIRTUAL.search(adapter.nice_name)), IPv4Address(entry.ip))
        for adapter in ifaddr.get_adapters()
        for entry in adapter.ips
        if isinstance(entry.ip, str)
    ]
    found.sort(key=lambda pair: (pair[0], not pair[1].is_private))
    return [str(ip) for _, ip in found if not (ip.is_loopback or ip.is_link_local)]


def admit(hosts: list[str], port: int) -> list[str]:
    """Lets the site answer by these addresses, and puts the first in print. Returns them as links."""
    links = [f"http://{host}:{port}" for host in hosts]
    name = socket.gethostname().lower()
    settings.ALLOWED_HOSTS = [*settings.ALLOWED_HOSTS, *hosts, name, f"{name}.local"]
    settings.BASE_URL = settings.BASE_URL or links[0]
    return links
