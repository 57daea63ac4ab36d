"""What following the advice costs, and how often imperfect drivers keep their windows.

    python benchmarks/following_advice.py DIR OUT [--seeds N] [--reaction S] [--speed-error-kmh V]

OUT is the folder that `corridor solve DIR` wrote. All trains run together in the simulator.
"""

from __future__ import annotations

import argparse
import math
import time
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

import corridor
from corridor.advice.driver import Habits
from corridor.advice.following import Followed, follow_advice
from corridor.formats.tpe import read_tpe

WIDTHS = (0, 1, 5, 10, 20, 60, math.inf)


def print_cost(label: str, trains: Sequence[Followed], seconds: float, seeds: int = 1) -> None:
    advised = sum(one.advised.energy_kwh for one in trains) / seeds
    ideal = sum(one.ideal.energy_kwh for one in trains) / seeds
    print(
        f"{label}: {advised:.1f} against {ideal:.1f} kWh ({advised / ideal - 1:+.2%}); "
        f"{sum(one.advised.lateness_s for one in trains) / seeds:.0f} against "
        f"{sum(one.ideal.lateness_s for one in trains) / seeds:.0f} s late; "
        f"{sum(len(one.missed) for one in trains)} of {sum(len(one.windows) for one in trains)} "
        f"windows missed; {sum('need' in n or 'less' in n for t in trains for n in t.notes)} "
        f"notes of a rule giving way; {seconds:.0f} s of CPU",
        flush=True,
    )


def print_by_width(trains: Sequence[Followed]) -> None:
    print("width s   windows  time kept  time and speed kept")
    for low, high in pairwise(WIDTHS):
        count = sum(low <= w.time_max - w.time_min < high for t in trains for w in t.windows)
        missed = [
            miss
            for one in trains
            for miss in one.missed
            if low <= miss.window.time_max - miss.window.time_min < high
        ]
        if count:
            on_time = 1 - sum(bool(miss.seconds) for miss in missed) / count
            print(f"{low:3}-{high:<5}{count:8}{on_time:11.0%}{1 - len(missed) / count:21.0%}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("out", type=Path)
    parser.add_argument("--seeds", type=int, default=3, help="sets of imperfect drivers")
    parser.add_argument("--reaction", type=float, default=2.0)
    parser.add_argument("--speed-error-kmh", type=float, default=1.0)
    parser.add_argument("--coast-between-steps", action="store_true")
    parser.add_argument("--imperfect-only", action="store_true")
    given = parser.parse_args()
    instance, envelopes = corridor.load(given.folder), read_tpe(given.out / "tpe.xml")
    rules = corridor.AdviceRules(coast_between_steps=given.coast_between_steps)
    if not given.imperfect_only:
        began = time.process_time()
        trains = list(follow_advice(instance, envelopes, rules).values())
        print_cost("perfect drivers", trains, time.process_time() - began)
    if given.seeds > 0:
        habits, began = Habits(given.reaction, given.speed_error_kmh), time.process_time()
        trains = [
            one
            for seed in range(given.seeds)
            for one in follow_advice(instance, envelopes, rules, habits=habits, seed=seed).values()
        ]
        print_cost("imperfect drivers", trains, time.process_time() - began, given.seeds)
        print_by_width(trains)


if __name__ == "__main__":
    main()
