"""A primal-dual interior-point method for one train's least-energy run.

The unknowns are each node's kinetic energy and each cell's energy over inertia; in a cell of
length zero the dwell takes that place. Time is carried along as a second state, so that every
condition touches one cell only and a Newton step is one sweep back and one forward. The problem
is convex but for the speed-dependent forces and for earliest times; their curvature is left out.

Costs are joules over the first formation's inertia. Every row reads value ≥ 0.
A time condition may be missed at its price for each second. The rows of the cells are stored by
[row, column, cell], so that the loops over the cells become vector instructions.
"""

from __future__ import annotations

import math

import numpy as np

from corridor.model.units import Floats
from corridor.physics import braking, energy, forces
from corridor.runtime.jit import compiled, kernel

EARLIEST, LATEST, RELEASE = range(3)
KIND, CELL, PLACE, TIME, PRICE = range(5)
"""Columns of a time condition. PLACE is a share of the cell, or for RELEASE a signal's position."""

_K, _N, _O, _VALUE, _SLACK, _DUAL, _WEIGHT, _D_SLACK, _D_DUAL = range(9)
"""Columns of a row. It begins with the gradient by a cell's variables: v²/2 at its start and at its
end, and its energy or dwell."""
_C, _AT, _MISS, _D_MISS = range(9, 13)
"""A time condition also has a gradient by the clock at the start of the cell that it is in."""
_KK, _KN, _NN, _KO, _NO, _OO, _KC, _NC, _CC, _BY_K, _BY_N, _BY_O, _BY_C = range(13)
"""A cell's quadratic model: curvature and gradient by those four variables."""
_CURVED = 3
"""In a cell's `pace`, the curvature of its time follows the gradient."""
_KINETIC, _OWN, _CLOCK = range(3)
"""A move, by node."""
_EFFORT, _BRAKES, _FLOOR, _CEILING, _PIECES = range(5)
"""A cell's rows. After the pieces of its energy comes one for stepped braking, if needed."""

_FIRST_GAP, _LAST_GAP = 30.0, 2e-6
_FIRST_SLACK = 10.0
_TO_BOUNDARY = 0.99
_PRIMAL_BEYOND, _DUAL_BEYOND = 1.5, 5.0
"""A step goes so many times as far as the first row allows, lest one cell hold up all. Rows that
would cross zero stay short of it."""
_FEASIBLE = 1e-4
_TINY, _FLAT = 1e-9, 1e-14
"""Keep a divisor, and a curvature, from being zero."""
_MOST_FALL = 0.6
"""The share of its kinetic energy that a node may lose in one step."""
_NUDGE = 1e-3
"""The kinetic energy [J/kg] over which the slope of the reach is taken."""
_LEAST_RISE = 0.1
"""Under full braking the reach stands still. It counts as moving at this share of the pace."""
_BEYOND_ANY_BRAKE = 20.0
"""A deceleration [m/s²] that stands for no limit."""
_DAMPING, _DAMPING_GROWTH, _DAMPED_FROM = 0.1, 1.3, 15
"""Newton's method circles around the bends that a table of losses has over speed. So with a table
the curvature is that of a higher price on time [W/kg], which grows with each step from this one."""
_NEAR_GAP, _NEAR_STEPS = 0.02, 12
_STIFFNESS, _STIFFNESS_GROWTH = 1e-6, 1.8
"""It also circles around a bend of the effort, and a release point on a change of regime. So after
so many steps below that gap, moving a node gets a price that grows with each step."""
MOST_STEPS = 120
"""Taking this many steps means that the method has not converged."""


