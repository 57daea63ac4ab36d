"""A primal-dual interior-point method for one train's least-energy run.

The unknowns are each node's kinetic energy and each cell's energy over inertia; in a cell of
length zero the dwell takes that place. Time is carried along as a second state, so that every
condition touches one cell only and a Newton step is one sweep back and one forward. The problem
is convex but for the speed-dependent forces and for earliest times; their curvature is left out.

Costs are joules over the first formation's inertia. Every row reads value ≥ 0.
A row with a finite price may be missed at that price for each unit.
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

_KINETIC, _CLOCK, _NEXT, _OWN = range(4)
"""A cell's variables: v²/2 and time at its start, v²/2 at its end, and its energy or dwell."""
_VALUE, _SLACK, _DUAL, _MISS, _PRICE, _D_SLACK, _D_DUAL, _D_MISS, _AT = range(4, 13)
"""Columns of a row after its gradient by the four variables."""
_EFFORT, _BRAKES, _FLOOR, _CEILING, _PIECES = range(5)
"""A cell's rows. After the pieces of its energy comes one for stepped braking, if needed."""
_UNUSED = -1.0

_FIRST_GAP, _LAST_GAP = 2.0, 2e-6
_FEASIBLE = 1e-4
_TINY = 1e-9
"""Keeps a divisor from being zero."""
_NUDGE = 1e-3
"""The kinetic energy [J/kg] over which the slope of the reach is taken."""
_LEAST_RISE = 0.1
"""Under full braking the reach stands still. It counts as moving at this share of the pace."""
_BEYOND_ANY_BRAKE = 20.0
"""A deceleration [m/s²] that stands for no limit."""
_DAMPING, _DAMPING_GROWTH, _DAMPED_FROM = 0.1, 1.3, 15
"""Newton's method circles around the bends that a table of losses has over speed. So with a table
the curvature is that of a higher price on time [W/kg], which grows with each step from this one."""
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
) -> tuple[int, Floats]:
    """Improve `kinetic` and `own` in place; give the steps taken and each condition's price.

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
    rows = np.zeros((width * n + len(conditions), _AT + 1))
    timed = rows[width * n :]
    clock, slope = np.zeros(n + 1), np.zeros((n, 7))
    model, move = np.zeros((n, 5, 4)), np.zeros((n, 4))
    rows[:, _PRICE], rows[:, _AT] = np.inf, _UNUSED
    steps, stride = MOST_STEPS, 0.0
    for count in range(MOST_STEPS):
        _advance_clock(cells, bounds, kinetic, own, clock, slope)
        _cell_rows(train, cells, bounds, least_dwell, kinetic, own, rows, width)
        _time_rows(signalled, position, bounds, conditions, kinetic, clock, timed)
        if count == 0:
            _start(rows)
        mean, residual = _measure(rows)
        if mean < 2 * _LAST_GAP and residual < _FEASIBLE:
            steps = count
            break
        gap = max(mean * min(max((1 - stride) ** 2, 0.1), 0.8), _LAST_GAP)
        damping = tabled * _DAMPING * _DAMPING_GROWTH ** max(count - _DAMPED_FROM, 0)
        _condense(cells, rows, timed, slope, time_price, gap, damping, model)
        _sweep(bounds, slope, model, move)
        stride = _take_step(rows, move, gap, kinetic, own)
        if not stride > 0:
            break
    return steps, timed[:, _DUAL].copy()


@kernel
def _inverse_speed(bounds: Floats, kinetic: Floats, node: int) -> float:
    """d speed / d kinetic energy, or zero where the speed is fixed."""
    return 1 / math.sqrt(2 * kinetic[node]) if bounds[node, 0] < bounds[node, 1] else 0.0


@kernel
def _advance_clock(
    cells: Floats, bounds: Floats, kinetic: Floats, own: Floats, clock: Floats, slope: Floats
) -> None:
    """Node times, and for each cell the gradient (4) and curvature (3) of the time at its end."""
    for i in range(len(cells)):
        slope[i, _CLOCK] = 1.0
        if cells[i, 0] == 0:
            clock[i + 1], slope[i, _OWN] = clock[i] + own[i], 1.0
            continue
        both = math.sqrt(2 * kinetic[i]) + math.sqrt(2 * kinetic[i + 1])
        time = 2 * cells[i, 0] / both
        clock[i + 1] = clock[i] + time
        a, b = _inverse_speed(bounds, kinetic, i), _inverse_speed(bounds, kinetic, i + 1)
        rate = time / both
        slope[i, _KINETIC], slope[i, _NEXT] = -rate * a, -rate * b
        slope[i, 4] = rate * a * a * (2 / both + a)
        slope[i, 5] = rate * a * b * 2 / both
        slope[i, 6] = rate * b * b * (2 / both + b)


@kernel
def _put(rows: Floats, r: int, at: float, value: float, a: float, b: float, own: float) -> None:
    rows[r, _AT], rows[r, _VALUE] = at, value
    rows[r, _KINETIC], rows[r, _NEXT], rows[r, _OWN] = a, b, own


@kernel
def _cell_rows(
    train: Floats,
    cells: Floats,
    bounds: Floats,
    least_dwell: Floats,
    kinetic: Floats,
    own: Floats,
    rows: Floats,
    width: int,
) -> None:
    """Effort, brakes, speed bounds, and the pieces of the energy; `width` rows for each cell."""
    unit, stepped = train[forces.INERTIA], forces.has_steps(train)
    for i in range(len(cells)):
        r, at, cell = width * i, float(i), forces.cell_at(cells, i)
        length, before, after = cell[0], kinetic[i], kinetic[i + 1]
        if length == 0:
            _put(rows, r, at, own[i] - least_dwell[i], 0.0, 0.0, 1.0)
            continue
        speed, rise = math.sqrt(before + after), after - before
        scale = length / (2 * speed)
        free = bounds[i + 1, 0] < bounds[i + 1, 1]
        if free or bounds[i, 0] < bounds[i, 1]:
            most, by = forces.greatest_acceleration(train, cell, speed)
            _put(rows, r + _EFFORT, at, length * most - rise, scale * by + 1, scale * by - 1, 0.0)
            cap = _BEYOND_ANY_BRAKE if stepped else train[forces.DECELERATION]
            most, by = forces.brakes_achieve(train, cell, speed, cap)
            _put(rows, r + _BRAKES, at, length * most + rise, scale * by - 1, scale * by + 1, 0.0)
            if stepped:
                _stepped_row(train, length, before, after, rows, r + width - 1, at)
        if free:
            _put(rows, r + _FLOOR, at, after - bounds[i + 1, 0], 0.0, 1.0, 0.0)
            _put(rows, r + _CEILING, at, bounds[i + 1, 1] - after, 0.0, -1.0, 0.0)
        drive = cell[forces.DRIVE]
        drag, by = forces.resistance(cell, speed)
        mass = forces.inertia(train, drive)
        work, by = mass * rise + length * drag, scale * by
        first = second = 1 / (2 * speed)
        if energy.has_table(train, drive):
            speed = energy.drive_speed(train, drive, before, after)
            first = _inverse_speed(bounds, kinetic, i) / 2
            second = _inverse_speed(bounds, kinetic, i + 1) / 2
        for j in range(energy.piece_count(train, drive)):
            value, factor, trend = energy.cell_piece(train, cell, j, work, speed)
            a, b = factor * (by - mass) + trend * first, factor * (by + mass) + trend * second
            _put(rows, r + _PIECES + j, at, own[i] - value / unit, -a / unit, -b / unit, 1.0)


@kernel
def _stepped_row(
    train: Floats, length: float, before: float, after: float, rows: Floats, r: int, at: float
) -> None:
    """The stopping distance falls by no more than the cell's length."""
    b = train[forces.DECELERATION]
    fall = forces.service_distance(train, before) - forces.service_distance(train, after)
    first = b / forces.service_deceleration(train, before)
    second = b / forces.service_deceleration(train, after)
    _put(rows, r, at, b * (length - fall), -first, second, 0.0)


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
        value = sign * (time - conditions[k, TIME])
        _put(rows, k, float(i), value, sign * by_kinetic, sign * by_next, 0.0)
        rows[k, _CLOCK], rows[k, _PRICE] = sign, conditions[k, PRICE]


