"""The journey profile that each train has now, and all that it was given before."""

from __future__ import annotations

import logging
import time
from collections.abc import Collection
from dataclasses import dataclass, field, replace

from lxml import etree

from corridor.assembly.slow_zones import as_solved
from corridor.formats.exports import calendar_warnings, with_calendar
from corridor.formats.sfera.chart import Chart
from corridor.formats.sfera.codes import Codes
from corridor.formats.sfera.headers import Header
from corridor.formats.sfera.journey_profiles import JourneyWriter, empty_profile
from corridor.formats.sfera.messages import profile_warnings
from corridor.formats.sfera.trains import Numbering, TrainNumber
from corridor.formats.xml_writer import Element
from corridor.service.posts import Revision

log = logging.getLogger("corridor.service.mqtt")
Key = tuple[str, TrainNumber]
"""A company and its train."""


@dataclass(frozen=True)
class Style:
    """How messages are written. The company code 0000 accepts any."""

    header: Header = field(default_factory=Header)
    codes: Codes = field(default_factory=Codes)
    single_times: bool = False
    date: str | None = None
    zone: str | None = None
    """This and the date count only for a plan that lacks its own."""


@dataclass
class Edition:
    chart: Chart
    train: str = ""
    """Its name in the plan; empty if it has never been in one."""
    profile: Element | None = None
    """None while the train has no envelope."""
    version: int = 0
    """Zero until it has had one."""
    characteristics: dict[str, Element] = field(default_factory=dict)
    span: tuple[float, float] = (0.0, 0.0)
    """When its last envelope begins and ends."""
    made_from: object = None


class Editions:
    """Profiles are written only for the trains that are asked for."""

    def __init__(self, revision: Revision, style: Style) -> None:
        self._style, self._numbering = style, Numbering()
        self._editions: dict[Key, Edition] = {}
        self._told: set[str] = set()
        self.take(revision)

    def take(self, revision: Revision) -> None:
        clock, style = revision.instance.clock, self._style
        day, zone = None if clock.day else style.date, None if clock.zone else style.zone
        solved = as_solved(revision.instance, revision.result.envelopes)
        self.instance = with_calendar(solved, day, zone)
        self.revision = revision
        self._trains = {number: t for t, number in self._numbering.of(self.instance).items()}
        self._tell([*calendar_warnings(self.instance.clock), *self._numbering.warnings()])

    def runs(self, train: TrainNumber) -> bool:
        return train in self._trains

    def keep_only(self, keys: Collection[Key]) -> None:
        """Forget the trains that are in no plan and have no device."""
        held = self._editions.items()
        self._editions = {key: one for key, one in held if key in keys or self.runs(key[1])}

    def of(self, company: str, number: TrainNumber) -> Edition:
        """Its version rises whenever its content changes."""
        style, result = self._style, self.revision.result
        chart = Chart(style.header.manager, style.codes, style.single_times, spare_points=True)
        edition = self._editions.setdefault((company, number), Edition(chart))
        train = self._trains.get(number, "")
        edition.train = train or edition.train
        envelope, profile = result.envelopes.get(train), None
        made_from = envelope and (envelope, self.instance.journeys[train], self.instance.clock)
        if made_from == edition.made_from:
            return edition
        if envelope:
            header, journey = replace(style.header, operator=company), self.instance.journeys[train]
            writer = JourneyWriter(
                self.instance, journey, number, header, edition.chart, style.single_times
            )
            profile = writer.profile(envelope, result.trajectories[train], ahead_only=True)
            edition.characteristics |= writer.characteristics
            edition.span = envelope.windows[0].time_min, envelope.windows[-1].time_max
            if not edition.version:
                self._tell(profile_warnings([writer], [envelope]))
        if _content(profile) != _content(edition.profile):
            # Counting in seconds keeps versions rising across a restart of the service.
            edition.profile, edition.version = profile, max(edition.version + 1, int(time.time()))
        edition.made_from = made_from
        return edition

    def profile(self, company: str, number: TrainNumber, update: bool) -> Element:
        """An envelope that was given and is gone is overwritten with nothing, because
        `Unavailable` would leave it in force."""
        edition = self.of(company, number)
        if not edition.version:
            return empty_profile("Unavailable", company, number)
        if edition.profile is None:
            profile = empty_profile("Overwrite", company, number)
        else:
            profile = etree.fromstring(_content(edition.profile))
            profile.set("JP_Status", "Overwrite" if update else "Valid")
        profile.set("JP_Version", str(edition.version))
        return profile

    def _tell(self, warnings: list[str]) -> None:
        for warning in warnings:
            if warning not in self._told:
                self._told.add(warning)
                log.warning(warning)


def _content(profile: Element | None) -> bytes:
    return b"" if profile is None else etree.tostring(profile)