@compiled
def minimise(
    train: Floats,
    signalled: Floats,
    position: Floats,
    cells: Floats,
    bounds: Floats,
    least_dwell: Floats,
    conditions: Floats,
    time_price: Floats,
    kinetic: Floats,
    own: Floats,
) -> tuple[int, float, Floats]:
    """Improve `kinetic` and `own` in place; give the steps taken, the stiffness that it took to
    end them, and each condition's price.

    `bounds` has a floor and a ceiling for each node, equal where its speed is fixed. Times count
    from the first node. `time_price` is the cost of each second in each cell. `signalled` is the
    packed braking model, for release points.
    """
    n = len(cells)
    width, tabled = 0, False
    for i in range(n):
        width = max(width, energy.piece_count(train, cells[i, forces.DRIVE]))
        tabled |= energy.has_table(train, cells[i, forces.DRIVE])
    width += _PIECES + forces.has_steps(train)
    rows, timed = np.zeros((width, _D_DUAL + 1, n)), np.zeros((len(conditions), _D_MISS + 1))
    model, pace = np.zeros((_BY_C + 1, n)), np.zeros((2 * _CURVED, n))
    move, clock, work = np.zeros((_CLOCK + 1, n + 1)), np.zeros(n + 1), np.zeros((2, n))
    for j in range(width):
        for i in range(n):
            rows[j, _VALUE, i] = 1.0
    steps, stride, near, stiffness, damping = MOST_STEPS, 0.0, 0, 0.0, tabled * _DAMPING
    for count in range(MOST_STEPS):
        _advance_clock(cells, bounds, kinetic, own, clock, pace)
        _cell_rows(train, cells, bounds, least_dwell, kinetic, own, rows)
        _time_rows(signalled, position, bounds, conditions, kinetic, clock, timed)
        if count == 0:
            _start(rows, timed, conditions)
        mean, residual = _measure(rows, timed, conditions, work)
        if mean < 2 * _LAST_GAP and residual < _FEASIBLE:
            steps = count
            break
        gap = max(mean * min(max((1 - stride) * (1 - stride), 0.1), 0.8), _LAST_GAP)
        if count > _DAMPED_FROM:
            damping *= _DAMPING_GROWTH
        if mean < _NEAR_GAP:
            near += 1
            if near >= _NEAR_STEPS:
                stiffness = max(stiffness * _STIFFNESS_GROWTH, _STIFFNESS)
        _price_time(timed, pace, time_price, damping, stiffness, model)
        _condense(rows, timed, conditions, gap, model)
        _sweep(bounds, pace, model, move)
        primal, dual = _strides(rows, timed, conditions, move, gap, kinetic, work)
        stride = min(primal, dual)
        if not stride > 0:
            break
        _take_step(rows, timed, conditions, move, primal, dual, kinetic, own)
    prices = np.zeros(len(timed))
    for k in range(len(timed)):
        prices[k] = timed[k, _DUAL]
    return steps, stiffness, prices


@kernel
def _inverse_speed(bounds: Floats, kinetic: Floats, node: int) -> float:
    """d speed / d kinetic energy, or zero where the speed is fixed."""
    return 1 / math.sqrt(2 * kinetic[node]) if bounds[node, 0] < bounds[node, 1] else 0.0


@kernel
def _advance_clock(
    cells: Floats, bounds: Floats, kinetic: Floats, own: Floats, clock: Floats, pace: Floats
) -> None:
    """Node times, and for each cell the gradient (3) and curvature (3) of its own time."""
    for i in range(len(cells)):
        if cells[i, 0] == 0:
            clock[i + 1], pace[_O, i] = clock[i] + own[i], 1.0
            continue
        share = 1 / (math.sqrt(2 * kinetic[i]) + math.sqrt(2 * kinetic[i + 1]))
        time = 2 * cells[i, 0] * share
        clock[i + 1] = clock[i] + time
        a, b = _inverse_speed(bounds, kinetic, i), _inverse_speed(bounds, kinetic, i + 1)
        rate = time * share
        pace[_K, i], pace[_N, i] = -rate * a, -rate * b
        pace[_CURVED + _KK, i] = rate * a * a * (2 * share + a)
        pace[_CURVED + _KN, i] = rate * a * b * 2 * share
        pace[_CURVED + _NN, i] = rate * b * b * (2 * share + b)


@kernel
def _put(rows: Floats, j: int, i: int, value: float, a: float, b: float, own: float) -> None:
    rows[j, _VALUE, i], rows[j, _K, i], rows[j, _N, i], rows[j, _O, i] = value, a, b, own


