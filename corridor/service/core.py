"""The planner behind a queue. Any thread may post, read and subscribe."""

from __future__ import annotations

import logging
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor

from corridor.live.planner import Planner
from corridor.service.posts import NotVerified, Post, Receipt, Revision

log = logging.getLogger("corridor.service")


class Service:
    """Posts take turns on one thread. The planner must have a verified result."""

    def __init__(self, planner: Planner, deadline_s: float | None = None) -> None:
        assert planner.result is not None
        self._planner, self._deadline_s = planner, deadline_s
        self.published = Revision(1, planner.result, planner.instance)
        self._listeners: list[Callable[[Revision], None]] = []
        self._worker = ThreadPoolExecutor(1, "replan")

    def submit(self, post: Post) -> Future[Receipt]:
        """Queue a post. If it is refused, the future raises a `CorridorError`."""
        return self._worker.submit(self._replan, post)

    def subscribe(self, listener: Callable[[Revision], None]) -> Callable[[], None]:
        """Call `listener` with each new revision, until the returned function is called.

        It runs on the planner's thread, so it must be quick and must not wait for a post.
        """
        self._listeners.append(listener)
        return lambda: self._listeners.remove(listener)

    def close(self) -> None:
        """Finish the posts that wait."""
        self._worker.shutdown()

    def _replan(self, post: Post) -> Receipt:
        deadline_s = post.deadline_s or self._deadline_s
        result = self._planner.replan(post.plan, post.states, deadline_s=deadline_s)
        if not result.verified:
            raise NotVerified(result.problems)
        self.published = Revision(self.published.number + 1, result, self._planner.instance)
        for listener in tuple(self._listeners):
            try:
                listener(self.published)
            except Exception:
                log.exception("a listener failed")
        return Receipt(self.published, self._planner.instance.warnings)
