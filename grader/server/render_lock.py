"""A lock that lets one thread render a page at a time, since threads that render together slow each other.

Threads that run together hand the interpreter from core to core at every column that SQLite reads. In a
rush that wastes much of the processor, and leaves grading too small a share of the rest.
"""

import threading
import time
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

HOLD_SECONDS = 0.03


class RenderLock:
    """WSGI middleware with the lock. After `seconds` the next request starts too, so none waits for long."""

    def __init__(self, application: WSGIApplication, seconds: float = HOLD_SECONDS) -> None:
        self._application, self._seconds = application, seconds
        self._changed = threading.Condition()
        self._holder: int | None = None
        self._ends_at = 0.0

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        # Any other request writes, and would hold the lock while it waits for the disk.
        if environ["REQUEST_METHOD"] != "GET":
            return self._application(environ, start_response)
        self._begin()
        try:
            return self._application(environ, start_response)
        finally:
            self._end()

    def _begin(self) -> None:
        with self._changed:
            while self._holder is not None and (left := self._ends_at - time.monotonic()) > 0:
                self._changed.wait(left)
            self._holder, self._ends_at = threading.get_ident(), time.monotonic() + self._seconds

    def _end(self) -> None:
        with self._changed:
            if self._holder == threading.get_ident():
                self._holder = None
                self._changed.notify()
