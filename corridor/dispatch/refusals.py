"""Why there is no plan, in words."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from corridor.dispatch.block import Block, quickest
from corridor.dispatch.meetings import Failure
from corridor.dispatch.slots import PathRequest, Slot
from corridor.dispatch.ways import first_part, length_of
from corridor.model.errors import NoSolutionError


class BlockedError(NoSolutionError):
    """Trains that are on the line already cannot get past each other."""


def blocked(train: str, others: Sequence[str]) -> BlockedError:
    return BlockedError(
        f"no plan was found for the trains on the line: {train} and {', '.join(others)} block "
        "each other from where they are",
        remedy="Check their positions and speeds in state.csv; opposing trains need a loop "
        "between them that is long enough for one of them.",
    )


def no_slot(failure: Failure, slots: Mapping[str, Slot]) -> NoSolutionError:
    """For a train that has no slot although it could wait for all others."""
    request = failure.request
    if stall := stall_of(request):
        return stall
    for other in failure.in_the_way:
        if other in slots and slots[other].request.stays_until == math.inf:
            return NoSolutionError(
                f"train {request.train} needs the track on which {other} ends, and that stays "
                "there for a later train which is not in the plan",
                remedy="Remove the turnaround, or give one of the two another track.",
            )
    return NoSolutionError(
        f"no plan was found in which train {request.train} shares a platform with the train "
        "that it joins or is formed by, and can run on from there",
        remedy="Check that both can use one track at that station, or remove the connection.",
    )


def stall_of(request: PathRequest) -> NoSolutionError | None:
    """Where the train comes to a stand for good, if it does so with the line to itself."""
    speed, stand = request.start_speed, None
    for block in quickest(request.first_blocks):
        if (run := block.runs.at(speed)) is None:
            stands: list[tuple[float, int | None]] = [(0.0, stand)] if round(speed) == 0 else []
            stands += [
                (h.position, h.call)
                for h in block.halts
                if h.position < block.length or block.onward
            ]
            return _stalling(request, block, stands)
        speed = run.exit_speed
        stand = block.halts[-1].call if block.halts else None
    return None


def _stalling(
    request: PathRequest, block: Block, stands: Sequence[tuple[float, int | None]]
) -> NoSolutionError:
    course = block.runs.course
    for at, call in stands:
        if not course.can_restart(at):
            name = request.names.get(request.first_call if call is None else call)
            gap = course.line.power_gap(at + 0.5)
            where = f"from its stop at {name}" if name else "where it stands"
            why = f"it stands {gap}" if gap else "it stalls on the gradient"
            return NoSolutionError(
                f"train {request.train} cannot restart {where}, at {_place(block, at)}: {why}",
                remedy="Move the stop, or give the train a drive that needs no wire there."
                if gap
                else "Give it more effort or less mass, or do not stop it there.",
            )
    gaps = (
        course.line.power_gap((max(a, 0) + min(b, block.length)) / 2)
        for a, b in course.line.neutral_sections
        if b > 0 and a < block.length
    )
    gap = next(filter(None, gaps), "")
    return NoSolutionError(
        f"train {request.train} stalls {gap or 'or cannot be braked'} between {_place(block, 0.0)} "
        f"and {_place(block, block.length)}, and on every other route through its stops",
        remedy="Give it a route under the wire, or a drive that needs none."
        if gap
        else "Give it more effort or less mass, or do not stop it on a steep gradient.",
    )


def _place(block: Block, position: float) -> str:
    legs = first_part(block.legs, length_of(block.legs) - block.length + position)
    track, at = (
        (legs[-1].track, legs[-1].exit) if legs else (block.legs[0].track, block.legs[0].entry)
    )
    return f"{at:.0f} m of track {track}"
