"""Operational trains, with their variants, sections and days."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from corridor.formats.railml.calls import in_order
from corridor.formats.railml.notes import Notes, label
from corridor.formats.railml.periods import read_bits, read_date
from corridor.formats.railml3.elements import everywhere
from corridor.formats.railml3.itineraries import MAX_CALLS, Itineraries, TooManyCallsError, span
from corridor.formats.railml3.restating import Element, Restatement
from corridor.formats.xml import Node
from corridor.model.clock import DAY
from corridor.model.errors import InputError
from corridor.model.timetable import Call

_TRAINS = "operationalTrains/operationalTrain"
_VARIANT, _SECTION = "operationalTrainVariant", "operationalTrainSection"
_PART = "operationalTrainSectionPart"


def restate_timetables(roots: Sequence[Node], notes: Notes) -> list[Node]:
    """The timetables in the words of railML 2."""
    parts = everywhere(roots, "timetable")
    calendars = [_Calendar(one, notes) for one in (*everywhere(roots, "common"), *parts)]
    days = {name for one in calendars for name in one.known}
    variants = {
        node.get("id"): variant
        for variant in everywhere(parts, f"{_TRAINS}/{_VARIANT}")
        for node in variant.all(f"{_SECTION}/{_PART}")
    }
    itineraries = Itineraries(parts)
    try:
        trains = [_Trains(part, itineraries, days, variants, notes) for part in parts]
    except TooManyCallsError:
        raise InputError(
            f"the trains have more than {MAX_CALLS:,} calls in all",
            parts[0].source,
            "Cut the timetable down to the area and the hours that you need.",
        ) from None
    return [one.node() for one in (*calendars, *trains)]


class _Calendar(Restatement):
    def __init__(self, part: Node, notes: Notes) -> None:
        super().__init__(part)
        self._notes = notes
        self.known = notes.each(part.all("validities/validity"), self._validity)

    def _validity(self, node: Node) -> str:
        name, mask = node.require("id"), node.first("bitmaskValidity")
        weekly = node.first("operatingDayValidity")
        period = self.add(self.group("operatingPeriods"), "operatingPeriod", node.source, id=name)
        if mask:
            mask.require("fromDate")
            period.set("startDate", str(read_date(mask, "fromDate")))
            period.set("bitMask", read_bits(mask, "bitmask"))
        elif weekly:
            pattern = read_bits(weekly, "pattern")
            if len(pattern) != 7:
                raise InputError(
                    f"pattern is {pattern[:60]}", weekly.source, "Write 7 digits, Monday first."
                )
            self.add(period, "operatingDay", weekly.source, operatingCode=pattern)
        else:
            self._notes.assumed.append(
                f"{node.source}: {label(node)} has no bitmaskValidity or operatingDayValidity; it "
                "is taken for every day"
            )
        return name


class _Trains(Restatement):
    """`variants` holds for each part of a section the variant that it belongs to."""

    def __init__(
        self,
        part: Node,
        itineraries: Itineraries,
        days: set[str],
        variants: Mapping[str, Node],
        notes: Notes,
    ) -> None:
        super().__init__(part)
        self._itineraries, self._days, self._notes = itineraries, days, notes
        self._variants = variants
        notes.each(part.all(_TRAINS), self._train)

    def _train(self, node: Node) -> None:
        """A train with several variants is one train for each, under the variant's id."""
        variants = node.all(_VARIANT)
        if not variants:
            raise InputError(f"{label(node)} has no {_VARIANT}", node.source, "Add one.")
        for variant in variants:
            name = (variant if len(variants) > 1 else node).require("id")
            number = _number(variant) or _number(node) or node.get("id") * (len(variants) > 1)
            stages = self._stages(variant, name)
            train = self.add(
                self.group("trains"),
                "train",
                variant.source,
                id=name,
                trainNumber=number,
                cancellation=_is_cancelled(variant),
            )
            for parts in stages:
                sequence = self.add(train, "trainPartSequence", variant.source)
                for part in parts:
                    self.add(sequence, "trainPartRef", variant.source, ref=part)

    def _stages(self, variant: Node, train: str) -> list[list[str]]:
        """For each section the ids of the parts that run coupled."""
        points, days = self._itineraries.points(variant), variant.get("validityRef")
        if days and days not in self._days:
            self._notes.flaws.append(
                f"{variant.source}: no validity has the id {days}, so it is taken for every day"
            )
        stages, last = list[list[str]](), 0
        for section in in_order(variant.all(_SECTION), "sequenceNumber") or [variant]:
            first, last = span(section.first("range"), points, last)
            stages.append([])
            for k, node in enumerate(in_order(section.all(_PART), "sequenceNumber") or [section]):
                name = node.get("id") * (node is not section) or f"{train} {len(stages)}.{k + 1}"
                stages[-1].append(name)
                self._itineraries.count((last - first + 1) * bool(k))
                calls = [point.call for point in points[first : last + 1]]
                part = self._part(node, name, calls, _is_cancelled(section))
                if days in self._days:
                    self.add(part, "operatingPeriodRef", variant.source, ref=days)
                self._hand_over(node, name, variant)
        return stages

    def _part(self, node: Node, name: str, calls: Sequence[Call], cancelled: bool) -> Element:
        parts = self.group("trainParts")
        part = self.add(parts, "trainPart", node.source, id=name, cancellation=cancelled)
        for one in node.all("formationInformation"):
            turned, formation = one.flag("orientationReversed"), one.get("formationRef")
            self.add(
                part, "formationTT", one.source, formationRef=formation, orientationReversed=turned
            )
        listed = self.add(part, "ocpsTT", node.source)
        for call in calls:
            self._call(listed, call)
        return part

    def _call(self, parent: Element, call: Call) -> None:
        source = call.source
        own = self.add(
            parent,
            "ocpTT",
            source,
            ocpRef=call.ocp,
            ocpType="stop" if call.stops else "pass",
            trackRef=call.track,
            trainReverse=call.reverses,
        )
        times = self.add(own, "times", source, scope="scheduled")
        given = zip((call.arrival, call.departure), call.utc_offsets, strict=True)
        for key, (time, offset) in zip(("arrival", "departure"), given, strict=True):
            if time is not None:
                days, seconds = divmod(round(time, 3), DAY)
                times.set(key, _time_of_day(seconds, offset))
                times.set(f"{key}Day", str(int(days)))
        if call.stops:
            described = self.add(own, "stopDescription", source, commercial=call.commercial)
            self.add(described, "stopTimes", source, minimalTime=f"PT{call.min_dwell:.3f}S")

    def _hand_over(self, part: Node, name: str, variant: Node) -> None:
        """railML 2 follows vehicles from train to train by a commercial train over both parts."""
        following = part.get("next")
        if following and following not in self._variants:
            self._notes.flaws.append(
                f"{part.source}: {label(part)} goes on as {following}, but no part has that id"
            )
        elif following and self._variants[following].element is not variant.element:
            trains, source = self.group("trains"), part.source
            train = self.add(trains, "train", source, id=f"{name} on", type="commercial")
            for one in (name, following):
                self.add(train, "trainPartSequence/trainPartRef", source, ref=one)


def _number(node: Node) -> str:
    given = node.all("identifiers/identifier")
    given.sort(key=lambda one: "operational" not in one.get("type").lower())
    return next(filter(None, (one.get("number") for one in given)), "")


def _is_cancelled(node: Node) -> bool:
    """Not if it is cancelled only on some days."""
    return any(not one.get("validityRef") for one in node.all("isCancelled"))


def _time_of_day(seconds: float, offset: float | None) -> str:
    """As XML writes it.

    >>> _time_of_day(25320.5, 3600.0)
    '07:02:00.500+01:00'
    """
    text = f"{seconds // 3600:02.0f}:{seconds // 60 % 60:02.0f}:{seconds % 60:06.3f}"
    if offset is None:
        return text
    hours, minutes = divmod(round(abs(offset) / 60), 60)
    return f"{text}{'-' if offset < 0 else '+'}{hours:02}:{minutes:02}"
