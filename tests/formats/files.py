"""A small synthetic instance as files, and ways to change it.

    A         d1        d2     B      d3        d4       C
    |- - - - -+- - - - -+-<- - - - ->-+- - - - -+- - - - -]   track `line`, 0 to 6,000 m
    0        500      2,400 \\_________/ 3,600  5,000          track `loop`, 0 to 1,000 m

The loop leaves the line at 2,500 m and joins it at 3,500 m.
"""

RAILML = """<?xml version="1.0" encoding="UTF-8"?>
<railml xmlns="https://www.railml.org/schemas/2018" version="2.4">
<infrastructure id="infra">
<tracks>
<track id="line">
<trackTopology>
<trackBegin id="lineBegin" pos="0"><openEnd id="west"/></trackBegin>
<trackEnd id="lineEnd" pos="6000"><bufferStop id="east"/></trackEnd>
<connections>
<switch id="w1" pos="2500"><connection id="w1c" ref="loopIn" orientation="outgoing"/></switch>
<switch id="w2" pos="3500"><connection id="w2c" ref="loopOut" orientation="incoming"/></switch>
</connections>
</trackTopology>
<trackElements>
<speedChanges>
<speedChange id="v1" pos="0" dir="up" vMax="108"/>
<speedChange id="v2" pos="6000" dir="down" vMax="90"/>
</speedChanges>
<gradientChanges>
<gradientChange id="g1" pos="0" slope="0"/>
<gradientChange id="g2" pos="1000" slope="4.5"/>
<gradientChange id="g3" pos="2000" slope="0"/>
</gradientChanges>
</trackElements>
<ocsElements>
<signals>
<signal id="s1" pos="500" dir="up" type="main"/>
<signal id="s2" pos="2400" dir="up" type="main"/>
<signal id="s3" pos="3400" dir="up" type="main"/>
<signal id="s4" pos="5000" dir="down" type="main"/>
<signal id="s5" pos="2600" dir="down" type="main"/>
</signals>
<trainDetectionElements>
<trainDetector id="d1" pos="500"/>
<trainDetector id="d2" pos="2400"/>
<trainDetector id="m1" pos="2600"/>
<trainDetector id="m2" pos="3400"/>
<trainDetector id="d3" pos="3600"/>
<trainDetector id="d4" pos="5000"/>
</trainDetectionElements>
<stopPosts>
<stopPost id="pA" pos="400" dir="up" ocpRef="A"/>
<stopPost id="pA2" pos="100" dir="down" ocpRef="A"/>
<stopPost id="pC" pos="5900" dir="up" ocpRef="C"/>
</stopPosts>
</ocsElements>
</track>
<track id="loop">
<trackTopology>
<trackBegin id="loopBegin" pos="0"><connection id="loopIn" ref="w1c"/></trackBegin>
<trackEnd id="loopEnd" pos="1000"><connection id="loopOut" ref="w2c"/></trackEnd>
</trackTopology>
<trackElements>
<speedChanges><speedChange id="v3" pos="0" dir="up" vMax="54"/></speedChanges>
<gradientChanges><gradientChange id="g4" pos="0" slope="0"/></gradientChanges>
</trackElements>
<ocsElements>
<signals><signal id="s6" pos="900" dir="up" type="main"/></signals>
<trainDetectionElements>
<trainDetector id="l1" pos="100"/>
<trainDetector id="l2" pos="900"/>
</trainDetectionElements>
<stopPosts><stopPost id="pB" pos="800" dir="up" ocpRef="B"/></stopPosts>
</ocsElements>
</track>
</tracks>
<operationControlPoints>
<ocp id="A" name="Älby"/><ocp id="B" name="Bro"/><ocp id="C" name="Cap"/>
</operationControlPoints>
</infrastructure>
<rollingstock id="stock">
<vehicles>
<vehicle id="unit" length="200" speed="144" bruttoWeight="300">
<engine><propulsion id="drive" power="3000000" maxTractEffort="200000" rotationMassFactor="1.05"/>
</engine>
</vehicle>
</vehicles>
<formations>
<formation id="regional">
<trainOrder><vehicleRef orderNumber="1" vehicleRef="unit"/></trainOrder>
<trainBrakes meanDeceleration="0.6"/>
<trainResistance><valueTable xValueUnit="m/s" yValueUnit="N">
<valueLine xValue="0"><values yValue="3000"/></valueLine>
<valueLine xValue="10"><values yValue="4100"/></valueLine>
<valueLine xValue="20"><values yValue="6400"/></valueLine>
</valueTable></trainResistance>
</formation>
</formations>
</rollingstock>
<timetable id="times">
<trainParts>
<trainPart id="part1">
<formationTT formationRef="regional"/>
<ocpsTT>
<ocpTT ocpRef="A" ocpType="stop"><times scope="scheduled" departure="07:00:00"/></ocpTT>
<ocpTT ocpRef="B" ocpType="stop"><times scope="scheduled" arrival="07:04:00" departure="07:05:00"/>
<stopDescription commercial="true"><stopTimes minimalTime="PT30S"/></stopDescription></ocpTT>
<ocpTT ocpRef="C" ocpType="stop"><times scope="scheduled" arrival="07:09:00"/></ocpTT>
</ocpsTT>
</trainPart>
</trainParts>
<trains>
<train id="R1" type="operational" trainNumber="101">
<trainPartSequence sequence="1"><trainPartRef ref="part1"/></trainPartSequence>
</train>
</trains>
</timetable>
</railml>
"""
SECTIONS = """section,borders
A,west d1
AB,d1 d2
W1,d2 m1 l1
Main,m1 m2
Loop,l1 l2
W2,m2 l2 d3
BC,d3 d4
C,d4 east
"""
HEAD = "train,time,track,position_m,speed_kmh\n"
STATE = HEAD + "R1,2026-03-10 07:00:20.0 MEZ,line,399.5,0\n"
BY_LOOP = "A:line+ AB:line+ W1:line+,loop+ Loop:loop+ W2:loop+,line+ BC:line+ C:line+"
BY_MAIN = "A:line+ AB:line+ W1:line+ Main:line+ W2:line+ BC:line+ C:line+"
AND_BACK = " BC:line- W2:line- Main:line- W1:line- AB:line- A:line-"
SEVEN = 7 * 3600.0


