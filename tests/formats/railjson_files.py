"""A synthetic RailJSON scenario: a single track with a passing loop.

west -- in --< main >-- out -- east
             < loop >
"""

import json

LENGTHS = {"in": 3000, "main": 800, "loop": 800, "out": 3000}
UP, DOWN = "START_TO_STOP", "STOP_TO_START"


def port(end):
    track, endpoint = end.split(".")
    return {"track": track, "endpoint": endpoint}


def switch(name, kind, **ports):
    return {"id": name, "switch_type": kind, "ports": {k: port(v) for k, v in ports.items()}}


def over(track, begin=0, end=None, way="BOTH"):
    end = LENGTHS[track] if end is None else end
    return {"track": track, "begin": begin, "end": end, "applicable_directions": way}


def speed(limit, *ranges, **tags):
    return {"id": "v", "speed_limit": limit, "speed_limit_by_tag": tags, "track_ranges": ranges}


def signal(track, position, direction, system="BAPR", **settings):
    logical = [{"signaling_system": system, "settings": settings}]
    place = {"track": track, "position": position, "direction": direction}
    return {"id": f"s{track}{position}", **place, "logical_signals": logical}


def point(name, uic, *parts):
    return {
        "id": name,
        "parts": [{"track": track, "position": at} for track, at in parts],
        "extensions": {
            "identifier": {"name": name.title(), "uic": uic},
            "sncf": {"trigram": name[:3].upper(), "ch": "BV"},
        },
    }


def infrastructure(**changes):
    borders = [("in", 2900), ("out", 100), *((t, p) for t in ("main", "loop") for p in (50, 750))]
    return {
        "version": "3.4.12",
        "track_sections": [
            {"id": name, "length": length, "extensions": {"sncf": {"track_name": f"V{k}"}}}
            for k, (name, length) in enumerate(LENGTHS.items())
        ],
        "switches": [
            switch("w", "point_switch", A="in.END", B1="main.BEGIN", B2="loop.BEGIN"),
            switch("e", "point_switch", A="out.BEGIN", B1="main.END", B2="loop.END"),
        ],
        "detectors": [{"id": f"d {t} {p}", "track": t, "position": p} for t, p in borders],
        "buffer_stops": [
            {"id": "bw", "track": "in", "position": 0},
            {"id": "be", "track": "out", "position": 3000},
        ],
        "signals": [
            signal("in", 2880, UP),
            signal("out", 120, DOWN),
            *(signal(t, *one) for t in ("main", "loop") for one in ((730, UP), (70, DOWN))),
        ],
        "operational_points": [
            point("west", 1, ("in", 500)),
            point("middle", 2, ("main", 400), ("loop", 400)),
            point("east", 3, ("out", 2500)),
        ],
        "speed_sections": [speed(20, *map(over, LENGTHS))],
        "electrifications": [
            {"id": "wire", "voltage": "25000V", "track_ranges": list(map(over, LENGTHS))}
        ],
    } | changes


def flat(force):
    return {"speeds": [0, 50], "max_efforts": [force, force]}


def mode(force, electric=True, **curves):
    """Each further curve is named by its comfort, or by its power restriction."""
    return {
        "is_electric": electric,
        "default_curve": flat(force),
        "curves": [
            {"cond": {"comfort" if len(k) > 2 else "power_restriction_code": k}, "curve": flat(f)}
            for k, f in curves.items()
        ],
    }


def vehicle(modes=None, **changes):
    """It speeds up and slows down at 0.5 m/s², and has no resistance."""
    modes = modes or {"25000V": mode(55e3)}
    return {
        "name": "unit",
        "length": 100,
        "max_speed": 50,
        "mass": 100e3,
        "inertia_coefficient": 1.1,
        "const_gamma": 0.5,
        "rolling_resistance": {"type": "davis", "A": 0, "B": 0, "C": 0},
        "effort_curves": {"default_mode": next(iter(modes)), "modes": modes},
    } | changes


def schedule(name="A", *places, **changes):
    items = [{"operational_point": p} if isinstance(p, str) else p for p in places]
    items = items or [{"uic": 1}, {"uic": 3}]
    return {
        "train_name": name,
        "rolling_stock_name": "unit",
        "start_time": "2026-03-10T08:00:00+01:00",
        "path": [{"id": f"p{k}", **item} for k, item in enumerate(items)],
    } | changes


def write(folder, infra=None, stock=None, trains=None):
    """The names say nothing, as the files are told by their content."""
    files = {"a": infra or infrastructure(), "b": stock or vehicle(), "c": trains or [schedule()]}
    for name, content in files.items():
        (folder / f"{name}.json").write_text(json.dumps(content))
    return folder