@kernel
def _cell_rows(
    train: Floats,
    cells: Floats,
    bounds: Floats,
    least_dwell: Floats,
    kinetic: Floats,
    own: Floats,
    rows: Floats,
) -> None:
    """Effort, brakes, speed bounds, and the pieces of the energy. A row that a cell does not need
    stays as 1 ≥ 0."""
    unit, stepped = 1 / train[forces.INERTIA], forces.has_steps(train)
    for i in range(len(cells)):
        cell = forces.cell_at(cells, i)
        length, before, after = cell[0], kinetic[i], kinetic[i + 1]
        if length == 0:
            _put(rows, 0, i, own[i] - least_dwell[i], 0.0, 0.0, 1.0)
            continue
        speed, rise = math.sqrt(before + after), after - before
        first = second = 1 / (2 * speed)
        scale = length * first
        free = bounds[i + 1, 0] < bounds[i + 1, 1]
        if free or bounds[i, 0] < bounds[i, 1]:
            most, by = forces.greatest_acceleration(train, cell, speed)
            _put(rows, _EFFORT, i, length * most - rise, scale * by + 1, scale * by - 1, 0.0)
            cap = _BEYOND_ANY_BRAKE if stepped else train[forces.DECELERATION]
            most, by = forces.brakes_achieve(train, cell, speed, cap)
            _put(rows, _BRAKES, i, length * most + rise, scale * by - 1, scale * by + 1, 0.0)
            if stepped:
                _stepped_row(train, length, before, after, rows, i)
        if free:
            _put(rows, _FLOOR, i, after - bounds[i + 1, 0], 0.0, 1.0, 0.0)
            _put(rows, _CEILING, i, bounds[i + 1, 1] - after, 0.0, -1.0, 0.0)
        drive = cell[forces.DRIVE]
        drag, by = forces.resistance(cell, speed)
        mass = forces.inertia(train, drive)
        work, by = mass * rise + length * drag, scale * by
        if energy.has_table(train, drive):
            speed = energy.drive_speed(train, drive, before, after)
            first = _inverse_speed(bounds, kinetic, i) / 2
            second = _inverse_speed(bounds, kinetic, i + 1) / 2
        for j in range(energy.piece_count(train, drive)):
            value, factor, trend = energy.cell_piece(train, cell, j, work, speed)
            a, b = factor * (by - mass) + trend * first, factor * (by + mass) + trend * second
            _put(rows, _PIECES + j, i, own[i] - value * unit, -a * unit, -b * unit, 1.0)


@kernel
def _stepped_row(
    train: Floats, length: float, before: float, after: float, rows: Floats, i: int
) -> None:
    """The stopping distance falls by no more than the cell's length."""
    b = train[forces.DECELERATION]
    fall = forces.service_distance(train, before) - forces.service_distance(train, after)
    first = b / forces.service_deceleration(train, before)
    second = b / forces.service_deceleration(train, after)
    _put(rows, len(rows) - 1, i, b * (length - fall), -first, second, 0.0)


@kernel
def _release(
    signalled: Floats, position: Floats, kinetic: Floats, i: int, signal: float
) -> tuple[int, float, float, float]:
    """The cell, at or before i, and the share of it at which the reach passes a signal; then by
    how much that share falls with the kinetic energy at either end. As in `Braking.release_point`,
    the reach is linear between nodes."""
    while i > 0 and braking.reach(signalled, position[i], kinetic[i]) > signal:
        i -= 1
    near = braking.reach(signalled, position[i], kinetic[i])
    far = braking.reach(signalled, position[i + 1], kinetic[i + 1])
    share = min(max((signal - near) / max(far - near, _TINY), 0.0), 1.0)
    rise = _NUDGE * max(far - near, _LEAST_RISE * (position[i + 1] - position[i]), _TINY)
    first = braking.reach(signalled, position[i], kinetic[i] + _NUDGE) - near
    second = braking.reach(signalled, position[i + 1], kinetic[i + 1] + _NUDGE) - far
    return i, share, (1 - share) * first / rise, share * second / rise


