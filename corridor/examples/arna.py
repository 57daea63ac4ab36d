"""Invented trains and stops for `arna.railml`, a public file that holds infrastructure only."""

from __future__ import annotations

from corridor.examples.catalogue import GOODS, RAILCAR, SPRINTER
from corridor.examples.railml import railml_text
from corridor.examples.scenario import Scenario, Service, TimetableStop

_STOPS = """\
ocp,track,position_m,direction
East,t328D161,600,up
East,t328D161,100,down
Arna,t328D139,1280,up
Arna,t328D139,910,down
Arna,t328D14D,575,up
Arna,t328D14D,225,down
ArnaBay,t328D13E,20,down
Bergen,t328D139,10380,up
Bergen,t328D139,9950,down
"""
_README = """\
# arna

Synthetic trains, timetable and stopping places for `arna.railml`, which is not included: it is
`draw_performance/models/arna.railml` in the public repository luteberget/trainspotting. Copy it
into this folder. Then run `corridor plan DIR` and `corridor solve DIR --out OUT`.

| file | holds |
|---|---|
| `trains.xml` | the stations' names, the trains' make-up and the timetable, as railML |
| `stops.csv` | where the head of a train stops, as `arna.railml` has no stopping places |
"""


def arna_files() -> dict[str, str]:
    """A shuttle turns in the bay at Arna, while through trains cross beside it."""
    services = (
        Service(
            "Shuttle1",
            RAILCAR,
            (
                TimetableStop("Bergen", departure=_at(0)),
                TimetableStop("ArnaBay", _at(6), _at(21), min_dwell=180, reverses=True),
                TimetableStop("Bergen", _at(28)),
            ),
        ),
        Service(
            "Goods2",
            GOODS,
            (TimetableStop("Bergen", departure=_at(4)), TimetableStop("East", _at(22))),
        ),
        Service(
            "Regional3",
            SPRINTER,
            (
                TimetableStop("East", departure=_at(2)),
                TimetableStop("Arna", _at(11), _at(13), min_dwell=45),
                TimetableStop("Bergen", _at(20)),
            ),
        ),
        Service(
            "Regional4",
            SPRINTER,
            (
                TimetableStop("Bergen", departure=_at(30)),
                TimetableStop("Arna", _at(36), _at(37), min_dwell=45),
                TimetableStop("East", _at(46)),
            ),
        ),
    )
    stations = ("East", "Arna", "ArnaBay", "Bergen")
    scenario = Scenario("trains and a timetable for arna.railml", (), (), stations, services, 0.0)
    return {"README.md": _README, "trains.xml": railml_text(scenario), "stops.csv": _STOPS}


def _at(minute: int) -> int:
    return 7 * 3600 + 60 * minute
