"""The window program: how the time between two trains is shared out.

It maximises the sum of the square roots of all widths, as a linear program with the root in
straight pieces. Only rooms that another train contends for are variables.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from corridor.model.profile import Profile
from corridor.model.units import Floats
from corridor.planning.windows.linear import LinearProgram, maximise
from corridor.planning.windows.rooms import Gaps, Rooms, greatest_rooms, lowered
from corridor.planning.workspace import Workspace

_CONTENDED = 1e-3
_KNOTS = np.array([0.0, 1.0, 4.0, 9.0, 16.0, 25.0, 40.0, 64.0, 100.0, 200.0, 1e6])
_KEEPING = 100.0
"""The worth of a second of a window that a driver already has, beside at most 1 of a new one."""
_LARGEST_GROUP = 40
"""Trains in one program. Beyond it the roomiest gaps are halved, so that time grows linearly."""


@dataclass(frozen=True, eq=False)
class Contest:
    """Trains that want the same seconds. `low` is what each room gets if it loses every gap."""

    rooms: Rooms
    gaps: Gaps
    low: Floats
    high: Floats
    kept: np.ndarray
    """Whether each room belongs to an envelope that should not move."""


def share_out(
    rooms: Rooms,
    gaps: Gaps,
    least: Floats,
    free: Floats,
    kept: np.ndarray,
    profile: Profile,
    workspace: Workspace,
) -> Floats:
    """The seconds of each gap that go to the leader. `free` are the rooms of each train alone."""
    shares = gaps.seconds - free[gaps.follower]
    contended = np.flatnonzero(free[gaps.leader] > shares + _CONTENDED)
    group = _groups(rooms.train, gaps.among(contended))
    inside = group[gaps.leader[contended]] == group[gaps.follower[contended]]
    cut, contended = contended[~inside], contended[inside]
    halves = (gaps.seconds + least[gaps.leader] - least[gaps.follower]) / 2
    shares[cut] = np.clip(halves[cut], shares[cut], free[gaps.leader[cut]])
    ends = np.concatenate([gaps.leader[cut], gaps.follower[cut]])
    given = np.concatenate([shares[cut], gaps.seconds[cut] - shares[cut]])
    high = greatest_rooms(rooms.must, rooms.may, lowered(free, ends, given))[0]
    own = gaps.among(contended)
    ends = np.concatenate([own.leader, own.follower])
    rest = np.tile(own.seconds, 2) - high[np.concatenate([own.follower, own.leader])]
    low = greatest_rooms(rooms.must, rooms.may, np.maximum(lowered(high, ends, rest), least))[0]
    contest = Contest(rooms, own, np.minimum(low, high), high, kept)
    parts = [_program(contest, *part, profile) for part in _parts(group, own)]
    work = {(program.key, profile): (program, profile) for program, _ in parts}
    solved = dict(zip(work, workspace.remembered(_maximise, work), strict=True))
    best = high.copy()
    for program, variables in parts:
        best[variables] = solved[program.key, profile][: len(variables)]
    shares[contended] = own.seconds - best[own.follower]
    return np.clip(shares, least[gaps.leader], gaps.seconds - least[gaps.follower])


def _maximise(work: tuple[LinearProgram, Profile]) -> Floats:
    return maximise(work[0], work[1].window_backend)


def _groups(train: np.ndarray, gaps: Gaps) -> np.ndarray:
    """For each room the number of its group; the tightest gaps join trains first."""
    members = [[k] for k in range(train[-1] + 1)]
    order = np.argsort(gaps.seconds, kind="stable")
    for a, b in np.column_stack([train[gaps.leader], train[gaps.follower]])[order].tolist():
        if members[a] is not members[b] and len(members[a]) + len(members[b]) <= _LARGEST_GROUP:
            both = sorted(members[a] + members[b])
            for k in both:
                members[k] = both
    return np.array([own[0] for own in members])[train]


def _parts(group: np.ndarray, gaps: Gaps) -> list[tuple[np.ndarray, np.ndarray]]:
    """The rooms and the gaps of each group that has any gaps."""
    of_gap = group[gaps.leader]
    by_room, by_gap = np.argsort(group, kind="stable"), np.argsort(of_gap, kind="stable")
    numbers, firsts = np.unique(of_gap[by_gap], return_index=True)
    spans = np.searchsorted(group[by_room], [numbers, numbers + 1]).T
    own_gaps = np.split(by_gap, firsts[1:])
    return [(by_room[a:b], own) for (a, b), own in zip(spans, own_gaps, strict=False)]


def _program(
    contest: Contest, own: np.ndarray, own_gaps: np.ndarray, profile: Profile
) -> tuple[LinearProgram, np.ndarray]:
    """The program of one group, and the rooms that are its first variables."""
    low, high, windows = contest.low, contest.high, len(contest.low) // 2
    variables = own[high[own] > low[own] + 1e-6]
    chain = variables[np.isin(variables + 1, variables)]
    chain = chain[np.isfinite(contest.rooms.must[chain]) | np.isfinite(contest.rooms.may[chain])]
    gaps, touched = contest.gaps.among(own_gaps), np.unique(variables % windows)
    narrowest, widest = (side[touched] + side[touched + windows] for side in (low, high))
    knots = _KNOTS if profile.window_objective == "sqrt" else _KNOTS[[0, -1]]
    lengths = np.diff(np.clip(knots, narrowest[:, None], widest[:, None]))
    window, piece = np.nonzero(lengths > 0)
    slopes = np.diff(np.sqrt(knots)) / np.diff(knots) if len(knots) > 2 else np.ones(1)

    # Each row holds two rooms, `second` with `sign`; a room that is no variable is a constant.
    first = np.concatenate([chain + 1, gaps.leader, touched])
    second = np.concatenate([chain, gaps.follower, touched + windows])
    sign = np.concatenate([-np.ones(len(chain)), np.ones(len(first) - len(chain))])
    lower = np.concatenate([contest.rooms.must[chain], np.full(len(own_gaps), -np.inf), narrowest])
    upper = np.concatenate([contest.rooms.may[chain], gaps.seconds, np.full(len(touched), np.inf)])
    room, row = np.concatenate([first, second]), np.tile(np.arange(len(first)), 2)
    value, free = np.concatenate([np.ones(len(first)), sign]), np.isin(room, variables)
    constant = np.bincount(row[~free], value[~free] * low[room[~free]], len(first))
    rows = np.concatenate([row[free], len(first) - len(touched) + window])
    pieces = len(variables) + np.arange(len(piece))
    columns = np.concatenate([np.searchsorted(variables, room[free]), pieces])
    values = np.concatenate([value[free], -np.ones(len(piece))])
    shape = len(first), len(variables) + len(piece)
    program = LinearProgram(
        worth=np.concatenate([_KEEPING * contest.kept[variables], slopes[piece]]),
        low=np.concatenate([low[variables], np.zeros(len(piece))]),
        high=np.concatenate([high[variables], lengths[window, piece]]),
        matrix=sparse.csr_array((values, (rows, columns)), shape),
        lower=lower - constant - 1e-6,
        upper=upper - constant + 1e-6,
    )
    return program, variables
