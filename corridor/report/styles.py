"""How the trains on a time-distance diagram are told apart."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from corridor.report.drawing import INK, Key
from corridor.report.routes import DiagramRoute
from corridor.report.traffic import Traffic

BUSY = 40
"""A route with more trains than this is coloured by direction, and opens on a part of the day."""
_ONWARDS, _BACK = "#1769aa", "#c4620a"
_MOST_TYPES = 8


class Style(NamedTuple):
    colour: str
    direction: str = ""


def styles_of(traffic: Traffic, route: DiagramRoute, trains: Sequence[str]) -> dict[str, Style]:
    if len(trains) <= BUSY:
        return {train: Style(traffic.colours[train]) for train in trains}
    names = [name for at, name in route.stations if route.start <= at <= route.end]
    first, last = (names[0], names[-1]) if len(names) > 1 else ("the left", "the right")
    onwards, back = Style(_ONWARDS, f"Towards {last} →"), Style(_BACK, f"← Towards {first}")
    gains = {t: sum(s.places[-1] - s.places[0] for s in route.stretches[t]) for t in trains}
    return {train: onwards if gain >= 0 else back for train, gain in gains.items()}


def train_keys(traffic: Traffic, styles: Mapping[str, Style]) -> list[Key]:
    """What the colours mean."""
    if ways := sorted({style for style in styles.values() if style.direction}):
        return [Key(style.direction, "line", style.colour) for style in ways]
    journeys = traffic.instance.journeys
    types = {journeys[train].train.name: style.colour for train, style in styles.items()}
    if len({journey.train.name for journey in journeys.values()}) == 1 or len(types) > _MOST_TYPES:
        return [Key("Train path", "line", INK)]
    return [Key(name, "line", colour) for name, colour in sorted(types.items())]
