"""`corridor serve`."""

from __future__ import annotations

import socket
from importlib.util import find_spec
from typing import Annotated

import typer

from corridor.cli.console import (
    CacheOption,
    DateOption,
    Folder,
    ProfileOption,
    RttpOption,
    tell,
    warn,
)
from corridor.model.errors import InputError, NoSolutionError

_SHORTEST_TOKEN = 16


def register(app: typer.Typer) -> None:
    app.command()(serve)


def serve(
    folder: Folder,
    host: Annotated[
        str, typer.Option(help="Any address but loopback needs a token.")
    ] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 picks a free one.")] = 8000,
    token: Annotated[
        str | None, typer.Option(envvar="CORRIDOR_TOKEN", help="What clients must send.")
    ] = None,
    deadline_s: Annotated[
        float | None, typer.Option(min=0.001, max=3600, help="Seconds for each post.")
    ] = None,
    max_body_mb: Annotated[float, typer.Option(min=0.001, max=512, help="Of a post.")] = 64.0,
    profile: ProfileOption = "default",
    rttp: RttpOption = None,
    cache: CacheOption = None,
    date: DateOption = None,
) -> None:
    """Offer the planner over HTTP: post a plan or train states, get envelopes."""
    if not (find_spec("fastapi") and find_spec("uvicorn")):
        raise InputError("serving needs FastAPI", remedy="Install Corridor with its extra `serve`.")
    import uvicorn

    from corridor.live.planner import Planner
    from corridor.service.app import create_app
    from corridor.service.guards import is_loopback

    if token is None and not is_loopback(host):
        raise InputError(
            f"other machines can reach {host}, so a token is required", remedy="Set CORRIDOR_TOKEN."
        )
    if token is not None and (len(token) < _SHORTEST_TOKEN or not token.isascii()):
        raise InputError(
            "the token is too weak or not ASCII",
            remedy=f"Use {_SHORTEST_TOKEN} characters or more.",
        )
    planner = Planner(folder, rttp=rttp, profile=profile, cache=cache, date=date)
    warn(planner.instance.warnings)
    tell(f"Solving {len(planner.instance.journeys)} trains")
    for problem in planner.replan().problems:
        raise NoSolutionError(f"the folder's own plan is not verified: {problem}")
    app = create_app(planner, token, round(max_body_mb * 2**20), deadline_s)
    with _listener(host, port) as listener:
        name = f"[{host}]" if ":" in host else host
        tell(f"Listening on http://{name}:{listener.getsockname()[1]} (the API is at /docs)")
        uvicorn.Server(uvicorn.Config(app, log_level="warning")).run([listener])


def _listener(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family)
    except OSError as error:
        raise InputError(
            f"cannot listen on {host}, port {port}: {error.strerror}",
            remedy="Choose another --host or --port.",
        ) from None
