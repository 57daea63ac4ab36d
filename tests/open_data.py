"""Small synthetic maps and feeds. Places are metres east and north of a point on the equator."""

import datetime
from pathlib import Path

from corridor.formats.instance import read_parts
from corridor.importing.importer import import_instance

EAST, NORTH = 111_319.49, 110_574.27
"""The length of a degree there, on WGS 84."""
DAY = datetime.date(2026, 3, 10)


def degrees(x, y=0):
    return f"{y / NORTH:.7f}", f"{10 + x / EAST:.7f}"


class Map:
    """Nodes go by their place. In a tag's name, `__` stands for a colon."""

    def __init__(self):
        self.nodes, self.ways = {}, []

    def node(self, place, **tags):
        self.nodes.setdefault(place, {}).update(tags)
        return self

    def way(self, *places, **tags):
        for place in places:
            self.node(place)
        self.ways.append((places, {"railway": "rail", **tags}))
        return self

    def stop(self, place, name):
        return self.node(place, railway="stop", name=name)

    def signal(self, place, direction):
        tags = {"railway__signal__main": "yes", "railway__signal__direction": direction}
        return self.node(place, railway="signal", **tags)

    def write(self, folder, sign=1):
        def tagged(tags):
            return "".join(f'<tag k="{k.replace("__", ":")}" v="{v}"/>' for k, v in tags.items())

        ids = {place: sign * k for k, place in enumerate(self.nodes, 1)}
        lines = ['<osm version="0.6">']
        for place, tags in self.nodes.items():
            lat, lon = degrees(*place)
            lines.append(f'<node id="{ids[place]}" lat="{lat}" lon="{lon}">{tagged(tags)}</node>')
        for k, (places, tags) in enumerate(self.ways, 1):
            refs = "".join(f'<nd ref="{ids[place]}"/>' for place in places)
            lines.append(f'<way id="{sign * k}">{refs}{tagged(tags)}</way>')
        path = Path(folder, "map.osm")
        path.write_text("\n".join([*lines, "</osm>"]), encoding="utf-8")
        return path


def plain_line(**tags):
    """West at 0 and East at 10 km, on one track."""
    line = Map().way((-600, 0), (0, 0), (5000, 0), (10_000, 0), (10_600, 0), **tags)
    return line.stop((0, 0), "West").stop((10_000, 0), "East")


def feed(folder, trips=None, stations=None, **tables):
    """Trips are like "West 08:00, East 08:10", and run every day of 2026."""
    stations = stations or {"West": (0, 0), "East": (10_000, 0)}
    trips = trips or {"a": "West 08:00, East 08:10"}
    calls = [
        (trip, k, *call.split())
        for trip, own in trips.items()
        for k, call in enumerate(own.split(","))
    ]
    week = "monday,tuesday,wednesday,thursday,friday,saturday,sunday"
    tables = {
        "agency": ["agency_name,agency_timezone", "Synthetic Rail,Europe/Berlin"],
        "routes": ["route_id,route_short_name,route_type", "r,,106"],
        "calendar": [f"service_id,{week},start_date,end_date", "s,1,1,1,1,1,1,1,20260101,20261231"],
        "trips": ["route_id,service_id,trip_id", *(f"r,s,{trip}" for trip in trips)],
        "stops": [
            "stop_id,stop_name,stop_lat,stop_lon",
            *(",".join((name, name, *degrees(*place))) for name, place in stations.items()),
        ],
        "stop_times": [
            "trip_id,arrival_time,departure_time,stop_id,stop_sequence",
            *(f"{trip},{time}:00,{time}:00,{stop},{k}" for trip, k, stop, time in calls),
        ],
    } | tables
    home = Path(folder, "feed")
    home.mkdir(exist_ok=True)
    for name, lines in tables.items():
        (home / f"{name}.txt").write_text("\n".join(lines) + "\n", encoding="utf-8")
    return home


def imported(folder, line, gtfs=None, day=DAY, **options):
    """What the import says, and the instance in `folder / "made"` as Corridor reads it."""
    made = import_instance(line.write(folder), gtfs or feed(folder), day, **options)
    (folder / "made").mkdir(exist_ok=True)
    for name, text in made.files.items():
        (folder / "made" / name).write_text(text, encoding="utf-8")
    return made, read_parts(folder / "made", with_plan=False)
