"""Simplifying a gradient profile by least length and least difference (Jaekel 3.3.3.2)."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from corridor.model.line import Line


def simplify_gradients(
    line: Line, start: float, end: float, least_length: float, least_difference: float
) -> Line:
    """Merge the gradients between two positions; the height at each border that stays is kept.

    First the shortest section joins its shorter neighbour, until none is under `least_length`
    [m]. Then the two most alike join, until all neighbours differ by `least_difference`.

    >>> line = Line(limits=(), gradients=((0.0, 0.0), (100.0, 0.01), (125.0, 0.0)))
    >>> simplify_gradients(line, 0.0, 1000.0, 50.0, 0.0).gradients
    ((0.0, 0.002), (125.0, 0.0))
    """
    if not line.gradients:
        return line
    at, slope = np.array(line.gradients).T
    changes = at[1:][np.diff(slope) != 0]
    border = np.array([start, *changes[(changes > start) & (changes < end)], end])
    own = slope[np.searchsorted(at[1:], border[:-1], side="right")]
    height = np.concatenate([[0.0], np.cumsum(own * np.diff(border))])
    while len(border) > 2 and (length := np.diff(border)).min() < least_length:
        k = int(length.argmin())
        before, after = np.concatenate([[np.inf], length, [np.inf]])[[k, k + 2]]
        gone = k + 1 if after < before else k
        border, height = np.delete(border, gone), np.delete(height, gone)
    while len(border) > 2:
        difference = np.abs(np.diff(np.diff(height) / np.diff(border)))
        if difference.min() >= least_difference - 1e-12:
            break
        gone = int(difference.argmin()) + 1
        border, height = np.delete(border, gone), np.delete(height, gone)
    merged = zip(border[:-1].tolist(), (np.diff(height) / np.diff(border)).tolist(), strict=True)
    return replace(line, gradients=(*(row for row in line.gradients if row[0] < start), *merged))