@kernel
def _time_rows(
    signalled: Floats,
    position: Floats,
    bounds: Floats,
    conditions: Floats,
    kinetic: Floats,
    clock: Floats,
    rows: Floats,
) -> None:
    """The time conditions. A release point moves with the run: it is looked up at each step."""
    for k in range(len(conditions)):
        i, share, first, second = int(conditions[k, CELL]), conditions[k, PLACE], 0.0, 0.0
        if conditions[k, KIND] == RELEASE:
            i, share, first, second = _release(signalled, position, kinetic, i, share)
        length = position[i + 1] - position[i]
        time, by_kinetic, by_next = clock[i], 0.0, 0.0
        if share > 0 and length > 0:
            speed = math.sqrt(2 * (kinetic[i] + share * (kinetic[i + 1] - kinetic[i])))
            both = math.sqrt(2 * kinetic[i]) + speed
            part = 2 * share * length / both
            time += part
            if speed > 0:
                by_kinetic = -((1 - share) * part / both + first * length) / speed
                by_next = -(share * part / both + second * length) / speed
            by_kinetic -= part / both * _inverse_speed(bounds, kinetic, i)
        sign = -1.0 if conditions[k, KIND] == LATEST else 1.0
        rows[k, _AT], rows[k, _VALUE] = i, sign * (time - conditions[k, TIME])
        rows[k, _K], rows[k, _N], rows[k, _C] = sign * by_kinetic, sign * by_next, sign


@kernel
def _start(rows: Floats, timed: Floats, conditions: Floats) -> None:
    for j in range(len(rows)):
        for i in range(rows.shape[2]):
            rows[j, _SLACK, i] = max(rows[j, _VALUE, i], _FIRST_SLACK)
            rows[j, _DUAL, i] = _FIRST_GAP / rows[j, _SLACK, i]
    for k in range(len(timed)):
        price = conditions[k, PRICE]
        timed[k, _SLACK] = max(abs(timed[k, _VALUE]), _FIRST_SLACK)
        timed[k, _DUAL] = min(_FIRST_GAP / timed[k, _SLACK], price / 2)
        timed[k, _MISS] = _FIRST_GAP / (price - timed[k, _DUAL])


@kernel
def _measure(rows: Floats, timed: Floats, conditions: Floats, work: Floats) -> tuple[float, float]:
    """Mean complementarity and greatest infeasibility."""
    n, total, residual = rows.shape[2], 0.0, 0.0
    for i in range(n):
        work[0, i] = work[1, i] = 0.0
    for j in range(len(rows)):
        for i in range(n):
            value, slack = rows[j, _VALUE, i], rows[j, _SLACK, i]
            work[0, i] += slack * rows[j, _DUAL, i]
            work[1, i] = max(work[1, i], slack / 2 - value, value - 2 * slack)
    for i in range(n):
        total, residual = total + work[0, i], max(residual, work[1, i])
    for k in range(len(timed)):
        slack, dual, miss = timed[k, _SLACK], timed[k, _DUAL], timed[k, _MISS]
        total += slack * dual + miss * (conditions[k, PRICE] - dual)
        held = timed[k, _VALUE] + miss
        residual = max(residual, slack / 2 - held, held - 2 * slack)
    return total / (len(rows) * n + 2 * len(timed)), residual


@kernel
def _price_time(
    timed: Floats, pace: Floats, time_price: Floats, damping: float, stiffness: float, model: Floats
) -> None:
    """Begin each cell's model with its energy and its time."""
    n = len(time_price)
    for a in range(len(model)):
        for i in range(n):
            model[a, i] = 0.0
    for k in range(len(timed)):
        model[_BY_C, int(timed[k, _AT])] -= timed[k, _C] * timed[k, _DUAL]
    price = 0.0
    for i in range(n - 1, -1, -1):
        # A condition inside the cell prices its time too; free time must not leave it flat.
        own_price = price + time_price[i]
        size = max(abs(own_price), abs(own_price + model[_BY_C, i]), time_price[i]) + damping
        model[_KK, i] = size * pace[_CURVED + _KK, i]
        model[_KN, i] = size * pace[_CURVED + _KN, i]
        model[_NN, i] = size * pace[_CURVED + _NN, i] + stiffness
        price += model[_BY_C, i]
        model[_BY_K, i], model[_BY_N, i] = time_price[i] * pace[_K, i], time_price[i] * pace[_N, i]
        model[_BY_O, i], model[_BY_C, i] = time_price[i] if pace[_O, i] else 1.0, 0.0


