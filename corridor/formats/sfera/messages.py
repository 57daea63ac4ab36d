"""One message for each train: its journey profile, then all that this refers to."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from corridor.formats.exports import services_of
from corridor.formats.sfera.chart import Chart
from corridor.formats.sfera.codes import BRAKE_SERIES, LOCATIONS, NO_COUNTRY, Codes
from corridor.formats.sfera.headers import NO_COMPANY, Header
from corridor.formats.sfera.journey_profiles import (
    JourneyWriter,
    NarrowWindow,
    bounds_speed,
    to_honour,
)
from corridor.formats.sfera.trains import Numbering
from corridor.formats.xml_writer import add, serialise
from corridor.model.envelope import Envelope
from corridor.model.instance import Instance
from corridor.model.trajectory import Trajectory

_NAMED = 5


@dataclass(frozen=True)
class Messages:
    by_train: Mapping[str, bytes]
    narrow: tuple[NarrowWindow, ...]
    warnings: tuple[str, ...]
    must_honour: tuple[str, ...]
    """The attributes and parameters on which the envelopes' promises rest."""


def sfera_messages(
    instance: Instance,
    envelopes: Mapping[str, Envelope],
    runs: Mapping[str, Trajectory],
    header: Header,
    codes: Codes | None = None,
    single_times: bool = False,
) -> Messages:
    """A ground-to-board reply for each of the envelopes."""
    codes, numbering = codes or Codes(), Numbering()
    numbers, by_train, writers = numbering.of(instance), {}, []
    for train, envelope in envelopes.items():
        chart = Chart(header.manager, codes, show_all=single_times)
        journey = instance.journeys[train]
        writer = JourneyWriter(instance, journey, numbers[train], header, chart, single_times)
        profile = writer.profile(envelope, runs[train])
        profile.set("JP_Version", str(header.version))
        root = header.message("Reply")
        segments = (one.profile for one in chart.issued.values())
        add(root, "G2B_ReplyPayload").extend([profile, *segments, *writer.characteristics.values()])
        by_train[train] = serialise(root)
        writers.append(writer)
    told = [*codes.warnings, *numbering.warnings(), *_unused(codes, instance)]
    told += profile_warnings(writers, envelopes.values())
    if NO_COMPANY in (header.manager, header.operator):
        told.append(f"SFERA: {NO_COMPANY} stands for the company codes that were not given")
    narrow = tuple(one for writer in writers for one in writer.narrow)
    honour = to_honour(envelopes.values(), single_times)
    return Messages(by_train, narrow, tuple(told), tuple(honour))


def profile_warnings(writers: Sequence[JourneyWriter], envelopes: Iterable[Envelope]) -> list[str]:
    """What was invented or left out, and what a device may overlook."""
    points = [point for writer in writers for leg in writer.legs for _, point in leg.points]
    invented = [point for point in points if point.code.country == NO_COUNTRY]
    told = []
    for what, names in (
        ("stations", [point.name for point in invented if point.ocp]),
        ("other timing points", [point.name for point in invented if not point.ocp]),
    ):
        if names:
            told.append(
                f"SFERA: location codes of the country {NO_COUNTRY} are invented for {what} "
                f"({_some(names)}); give real ones in {LOCATIONS}"
            )
    unbraked = [
        writer.journey.id
        for writer in writers
        if any(one.find("*[@trainCategoryCode]") is None for one in writer.characteristics.values())
    ]
    if unbraked:
        told.append(
            f"SFERA: no brake series is sent for {_some(unbraked)}; give it in {BRAKE_SERIES}"
        )
    if any(map(bounds_speed, envelopes)):
        told.append(
            "SFERA: these envelopes are free of conflicts only for a device that also keeps their "
            'speed bounds; for any other, solve with kind = "time-only" in [windows]'
        )
    return told


def _unused(codes: Codes, instance: Instance) -> list[str]:
    """A misspelt train would silently get the brake series of its formation."""
    known = {*instance.journeys, *services_of(instance)}
    known |= {journey.train.name for journey in instance.journeys.values()}
    known |= {train.name for one in instance.journeys.values() for _, train in one.changes}
    unknown = [name for name in codes.brake_series if name not in known]
    told = f"SFERA: {BRAKE_SERIES} names what is no train or formation here: {_some(unknown)}"
    return [told] if unknown else []


def _some(names: Iterable[str]) -> str:
    unique = list(dict.fromkeys(names))
    more = f" and {len(unique) - _NAMED} more" if len(unique) > _NAMED else ""
    return ", ".join(unique[:_NAMED]) + more
