"""Limits on how often one student may do what costs the server work. Each web process keeps its own count."""

import threading
import time
from collections import Counter
from collections.abc import Callable

WINDOW_SECONDS = 60


class Rate:
    """A count of each user's requests in the current minute."""

    def __init__(self, per_minute: int, clock: Callable[[], float] = time.monotonic) -> None:
        self.per_minute, self._clock = per_minute, clock
        self._lock = threading.Lock()
        self._counts: Counter[int] = Counter()
        self._ends_at = float("-inf")

    def admits(self, user_id: int) -> bool:
        """Counts the request. Whoever is refused is admitted again within a minute."""
        with self._lock:
            if (now := self._clock()) >= self._ends_at:
                self._counts.clear()
                self._ends_at = now + WINDOW_SECONDS
            self._counts[user_id] += 1
            return self._counts[user_id] <= self.per_minute

    def forget(self) -> None:
        with self._lock:
            self._ends_at = float("-inf")


SUBMISSIONS = Rate(60)
# The page asks after a pause of a quarter of a second, so typing makes at most 240.
READINGS = Rate(300)
PRACTICE = Rate(60)
