"""The live page and the OpenAPI page. Neither holds data, or loads anything from elsewhere."""

from collections.abc import Callable
from functools import cache
from importlib.resources import files
from typing import Annotated, Any

import jinja2
from fastapi import APIRouter, FastAPI, HTTPException, Query, Request, Response
from fastapi.responses import HTMLResponse

from corridor.service.core import Service
from corridor.service.live_diagram import LiveDiagram

_POLICY = {
    "Content-Security-Policy": "default-src 'none'; script-src 'unsafe-inline'; "
    "style-src 'unsafe-inline'; img-src data: blob:; connect-src 'self'; base-uri 'none'; "
    "form-action 'none'; frame-ancestors 'none'"
}
_SVG: dict[int | str, dict[str, Any]] = {200: {"content": {"image/svg+xml": {}}}}


def add_pages(
    app: FastAPI, guarded: APIRouter, service: Service, guard: Callable[[Request], None]
) -> None:
    diagram = LiveDiagram(service.first_instance)

    @app.get("/docs", include_in_schema=False)
    def docs() -> Response:
        return HTMLResponse(_page("docs"), headers=_POLICY)

    @app.get("/", include_in_schema=False)
    @app.get("/live", include_in_schema=False)
    def live(request: Request) -> Response:
        """A browser cannot send the token by itself, so a 401 is the page that asks for it."""
        try:
            guard(request)
        except HTTPException as refusal:
            if refusal.status_code != 401:
                raise
            return HTMLResponse(_page("live"), 401, {**_POLICY, **(refusal.headers or {})})
        return HTMLResponse(_page("live"), headers=_POLICY)

    @guarded.get("/routes")
    def routes() -> list[str]:
        """The names of the routes along which there are diagrams."""
        return [route.name for route in diagram.routes]

    @guarded.get("/diagram", response_class=Response, responses=_SVG)
    def time_distance(
        route: Annotated[int, Query(ge=0, description="Its place in `/routes`, from 0.")] = 0,
    ) -> Response:
        """The time-distance diagram of the next 45 minutes, with the trains' last reports."""
        if route >= len(diagram.routes):
            raise HTTPException(404, f"there is no route {route}")
        return Response(diagram.svg(service.published, route), 200, _POLICY, "image/svg+xml")


@cache
def _page(name: str) -> str:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("corridor.service"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
    )
    return environment.get_template(f"{name}.html").render(asset=_asset)


def _asset(package: str, name: str) -> str:
    return (files(f"corridor.{package}") / "assets" / name).read_text(encoding="utf-8")