@kernel
def _add(into: Floats, a: Floats, b: Floats, c: Floats) -> None:
    for i in range(len(into)):
        into[i] += a[i] * b[i] * c[i]


@kernel
def _condense(rows: Floats, timed: Floats, conditions: Floats, gap: float, model: Floats) -> None:
    """Add the rows to the models. A row's dual changes by `_D_DUAL` − weight × gradient · move."""
    n = rows.shape[2]
    for j in range(len(rows)):
        row = rows[j]
        for i in range(n):
            inverse = 1 / row[_SLACK, i]
            row[_WEIGHT, i] = row[_DUAL, i] * inverse
            row[_D_DUAL, i] = (gap - row[_DUAL, i] * row[_VALUE, i]) * inverse
        at = _KK
        for b in range(_O + 1):
            for a in range(b + 1):
                _add(model[at], row[_WEIGHT], row[a], row[b])
                at += 1
            for i in range(n):
                model[_BY_K + b, i] -= (row[_DUAL, i] + row[_D_DUAL, i]) * row[b, i]
    for k in range(len(timed)):
        i, dual = int(timed[k, _AT]), timed[k, _DUAL]
        a, b, c = timed[k, _K], timed[k, _N], timed[k, _C]
        rest = conditions[k, PRICE] - dual
        weight = timed[k, _WEIGHT] = 1 / (timed[k, _SLACK] / dual + timed[k, _MISS] / rest)
        timed[k, _D_DUAL] = weight * (gap / dual - gap / rest - timed[k, _VALUE])
        pull = dual + timed[k, _D_DUAL]
        model[_KK, i] += weight * a * a
        model[_KN, i] += weight * a * b
        model[_NN, i] += weight * b * b
        model[_KC, i] += weight * a * c
        model[_NC, i] += weight * b * c
        model[_CC, i] += weight
        model[_BY_K, i] -= pull * a
        model[_BY_N, i] -= pull * b
        model[_BY_C, i] -= pull * c


@kernel
def _sweep(bounds: Floats, pace: Floats, model: Floats, move: Floats) -> None:
    """Minimise the chained models: eliminate backwards, substitute forwards. The names are those
    of a model's entries. An eliminated variable leaves in them what it is made of."""
    n = pace.shape[1]
    kk = kc = cc = by_k = by_c = 0.0
    for i in range(n - 1, -1, -1):
        a, b, waits = pace[_K, i], pace[_N, i], pace[_O, i]
        mixed = kc + cc * b
        nn, by_n = model[_NN, i] + kk + (kc + mixed) * b, model[_BY_N, i] + by_k + by_c * b
        kn, nc = model[_KN, i] + mixed * a, model[_NC, i] + mixed
        no, ko, oc = model[_NO, i] + mixed * waits, model[_KO, i], cc * waits
        kk, kc = model[_KK, i] + cc * a * a, model[_KC, i] + cc * a
        by_k, by_o = model[_BY_K, i] + by_c * a, model[_BY_O, i] + by_c * waits
        cc, by_c = model[_CC, i] + cc, model[_BY_C, i] + by_c

        share = 1 / max(model[_OO, i] + oc, _FLAT)
        k, c, e = ko * share, oc * share, no * share
        model[_KO, i], model[_OO, i], model[_NO, i], model[_BY_O, i] = k, c, e, by_o * share
        kk, kc, cc = kk - k * ko, kc - k * oc, cc - c * oc
        kn, nc, nn = kn - e * ko, nc - e * oc, nn - e * no
        by_k, by_c, by_n = by_k - k * by_o, by_c - c * by_o, by_n - e * by_o

        share = 1 / max(nn, _FLAT) if bounds[i + 1, 0] < bounds[i + 1, 1] else 0.0
        k, c = kn * share, nc * share
        model[_KN, i], model[_NC, i], model[_BY_N, i] = k, c, by_n * share
        kk, kc, cc = kk - k * kn, kc - k * nc, cc - c * nc
        by_k, by_c = by_k - k * by_n, by_c - c * by_n
    k = c = 0.0
    for i in range(n):
        e = -(model[_BY_N, i] + model[_KN, i] * k + model[_NC, i] * c)
        o = -(model[_BY_O, i] + model[_KO, i] * k + model[_OO, i] * c + model[_NO, i] * e)
        move[_KINETIC, i + 1], move[_OWN, i], move[_CLOCK, i] = e, o, c
        k, c = e, c + pace[_K, i] * k + pace[_N, i] * e + pace[_O, i] * o


