"""The main job and replanning, beside the fixed baseline.

    python benchmarks/realtime.py DIR

All in one process, after a first solve has loaded the compiled code. Each figure is a median.
Replanning delays each train in turn by 60 s, from a planner that holds the undisturbed solution.
"""

from __future__ import annotations

import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from baseline import solve_baseline

import corridor
from corridor.planning.windows.keeping import movement

REPEATS = 5
DELAY = 60.0


def timed(job: Callable[[], Any]) -> tuple[float, Any]:
    began = time.perf_counter()
    outcome = job()
    return time.perf_counter() - began, outcome


def forget() -> None:
    """Empty what Corridor keeps in memory between solves."""
    for name, module in list(sys.modules.items()):
        for value in vars(module).values() if name.startswith("corridor.") else ():
            if hasattr(value, "cache_clear"):
                value.cache_clear()


def solve_time(instance: corridor.Instance, caches: list[Path]) -> tuple[float, corridor.Result]:
    seconds = []
    for cache in caches:
        forget()
        took, result = timed(lambda cache=cache: corridor.solve(instance, cache=cache))
        assert result.verified, result.problems
        seconds.append(took)
    return statistics.median(seconds), result


def replanning(folder: str, cache: Path) -> tuple[list[float], list[Any], list[Any], float]:
    """Seconds; movement of the other trains' windows, by the planner and by a fresh solve; and
    the planner's worst cost over the fresh solve's."""
    seconds, kept, fresh, worst = [], [], [], 0.0
    for train, state in corridor.load(folder).states.items():
        planner = corridor.Planner(folder, cache=cache)
        given = {name: own for name, own in planner.replan().envelopes.items() if name != train}
        late = [replace(state, time=state.time + DELAY)]
        took, result = timed(lambda planner=planner, late=late: planner.replan(states=late))
        anew = corridor.solve(planner.instance, cache=cache.with_name("other"))
        assert result.verified, result.problems
        seconds.append(took)
        kept.append(movement(given, result.envelopes))
        fresh.append(movement(given, anew.envelopes))
        worst = max(worst, result.figures.cost / anew.figures.cost)
    return seconds, kept, fresh, worst


def main(folder: str) -> None:
    instance = corridor.load(folder)
    with tempfile.TemporaryDirectory() as scratch:
        home = Path(scratch)
        corridor.solve(instance, cache=home / "warm")
        base, plain = timed(lambda: solve_baseline(instance))
        cold, _ = solve_time(instance, [home / f"cold{k}" for k in range(REPEATS)])
        warm, result = solve_time(instance, [home / "warm"] * REPEATS)
        seconds, kept, fresh, worst = replanning(folder, home / "warm")
    cost = instance.settings.objective.cost(plain.energy_kwh, plain.lateness_s)
    print(f"baseline          {base:7.2f} s           cost {cost:.1f}")
    print(f"warm cache        {warm:7.2f} s {base / warm:6.1f} ×  cost {result.figures.cost:.1f}")
    print(f"cold cache        {cold:7.2f} s {base / cold:6.1f} ×")
    for name, took in (("median", statistics.median(seconds)), ("slowest", max(seconds))):
        print(f"replan, {name:9} {took:7.2f} s {base / took:6.1f} ×")
    print(f"replanned cost over a fresh solve's, at worst: {worst:.4f}")
    for name, moves in (("planner", kept), ("fresh solve", fresh)):
        share = sum(one.moved for one in moves) / sum(one.compared for one in moves)
        mean = statistics.mean(one.mean_s for one in moves)
        print(f"other trains' windows, {name}: {share:.1%} moved, by {mean:.2f} s on average")


if __name__ == "__main__":
    main(*sys.argv[1:]) if len(sys.argv) == 2 else sys.exit(__doc__)
