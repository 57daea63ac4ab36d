"""What a timetable may say that bears on a run, and that Corridor does not act on."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from corridor.formats.railml.notes import Notes
from corridor.formats.railml.runs import TimetableRun
from corridor.formats.xml import Node

_MOVES = {"collect", "drop", "shunting", "runaround", "engineattach", "enginedetach"}
_MOVES |= {"enginechange", "split", "join", "reverse"}
_DWELL = "the least dwell is minimalTime"
_TIMED = ("scheduled", "published", "calculated")

_Rule = tuple[str, Callable[[Node], object], str]
"""What is passed over, whether an element has it, and what counts in its place."""


def _amount(attribute: str, instead: str, unless: str = "") -> _Rule:
    def given(node: Node) -> object:
        return re.search("[1-9]", node.get(attribute)) and not node.get(unless)

    return f"{attribute} of <{{}}>", given, instead


def _value(attribute: str, values: set[str] | tuple[str, ...], instead: str) -> _Rule:
    return f"{attribute} of <{{}}>", lambda node: node.get(attribute).lower() in values, instead


def _whole(instead: str) -> list[_Rule]:
    return [("<{}>", lambda _: True, instead)]


def _only_other_times(call: Node) -> bool:
    scopes = {one.get("scope", _TIMED[0]).lower() for one in call.all("times")}
    return bool(scopes) and scopes.isdisjoint(_TIMED)


_TRUE = ("true", "1")
_RULES: dict[str, list[_Rule]] = {
    "formationtt": [
        _amount(name, "give the train's whole mass as weight", unless="weight")
        for name in ("load", "timetableLoad")
    ],
    "brakeusage": _whole("the train brakes as its formation does"),
    "equipmentusage": _whole("the signalling is that of the settings"),
    "runtimes": _whole("running times are calculated"),
    "sectiontt": [
        _amount("percentageSupplement", "the supplement is what the times leave"),
        ("trackRef of <{}>", lambda node: node.first("trackRef"), "the plan gives the route"),
    ],
    "ocptt": [
        _amount("shuntingTime", _DWELL),
        ("<times> of <{}>", _only_other_times, f"its scope is none of {', '.join(_TIMED)}"),
    ],
    "times": [_value("scope", ("earliest", "latest"), "earliest and latest times do not bind")],
    "stoptimes": [_amount("shuntingTime", _DWELL), _amount("clearanceTime", _DWELL)],
    "stopdescription": [
        _value("stopOnRequest", _TRUE, "the train always stops"),
        _value("guaranteedPass", _TRUE, "a signal may still hold the train there"),
    ],
    "stopactivity": [_value("type", _MOVES, "vehicles are not shunted, and take no extra time")],
    "servicesectionref": _whole("the train stops at a stop post or platform"),
    "connection": [_value("samePlatform", _TRUE, "the plan gives the tracks")],
    "trainpartsequence": [
        _value("pathStatus", ("notavailable", "detailsrefused"), "the train runs all the same")
    ],
    "replacementof": _whole("the train that is replaced runs unless it is cancelled"),
}


def note_unheeded(run: TimetableRun, notes: Notes) -> None:
    for node in _elements(run):
        for what, given, instead in _RULES[node.tag]:
            if given(node):
                notes.assumed.append(
                    f"{node.source}: {what.format(node.name)} is not used; {instead}"
                )


def _elements(run: TimetableRun) -> Iterator[Node]:
    for top in (run.node, *(part for stage in run.stages for part in stage.parts)):
        yield from (node for node in top.descendants() if node.tag in _RULES)
