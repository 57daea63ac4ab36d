"""How SFERA names and describes a train."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from lxml import etree

from corridor.formats.exports import services_of
from corridor.formats.sfera.codes import BrakeSeries
from corridor.formats.sfera.segment_profiles import digest
from corridor.formats.xml_writer import Element, add, decimal
from corridor.model.instance import Instance
from corridor.model.train import TrainType
from corridor.model.units import KMH

NUMBER_LENGTH = 8
VERSION = {"TC_VersionMajor": "1", "TC_VersionMinor": "0"}
_NOT_IN_A_TOPIC = re.compile(r"[/+#\x00-\x1f]")


class TrainNumber(NamedTuple):
    """The operational train number, and the day on which the train sets out."""

    number: str
    day: date


@dataclass
class Numbering:
    """Gives each train a number that SFERA can hold. Once given, it is never another train's."""

    given: dict[tuple[str, date], TrainNumber] = field(default_factory=dict)
    changed: dict[str, str] = field(default_factory=dict)
    """The trains that did not get the number that they have in the timetable."""

    def of(self, instance: Instance) -> dict[str, TrainNumber]:
        services, wanted = services_of(instance), {}
        for train, journey in instance.journeys.items():
            service = services.get(train)
            timed = [stop.departure for stop in journey.stops if stop.departure is not None]
            day = instance.clock.local(min([journey.start_time, *timed])).date()
            number = (service.number if service else "") or train
            wanted[train] = TrainNumber(number, service.day if service and service.day else day)
        taken = set(self.given.values())
        for train in sorted(wanted, key=lambda t: _fitted(wanted[t].number) != wanted[t].number):
            whole, day = wanted[train]
            if (train, day) not in self.given:
                number = short = _fitted(whole)
                count = 1
                while (number, day) in taken:
                    count += 1
                    number = f"{short[: NUMBER_LENGTH - 1 - len(str(count))]}-{count}"
                self.given[train, day] = TrainNumber(number, day)
                taken.add(self.given[train, day])
                self.changed |= {train: number} if number != whole else {}
        return {train: self.given[train, day] for train, (_, day) in wanted.items()}

    def warnings(self) -> list[str]:
        if not self.changed:
            return []
        return [
            f"SFERA: a train number must be unique, at most {NUMBER_LENGTH} characters long and "
            "without / + #, so these are sent: "
            f"{', '.join(f'{train} as {number}' for train, number in self.changed.items())}; "
            "give the trains such a trainNumber"
        ]


def _fitted(number: str) -> str:
    """Final digits survive a cut."""
    short = number[-NUMBER_LENGTH:] if number[-1:].isdigit() else number[:NUMBER_LENGTH]
    return _NOT_IN_A_TOPIC.sub("-", short)


def add_identification(parent: Element, operator: str, train: TrainNumber) -> None:
    element = add(add(parent, "TrainIdentification"), "OTN_ID")
    add(element, "teltsi_Company", operator)
    add(element, "teltsi_OperationalTrainNumber", train.number)
    add(element, "teltsi_StartDate", train.day.isoformat())


def train_characteristics(train: TrainType, operator: str, series: BrakeSeries | None) -> Element:
    """Its id is a digest of its content. A brake series is never guessed."""
    element = etree.Element("TrainCharacteristics", {"TC_ID": "", **VERSION})
    add(element, "TC_RU_ID", operator)
    add(
        element,
        "TC_Features",
        trainLength=round(train.length),
        trainWeight=round(train.mass / 1000),
        trainMaxSpeed=round(train.top_speed / KMH),
        rotatingMassFactor=decimal(train.rotation_factor, 4),
        comfortableBraking=decimal(min(value for _, value in train.decelerations), 4),
        rolloutCoefficientA=decimal(train.davis[0], 4),
        rolloutCoefficientB=decimal(train.davis[1], 4),
        rolloutCoefficientC=decimal(train.davis[2], 4),
        trainCategoryCode=series.category if series else None,
        brakedWeightPercentage=series.braked_weight_percent if series else None,
    )
    element.set("TC_ID", digest(element))
    return element
