"""What railML 2.4 can say of infrastructure and rolling stock that would change a running time,
an energy or an occupation, but is not followed. Each finding is a warning.

docs/railml.md lists what is followed.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import NamedTuple

from corridor.formats.railml.extents import disables, is_timed, out_of_use
from corridor.formats.railml.notes import Notes
from corridor.formats.xml import Node

Test = Callable[[Node], object]
_NOTHING = ("", "false", "none", "unknown")


class Unheeded(NamedTuple):
    """`elements` and `marks` are names with blanks between them.

    A mark is an attribute that is given and not zero, `attribute=value`, or a child's path that
    ends in a slash. A mark is reported if the element also passes the test `only`.
    """

    elements: str
    marks: str
    instead: str
    only: Test = bool


def lacks(*marks: str) -> Test:
    return lambda node: not any(_has(node, mark) for mark in marks)


def _timed_state(node: Node) -> bool:
    return any(disables(state) and is_timed(state) for state in node.all("states/state"))


def _several_columns(node: Node) -> bool:
    return any(len(line.all("values")) > 1 for line in node.all("valueTable/valueLine"))


def _supervised(node: Node) -> bool:
    return node.get("clearanceManaging").lower() not in ("blocking", "lzb-blocking")


_WITH_STATES = (
    "switch crossing signal trainDetector trackCircuitBorder derailer levelCrossing brigde bridge "
    "tunnel gradientChange radiusChange electrificationChange trackCondition line propOther "
    "controller infrastructure"
)
_LEFT_OUT = "track speedChange stopPost platformEdge crossSection"
_PARTS = (
    "transformer",
    "fourQuadrantChopper",
    "tractionInverter",
    "tractionMotor",
    "diesel",
    "gear",
)
_LOSSES = " ".join(f"{part}/meanEfficiency {part}/efficiency/" for part in _PARTS)
_AS_NAMED = "a train gets the profile if it names it, and a decreasing one if it names none"
_ANY_TRAIN = "no train is checked against it"
_FULL_POWER = "trains keep their full power"
_WHOLE_RESISTANCE = "the resistance is that of the formation's table or Davis factors"

UNHEEDED = (
    Unheeded(_WITH_STATES, "states/", "it is taken to be in use", out_of_use),
    Unheeded(f"{_WITH_STATES} {_LEFT_OUT}", "states/", "it is in use at all times", _timed_state),
    Unheeded("propOther", "status=disabled status=closed", "trains may call there"),
    Unheeded("propOperational", "uptime/mode=off", "the place is open at all times"),
    Unheeded("propOperational", "orderChangeable=false", "the tracks decide where trains can pass"),
    Unheeded("speedProfile", "maxAxleLoad maxMeterLoad tilting/ braking/ path/", _AS_NAMED),
    Unheeded("speedProfile", "trainProtectionSystem verbalConstraint", _AS_NAMED),
    Unheeded("speedChange", "status", "the speed holds", lacks("status=operational")),
    Unheeded("signal", "speed/", "it names no speedChange", lacks("speed/speedChangeRef/")),
    Unheeded("stopPost", "verbalConstraints", "the stop post is for any train"),
    Unheeded("platformEdge", "length", "it names no ocp", lacks("ocpRef", "parentPlatformEdgeRef")),
    Unheeded("trackCondition", "type=nonStoppingArea", "it has no length", lacks("length")),
    Unheeded("trackCondition", "type=noRegenerativeBrake", "trains feed back there too"),
    Unheeded("trackCondition", "type=noEddyCurrentBrake", "trains keep their full brake force"),
    Unheeded("tunnel", "crossSection", "every tunnel has the same factor on air resistance"),
    Unheeded("electrificationChange electrification", "maxTrainCurrent/", _FULL_POWER),
    Unheeded("powerTransmissionChange powerTransmission", "type=gearrack type=cable", _ANY_TRAIN),
    Unheeded(
        "operationModeChange operationMode",
        "clearanceManaging",
        "trains are kept apart by the rule in the settings",
        _supervised,
    ),
    Unheeded("vehicle", "resistanceFactor", _WHOLE_RESISTANCE),
    Unheeded("trainResistance", "strahlFactor", _WHOLE_RESISTANCE, lacks("valueTable/")),
    Unheeded("engine", "haulageLoad", _ANY_TRAIN),
    Unheeded("engine", "energyStorage/", "nothing is stored, and nothing drawn from a store"),
    Unheeded("pantograph", "maxCurrentDriving", _FULL_POWER),
    Unheeded("propulsion", "tractiveCurrentLimitation/ zeroSpeedCurrentLimitation", _FULL_POWER),
    Unheeded("propulsion", "brakeCurrentLimitation/", "the regenerative brake keeps its force"),
    Unheeded("propulsion", "activationStandstill", "it can be started at any speed"),
    Unheeded(
        "propulsion",
        f"{_LOSSES} tractiveCurrent/",
        "the energy is work at the wheel",
        lacks("totalTractEfficiency", "tractiveVehicleEfficiency/"),
    ),
    Unheeded(
        "propulsion",
        "brakeEffort/ maxBrakeEffort maxBrakePower",
        "without totalBrakeEfficiency nothing is fed back",
        lambda node: not (node.get("totalBrakeEfficiency") or node.all("brakeVehicleEfficiency")),
    ),
    Unheeded("auxiliarySupply", "resistance powerBraking resistanceBraking", "only power counts"),
    Unheeded("doors", "openingTime closingTime", "the timetable gives the least dwell"),
    Unheeded(
        "tractiveEffort brakeEffort mechanicalBrakeEffort trainResistance",
        "valueTable/",
        "only the first of its columns counts",
        _several_columns,
    ),
    Unheeded("vehicleBrakes", "eddyCurrentBrake/", "it adds nothing to the brake force"),
    Unheeded(
        "vehicleBrakeOperation trainBrakeOperation",
        "decelerationDelay releaseSpeed",
        "trains brake at once, with their service deceleration",
    ),
    Unheeded(
        "vehicleBrake trainBrakes",
        "maxDeceleration regularBrakeMass",
        "only meanDeceleration or a decelerationTable gives the service deceleration",
        lacks("meanDeceleration"),
    ),
    Unheeded("trainEngine", "trainMeanAcceleration", "the tractive effort decides"),
    Unheeded("trainEngine", "trainMinTimeHoldSpeed", "a train may brake right after accelerating"),
    Unheeded("formation", "technicalStopActivity/", "the timetable gives the least dwell"),
)


def audit(parts: Sequence[Node], notes: Notes, table: Sequence[Unheeded] = UNHEEDED) -> None:
    """Name everything in the table that the parts hold."""
    by_element = defaultdict(list)
    for row in table:
        for name in row.elements.lower().split():
            by_element[name].append(row)
    for node in (node for part in parts for node in part.descendants()):
        for row in by_element.get(node.tag, ()):
            marks = [mark.rstrip("/") for mark in row.marks.split() if _has(node, mark)]
            if marks and row.only(node):
                notes.assumed.append(
                    f"{node.source}: <{node.name}> has {', '.join(marks)}, which is not followed; "
                    f"{row.instead}"
                )


def _has(node: Node, mark: str) -> bool:
    path, _, last = mark.rpartition("/")
    attribute, _, wanted = last.partition("=")
    nodes = node.all(path) if path else [node]
    if not attribute:
        return bool(nodes)
    values = [one.get(attribute).lower() for one in nodes]
    if wanted:
        return wanted.lower() in values
    return any(value.strip("0.") not in _NOTHING for value in values)
