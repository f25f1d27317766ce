"""Requests over bare sockets: a heavier client would take the cores and flatter the ratios."""

import asyncio
import re
import time
from collections.abc import Awaitable, Callable, Iterable
from urllib.parse import urlencode

from django.utils.crypto import get_random_string

from benchmarks.rush.cohort import Visitor
from benchmarks.rush.servers import HOST

_HIDDEN = re.compile(rb'name="(csrfmiddlewaretoken|form_key)" value="([^"]+)"')
# As in the page's hx-trigger.
FIRST_POLL_SECONDS, POLL_SECONDS = 0.2, 1


class WrongReply(Exception):
    pass


class Connection:
    """Kept open between requests, as a browser's is."""

    def __init__(self, port: int) -> None:
        self.port = port
        self.streams: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = None

    async def ask(self, request: bytes) -> tuple[bytes, bytes]:
        if self.streams:
            try:
                return await self._exchange(request, *self.streams)
            except (ConnectionError, asyncio.IncompleteReadError):
                self.close()  # The server had closed it as idle, and a browser would open another.
        self.streams = await asyncio.open_connection(HOST, self.port)
        return await self._exchange(request, *self.streams)

    def close(self) -> None:
        if self.streams:
            self.streams[1].close()
        self.streams = None

    async def _exchange(
        self, request: bytes, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> tuple[bytes, bytes]:
        writer.write(request)
        head = await reader.readuntil(b"\r\n\r\n")
        length = re.search(rb"(?i)content-length: (\d+)", head)
        body = await reader.readexactly(int(length[1])) if length else b""
        if b"connection: close" in head.lower():
            self.close()
        return head, body


class Browser:
    def __init__(self, visitor: Visitor) -> None:
        self.visitor, self.page = visitor, f"/variants/{visitor.variant}/"
        self.cookies = (
            f"sessionid={visitor.session}; csrftoken={get_random_string(32)}"  # As signing in leaves them.
        )
        self.form: dict[str, str] = {}

    async def baseline(self, connection: Connection) -> None:
        await self._ask(connection, "GET", "/baseline/", expected=b"ok")

    async def open(self, connection: Connection) -> None:
        _head, body = await self._ask(connection, "GET", self.page, expected=b"<svg")
        self.form = {name.decode(): value.decode() for name, value in _HIDDEN.findall(body)}

    async def submit(self, connection: Connection) -> bool:
        """Says whether the verdict is still to come."""
        form = urlencode(self.form | self.visitor.answers)
        _head, body = await self._ask(connection, "POST", self.page, form, expected=b'class="attempt"')
        return b"/verdicts/" in body

    async def await_verdict(self, connection: Connection) -> None:
        await asyncio.sleep(FIRST_POLL_SECONDS)
        while not (await self._ask(connection, "GET", self.page + "verdicts/", expected=b"badge correct"))[1]:
            await asyncio.sleep(POLL_SECONDS)

    async def _ask(
        self, connection: Connection, method: str, path: str, form: str = "", *, expected: bytes
    ) -> tuple[bytes, bytes]:
        lines = [f"{method} {path} HTTP/1.1", f"Host: {HOST}", f"Cookie: {self.cookies}"]
        if form or path.endswith("/verdicts/"):
            lines += ["HX-Request: true"]
        if form:
            lines += ["Content-Type: application/x-www-form-urlencoded", f"Content-Length: {len(form)}"]
        head, body = await connection.ask("\r\n".join([*lines, "", form]).encode())
        status = int(head.split()[1])
        if not ((status == 200 and expected in body) or (status == 204 and path.endswith("/verdicts/"))):
            raise WrongReply(f"{method} {path}: status {status}, {len(body)} bytes")
        return head, body


async def at_full_speed(
    lanes: Iterable[Connection],
    browsers: Iterable[Browser],
    step: Callable[[Browser, Connection], Awaitable[object]],
) -> float:
    """The seconds in which every browser takes the step, one at a time on each connection."""
    queue = iter(browsers)

    async def drive(connection: Connection) -> None:
        for browser in queue:
            await step(browser, connection)

    start = time.perf_counter()
    await asyncio.wait_for(asyncio.gather(*map(drive, lanes)), 30)
    return time.perf_counter() - start
