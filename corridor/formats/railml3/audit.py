"""What railML 3 can say that would change a running time, an energy or an occupation, but is not
followed. Each finding is a warning."""

from __future__ import annotations

from collections.abc import Sequence

from corridor.formats.railml.audit import Unheeded, audit, lacks
from corridor.formats.railml.notes import Notes
from corridor.formats.railml3.elements import everywhere
from corridor.formats.xml import Node

_AS_NAMED = "a train gets the profile if it names it, and a decreasing one if it names none"
_SECTIONS_ONLY = "only speed sections and switches limit the speed"
_SETTINGS = "the times in [signalling] hold"
_UP_TO_SIGNAL = "a train holds the sections up to its next main signal, and no others"
_FULL_POWER = "trains keep their full power"
_RESISTANCE = "only a table or Davis factors for the whole mass give the resistance"

UNHEEDED = (
    Unheeded("speedProfile", "tilting/ load/ braking/ maxCantDeficiency", _AS_NAMED),
    Unheeded("trainType", "etcsTrainCategoryNumber cantDeficiency", _AS_NAMED),
    Unheeded("trainType", "type=freight type=passenger type=tilting", _AS_NAMED),
    Unheeded("linePerformance", "maxSpeed", _SECTIONS_ONLY),
    Unheeded(
        "isSpeedSignal",
        "trainRelation",
        "a lower speed counts from the head, a higher one from the tail",
    ),
    Unheeded("signalIL", "approachSpeed passingSpeed releaseSpeed", _SECTIONS_ONLY),
    Unheeded("route", "proceedSpeed approachSpeed", _SECTIONS_ONLY),
    Unheeded("levelCrossingIL", "speedRestriction unprotectedSpeed", _SECTIONS_ONLY),
    Unheeded("overlaps", "overlap/", _UP_TO_SIGNAL),
    Unheeded("conflictingRoutes", "conflictingRoute/", _UP_TO_SIGNAL),
    Unheeded("routeRelations", "routeRelation/", _UP_TO_SIGNAL),
    Unheeded("switchIL", "hasFoulingTrainDetectors/ hasPositionRestriction/", _UP_TO_SIGNAL),
    Unheeded("routeReleaseGroupsRear", "routeReleaseGroupRear/", "each section is released alone"),
    Unheeded("tvdSections", "tvdSection/partialRouteReleaseDelay", _SETTINGS),
    Unheeded("switchesIL", "switchIL/typicalThrowTime", _SETTINGS),
    Unheeded("levelCrossingsIL", "levelCrossingIL/typicalTimeToClose", _SETTINGS),
    Unheeded("restrictionArea", "type=noRegenerativeBrake", "trains feed back there too"),
    Unheeded(
        "restrictionArea",
        "type=noEddyCurrentBrakeForServiceBrake",
        "trains keep their full brake force",
    ),
    Unheeded("energyCatenary", "allowsRegenerativeBraking=false", "trains feed back there too"),
    Unheeded("energyCatenary", "maxTrainCurrent/", _FULL_POWER),
    Unheeded("energyRollingstock", "requiresPowerLimitation", _FULL_POWER),
    Unheeded("pantographSpacing", "speed4PantographSpacing", _SECTIONS_ONLY),
    Unheeded(
        "overCrossing",
        "tunnelResistance/ tunnelResistanceFactor",
        "every tunnel has the same factor on air resistance",
    ),
    Unheeded(
        "geometryPoints",
        "geometryPoint/gradient geometryPoint/radius",
        "only gradientCurve and horizontalCurve count",
    ),
    Unheeded(
        "netElement track switchIS crossing signalIS trainDetectionElement stoppingPlace "
        "platform platformEdge gradientCurve restrictionArea electrificationSection",
        "isValid/from isValid/to",
        "it is in use on all days",
    ),
    Unheeded(
        "signalIS switchIS trainDetectionElement operationalPoint platform",
        "basedOnTemplate",
        "only what it says itself counts",
    ),
    Unheeded("operationalPoint", "timezone", "times are in the zone of the plan or the settings"),
    Unheeded(
        "drivingResistance trainResistance",
        "info/",
        _RESISTANCE,
        lacks("details/", "daviesFormulaFactors/"),
    ),
    Unheeded("details daviesFormulaFactors", "massDependent", _RESISTANCE),
    Unheeded(
        "vehicleBrakes trainBrakes",
        "maxDeceleration regularBrakeMass regularBrakePercentage",
        "only meanDeceleration or a decelerationTable gives the service deceleration",
        lacks("meanDeceleration"),
    ),
    Unheeded("trainEngine", "meanAcceleration", "the tractive effort decides"),
    Unheeded("trainEngine", "minTimeHoldSpeed", "a train may brake right after accelerating"),
    Unheeded(
        "stoppingPlaceRef",
        "offset alignment=midOfTrain alignment=endOfTrain",
        "the train stops as the stopping place says",
    ),
    Unheeded("operatingDayValidity", "publicHolidayMode", "the day of the week decides"),
    Unheeded("isCancelled", "validityRef", "the train runs on those days too"),
)

_READ = {
    "timetable": "validities validity bitmaskValidity operatingDayValidity baseItineraries "
    "baseItinerary baseItineraryPoint times arrival departure passingTime stop pass trackRef "
    "stoppingPlaceRef activities activityLoad activityTrainReverse activityOther itineraries "
    "itinerary range operationalTrains operationalTrain operationalTrainVariant identifiers "
    "identifier isCancelled operationalTrainSection operationalTrainSectionPart "
    "formationInformation",
    "rollingstock": "vehicles vehicle engine powerMode tractionData info details tractiveEffort "
    "brakes vehicleBrakes brakeEffort decelerationTable drivingResistance speedProfileRef "
    "formations formation trainOrder trainEngine tractionMode trainBrakes trainResistance "
    "daviesFormulaFactors",
}
_WHOLE = (
    "name designator valueTable weekPatterns categories timetableScenarios announcements "
    "passengerTextInfos passengerFacilities freightFacilities vehiclePart administrativeData "
    "supportedTrackGauge auxiliaryBrakes"
)
"""Elements that are read, or change nothing, with all that is in them."""


def note_unheeded(roots: Sequence[Node], notes: Notes) -> None:
    audit(roots, notes, UNHEEDED)
    for name, read in _READ.items():
        for part in everywhere(roots, name):
            _note_unknown(part, set(read.lower().split()), notes)


def _note_unknown(part: Node, read: set[str], notes: Notes) -> None:
    """In timetable and rolling stock, each other kind of element is named once."""
    waiting, passed = list(part.children())[::-1], set(_WHOLE.lower().split())
    while waiting:
        node = waiting.pop()
        if node.tag in read:
            waiting += list(node.children())[::-1]
        elif node.tag not in passed:
            passed.add(node.tag)
            notes.assumed.append(
                f"{node.source}: <{node.name}> is not followed, here or elsewhere in the {part.tag}"
            )
