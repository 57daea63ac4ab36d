"""Writes a synthetic instance: West and East, joined by a single track with a 500 m loop.

The line is level, at 108 km/h, and trains gain and lose speed at exactly 0.5 m/s². Sections from
West: W, A, P1, then M or the loop L, then P2, B, E. Between the termini a train runs 5,300 m.
"""

from dataclasses import dataclass, field

EASTBOUND = ("W", "A", "P1", "M", "P2", "B", "E")
WESTBOUND = ("E", "B", "P2", "L", "P1", "A", "W")
NON_STOP = 60 + 5300 / 30

SECTIONS = """section,borders
W,west d700
A,d700 d2400
P1,d2400 d2500 d50
M,d2500 d3000
L,d50 d550
P2,d3000 d550 d3100
B,d3100 d5300
E,d5300 east
"""


@dataclass
class Train:
    """`calls` are (station, attributes of its times, further content); `start` is a plan's time."""

    route: tuple[str, ...]
    start: str = "0"
    calls: list[tuple[str, str, str]] = field(default_factory=list)


def write_instance(folder, trains, orders=None, length=100, settings=""):
    """Without an entry in `orders`, a section is used in the order of `trains`."""
    folder.mkdir(exist_ok=True)
    (folder / "railml.xml").write_text(_railml(trains, length))
    (folder / "rttp.xml").write_text(_rttp(trains, orders or {}))
    (folder / "sections.csv").write_text(SECTIONS)
    (folder / "corridor.toml").write_text(settings)
    return folder


def _equipment(end, detectors, up, down, posts):
    signals = [(at, "up") for at in up] + [(at, "down") for at in down]
    return (
        f"""<trackElements><speedChanges>
  <speedChange id="up{end}" pos="0" dir="up" vMax="108"/>
  <speedChange id="down{end}" pos="{end}" dir="down" vMax="108"/></speedChanges>
  <gradientChanges><gradientChange id="g{end}" pos="0" slope="0"/></gradientChanges>
  </trackElements><ocsElements><signals>"""
        + "".join(f'<signal id="s{at}{d}" pos="{at}" dir="{d}" type="main"/>' for at, d in signals)
        + "</signals><trainDetectionElements>"
        + "".join(f'<trainDetector id="d{at}" pos="{at}"/>' for at in detectors)
        + "</trainDetectionElements><stopPosts>"
        + "".join(
            f'<stopPost id="p{at}" pos="{at}" dir="{d}" ocpRef="{ocp}"/>'
            for ocp, places in posts.items()
            for at, d in zip(places, ("up", "down"), strict=True)
        )
        + "</stopPosts></ocsElements>"
    )


def _table(name, force):
    rows = (f'<valueLine xValue="{v}"><values yValue="{force}"/></valueLine>' for v in (0, 80, 160))
    table = f'<valueTable xValueUnit="km/h" yValueUnit="N">{"".join(rows)}</valueTable>'
    return f"<{name}>{table}</{name}>"


def _part(name, train):
    ends = [{"W": "West", "E": "East"}[train.route[k]] for k in (0, -1)]
    calls = train.calls or [(ocp, "", "") for ocp in ends]
    stops = "".join(
        f'<ocpTT ocpRef="{ocp}" ocpType="stop"><times scope="scheduled" {times}/>{more}</ocpTT>'
        for ocp, times, more in calls
    )
    formation = '<formationTT formationRef="ideal"/>'
    return f'<trainPart id="{name}">{formation}<ocpsTT>{stops}</ocpsTT></trainPart>'


def _railml(trains, length):
    posts = {"West": (680, 20), "Middle": (2980, 2520), "East": (5980, 5320)}
    main = _equipment(
        6000,
        (700, 2400, 2500, 3000, 3100, 5300),
        (700, 2400, 3000, 5300),
        (700, 2500, 3100, 5300),
        posts,
    )
    return f"""<railml version="2.4"><infrastructure id="i"><tracks>
<track id="main"><trackTopology>
  <trackBegin id="b" pos="0"><bufferStop id="west"/></trackBegin>
  <trackEnd id="e" pos="6000"><bufferStop id="east"/></trackEnd>
  <connections>
    <switch id="w1" pos="2450"><connection id="c1" ref="c2" orientation="outgoing"/></switch>
    <switch id="w2" pos="3050"><connection id="c3" ref="c4" orientation="incoming"/></switch>
  </connections></trackTopology>{main}</track>
<track id="loop"><trackTopology>
  <trackBegin id="lb" pos="0"><connection id="c2" ref="c1"/></trackBegin>
  <trackEnd id="le" pos="600"><connection id="c4" ref="c3"/></trackEnd>
  </trackTopology>{_equipment(600, (50, 550), (550,), (50,), {"Middle": (530, 70)})}</track>
</tracks><operationControlPoints>
  <ocp id="West" name="West"/><ocp id="Middle" name="Middle"/><ocp id="East" name="East"/>
</operationControlPoints></infrastructure>
<rollingstock id="r"><vehicles>
  <vehicle id="unit" length="{length}" speed="160" bruttoWeight="200"><engine>
    <propulsion id="drive" rotationMassFactor="1">{_table("tractiveEffort", 100000)}</propulsion>
  </engine></vehicle></vehicles>
<formations><formation id="ideal">
  <trainOrder><vehicleRef orderNumber="1" vehicleRef="unit"/></trainOrder>
  <trainBrakes meanDeceleration="0.5"/>{_table("trainResistance", 0)}
</formation></formations></rollingstock>
<timetable id="t"><trainParts>
{"".join(_part(name, train) for name, train in trains.items())}
</trainParts></timetable></railml>"""


def _rttp(trains, orders):
    def occupation(name, k):
        start = f' occupationStart="{trains[name].start}"' if k == 0 else ""
        section = trains[name].route[k]
        return f'<tDSectionOccupation tDSectionID="{section}" trainID="{name}"{start}/>\n'

    by_train = by_section = ""
    for name, train in trains.items():
        own = "".join(occupation(name, k) for k in range(len(train.route)))
        by_train += f'<rTTPForSingleTrain trainId="{name}">\n{own}</rTTPForSingleTrain>'
    for section in dict.fromkeys(s for train in trains.values() for s in train.route):
        own = "".join(
            occupation(name, k)
            for name in orders.get(section, trains)
            for k, passed in enumerate(trains[name].route)
            if passed == section
        )
        by_section += f'<rTTPForSingleTDSection tDSectionId="{section}">\n{own}'
        by_section += "</rTTPForSingleTDSection>"
    return (
        f"<rTTP><rTTPTrainView>{by_train}</rTTPTrainView>"
        f"<rTTPInfrastructureView>{by_section}</rTTPInfrastructureView></rTTP>"
    )