@kernel
def _start(rows: Floats) -> None:
    for r in range(len(rows)):
        value, price = rows[r, _VALUE], rows[r, _PRICE]
        if price == np.inf:
            rows[r, _SLACK] = max(value, 1e-2)
        else:
            rows[r, _SLACK] = max(abs(value), 5.0)
        rows[r, _DUAL] = min(_FIRST_GAP / rows[r, _SLACK], price / 2)
        rows[r, _MISS] = _FIRST_GAP / (price - rows[r, _DUAL])


@kernel
def _measure(rows: Floats) -> tuple[float, float]:
    """Mean complementarity and greatest infeasibility."""
    total, count, residual = 0.0, 0, 0.0
    for r in range(len(rows)):
        if rows[r, _AT] != _UNUSED:
            total += rows[r, _SLACK] * rows[r, _DUAL]
            count += 1
            if rows[r, _PRICE] < np.inf:
                total += rows[r, _MISS] * (rows[r, _PRICE] - rows[r, _DUAL])
                count += 1
            held = rows[r, _VALUE] + rows[r, _MISS]
            residual = max(residual, rows[r, _SLACK] / 2 - held, held - 2 * rows[r, _SLACK])
    return total / count, residual


@kernel
def _weight(rows: Floats, r: int, gap: float) -> tuple[float, float]:
    """A row's dual changes by weight × (aim − gradient · move); returns weight and aim."""
    dual = rows[r, _DUAL]
    if rows[r, _PRICE] == np.inf:
        return dual / rows[r, _SLACK], gap / dual - rows[r, _VALUE]
    rest = rows[r, _PRICE] - dual
    weight = 1 / (rows[r, _SLACK] / dual + rows[r, _MISS] / rest)
    return weight, gap / dual - gap / rest - rows[r, _VALUE]


