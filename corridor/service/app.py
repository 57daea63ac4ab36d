"""The HTTP application: its routes, their guards, and how it refuses."""

import threading
from importlib.metadata import version
from typing import Annotated, Any

from fastapi import APIRouter, Depends, FastAPI, Query, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from fastapi.security import HTTPBearer
from starlette.exceptions import HTTPException as RoutingError

from corridor.live.planner import Planner
from corridor.model.errors import CorridorError, InputError, NoSolutionError
from corridor.service.core import Service
from corridor.service.events import add_events
from corridor.service.guards import access_guard
from corridor.service.messages import Health, Refusal
from corridor.service.pages import add_pages
from corridor.service.posting import add_posts, note_refusal
from corridor.service.posts import Fault, NotVerified, Unavailable
from corridor.service.readings import add_readings

_REFUSALS: dict[int | str, dict[str, Any]] = {
    "4XX": {"model": Refusal, "description": "Refused. The envelopes stay as they were."},
    503: {"model": Refusal, "description": "The queue is full or the store fails. Try again."},
}
_STATUS = (
    (NoSolutionError, 422),
    (InputError, 400),
    (Unavailable, 503),
    (Fault, 500),
    (CorridorError, 422),
)
"""The first that fits: some errors are of two kinds."""


def create_app(
    planner: Planner | Service, token: str | None, body_limit: int, deadline_s: float | None = None
) -> FastAPI:
    """Setting the event `state.stopping` of the application ends its streams."""
    service = planner if isinstance(planner, Service) else Service(planner, deadline_s)
    app = FastAPI(
        title="Corridor",
        version=version("corridor"),
        summary="Post a plan, train states or changes, and get train path envelopes.",
        docs_url=None,
        redoc_url=None,
    )
    app.state.service, app.state.stopping = service, threading.Event()

    @app.get("/health", responses={"4XX": _REFUSALS["4XX"], 503: {"model": Health}})
    async def health(
        response: Response,
        strict: Annotated[bool, Query(description="Answer 503 unless all is `ok`.")] = False,
    ) -> Health:
        """Needs no token, and answers while the planner works."""
        found = service.health()
        response.status_code = 503 if strict and found.status != "ok" else 200
        return found

    guard = access_guard(token)
    described = [Depends(HTTPBearer(auto_error=False))] if token else []
    guarded = APIRouter(dependencies=[Depends(guard), *described], responses=_REFUSALS)
    add_posts(guarded, service, body_limit)
    add_readings(guarded, service)
    add_events(guarded, service, app.state.stopping)
    add_pages(app, guarded, service, guard)
    app.include_router(guarded)
    for kind in (CorridorError, RoutingError, RequestValidationError):
        app.add_exception_handler(kind, _refuse)
    return app


async def _refuse(request: Request, error: Exception) -> Response:
    headers = None
    if isinstance(error, RoutingError):
        status, refusal, headers = error.status_code, Refusal(error=error.detail), error.headers
        if status == 405 and (methods := request.app.openapi()["paths"].get(request.scope["path"])):
            headers = {"Allow": ", ".join(methods).upper()}  # The router names only one.
    elif isinstance(error, RequestValidationError):
        first = error.errors()[0]
        status, refusal = 400, Refusal(error=f"{first['loc'][-1]}: {first['msg']}")
    elif isinstance(error, NotVerified):
        status, refusal = 422, Refusal(error=error.cause, problems=error.problems)
    else:
        status = next(status for kind, status in _STATUS if isinstance(error, kind))
        refusal = Refusal(error=str(error))
    note_refusal(request, request.app.state.service, refusal.error)
    return JSONResponse(refusal.model_dump(), status, headers)
