"""Compiled geometry for `collisions`: when two moving trains first overlap on a track.

Between rows a train's position is a parabola in time, and so is the distance between two trains.
Its least value is found exactly; nothing is sampled.
"""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from corridor.model.units import Floats
from corridor.runtime.jit import compiled, kernel

TOUCH = 0.01
"""Trains that overlap by less than this [m] only touch."""

_REAL = ("low", "high", "origin", "sign", "length", "first", "last", "begin", "end")
PIECE = np.dtype((np.record, [("train", "i8"), ("track", "i8"), *((n, "f8") for n in _REAL)]))
"""A `bodies.Piece`, with the times at which the train begins and ends being on it."""


class Motion(NamedTuple):
    """The rows of all trains, end to end."""

    time: Floats
    position: Floats
    speed: Floats
    first_row: NDArray[Any]
    holding: Floats
    """For each train, from when to when it holds track. Outside its rows it stands."""
    top: Floats
    """For each train, a speed that its head never exceeds."""


@kernel
def set_times(motion: Motion, pieces: NDArray[Any]) -> None:
    """Fill in each piece's `begin` and `end`, and each train's `top`. On a parabola that does not
    turn back, the speed is at most twice the mean."""
    for k in range(len(motion.top)):
        motion.top[k] = 2.0
        for row in range(motion.first_row[k], motion.first_row[k + 1] - 1):
            way = motion.position[row + 1] - motion.position[row]
            if way != 0:
                mean = abs(way / (motion.time[row + 1] - motion.time[row]))
                motion.top[k] = max(motion.top[k], 2 * mean)
    for i in range(len(pieces)):
        piece = pieces[i]
        k = piece.train
        if motion.first_row[k] < motion.first_row[k + 1]:
            begin, end = _stay(motion, piece, piece.low, piece.high)
            piece.begin = max(begin, _passes(motion, k, piece.first), motion.holding[k, 0])
            piece.end = min(end, _passes(motion, k, piece.last), motion.holding[k, 1])


@compiled
def touching(motion: Motion, pieces: NDArray[Any]) -> list[tuple[int, int]]:
    """The pairs of pieces on which trains overlap. Pieces are sorted by track, then by `begin`."""
    found = []
    for i in range(len(pieces)):
        for j in range(i + 1, len(pieces)):
            if pieces[j].track != pieces[i].track or pieces[j].begin >= pieces[i].end:
                break
            others = pieces[i].train != pieces[j].train
            if others and first_touch(motion, pieces, i, j, -math.inf, math.inf)[0] < math.inf:
                found.append((i, j))
    return found


@kernel
def first_touch(
    motion: Motion, pieces: NDArray[Any], i: int, j: int, since: float, until: float
) -> tuple[float, float]:
    """When and where the trains of two pieces first overlap within a time; infinite if never."""
    a, b = pieces[i], pieces[j]
    low, high = max(a.low, b.low), min(a.high, b.high)
    if low > high:
        return math.inf, 0.0
    stay_a, stay_b = _stay(motion, a, low, high), _stay(motion, b, low, high)
    since = max(since, a.begin, b.begin, stay_a[0], stay_b[0])
    until = min(until, a.end, b.end, stay_a[1], stay_b[1])
    time = _first_overlap(motion, a, b, since, until) if since < until else math.inf
    if time == math.inf:
        return time, 0.0
    rear = max(_centre(motion, a, time) - a.length / 2, _centre(motion, b, time) - b.length / 2)
    return time, min(max(rear, low), high)


@kernel
def _first_overlap(motion: Motion, a: Any, b: Any, now: float, until: float) -> float:
    apart = (a.length + b.length) / 2 - TOUCH
    side = 1.0 if _centre(motion, a, now) > _centre(motion, b, now) else -1.0
    before = _distance(motion, a, b, side, now)
    if before < apart:
        return now
    while now < until:
        then = min(_next_row(motion, a.train, now), _next_row(motion, b.train, now), until)
        if then == math.inf:
            break
        safe = now + (before - apart) / (motion.top[a.train] + motion.top[b.train])
        if safe > then:
            now, before = safe, _distance(motion, a, b, side, safe)
            continue
        middle = _distance(motion, a, b, side, (now + then) / 2)
        after, nearest = _distance(motion, a, b, side, then), then
        bend = 2 * (before + after) - 4 * middle
        if bend > 0:
            share = 0.5 - (after - before) / (2 * bend)
            nearest = now + min(max(share, 0.0), 1.0) * (then - now)
        if _distance(motion, a, b, side, nearest) < apart:
            for _ in range(40):
                half = (now + nearest) / 2
                if _distance(motion, a, b, side, half) < apart:
                    nearest = half
                else:
                    now = half
            return nearest
        now, before = then, after
    return math.inf


@kernel
def _distance(motion: Motion, a: Any, b: Any, side: float, time: float) -> float:
    return side * (_centre(motion, a, time) - _centre(motion, b, time))


@kernel
def _centre(motion: Motion, piece: Any, time: float) -> float:
    return float(piece.origin + piece.sign * (_head(motion, piece.train, time) - piece.length / 2))


@kernel
def _stay(motion: Motion, piece: Any, low: float, high: float) -> tuple[float, float]:
    """From when the head is on a part of a piece until the tail has left it."""
    one, other = piece.sign * (low - piece.origin), piece.sign * (high - piece.origin)
    return (
        _passes(motion, piece.train, min(one, other) + TOUCH),
        _passes(motion, piece.train, max(one, other) + piece.length - TOUCH),
    )


@kernel
def _next_row(motion: Motion, k: int, time: float) -> float:
    first, end = motion.first_row[k], motion.first_row[k + 1]
    row = first + _count_up_to(motion.time[first:end], time)
    return float(motion.time[row]) if row < end else math.inf


@kernel
def _head(motion: Motion, k: int, time: float) -> float:
    first, end = motion.first_row[k], motion.first_row[k + 1]
    row = first + _count_up_to(motion.time[first:end], time) - 1
    if row < first or row == end - 1:
        return float(motion.position[max(row, first)])
    share = (time - motion.time[row]) / (motion.time[row + 1] - motion.time[row])
    before, after = motion.speed[row], motion.speed[row + 1]
    if before + after > 0:
        share *= (2 * before + share * (after - before)) / (before + after)
    return float(motion.position[row] + share * (motion.position[row + 1] - motion.position[row]))


@kernel
def _passes(motion: Motion, k: int, position: float) -> float:
    """When the head goes beyond a position."""
    first, end = motion.first_row[k], motion.first_row[k + 1]
    row = first + _count_up_to(motion.position[first:end], position) - 1
    if row < first or row == end - 1:
        return -math.inf if row < first else math.inf
    share = (position - motion.position[row]) / (motion.position[row + 1] - motion.position[row])
    before, after = motion.speed[row], motion.speed[row + 1]
    speed = math.sqrt(before**2 + share * (after**2 - before**2))
    if before + speed > 0:
        share *= (before + after) / (before + speed)
    return float(motion.time[row] + share * (motion.time[row + 1] - motion.time[row]))


@kernel
def _count_up_to(values: Floats, value: float) -> int:
    low, high = 0, len(values)
    while low < high:
        middle = (low + high) // 2
        low, high = (middle + 1, high) if values[middle] <= value else (low, middle)
    return low