@kernel
def _condense(
    cells: Floats,
    rows: Floats,
    timed: Floats,
    slope: Floats,
    time_price: Floats,
    gap: float,
    damping: float,
    model: Floats,
) -> None:
    """Each cell's quadratic model: curvature in model[i, :4], gradient in model[i, 4]."""
    n = len(cells)
    for i in range(n):
        for a in range(5):
            for b in range(4):
                model[i, a, b] = 0.0
    for r in range(len(timed)):
        model[int(timed[r, _AT]), 4, _CLOCK] -= timed[r, _CLOCK] * timed[r, _DUAL]
    price = 0.0
    for i in range(n - 1, -1, -1):
        # A condition inside the cell prices its time too; free time must not leave it flat.
        own_price = price + time_price[i]
        size = max(abs(own_price), abs(own_price + model[i, 4, _CLOCK]), time_price[i])
        size += damping
        model[i, _KINETIC, _KINETIC], model[i, _NEXT, _NEXT] = (
            size * slope[i, 4],
            size * slope[i, 6],
        )
        model[i, _KINETIC, _NEXT] = model[i, _NEXT, _KINETIC] = size * slope[i, 5]
        price += model[i, 4, _CLOCK]
        model[i, 4, _CLOCK], model[i, 4, _OWN] = 0.0, 1.0 if cells[i, 0] > 0 else 0.0
        for b in (_KINETIC, _NEXT, _OWN):
            model[i, 4, b] += time_price[i] * slope[i, b]
    for r in range(len(rows)):
        if rows[r, _AT] != _UNUSED:
            i = int(rows[r, _AT])
            weight, aim = _weight(rows, r, gap)
            rows[r, _D_SLACK], rows[r, _D_DUAL] = weight, aim
            pull = rows[r, _DUAL] + weight * aim
            for a in range(4):
                if rows[r, a] != 0:
                    model[i, 4, a] -= pull * rows[r, a]
                    for b in range(4):
                        model[i, a, b] += weight * rows[r, a] * rows[r, b]


