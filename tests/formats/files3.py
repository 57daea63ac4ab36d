"""The synthetic instance of `files.py`, written again in railML 3.2.

Its track `line` is here the net elements `west` (2,500 m), `main` (1,000 m) and `east` (2,500 m).
`east` is drawn from the buffer stop towards the station, against the others.
"""

from tests.formats import files


def spot(element, pos, direction="both"):
    return (
        f'<spotLocation netElementRef="{element}" pos="{pos}" applicationDirection="{direction}"/>'
    )


def along(direction, *parts):
    """Each part is a net element, or one with the positions where the location begins and ends."""
    text = ""
    for name, *ends in (part.split() for part in parts):
        kept = float(ends[0]) < float(ends[1]) if ends else name != "east"
        given = f' posBegin="{ends[0]}" posEnd="{ends[1]}"' if ends else ""
        text += f'<associatedNetElement netElementRef="{name}" keepsOrientation="{kept}"{given}/>'
    return f'<linearLocation applicationDirection="{direction}">{text}</linearLocation>'


def relation(one, other, navigability="Both"):
    """Ends are written like `west1`."""
    return (
        f'<netRelation id="{one}{other}" navigability="{navigability}" positionOnA="{one[-1]}" '
        f'positionOnB="{other[-1]}"><elementA ref="{one[:-1]}"/><elementB ref="{other[:-1]}"/>'
        "</netRelation>"
    )


SIGNALS = {
    "s1": ("west", 500, "normal"),
    "s2": ("west", 2400, "normal"),
    "s3": ("main", 900, "normal"),
    "s4": ("east", 1000, "normal"),
    "s5": ("main", 100, "reverse"),
    "s6": ("loop", 900, "normal"),
}
DETECTORS = {
    "d1": ("west", 500),
    "d2": ("west", 2400),
    "m1": ("main", 100),
    "m2": ("main", 900),
    "d3": ("east", 2400),
    "d4": ("east", 1000),
    "l1": ("loop", 100),
    "l2": ("loop", 900),
}
_SIGNALS = "\n".join(
    f'<signalIS id="{name}">{spot(*at)}<isTrainMovementSignal/></signalIS>'
    for name, at in SIGNALS.items()
)
_FUNCTIONS = "\n".join(
    f'<signalIL id="{name}il" function="block"><refersTo ref="{name}"/></signalIL>'
    for name in SIGNALS
)
_DETECTORS = "\n".join(
    f'<trainDetectionElement id="{name}">{spot(*at)}</trainDetectionElement>'
    for name, at in DETECTORS.items()
)
_SECTIONS = "\n".join(
    f'<tvdSection id="tvd{name}">'
    + "".join(
        '<hasDemarcatingBufferstop ref="buffer"/>'
        if one == "east"
        else f'<hasDemarcatingTraindetector ref="{one}"/>' * (one != "west")
        for one in borders.split()
    )
    + "</tvdSection>"
    for name, borders in (row.split(",") for row in files.SECTIONS.splitlines()[1:])
)

