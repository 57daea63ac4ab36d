"""The routes that take posts."""

import asyncio
from collections.abc import Callable, Mapping
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel

from corridor.live.changes import Changes
from corridor.model.errors import InputError
from corridor.service.core import Service
from corridor.service.guards import limited_body, media_type
from corridor.service.messages import Answer, PostedState, answer_to, changes_in, states_table
from corridor.service.posts import Post

Deadline = Annotated[float | None, Query(gt=0, le=3600, description="Seconds for the planner.")]
_JSON = "application/json"
_TEXT = {"schema": {"type": "string"}}
_KINDS = {"/plan": "plan", "/states": "states", "/changes": "changes"}


def add_posts(router: APIRouter, service: Service, body_limit: int) -> None:
    plan_types = {"application/xml": _TEXT, "text/xml": _TEXT}
    state_types = {
        _JSON: {"schema": {"type": "array", "items": _schema(PostedState)}},
        "text/csv": _TEXT,
    }
    change_types = {_JSON: {"schema": _schema(Changes)}}

    async def take(
        request: Request, read: Callable[[bytes], dict[str, Any]], deadline_s: float | None
    ) -> Response:
        content = await run_in_threadpool(read, await limited_body(request, body_limit))
        post = Post(**content, deadline_s=deadline_s, sender=_sender(request))
        request.state.queued = True
        receipt = await asyncio.wrap_future(service.submit(post))
        answer = await run_in_threadpool(lambda: answer_to(receipt).model_dump_json())
        return Response(answer, media_type=_JSON)

    def listed(body: bytes) -> dict[str, Any]:
        skipped: list[str] = []
        table = states_table(body, skipped if service.partial else None)
        return {"states": table, "warnings": tuple(skipped)}

    @router.post("/plan", response_model=Answer, openapi_extra=_body(plan_types))
    async def post_plan(request: Request, deadline_s: Deadline = None) -> Response:
        """A new RTTP. Its trains keep their last known states."""
        media_type(request, plan_types)
        return await take(request, lambda body: {"plan": body}, deadline_s)

    @router.post("/states", response_model=Answer, openapi_extra=_body(state_types))
    async def post_states(request: Request, deadline_s: Deadline = None) -> Response:
        """New states of some trains. The others keep theirs. With `--partial`, a bad row is
        skipped with a warning."""
        is_json = media_type(request, state_types) == _JSON
        return await take(request, listed if is_json else lambda body: {"states": body}, deadline_s)

    @router.post("/changes", response_model=Answer, openapi_extra=_body(change_types))
    async def post_changes(request: Request, deadline_s: Deadline = None) -> Response:
        """Speed restrictions, cancellations, added trains and changed times: all or none."""
        media_type(request, change_types)
        return await take(request, lambda body: {"changes": changes_in(body)}, deadline_s)


def note_refusal(request: Request, service: Service, cause: str) -> None:
    """Log and count a post that was refused before it reached the queue."""
    kind = _KINDS.get(request.scope["path"])
    if kind and request.method == "POST" and not hasattr(request.state, "queued"):
        service.monitor.refused(kind, _sender(request), InputError(cause))


def _sender(request: Request) -> str:
    return request.client.host if request.client else ""


def _body(types: Mapping[str, Any]) -> dict[str, Any]:
    """The routes read their bodies themselves, so that none is read beyond the limit."""
    return {"requestBody": {"required": True, "content": types}}


def _schema(model: type[BaseModel]) -> Any:
    """Without references, which inside the OpenAPI description would lead nowhere."""
    schema = model.model_json_schema()
    schema["description"] = schema["description"].partition("\n\n")[0]
    named = schema.pop("$defs", {})

    def inline(part: Any) -> Any:
        if isinstance(part, list):
            return list(map(inline, part))
        if not isinstance(part, dict):
            return part
        if "$ref" in part:
            return inline(named[part["$ref"].rpartition("/")[2]])
        return {key: inline(value) for key, value in part.items()}

    return inline(schema)