@kernel
def _sweep(bounds: Floats, slope: Floats, model: Floats, move: Floats) -> None:
    """Minimise the chained models: eliminate backwards, substitute forwards."""
    n = len(slope)
    for i in range(n - 1, -1, -1):
        if i < n - 1:
            mixed, timed = model[i + 1, _KINETIC, _CLOCK], model[i + 1, _CLOCK, _CLOCK]
            model[i, _NEXT, _NEXT] += model[i + 1, _KINETIC, _KINETIC]
            model[i, 4, _NEXT] += model[i + 1, 4, _KINETIC]
            for a in range(4):
                model[i, 4, a] += model[i + 1, 4, _CLOCK] * slope[i, a]
                model[i, a, _NEXT] += mixed * slope[i, a]
                model[i, _NEXT, a] += mixed * slope[i, a]
                for b in range(4):
                    model[i, a, b] += timed * slope[i, a] * slope[i, b]
        for k in (_OWN, _NEXT):
            if k == _NEXT and bounds[i + 1, 0] == bounds[i + 1, 1]:
                model[i, k, k] = np.inf
                continue
            model[i, k, k] = max(model[i, k, k], 1e-14)
            for a in range(k):
                ratio = model[i, k, a] / model[i, k, k]
                model[i, 4, a] -= ratio * model[i, 4, k]
                for b in range(k):
                    model[i, a, b] -= ratio * model[i, k, b]
    for i in range(n):
        for k in (_NEXT, _OWN):
            total = model[i, 4, k]
            for a in range(k):
                total += model[i, k, a] * move[i, a]
            move[i, k] = -total / model[i, k, k]
        if i < n - 1:
            move[i + 1, _KINETIC], move[i + 1, _CLOCK] = move[i, _NEXT], 0.0
            for a in range(4):
                move[i + 1, _CLOCK] += slope[i, a] * move[i, a]


@kernel
def _take_step(rows: Floats, move: Floats, gap: float, kinetic: Floats, own: Floats) -> float:
    """Go as far along the Newton step as keeps slacks and duals positive; returns how far."""
    primal, dual = 0.99, 0.99
    for i in range(len(move)):
        if move[i, _NEXT] < 0:
            primal = max(primal, -move[i, _NEXT] / (0.6 * kinetic[i + 1]))
    for r in range(len(rows)):
        if rows[r, _AT] != _UNUSED:
            i, change = int(rows[r, _AT]), rows[r, _D_DUAL]
            for a in range(4):
                change -= rows[r, a] * move[i, a]
            change *= rows[r, _D_SLACK]
            ratio = change / rows[r, _DUAL]
            rows[r, _D_DUAL] = change
            rows[r, _D_SLACK] = gap / rows[r, _DUAL] - rows[r, _SLACK] * (1 + ratio)
            primal, dual = max(primal, -rows[r, _D_SLACK] / rows[r, _SLACK]), max(dual, -ratio)
            if rows[r, _PRICE] < np.inf:
                rest = rows[r, _PRICE] - rows[r, _DUAL]
                rows[r, _D_MISS] = gap / rest - rows[r, _MISS] * (1 - change / rest)
                primal = max(primal, -rows[r, _D_MISS] / rows[r, _MISS])
                dual = max(dual, change / rest)
            if change != change:
                return 0.0
    primal, dual = 0.99 / primal, 0.99 / dual
    for r in range(len(rows)):
        if rows[r, _AT] != _UNUSED:
            rows[r, _SLACK] += primal * rows[r, _D_SLACK]
            rows[r, _MISS] += primal * rows[r, _D_MISS]
            rows[r, _DUAL] += dual * rows[r, _D_DUAL]
    for i in range(len(move)):
        kinetic[i + 1] += primal * move[i, _NEXT]
        own[i] += primal * move[i, _OWN]
    return min(primal, dual)
