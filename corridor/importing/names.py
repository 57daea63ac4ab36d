"""Station names, which no two sources spell alike."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Sequence
from difflib import SequenceMatcher, get_close_matches

from corridor.formats.gtfs import Station
from corridor.model.errors import InputError, Source

_SHORT = {"hauptbahnhof": "hbf", "hb": "hbf", "sankt": "st", "saint": "st", "centraal": "c"}
_SHORT |= {"central": "c", "centrale": "c", "centralstation": "c"}
_IDLE = {"bahnhof", "bf", "bhf", "station", "railway", "rail", "gare", "stazione", "stasjon"}


def plain(name: str) -> str:
    """A name without accents, marks and words for "station".

    >>> plain("Köln Hauptbahnhof"), plain("KOELN-Hbf."), plain("Bahnhof Brühl")
    ('koln hbf', 'koln hbf', 'bruhl')
    """
    letters = unicodedata.normalize("NFKD", name.casefold())
    bare = re.sub("([aou])e", r"\1", "".join(c for c in letters if not unicodedata.combining(c)))
    words = [_SHORT.get(word, word) for word in re.findall(r"[^\W_]+", bare)]
    return " ".join([word for word in words if word not in _IDLE] or words)


def likeness(one: str, other: str) -> float:
    """From 0 to 1, for the same name. A name that is part of the other has at least 0.8."""
    first, second = plain(one), plain(other)
    fewer, more = sorted((set(first.split()), set(second.split())), key=len)
    return max(SequenceMatcher(None, first, second).ratio(), 0.8 if fewer and fewer <= more else 0)


def find_station(
    name: str, stations: Sequence[Station], served: Collection[Station], source: Source
) -> Station:
    """The station with a name or an id. Those that trains serve come before bus stops."""
    for fitting in (
        [one for one in stations if one.name == name],
        [one for one in stations if one.id == name],
        [one for one in stations if plain(one.name) == plain(name)],
    ):
        found = [one for one in fitting if one in served] or fitting
        if len(found) == 1:
            return found[0]
        if found:
            listed = "; ".join(f"{s.id} ({s.name}, at {s.lat:.3f} {s.lon:.3f})" for s in found[:8])
            raise InputError(
                f"{len(found)} stations are named {name!r}: {listed}", source, "Give its stop_id."
            )
    known = {plain(one.name): one.name for one in stations if one in served}
    near = [key for key in sorted(known, key=len) if plain(name) in key][:8]
    cause = "names no single station" if near else "is not the name of a station"
    near = near or get_close_matches(plain(name)[:200], known, n=5, cutoff=0.0)
    raise InputError(
        f"{name!r} {cause}; the nearest names are {', '.join(known[key] for key in near)}",
        source,
        "Give one of them in full, or a stop_id.",
    )


def identifier(text: str, taken: set[str]) -> str:
    """An XML id that is not yet in `taken`, and is then added to it.

    >>> identifier("Köln Messe/Deutz", set()), identifier("12", {"n12"})
    ('Koln_Messe_Deutz', 'n12_2')
    """
    letters = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    stem = "_".join(re.findall(r"[A-Za-z0-9]+", letters))[:60]
    name = stem = stem if stem[:1].isalpha() else f"n{stem}"
    count = 1
    while name in taken:
        name = f"{stem}_{(count := count + 1)}"
    taken.add(name)
    return name
