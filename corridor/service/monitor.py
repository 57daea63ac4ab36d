"""What an operator sees of the service: a log line for each post, metrics, and its health."""

from __future__ import annotations

import json
import logging
import time
from collections.abc import Callable

from prometheus_client import (
    CollectorRegistry,
    Counter,
    Gauge,
    Histogram,
    ProcessCollector,
    generate_latest,
)

from corridor.model.errors import CorridorError, InputError
from corridor.service.backlog import Ticket
from corridor.service.messages import Health
from corridor.service.posts import NotVerified, Receipt, Revision, Unavailable

log = logging.getLogger("corridor.service")

_SECONDS = (0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 180)
_LONGEST_CAUSE = 300


class Monitor:
    """Without `stale_after_s`, envelopes never count as stale."""

    def __init__(
        self,
        published: Callable[[], Revision],
        waiting: Callable[[], int],
        stale_after_s: float | None,
    ) -> None:
        self._published, self._waiting, self._stale_after_s = published, waiting, stale_after_s
        self.checks: dict[str, Callable[[], str | None]] = {}
        self._failures, self._unavailable = 0, False
        self._registry = registry = CollectorRegistry()
        ProcessCollector(registry=registry)
        self._posts = Counter(
            "corridor_posts",
            "Posts, by what became of them.",
            ["kind", "outcome"],
            registry=registry,
        )
        self._replans, self._answers = (
            Histogram(f"corridor_{name}_seconds", meaning, buckets=_SECONDS, registry=registry)
            for name, meaning in (
                ("replan", "For a replan that gave a revision, storing included."),
                ("post", "From the queueing of an accepted post to its answer."),
            )
        )
        gauges: dict[str, tuple[str, Callable[[], float]]] = {
            "revision": ("The number of the published revision.", lambda: self.health().revision),
            "healthy": ("1 if /health says ok.", lambda: self.health().status == "ok"),
            "input_age_seconds": ("Since the last plan or new report.", self._input_age),
            "posts_waiting": ("Posts in the queue.", waiting),
            "trains_planned": ("Trains with an envelope.", lambda: self.health().trains),
            "trains_withheld": ("Trains without an envelope.", lambda: self.health().withheld),
            "trains_silent": ("Trains whose report is overdue.", lambda: self.health().silent),
            "energy_kwh": ("Of the planned runs.", lambda: published().result.energy_kwh),
            "lateness_seconds": ("Of the planned runs.", lambda: published().result.lateness_s),
        }
        for name, (meaning, read) in gauges.items():
            Gauge(f"corridor_{name}", meaning, registry=registry).set_function(read)

    def replanned(self, seconds: float) -> None:
        self._failures, self._unavailable = 0, False
        self._replans.observe(seconds)

    def accepted(self, ticket: Ticket, receipt: Receipt, merged: int) -> None:
        seconds = time.perf_counter() - ticket.came
        self._answers.observe(seconds)
        self._tell(
            ticket.post.kind,
            ticket.post.sender,
            "accepted",
            revision=receipt.revision.number,
            merged=merged,
            seconds=round(seconds, 3),
            withheld=len(receipt.revision.result.withheld),
            warnings=len(receipt.warnings),
        )

    def refused(self, kind: str, sender: str, error: CorridorError) -> None:
        """Bad input is the sender's trouble. Any other error means that planning fails."""
        outcome = "refused" if isinstance(error, InputError) else "failed"
        if outcome == "failed":
            self._failures += 1
            self._unavailable = isinstance(error, Unavailable)
        cause = "; ".join(error.problems) if isinstance(error, NotVerified) else str(error)
        self._tell(kind, sender, outcome, cause=cause[:_LONGEST_CAUSE])

    def metrics(self) -> bytes:
        return generate_latest(self._registry)

    def health(self) -> Health:
        """It names no train, as it needs no token."""
        revision, age = self._published(), self._input_age()
        result = revision.result
        failing = [
            f"{name}: {what}" for name, check in self.checks.copy().items() if (what := check())
        ]
        if self._failures:
            what = "could not be stored or queued" if self._unavailable else "gave no verified plan"
            failing.append(f"the last post {what}; {self._failures} failed since the last revision")
        if result.withheld and not result.envelopes:
            failing.append("every train is withheld")
        stale = []
        if result.envelopes and self._stale_after_s and age > self._stale_after_s:
            stale.append(f"no plan and no new report has been taken for {age:.0f} s")
        return Health(
            status="failing" if failing else "stale" if stale else "ok",
            revision=revision.number,
            problems=(*failing, *stale),
            input_age_s=round(age, 1),
            waiting=self._waiting(),
            trains=len(result.envelopes),
            withheld=len(result.withheld),
            silent=len(result.figures.silent),
        )

    def _input_age(self) -> float:
        return max(time.time() - self._published().informed, 0.0)

    def _tell(self, kind: str, sender: str, outcome: str, **facts: object) -> None:
        """Values are written as JSON, so a post cannot break the line."""
        self._posts.labels(kind, outcome).inc()
        more = " ".join(f"{k}={json.dumps(v)}" for k, v in {"sender": sender, **facts}.items())
        level = logging.INFO if outcome == "accepted" else logging.WARNING
        log.log(level, "post kind=%s outcome=%s %s", kind, outcome, more)
