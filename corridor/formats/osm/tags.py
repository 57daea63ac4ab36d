"""What the tags of OpenRailwayMap's scheme mean. `forward` is the way in which a way is drawn."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping

from corridor.model.units import KMH, PERMILLE

Tags = Mapping[str, str]

_SPEED = re.compile(r"(\d+(?:[.,]\d+)?)\s*(mph|km/?h|kph)?")
_INCLINE = re.compile(r"([+-]?\d+(?:[.,]\d+)?)\s*([%‰°])")
_MILE = 1.609344


def why_no_track(tags: Tags) -> str:
    """The tag for which a way is not a railway in use, or nothing.

    >>> why_no_track({"railway": "tram"}), why_no_track({"railway": "rail"})
    ('railway=tram', '')
    """
    if tags.get("railway") not in ("rail", "narrow_gauge"):
        return f"railway={tags.get('railway')}"
    states = ("disused", "abandoned", "construction", "proposed", "area")
    return next((f"{key}=yes" for key in states if tags.get(key) == "yes"), "")


def why_no_main_line(tags: Tags) -> str:
    """The tag for which passenger trains keep off a track, or nothing."""
    if tags.get("service") in ("siding", "yard", "spur"):
        return f"service={tags['service']}"
    if tags.get("usage") in ("industrial", "military", "test"):
        return f"usage={tags['usage']}"
    return ""


def is_platform(tags: Tags) -> bool:
    return tags.get("railway") in ("platform", "platform_edge") or (
        tags.get("public_transport") == "platform" and tags.get("train") == "yes"
    )


def is_stop(tags: Tags) -> bool:
    """Whether trains stop at a node, if it lies on a track."""
    return tags.get("railway") == "stop" or (
        tags.get("public_transport") == "stop_position" and tags.get("train") != "no"
    )


def is_station(tags: Tags) -> bool:
    return tags.get("railway") in ("station", "halt")


def names(tags: Tags) -> list[str]:
    keys = ("name", "alt_name", "official_name", "short_name", "uic_name")
    return [value for key, value in tags.items() if key in keys or key.startswith("name:")]


def speed_limit(tags: Tags, forward: bool) -> float | None:
    """[m/s]; of several values the lowest. None if there is none that can be read.

    >>> round(speed_limit({"maxspeed": "80", "maxspeed:backward": "50 mph"}, False) / KMH, 1)
    80.5
    """
    for key in ("maxspeed:forward" if forward else "maxspeed:backward", "maxspeed"):
        found = (_SPEED.fullmatch(one.strip()) for one in tags.get(key, "").lower().split(";"))
        kmh = [float(m[1].replace(",", ".")) * (_MILE if m[2] == "mph" else 1) for m in found if m]
        if kmh and 1 <= min(kmh) <= 700:
            return min(kmh) * KMH
    return None


def incline(tags: Tags) -> float | None:
    """Rise over distance, forward.

    >>> incline({"incline": "-1.5%"}), incline({"incline": "up"})
    (-0.015, None)
    """
    found = _INCLINE.fullmatch(tags.get("incline", "").strip())
    if not found:
        return None
    value = float(found[1].replace(",", "."))
    return {"%": value / 100, "‰": value * PERMILLE, "°": math.tan(math.radians(value))}[found[2]]


def usual_direction(tags: Tags) -> bool | None:
    """Whether trains usually run forward; None if they run both ways, or it is not mapped."""
    preferred = {"forward": True, "backward": False}.get(
        tags.get("railway:preferred_direction", "")
    )
    return {"yes": True, "-1": False}.get(tags.get("oneway", ""), preferred)


def signal_kind(tags: Tags) -> str:
    """`main`, `distant` or `combined`; nothing for repeaters, shunting signals and boards.

    >>> signal_kind({"railway:signal:main": "DE-ESO:hp", "railway:signal:distant": "DE-ESO:vr"})
    'combined'
    """

    def shows(kind: str) -> bool:
        key = f"railway:signal:{kind}"
        void = "yes" in (tags.get(f"{key}:deactivated"), tags.get(f"{key}:repeated"))
        return tags.get(key, "no") != "no" and not void

    if shows("combined") or (shows("main") and shows("distant")):
        return "combined"
    return "main" if shows("main") else "distant" if shows("distant") else ""


def signal_directions(tags: Tags) -> tuple[bool, ...]:
    """For trains that run forward, backward or both; none if it is not mapped."""
    both = {"forward": (True,), "backward": (False,), "both": (True, False)}
    return both.get(tags.get("railway:signal:direction", ""), ())