HEAD = """<?xml version="1.0" encoding="UTF-8"?>
<railML xmlns="https://www.railml.org/schemas/3.2" version="3.2">
"""
INFRASTRUCTURE = f"""<common id="common"></common>
<infrastructure id="infra">
<topology>
<netElements>
<netElement id="west" length="2500"></netElement>
<netElement id="main" length="1000"/>
<netElement id="loop" length="1000"/>
<netElement id="east" length="2500"/>
</netElements>
<netRelations>
{relation("west1", "loop0")}
{relation("west1", "main0")}
{relation("main0", "loop0", "None")}
{relation("main1", "east1")}
{relation("east1", "loop1")}
</netRelations>
</topology>
<geometry><gradientCurves>
<gradientCurve id="g1" gradient="0">{along("both", "west 0 1000", "west 2000 2500", "main", "loop", "east")}</gradientCurve>
<gradientCurve id="g2" gradient="4.5">{along("both", "west 1000 2000")}</gradientCurve>
</gradientCurves></geometry>
<functionalInfrastructure>
<borders><border id="edge" isOpenEnd="true">{spot("west", 0)}</border></borders>
<bufferStops><bufferStop id="buffer">{spot("east", 0)}</bufferStop></bufferStops>
<operationalPoints>
<operationalPoint id="A"><name name="Älby"/><opEquipment><ownsStoppingPlace ref="pA"/><ownsStoppingPlace ref="pA2"/></opEquipment></operationalPoint>
<operationalPoint id="B"><name name="Bro"/><areaLocation><associatedNetElement netElementRef="loop"/></areaLocation></operationalPoint>
<operationalPoint id="C"><name name="Cap"/><opEquipment><ownsStoppingPlace ref="pC"/></opEquipment></operationalPoint>
</operationalPoints>
<signalsIS>
{_SIGNALS}
</signalsIS>
<speeds>
<speedSection id="v1" maxSpeed="108">{along("normal", "west", "main")}</speedSection>
<speedSection id="v2" maxSpeed="90">{along("reverse", "west", "main", "loop", "east")}</speedSection>
<speedSection id="v3" maxSpeed="54">{along("normal", "loop")}</speedSection>
<speedSection id="v4" maxSpeed="108">{along("normal", "east")}</speedSection>
</speeds>
<stoppingPlaces>
<stoppingPlace id="pA">{spot("west", 400, "normal")}</stoppingPlace>
<stoppingPlace id="pA2">{spot("west", 100, "reverse")}</stoppingPlace>
<stoppingPlace id="pB">{spot("loop", 800, "normal")}</stoppingPlace>
<stoppingPlace id="pC">{spot("east", 100, "reverse")}</stoppingPlace>
</stoppingPlaces>
<switchesIS>
<switchIS id="w1" continueCourse="left" branchCourse="right">{spot("west", 2500)}
<leftBranch netRelationRef="west1main0"/><rightBranch netRelationRef="west1loop0"/></switchIS>
</switchesIS>
<tracks><track id="platform2">{along("both", "loop")}</track></tracks>
<trainDetectionElements>
{_DETECTORS}
</trainDetectionElements>
</functionalInfrastructure>
</infrastructure>
<interlocking><assetsForInterlockings><assetsForInterlocking id="assets">
<tvdSections>
{_SECTIONS}
</tvdSections>
<signalsIL>
{_FUNCTIONS}
</signalsIL>
</assetsForInterlocking></assetsForInterlockings></interlocking>
"""  # noqa: E501
TRAINS = """<rollingstock>
<vehicles>
<vehicle id="unit" length="200" speed="144" bruttoWeight="300" rotatingMassFactor="1.05">
<engine><powerMode mode="electric" isPrimaryMode="true"><tractionData>
<info tractivePower="3000000" maxTractiveEffort="200000"/>
</tractionData></powerMode></engine>
</vehicle>
</vehicles>
<formations>
<formation id="regional">
<trainOrder orderNumber="1" vehicleRef="unit"/>
<trainBrakes meanDeceleration="0.6"/>
<trainResistance><details><valueTable xValueUnit="m/s" yValueUnit="N">
<valueLine xValue="0"><value yValue="3000"/></valueLine>
<valueLine xValue="10"><value yValue="4100"/></valueLine>
<valueLine xValue="20"><value yValue="6400"/></valueLine>
</valueTable></details></trainResistance>
</formation>
</formations>
</rollingstock>
<timetable>
<validities>
<validity id="days"><bitmaskValidity fromDate="2026-03-09" bitmask="0110"/></validity>
</validities>
<baseItineraries>
<baseItinerary id="base">
<baseItineraryPoint id="atA" locationRef="A">
<times scope="operational"><departure time="07:00:00"/></times><stop/>
</baseItineraryPoint>
<baseItineraryPoint id="atB" locationRef="B">
<times scope="commercial"><arrival time="07:04:30"/></times>
<times scope="operational"><arrival time="07:04:00"/><departure time="07:05:00"/></times>
<stop minDwellTime="PT30S"></stop>
</baseItineraryPoint>
<baseItineraryPoint id="atC" locationRef="C">
<times scope="operational"><arrival time="07:09:00"/></times><stop/>
</baseItineraryPoint>
</baseItinerary>
</baseItineraries>
<itineraries><itinerary id="way"><range baseItineraryRef="base"/></itinerary></itineraries>
<operationalTrains>
<operationalTrain id="R1">
<operationalTrainVariant id="R1a" itineraryRef="way" validityRef="days">
<identifiers><identifier type="OperationalTrainNumber" number="101"/></identifiers>
<operationalTrainSection><operationalTrainSectionPart id="part1">
<formationInformation formationRef="regional"/>
</operationalTrainSectionPart></operationalTrainSection>
</operationalTrainVariant>
</operationalTrain>
</operationalTrains>
</timetable>
"""
RAILML3 = f"{HEAD}{INFRASTRUCTURE}{TRAINS}</railML>\n"
BY_LOOP = "tvdA:west+ tvdAB:west+ tvdW1:west+,loop+ tvdLoop:loop+ tvdW2:loop+,east- tvdBC:east- tvdC:east-"  # noqa: E501
