"""Waitress with a loop that rests while its threads are busy, since each pass polls every connection."""

import socket
import time
from typing import Any

from django.conf import settings
from django.core.servers.basehttp import get_internal_wsgi_application
from waitress import wasyncore
from waitress.channel import HTTPChannel
from waitress.server import create_server

from grader.server.open_files import MAX_CONNECTIONS, connection_limit
from grader.server.render_lock import RenderLock

# With few connections to give, a browser that keeps an idle one must not hold the class up for minutes.
_SHORT_IDLING: dict[str, Any] = {"channel_timeout": 5, "cleanup_interval": 1}
# While this many requests wait for a thread, reading more at once would speed nothing up.
_LONG_QUEUE = 32
_REST_SECONDS = 0.02


class Channel(HTTPChannel):
    def writable(self) -> bool:
        """Waits while a request's thread is sending. Waitress would spin, and so hold that thread up."""
        if self.total_outbufs_len:
            with self.outbuf_lock:
                return super().writable()
        return super().writable()


def answer_requests(listener: socket.socket) -> None:
    """Serves until Ctrl-C, which it lets through once the requests in hand are finished."""
    connections: dict[int, Any] = {}
    limit = connection_limit()
    server: Any = create_server(
        RenderLock(get_internal_wsgi_application()),
        map=connections,
        sockets=[listener],
        ident="Zadachnik",
        # Browsers keep connections open, and with the usual 100 the rest of a class would wait.
        connection_limit=limit,
        # Above Django's limit, so that a student gets its clearer refusal.
        max_request_body_size=2 * settings.MAX_UPLOAD_REQUEST_BYTES,
        clear_untrusted_proxy_headers=not settings.PROXIES,
        **(_SHORT_IDLING if limit < MAX_CONNECTIONS else {}),
    )
    server.channel_class = Channel
    try:
        while connections:
            known = len(connections)
            wasyncore.loop(timeout=1, use_poll=True, map=connections, count=1)
            # A pass takes in one new connection, and the next must not be kept waiting.
            if len(connections) <= known and len(server.task_dispatcher.queue) >= _LONG_QUEUE:
                time.sleep(_REST_SECONDS)
    finally:
        server.task_dispatcher.shutdown()
