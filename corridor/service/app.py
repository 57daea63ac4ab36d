"""The routes of the service."""

import asyncio
from collections.abc import Mapping
from importlib.metadata import version
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, FastAPI, HTTPException, Query, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException as RoutingError

from corridor.formats.tpe import render_tpe
from corridor.live.planner import Planner
from corridor.model.envelope import Envelope
from corridor.model.errors import CorridorError, InputError, NoSolutionError
from corridor.model.summary import Summary
from corridor.service.core import Service
from corridor.service.guards import access_guard, limited_body, media_type
from corridor.service.messages import (
    Answer,
    Envelopes,
    Health,
    PostedState,
    Refusal,
    states_table,
    windows_of,
)
from corridor.service.posts import NotVerified, Post

Format = Annotated[Literal["json", "xml"], Query(description="`xml` gives a TPE file.")]
Essential = Annotated[bool, Query(description="Only the windows that a driver needs.")]
Deadline = Annotated[float | None, Query(gt=0, le=3600, description="Seconds for the planner.")]
_TEXT = {"schema": {"type": "string"}}
_PLAN_TYPES = {"application/xml": _TEXT, "text/xml": _TEXT}
_STATE_TYPES = {
    "application/json": {"schema": {"type": "array", "items": PostedState.model_json_schema()}},
    "text/csv": _TEXT,
}
_REFUSALS: dict[int | str, dict[str, Any]] = {
    "4XX": {"model": Refusal, "description": "Refused. The envelopes stay as they were."}
}


def create_app(
    planner: Planner | Service, token: str | None, body_limit: int, deadline_s: float | None
) -> FastAPI:
    """The planner must have a verified result."""
    service = planner if isinstance(planner, Service) else Service(planner, deadline_s)
    app = FastAPI(
        title="Corridor",
        version=version("corridor"),
        summary="Post a plan or train states, and get train path envelopes.",
        redoc_url=None,
    )

    @app.get("/health")
    async def health() -> Health:
        """Needs no token, and answers while the planner works."""
        return Health(revision=service.published.number)

    guarded = APIRouter(dependencies=[Depends(access_guard(token))], responses=_REFUSALS)
    _add_readings(guarded, service)
    _add_posts(guarded, service, body_limit)
    app.include_router(guarded)
    for kind in (CorridorError, RoutingError, RequestValidationError):
        app.add_exception_handler(kind, _refuse)
    return app


def _add_readings(router: APIRouter, service: Service) -> None:
    @router.get("/envelopes", response_model=Envelopes)
    def all_envelopes(format: Format = "json", essential: Essential = False) -> Any:
        """The envelopes of all trains."""
        published = service.published
        revision, result = published.number, published.result
        return _envelopes(revision, result.envelopes, format, essential)

    @router.get("/envelopes/{train:path}", response_model=Envelopes)
    def one_envelope(train: str, format: Format = "json", essential: Essential = False) -> Any:
        """The envelope of one train."""
        published = service.published
        revision, result = published.number, published.result
        if train not in result.envelopes:
            raise HTTPException(404, f"there is no envelope for a train {train!r}")
        return _envelopes(revision, {train: result.envelopes[train]}, format, essential)

    @router.get("/summary")
    def summary() -> Summary:
        """The figures of the present envelopes."""
        return service.published.result.figures


def _add_posts(router: APIRouter, service: Service, body_limit: int) -> None:
    @router.post("/plan", response_model=Answer, openapi_extra=_body(_PLAN_TYPES))
    async def post_plan(request: Request, deadline_s: Deadline = None) -> Any:
        """A new RTTP. Its trains keep their last known states."""
        media_type(request, _PLAN_TYPES)
        return await _answer(
            service, Post(await limited_body(request, body_limit), None, deadline_s)
        )

    @router.post("/states", response_model=Answer, openapi_extra=_body(_STATE_TYPES))
    async def post_states(request: Request, deadline_s: Deadline = None) -> Any:
        """New states of some trains. The others keep theirs."""
        is_json = media_type(request, _STATE_TYPES) == "application/json"
        body = await limited_body(request, body_limit)
        return await _answer(
            service, Post(None, states_table(body) if is_json else body, deadline_s)
        )


async def _answer(service: Service, post: Post) -> Answer:
    receipt = await asyncio.wrap_future(service.submit(post))
    result = receipt.revision.result
    return Answer(
        revision=receipt.revision.number,
        envelopes={train: windows_of(own) for train, own in result.envelopes.items()},
        summary=result.figures,
        warnings=receipt.warnings,
    )


def _body(types: Mapping[str, Any]) -> dict[str, Any]:
    return {"requestBody": {"required": True, "content": types}}


def _envelopes(
    revision: int, envelopes: Mapping[str, Envelope], format: str, essential: bool
) -> Envelopes | Response:
    chosen = {train: own.essential() if essential else own for train, own in envelopes.items()}
    if format == "xml":
        headers = {"Corridor-Revision": str(revision)}
        return Response(render_tpe(chosen), media_type="application/xml", headers=headers)
    return Envelopes(revision=revision, envelopes={t: windows_of(e) for t, e in chosen.items()})


def _refuse(_: Request, error: Exception) -> Response:
    if isinstance(error, RoutingError):
        refusal = _refusal(error.status_code, error.detail)
        refusal.headers.update(error.headers or {})
        return refusal
    if isinstance(error, RequestValidationError):
        first = error.errors()[0]
        return _refusal(400, f"{first['loc'][-1]}: {first['msg']}")
    if isinstance(error, NotVerified):
        return _refusal(422, error.cause, error.problems)
    unsolvable = isinstance(error, NoSolutionError) or not isinstance(error, InputError)
    return _refusal(422 if unsolvable else 400, str(error))


def _refusal(status: int, error: str, problems: tuple[str, ...] = ()) -> Response:
    return JSONResponse(Refusal(error=error, problems=problems).model_dump(), status)
