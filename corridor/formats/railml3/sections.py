"""The interlocking's track vacancy detection (TVD) sections."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import count

from corridor.assembly.cells import Cells
from corridor.formats.railml.notes import Notes, label
from corridor.formats.railml3.elements import assets
from corridor.formats.xml import Node
from corridor.model.errors import InputError
from corridor.model.network import Network, Section


def stated_sections(roots: Sequence[Node], notes: Notes) -> dict[str, Section]:
    found = {}
    for node in assets(roots, "tvdSections/tvdSection"):
        around = (one.get("ref") for one in node.children() if one.tag.startswith("hasdemarcating"))
        name, borders = node.get("id"), tuple(dict.fromkeys(filter(None, around)))
        if name and borders:
            found[name] = Section(name, borders, node.source)
        else:
            notes.flaws.append(f"{node.source}: {label(node)} lacks its id or borders; not used")
    return found


def completed(stated: Mapping[str, Section], network: Network, notes: Notes) -> dict[str, Section]:
    """Those that fit the network, and a numbered one for each stretch that they leave out."""
    if not (stated and network.tracks):
        return {}
    cells = Cells(network, (name for one in stated.values() for name in one.borders))
    refused: list[InputError] = []
    owners = cells.locate(stated, refused)
    notes.flaws += [f"{one.source}: {one.cause}; the tvdSection is not used" for one in refused]
    located = set(owners.values())
    found = {name: section for name, section in stated.items() if name in located}
    numbers = (name for k in count(1) if (name := f"S{k:03}") not in stated)
    bare = [cell for cell in cells.all if cell.length > 0 and cell.spans[0] not in owners]
    for borders in filter(None, map(cells.borders, bare)):
        name = next(numbers)
        found[name] = Section(name, borders)
    if bare:
        span = max(bare[0].spans, key=lambda one: one.high - one.low)
        notes.assumed.append(
            f"{network.tracks[span.track].source}: no tvdSection covers track {span.track} from "
            f"{span.low:g} to {span.high:g} m{f', and {len(bare) - 1} more' * (len(bare) > 1)}; "
            "each such stretch between detectors is a numbered section"
        )
    return found
