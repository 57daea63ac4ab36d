"""The posts that wait for the planner."""

from __future__ import annotations

import threading
import time
from collections import deque
from concurrent.futures import Future
from dataclasses import dataclass, field

from corridor.service.posts import Post, Receipt, Unavailable

MOST_POSTS = 5000
MOST_BYTES = 512 * 2**20


@dataclass(eq=False)
class Ticket:
    """A post, and the promise of its answer."""

    post: Post
    size: int
    answer: Future[Receipt] = field(default_factory=Future)
    came: float = field(default_factory=time.perf_counter)


class Backlog:
    """First in, first out. With `merging`, states that wait one behind the other leave together."""

    def __init__(self, merging: bool) -> None:
        self._merging = merging
        self._tickets: deque[Ticket] = deque()
        self._bytes, self._closed = 0, False
        self._changed = threading.Condition()

    def __len__(self) -> int:
        return len(self._tickets)

    def put(self, ticket: Ticket) -> None:
        with self._changed:
            if self._closed:
                raise Unavailable("the service is stopping")
            if len(self) >= MOST_POSTS or self._bytes + ticket.size > MOST_BYTES:
                raise Unavailable("too many posts are waiting", remedy="Post again later.")
            self._tickets.append(ticket)
            self._bytes += ticket.size
            self._changed.notify()

    def take(self) -> list[Ticket]:
        """Wait for the posts of the next replan. There are none once it is closed and empty."""
        with self._changed:
            self._changed.wait_for(lambda: self._tickets or self._closed)
            taken = [self._tickets.popleft()] if self._tickets else []
            while self._merging and self._tickets and _both_states(taken[0], self._tickets[0]):
                taken.append(self._tickets.popleft())
            self._bytes -= sum(ticket.size for ticket in taken)
            return taken

    def close(self) -> None:
        with self._changed:
            self._closed = True
            self._changed.notify()


def _both_states(one: Ticket, other: Ticket) -> bool:
    return one.post.kind == other.post.kind == "states"
