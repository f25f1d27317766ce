"""How many connections the embedded server can hold on this system. Each one takes an open file."""

import select
import sys
from contextlib import suppress

MAX_CONNECTIONS = 900
# A connection may hold a second file, which it sends or receives. Where there is no `poll`, `select`
# takes only descriptors below 1,024.
_WANTED_FILES = 2048
_SELECT_FILES = 1024
# Python's `select` on Windows takes 512 sockets, and the server has a few of its own.
_WINDOWS_CONNECTIONS = 500
# For the database, which each thread opens, and for modules, templates and static files.
_SPARE_FILES = 64
_FEWEST_CONNECTIONS = 8


def connection_limit() -> int:
    """The number of connections to allow, after raising the limit of open files as far as it may go."""
    if sys.platform == "win32":
        return _WINDOWS_CONNECTIONS
    files = _allowed_files(_WANTED_FILES if hasattr(select, "poll") else _SELECT_FILES)
    spare = max(_SPARE_FILES, files // 10)
    return max(_FEWEST_CONNECTIONS, min(MAX_CONNECTIONS, files - spare))


def _allowed_files(wanted: int) -> int:
    import resource  # Windows has no such module.

    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    if soft == resource.RLIM_INFINITY or soft >= wanted:
        return wanted
    raised = wanted if hard == resource.RLIM_INFINITY else min(wanted, hard)
    # macOS may refuse less than the hard limit that it reports.
    with suppress(OSError, ValueError):
        resource.setrlimit(resource.RLIMIT_NOFILE, (raised, hard))
    return resource.getrlimit(resource.RLIMIT_NOFILE)[0]
