"""Server-sent events: one for each new revision."""

import asyncio
import json
import threading
import time
from collections.abc import AsyncIterator
from typing import Annotated, Any

from fastapi import APIRouter, Query, Response
from fastapi.responses import StreamingResponse

from corridor.service.core import Service
from corridor.service.posts import Revision

_KEEP_ALIVE_S = 15.0
_LOOK_S = 0.5
"""How soon a stream notices that the server is stopping."""
_MOST_UNSENT = 100
"""A reader that falls further behind misses the oldest events."""
_STREAM: dict[int | str, dict[str, Any]] = {200: {"content": {"text/event-stream": {}}}}


def add_events(router: APIRouter, service: Service, stopping: threading.Event) -> None:
    @router.get("/events", response_class=Response, responses=_STREAM)
    async def events(
        limit: Annotated[int | None, Query(ge=1, description="End after so many events.")] = None,
    ) -> Response:
        """Server-sent events named `revision`: the present one, then each new one. Their data is
        JSON with `revision`, `now_s`, `withheld` and `silent`."""
        headers = {"Cache-Control": "no-store", "X-Accel-Buffering": "no"}
        return StreamingResponse(
            _stream(service, stopping, limit), 200, headers, "text/event-stream"
        )


async def _stream(
    service: Service, stopping: threading.Event, limit: int | None
) -> AsyncIterator[str]:
    loop = asyncio.get_running_loop()
    unsent: asyncio.Queue[tuple[int, str]] = asyncio.Queue(_MOST_UNSENT)

    def offer(revision: Revision) -> None:
        if unsent.full():
            unsent.get_nowait()
        unsent.put_nowait((revision.number, _event(revision)))

    def listen(revision: Revision) -> None:
        loop.call_soon_threadsafe(offer, revision)

    unsubscribe = service.subscribe(listen)
    try:
        offer(service.published)
        sent, last, spoke = 0, 0, time.monotonic()
        while sent != limit and not stopping.is_set():
            try:
                async with asyncio.timeout(_LOOK_S):
                    number, event = await unsent.get()
            except TimeoutError:
                if time.monotonic() - spoke > _KEEP_ALIVE_S:
                    spoke = time.monotonic()
                    yield ": still here\n\n"
                continue
            if number > last:
                sent, last, spoke = sent + 1, number, time.monotonic()
                yield event
    finally:
        unsubscribe()


def _event(revision: Revision) -> str:
    figures = revision.result.figures
    data = figures.model_dump(mode="json", include={"now_s", "withheld", "silent"})
    text = json.dumps({"revision": revision.number, **data})
    return f"event: revision\nid: {revision.number}\ndata: {text}\n\n"