@kernel
def _strides(
    rows: Floats,
    timed: Floats,
    conditions: Floats,
    move: Floats,
    gap: float,
    kinetic: Floats,
    work: Floats,
) -> tuple[float, float]:
    """The shares of the Newton step to take, for the slacks and for the duals; 0 if it is no
    number."""
    n = rows.shape[2]
    for i in range(n):
        falls = -move[_KINETIC, i + 1] / (_MOST_FALL * kinetic[i + 1] + _TINY)
        work[0, i], work[1, i] = _PRIMAL_BEYOND * falls, 0.0
    for j in range(len(rows)):
        row = rows[j]
        for i in range(n):
            along = row[_K, i] * move[_KINETIC, i] + row[_N, i] * move[_KINETIC, i + 1]
            row[_D_SLACK, i] = along + row[_O, i] * move[_OWN, i]
        for i in range(n):
            row[_D_DUAL, i] -= row[_WEIGHT, i] * row[_D_SLACK, i]
            row[_D_SLACK, i] += row[_VALUE, i] - row[_SLACK, i]
        for i in range(n):
            work[0, i] = max(work[0, i], -row[_D_SLACK, i] / row[_SLACK, i])
            work[1, i] = max(work[1, i], -row[_D_DUAL, i] / row[_DUAL, i])
    primal, dual, total = _TO_BOUNDARY * _PRIMAL_BEYOND, _TO_BOUNDARY * _DUAL_BEYOND, 0.0
    least_primal, least_dual = primal, dual
    for i in range(n):
        primal, dual = max(primal, work[0, i]), max(dual, work[1, i])
        total += move[_KINETIC, i + 1] + move[_OWN, i]
    for k in range(len(timed)):
        one, i = timed[k], int(timed[k, _AT])
        along = one[_K] * move[_KINETIC, i] + one[_N] * move[_KINETIC, i + 1]
        change = one[_D_DUAL] = one[_D_DUAL] - one[_WEIGHT] * (along + one[_C] * move[_CLOCK, i])
        ratio, rest = change / one[_DUAL], conditions[k, PRICE] - one[_DUAL]
        one[_D_SLACK] = gap / one[_DUAL] - one[_SLACK] * (1 + ratio)
        one[_D_MISS] = gap / rest - one[_MISS] * (1 - change / rest)
        primal = max(primal, -one[_D_SLACK] / one[_SLACK], -one[_D_MISS] / one[_MISS])
        dual = max(dual, -ratio, change / rest)
        total += change
    return (least_primal / primal, least_dual / dual) if math.isfinite(total) else (0.0, 0.0)


@kernel
def _moved(value: float, change: float) -> float:
    return value + max(change, -_TO_BOUNDARY * value)


@kernel
def _take_step(
    rows: Floats,
    timed: Floats,
    conditions: Floats,
    move: Floats,
    primal: float,
    dual: float,
    kinetic: Floats,
    own: Floats,
) -> None:
    for j in range(len(rows)):
        row = rows[j]
        for i in range(len(own)):
            row[_SLACK, i] = _moved(row[_SLACK, i], primal * row[_D_SLACK, i])
            row[_DUAL, i] = _moved(row[_DUAL, i], dual * row[_D_DUAL, i])
    for k in range(len(timed)):
        one = timed[k]
        one[_SLACK] = _moved(one[_SLACK], primal * one[_D_SLACK])
        one[_MISS] = _moved(one[_MISS], primal * one[_D_MISS])
        room = _TO_BOUNDARY * (conditions[k, PRICE] - one[_DUAL])
        one[_DUAL] = _moved(one[_DUAL], min(dual * one[_D_DUAL], room))
    for i in range(len(own)):
        kinetic[i + 1] += primal * move[_KINETIC, i + 1]
        own[i] += primal * move[_OWN, i]
