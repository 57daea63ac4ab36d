"""`corridor serve`."""

from __future__ import annotations

import math
from contextlib import ExitStack, closing
from importlib.util import find_spec
from pathlib import Path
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
from corridor.model.errors import InputError

_SHORTEST_TOKEN = 16
_STALE_AFTER_S = 300.0
_MB = 2**20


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
        float | None, typer.Option(min=0.001, max=3600, help="The time allowed for each replan.")
    ] = None,
    max_body_mb: Annotated[
        float, typer.Option(min=0.001, max=512, help="The largest post to accept.")
    ] = 64.0,
    profile: ProfileOption = "default",
    rttp: RttpOption = None,
    cache: CacheOption = None,
    date: DateOption = None,
    partial: Annotated[
        bool,
        typer.Option(
            "--partial",
            help="Allow for noise, skip bad rows, and withhold trains that cannot be planned.",
        ),
    ] = False,
    store: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Keep the state in this SQLite file, and go on from it."),
    ] = None,
    history_mb: Annotated[
        float, typer.Option(min=0, max=1e6, help="Room in the store for past posts and revisions.")
    ] = 64.0,
    stale_after_s: Annotated[
        float | None,
        typer.Option(
            min=0.001,
            max=1e7,
            help="Until /health calls the last report stale; 300 with --partial or --store.",
        ),
    ] = None,
    mqtt: Annotated[
        str | None,
        typer.Option(
            metavar="URL",
            help="Also be SFERA's ground side at this broker, such as mqtts://user@host. "
            "The password is CORRIDOR_MQTT_PASSWORD.",
        ),
    ] = None,
    mqtt_prefix: Annotated[
        str, typer.Option(metavar="TEXT", help="What the topics begin with.")
    ] = "",
    mqtt_ca: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="Certificates that vouch for the broker; default: the system's."
        ),
    ] = None,
    mqtt_cert: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="Our certificate and its key (PEM), if the broker wants one."
        ),
    ] = None,
    manager: Annotated[
        str, typer.Option(metavar="CODE", help="SFERA: the infrastructure manager's company code.")
    ] = "0000",
    operator: Annotated[
        str, typer.Option(metavar="CODE", help="SFERA: serve only this railway undertaking.")
    ] = "0000",
    single_times: Annotated[
        bool, typer.Option("--single-times", help="SFERA: send optimal times, not windows.")
    ] = False,
    zone: Annotated[
        str | None, typer.Option(metavar="NAME", help="SFERA: for a plan without a time zone.")
    ] = None,
) -> None:
    """Offer the planner over HTTP: post a plan, train states or changes, get envelopes."""
    if not all(map(find_spec, ("fastapi", "uvicorn", "prometheus_client"))):
        raise InputError(
            "serving needs FastAPI, Uvicorn and Prometheus's client",
            remedy="Install Corridor with its extra `serve`.",
        )
    from corridor.live.planner import Planner
    from corridor.service import server
    from corridor.service.app import create_app
    from corridor.service.core import Service
    from corridor.service.identity import identity_of
    from corridor.service.store import Store

    _check_access(host, token)
    if any(
        math.isnan(number or 0) for number in (deadline_s, max_body_mb, history_mb, stale_after_s)
    ):
        raise InputError("an option is nan", remedy="Give a number.")
    link = None
    if mqtt is not None:
        from corridor.service.mqtt.link import Link

        link = Link.of(
            mqtt,
            folder,
            prefix=mqtt_prefix,
            ca=mqtt_ca,
            cert=mqtt_cert,
            manager=manager,
            operator=operator,
            single_times=single_times,
            date=date,
            zone=zone,
        )
    planner = Planner(folder, rttp=rttp, profile=profile, cache=cache, date=date, partial=partial)
    warn(planner.instance.warnings)
    server.log_to_standard_error()
    with ExitStack() as running:
        kept = None
        if store:
            identity = identity_of(folder, planner, date)
            kept = running.enter_context(closing(Store(store, identity, round(history_mb * _MB))))
        if kept and kept.memory:
            tell(f"Going on from revision {kept.memory.number} in {store}")
        else:
            tell(f"Solving {len(planner.instance.journeys)} trains")
        stale_after_s = stale_after_s or (_STALE_AFTER_S if partial or store else None)
        service = running.enter_context(closing(Service(planner, deadline_s, kept, stale_after_s)))
        app = create_app(service, token, round(max_body_mb * _MB))
        listener = running.enter_context(server.listen(host, port))
        if link:
            running.enter_context(link.serving(service))
        name = f"[{host}]" if ":" in host else host
        tell(f"Listening on http://{name}:{listener.getsockname()[1]} (the API is at /docs)")
        server.run(app, listener)


def _check_access(host: str, token: str | None) -> None:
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
