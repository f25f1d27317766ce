"""The embedded server, shared by `serve` and `demo`.

with listen(port) as listener:
    prepare_database()
    print(address_of(listener))
    serve(listener)
"""

import signal
import socket
from argparse import ArgumentParser, ArgumentTypeError
from contextlib import nullcontext, suppress
from errno import EADDRINUSE, EADDRNOTAVAIL

from django.conf import settings
from django.core.management import CommandError, call_command

from grader.config.exposure import DEFAULT_PORT
from grader.config.setup_lock import setup_lock
from grader.server.local_network import EVERY_ADDRESS
from grader.server.waitress_loop import answer_requests
from grader.server.workers import embedded_workers, sweeper
from problems.editor.revisions import sync_library

HOST = "127.0.0.1"


def add_port_option(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--port", type=_port, default=DEFAULT_PORT, help="the port (default %(default)s; 0 picks a free one)"
    )


@setup_lock()
def prepare_database() -> None:
    call_command("migrate", interactive=False, verbosity=0)
    sync_library()


def listen(port: int, host: str = HOST) -> socket.socket:
    """Opens the server's socket.

    Comes before everything else, so that a second server stops before it touches the first one's data.
    """
    try:
        return socket.create_server((host, port), backlog=1024)
    except OSError as error:
        if error.errno == EADDRNOTAVAIL:
            raise CommandError(f"{host} is not an address of this computer.") from error
        cause = "another program is using it" if error.errno == EADDRINUSE else error.strerror
        raise CommandError(f"Cannot listen on port {port}: {cause}. Choose another with --port.") from error


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()
    return f"http://{HOST if host == EVERY_ADDRESS else host}:{port}/"


def serve(listener: socket.socket) -> None:
    """Serves until Ctrl-C or SIGTERM, and then finishes the requests and jobs in hand."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    workers = nullcontext() if settings.REDIS_URL else embedded_workers()
    with suppress(KeyboardInterrupt), workers, sweeper():
        answer_requests(listener)


def _port(text: str) -> int:
    if not (text.isdecimal() and int(text) <= 65535):
        raise ArgumentTypeError(f"{text!r} is not a port: give a number from 0 to 65535")
    return int(text)
