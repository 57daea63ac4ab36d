"""Sharing out the buffer times between trains, with one window program for each group."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from corridor.model.grouping import connected
from corridor.model.profile import Profile
from corridor.model.units import Floats
from corridor.planning.windows.half_widths import Buffers, Growth, lowered
from corridor.planning.windows.program import WindowProgram
from corridor.planning.workspace import Workspace

_CONTENDED = 1e-3
"""Seconds that two trains must both want for their buffer time to enter a program."""
_LARGEST_GROUP = 40
"""Trains in one program. Beyond it the longest buffers are halved, so that time grows linearly."""


@dataclass(frozen=True, eq=False)
class Sides:
    """The sides of all windows."""

    names: Sequence[str]
    """Of each window."""
    train: np.ndarray
    growth: Growth
    narrowest: Floats
    alone: Floats
    """The half-widths if each train had the line to itself."""
    kept: np.ndarray


def share_out(sides: Sides, buffers: Buffers, profile: Profile, workspace: Workspace) -> Floats:
    """The seconds of each buffer time that go to the leader."""
    leader, follower, seconds = buffers
    shares = seconds - sides.alone[follower]
    contended = np.flatnonzero(sides.alone[leader] > shares + _CONTENDED)
    group = _groups(sides.train, buffers.among(contended))
    inside = group[leader[contended]] == group[follower[contended]]
    between, contended = contended[~inside], contended[inside]

    halves = (seconds + sides.narrowest[leader] - sides.narrowest[follower]) / 2
    shares[between] = np.clip(halves[between], shares[between], sides.alone[leader[between]])
    limit = lowered(sides.alone, leader[between], shares[between])
    limit = lowered(limit, follower[between], (seconds - shares)[between])

    best = _best(sides, group, buffers.among(contended), limit, profile, workspace)
    shares[contended] = (seconds - best[follower])[contended]
    return np.clip(shares, sides.narrowest[leader], seconds - sides.narrowest[follower])


def _best(
    sides: Sides,
    group: np.ndarray,
    buffers: Buffers,
    limit: Floats,
    profile: Profile,
    workspace: Workspace,
) -> Floats:
    """The half-widths that the groups' programs give."""
    leader, follower, seconds = buffers
    widest = sides.growth.widest(limit)[0]
    losing = lowered(widest, leader, seconds - widest[follower])
    losing = lowered(losing, follower, seconds - widest[leader])
    narrowest = np.minimum(sides.growth.widest(np.maximum(losing, sides.narrowest))[0], widest)
    members, programs = _by_group(group), []
    for number, own_buffers in _by_group(group[leader]).items():
        own = members[number]
        ends = (np.searchsorted(own, end[own_buffers]) for end in (leader, follower))
        program = WindowProgram(
            [sides.names[w] for w in own[: len(own) // 2]],
            narrowest[own],
            widest[own],
            Growth(sides.growth.least[own], sides.growth.most[own]),
            Buffers(next(ends), next(ends), seconds[own_buffers]),
            sides.kept[own],
            profile,
        )
        programs.append((own, program))
    workspace.keep_models("windows", [program.model for _, program in programs])
    work = {program.key: program for _, program in programs}
    solved = dict(zip(work, workspace.remembered(WindowProgram.solve, work), strict=True))
    for own, program in programs:
        widest[own] = solved[program.key]
    return widest


def _groups(train: np.ndarray, buffers: Buffers) -> np.ndarray:
    """For each side the number of its group; the shortest buffer times join trains first."""
    pairs = np.column_stack([train[buffers.leader], train[buffers.follower]])
    in_turn = pairs[np.argsort(buffers.seconds, kind="stable")].tolist()
    number = np.zeros(train[-1] + 1, np.int64)
    for k, members in enumerate(connected(range(len(number)), in_turn, _LARGEST_GROUP)):
        number[members] = k
    return number[train]


def _by_group(group: np.ndarray) -> dict[int, np.ndarray]:
    """The rising indices that have each number."""
    order = np.argsort(group, kind="stable")
    numbers, firsts = np.unique(group[order], return_index=True)
    return dict(zip(numbers.tolist(), np.split(order, firsts[1:]), strict=False))