def rttp(start="2026-03-10 07:00:00.0 MEZ", **routes):
    """Both views for routes like `BY_LOOP`. Only each train's first occupation has a time."""
    by_train, by_section = {}, {}
    for train, route in (routes or {"R1": BY_LOOP}).items():
        for k, step in enumerate(route.split()):
            section, _, tracks = step.partition(":")
            listed = "".join(
                f'<trackWithDrivingDirection trackID="{track[:-1]}" '
                f'drivingDirectionPositiveUp="{str(track[-1] == "+").lower()}"/>'
                for track in filter(None, tracks.split(","))
            )
            wrapper = "tracksRailMLForThisTDSectionOccupation"
            time = f' occupationStart="{start}"' if start and not k else ""
            element = (
                f'<tDSectionOccupation tDSectionID="{section}" trainID="{train}"{time}>'
                f"<{wrapper}>{listed}</{wrapper}></tDSectionOccupation>\n"
            )
            by_train[train] = by_train.get(train, "") + element
            by_section[section] = by_section.get(section, "") + element
    trains, sections = (
        "".join(f'<{tag} {key}="{name}">\n{body}</{tag}>\n' for name, body in view.items())
        for tag, key, view in (
            ("rTTPForSingleTrain", "trainId", by_train),
            ("rTTPForSingleTDSection", "tDSectionId", by_section),
        )
    )
    return (
        f"<rTTP>\n<rTTPTrainView>\n{trains}</rTTPTrainView>\n"
        f"<rTTPInfrastructureView>\n{sections}</rTTPInfrastructureView>\n</rTTP>\n"
    )


def changed(*pairs, text=RAILML):
    """The text with the first occurrence of each old piece replaced by the new one after it."""
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in text, old
        text = text.replace(old, new, 1)
    return text


def before(mark, addition):
    """The pair for `changed` that puts something in front of a mark."""
    return mark, addition + mark


def line_of(text, piece):
    return text[: text.index(piece)].count("\n") + 1


def write(folder, railml=RAILML, plan=None, sections=SECTIONS, state="", toml="", stops=""):
    """The instance in `folder`. An empty text leaves its file out."""
    for name, content in {
        "railml.xml": railml,
        "rttp.xml": rttp() if plan is None else plan,
        "sections.csv": sections,
        "state.csv": state,
        "corridor.toml": toml,
        "stops.csv": stops,
    }.items():
        (folder / name).unlink(missing_ok=True)
        if content:
            (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder
