"""Named blocks of variables and rows, handed to IPOPT."""

from __future__ import annotations

import signal
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from types import FrameType
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from corridor.model.units import Floats

_OPTIONS = {
    "print_level": 0,
    "sb": "yes",
    "tol": 1e-5,
    "constr_viol_tol": 1e-6,
    "compl_inf_tol": 1e-5,
    "acceptable_tol": 1e-2,
    "acceptable_constr_viol_tol": 1e-5,
    "acceptable_iter": 8,
    "bound_relax_factor": 0.0,
    "nlp_scaling_method": "none",
    "mu_init": 100.0,
    "max_iter": 400,
    "mumps_pivot_order": 0,
    "mumps_permuting_scaling": 0,
    "mumps_scaling": 0,
}
_WARM = {
    "warm_start_init_point": "yes",
    "mu_init": 1e-4,
    "warm_start_bound_push": 1e-5,
    "warm_start_slack_bound_push": 1e-5,
    "warm_start_mult_bound_push": 1e-5,
    "max_iter": 150,
}
_CAREFUL = {
    "mu_strategy": "adaptive",
    "mumps_scaling": 77,
    "bound_relax_factor": 1e-9,
    "max_iter": 1500,
}
_INTERRUPTED = ("NonIpopt_Exception_Thrown", "User_Requested_Stop")


class NotConverged(Exception):
    """IPOPT found no solution; the message is its status."""


@dataclass(frozen=True)
class Multipliers:
    """The dual solution by block, to start a program of the same shape from."""

    bounds: Mapping[str, Floats]
    rows: Mapping[str, Floats]


@dataclass(frozen=True)
class _Block:
    expression: Any
    lower: Floats
    upper: Floats


@contextmanager
def interruptible() -> Iterator[None]:
    """Let Ctrl-C through a block that calls CasADi, which can swallow the exception or wrap it."""
    previous = signal.getsignal(signal.SIGINT)
    if not callable(previous) or threading.current_thread() is not threading.main_thread():
        yield
        return
    raised: list[BaseException] = []

    def remember(number: int, frame: FrameType | None) -> None:
        try:
            previous(number, frame)
        except BaseException as interrupt:
            raised.append(interrupt)
            raise

    try:
        signal.signal(signal.SIGINT, remember)
        yield
    finally:
        signal.signal(signal.SIGINT, previous)
        if raised:
            raise raised[0] from None


def succeeded(solver: Any) -> bool:
    """Whether a CasADi solver's last call converged. Raises KeyboardInterrupt if Ctrl-C ended it:
    CasADi catches the interrupt, and IPOPT reports it as a status like any other."""
    stats = solver.stats()
    if stats["return_status"] in _INTERRUPTED:
        raise KeyboardInterrupt
    return bool(stats["success"])


class NonlinearProgram:
    """A nonlinear program under construction."""

    def __init__(self) -> None:
        import casadi

        self._casadi = casadi
        self._variables: dict[str, _Block] = {}
        self._rows: dict[str, _Block] = {}
        self._guess: list[Floats] = []

    def variable(
        self, name: str, guess: Floats, lower: ArrayLike = -np.inf, upper: ArrayLike = np.inf
    ) -> Any:
        symbol = self._casadi.MX.sym(name, len(guess))
        self._variables[name] = _block(symbol, lower, upper)
        self._guess.append(guess)
        return symbol

    def rows(
        self, name: str, expression: Any, lower: ArrayLike = -np.inf, upper: ArrayLike = np.inf
    ) -> None:
        self._rows[name] = _block(expression, lower, upper)

    def total(self, expression: Any) -> Any:
        return self._casadi.sum1(expression)

    @interruptible()
    def solve(self, cost: Any, warm: Multipliers | None) -> tuple[dict[str, Floats], Multipliers]:
        """Minimise: from `warm` if given, failing that afresh, failing that with more care."""
        variables, rows = self._variables.values(), self._rows.values()
        problem = {
            "x": self._casadi.vertcat(*(block.expression for block in variables)),
            "g": self._casadi.vertcat(*(block.expression for block in rows)),
            "f": cost,
        }
        data = {"x0": np.concatenate(self._guess)}
        for letter, blocks in (("x", variables), ("g", rows)):
            data[f"lb{letter}"] = np.concatenate([block.lower for block in blocks])
            data[f"ub{letter}"] = np.concatenate([block.upper for block in blocks])
        if warm:
            data["lam_x0"] = _joined(self._variables, warm.bounds)
            data["lam_g0"] = _joined(self._rows, warm.rows)
        attempts: list[dict[str, Any]] = [_WARM, {}, _CAREFUL]
        for extra in attempts[warm is None :]:
            options = {"ipopt": _OPTIONS | extra, "print_time": False, "show_eval_warnings": False}
            options["calc_lam_p"] = False
            with interruptible():
                solver = self._casadi.nlpsol("paths", "ipopt", problem, options)
            found = solver(**data)
            if succeeded(solver):
                return _split(self._variables, found["x"]), Multipliers(
                    _split(self._variables, found["lam_x"]), _split(self._rows, found["lam_g"])
                )
        raise NotConverged(f"IPOPT ended with {solver.stats()['return_status']}")


def _block(expression: Any, lower: ArrayLike, upper: ArrayLike) -> _Block:
    zero = np.zeros(expression.numel())
    return _Block(expression, zero + np.asarray(lower, float), zero + np.asarray(upper, float))


def _split(blocks: Mapping[str, _Block], vector: Any) -> dict[str, Floats]:
    ends = np.cumsum([len(block.lower) for block in blocks.values()])
    return dict(zip(blocks, np.split(vector.full().ravel(), ends[:-1]), strict=True))


def _joined(blocks: Mapping[str, _Block], values: Mapping[str, Floats]) -> Floats:
    return np.concatenate([values[name] for name in blocks])
