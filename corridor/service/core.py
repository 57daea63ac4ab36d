"""The planner behind a queue. Any thread may post, read and subscribe."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from dataclasses import replace

from corridor.formats.states import parse_reports
from corridor.live.planner import Planner
from corridor.model.errors import CorridorError, InputError, NoSolutionError
from corridor.model.plan import TrainState
from corridor.pipeline.result import Result
from corridor.service.backlog import Backlog, Ticket
from corridor.service.messages import Health
from corridor.service.monitor import Monitor, log
from corridor.service.posts import Fault, NotVerified, Post, Receipt, Revision, Unavailable
from corridor.service.store import Memory, Store


class Service:
    """Goes on from the store's last revision, or else from the planner's result or its folder.

    Replans take turns on one thread. A revision is stored, then published, then answered.
    """

    def __init__(
        self,
        planner: Planner,
        deadline_s: float | None = None,
        store: Store | None = None,
        stale_after_s: float | None = None,
    ) -> None:
        self._planner, self._deadline_s = planner, deadline_s
        self.partial, self.store = planner.partial, store
        self.first_instance = planner.instance
        self.published = self._resume(store) if store and store.memory else self._begin()
        self._listeners: list[Callable[[Revision], None]] = []
        self._backlog = Backlog(merging=self.partial)
        self.monitor = Monitor(lambda: self.published, self._backlog.__len__, stale_after_s)
        self._worker = threading.Thread(target=self._work, name="replan", daemon=True)
        self._worker.start()

    def submit(self, post: Post) -> Future[Receipt]:
        """Queue a post. If it is refused, the future raises a `CorridorError`."""
        ticket = Ticket(post, len(post.body))
        try:
            self._backlog.put(ticket)
        except Unavailable as error:
            self._refuse(ticket, error)
        return ticket.answer

    def subscribe(self, listener: Callable[[Revision], None]) -> Callable[[], None]:
        """Call `listener` with each new revision, until the returned function is called.

        It runs on the planner's thread, so it must be quick and must not wait for a post.
        """
        self._listeners.append(listener)
        return lambda: self._listeners.remove(listener)

    def watch(self, name: str, check: Callable[[], str | None]) -> None:
        """Let the health fail whenever `check` says what is wrong. Anyone may read that."""
        self.monitor.checks[name] = check

    def health(self) -> Health:
        return self.monitor.health()

    def close(self) -> None:
        """Finish the posts that wait, and take no more."""
        self._backlog.close()
        self._worker.join()

    def _begin(self) -> Revision:
        result = self._planner.result or self._planner.replan()
        for problem in result.problems:
            raise NoSolutionError(f"the folder's own plan is not verified: {problem}")
        first = self._revision(1, result)
        try:
            self._keep(first, ())
        except Unavailable as error:
            raise InputError(error.cause, error.source, "Check the disk.") from None
        return first

    def _resume(self, store: Store) -> Revision:
        memory = store.memory
        assert memory is not None
        try:
            self._planner._restore(memory.planner)
        except InputError as error:
            remedy = "The file is left as it is. Name another with --store."
            raise InputError(
                f"cannot go on from the store: {error.cause}", store.source, remedy
            ) from None
        assert self._planner.result is not None
        revision = self._revision(memory.number, self._planner.result)
        return replace(
            revision, warnings=tuple(memory.warnings), made=memory.made, informed=memory.informed
        )

    def _work(self) -> None:
        while tickets := self._backlog.take():
            wanted = [one for one in tickets if one.answer.set_running_or_notify_cancel()]
            if wanted:
                self._settle(wanted)

    def _settle(self, tickets: Sequence[Ticket]) -> None:
        """Answer each ticket. Posts that fail together are halved until the bad one is alone."""
        if len(tickets) > 1:
            tickets = [ticket for ticket in tickets if self._readable(ticket)]
        if not tickets:
            return
        began = time.perf_counter()
        try:
            revision, own_warnings = self._replan([ticket.post for ticket in tickets])
        except Exception as error:
            if len(tickets) == 1 or isinstance(error, Unavailable):
                for ticket in tickets:
                    self._refuse(ticket, error)
            else:
                self._settle(tickets[: len(tickets) // 2])
                self._settle(tickets[len(tickets) // 2 :])
            return
        self.monitor.replanned(time.perf_counter() - began)
        self._publish(revision)
        for ticket, own in zip(tickets, own_warnings, strict=True):
            receipt = Receipt(revision, tuple(dict.fromkeys((*revision.warnings, *own))))
            self.monitor.accepted(ticket, receipt, len(tickets))
            ticket.answer.set_result(receipt)

    def _readable(self, ticket: Ticket) -> bool:
        try:
            self._reports(ticket.post, [])
        except Exception as error:
            self._refuse(ticket, error)
            return False
        return True

    def _reports(self, post: Post, warnings: list[str]) -> Sequence[TrainState]:
        if isinstance(post.states, bytes):
            clock = self.published.instance.clock
            return parse_reports(post.states, "the new states", clock, warnings)
        return post.states or ()

    def _replan(self, posts: Sequence[Post]) -> tuple[Revision, list[list[str]]]:
        """The next revision, stored, and the warnings that belong to each post alone."""
        first, last = posts[0], self.published
        warnings, states = [list(post.warnings) for post in posts], first.states
        if len(posts) > 1:
            each = map(self._reports, posts, warnings)
            states = tuple(report for reports in each for report in reports)
        deadlines = (post.deadline_s or self._deadline_s for post in posts)
        deadline_s = min(filter(None, deadlines), default=None)
        result = self._planner.replan(
            first.plan, states, changes=first.changes, deadline_s=deadline_s
        )
        if not result.verified:
            raise NotVerified(result.problems)
        revision = self._revision(last.number + 1, result)
        if first.plan is None and revision.reports == last.reports:
            revision = replace(revision, informed=last.informed)
        try:
            self._keep(revision, posts)
        except Exception:
            assert self.store and self.store.memory
            self._planner._restore(self.store.memory.planner)
            raise
        return revision, warnings

    def _revision(self, number: int, result: Result) -> Revision:
        instance, now = self._planner.instance, time.time()
        warnings = result.figures.warnings if self.partial else instance.warnings
        return Revision(number, result, instance, dict(self._planner.reports), warnings, now, now)

    def _keep(self, revision: Revision, posts: Sequence[Post]) -> None:
        if self.store:
            saved = self._planner._save()
            memory = Memory(
                revision.number, revision.made, revision.informed, revision.warnings, saved
            )
            self.store.keep(revision, posts, memory)

    def _publish(self, revision: Revision) -> None:
        self.published = revision
        for listener in tuple(self._listeners):
            try:
                listener(revision)
            except Exception:
                log.exception("a listener to new revisions failed")

    def _refuse(self, ticket: Ticket, error: Exception) -> None:
        if not isinstance(error, CorridorError):
            log.error("a replan failed", exc_info=error)
            error = Fault(
                f"the planner failed ({type(error).__name__})",
                remedy="This is a fault in Corridor; the service's log has the details.",
            )
        self.monitor.refused(ticket.post.kind, ticket.post.sender, error)
        ticket.answer.set_exception(error)
