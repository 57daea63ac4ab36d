"""The routes that tell of the published revision."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

from fastapi import APIRouter, HTTPException, Path, Query, Response
from fastapi.responses import PlainTextResponse

from corridor.formats.tpe import render_tpe
from corridor.model.envelope import Envelope
from corridor.model.summary import Summary
from corridor.service.core import Service
from corridor.service.messages import (
    Answer,
    Envelopes,
    Restrictions,
    States,
    envelopes_of,
    states_of,
)

Format = Annotated[Literal["json", "xml"], Query(description="`xml` gives a TPE file.")]
Essential = Annotated[bool, Query(description="Only the windows that a driver needs.")]
_ALSO_XML: dict[int | str, dict[str, Any]] = {200: {"content": {"application/xml": {}}}}


def add_readings(router: APIRouter, service: Service) -> None:
    @router.get("/envelopes", response_model=Envelopes, responses=_ALSO_XML)
    def all_envelopes(format: Format = "json", essential: Essential = False) -> Any:
        """The envelopes of all trains."""
        revision = service.published
        return _envelopes(revision.number, revision.result.envelopes, format, essential)

    @router.get("/envelopes/{train:path}", response_model=Envelopes, responses=_ALSO_XML)
    def one_envelope(train: str, format: Format = "json", essential: Essential = False) -> Any:
        """The envelope of one train."""
        revision = service.published
        result = revision.result
        if train in result.withheld:
            raise HTTPException(404, f"train {train!r} is withheld: {result.withheld[train]}")
        if train not in result.envelopes:
            raise HTTPException(404, f"there is no envelope for a train {train!r}")
        return _envelopes(revision.number, {train: result.envelopes[train]}, format, essential)

    @router.get("/summary")
    def summary() -> Summary:
        """The figures of the present envelopes."""
        return service.published.result.figures

    @router.get("/states")
    def states() -> States:
        """The last report that was taken from each train, and who is withheld."""
        return states_of(service.published)

    @router.get("/restrictions")
    def restrictions() -> Restrictions:
        """The temporary speed restrictions, from the folder and from posts."""
        revision = service.published
        rows = [one.as_dict() for one in revision.instance.restrictions]
        return Restrictions(revision=revision.number, restrictions=rows)

    @router.get("/revisions/{number}", response_model=Answer)
    def earlier_revision(number: Annotated[int, Path(ge=1, le=2**53)]) -> Response:
        """A revision that the store still holds."""
        if not service.store:
            raise HTTPException(404, "earlier revisions are kept only with --store")
        if not (content := service.store.revision(number)):
            raise HTTPException(404, f"the store holds no revision {number}")
        return Response(content, media_type="application/json")

    @router.get(
        "/metrics", response_class=Response, responses={200: {"content": {"text/plain": {}}}}
    )
    def metrics() -> Response:
        """For Prometheus."""
        return PlainTextResponse(service.monitor.metrics(), media_type="text/plain; version=0.0.4")


def _envelopes(
    revision: int, envelopes: Mapping[str, Envelope], format: str, essential: bool
) -> Envelopes | Response:
    chosen = {train: own.essential() if essential else own for train, own in envelopes.items()}
    if format == "xml":
        headers = {"Corridor-Revision": str(revision)}
        return Response(render_tpe(chosen), media_type="application/xml", headers=headers)
    return envelopes_of(revision, chosen)
