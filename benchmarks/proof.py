"""Random drivers try to break the envelopes of random synthetic networks.

    python benchmarks/proof.py [--networks 500] [--train-runs 1000000] [--first 0]
    python benchmarks/proof.py --seeds 17 203

Each seed gives a varied line of tests/random_lines.py and its settings. Even seeds get time-speed
envelopes, odd seeds time-only ones. The trains keep the order in which they come when they drive
flat out, first come first served. The line is solved as a user solves it, without random drivers,
so that the solver cannot mend what they find. Then both witnesses of verification watch them: the
simulator with its signals, and the search for two trains on one piece of track.

Every seed ends in one of these ways, and all but the first are named with their cause:

    passed        no random driver was held, stopped, missed a window or touched another train
    no order      the traffic locks up or passes a signal at danger before anything is solved
    refused       the solver raised one of its own errors
    not verified  the solver said that its result is not to be used
    failed        the result was called verified, and a random driver found a fault
    crashed       any other exception

A seed with no order is replaced by the next. The exit status is 1 if any seed ends in one of the
last four ways.
"""

from __future__ import annotations

import argparse
import itertools
import math
import sys
import tempfile
import time
import traceback
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

import corridor
from corridor.checking.verification.verdict import verify
from corridor.model.errors import CorridorError, NoSolutionError
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.settings import Verification
from corridor.planning.paths.mending import with_rests_of
from corridor.simulation.simulator import simulate

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))
from tests.random_lines import as_simulated, random_line

FAULTS = ("refused", "not verified", "failed", "crashed")


@dataclass(frozen=True)
class Outcome:
    seed: int
    end: str
    cause: str = ""
    train_runs: Counter[str] = field(default_factory=Counter)
    """How many were driven: in `all`, and with each feature."""


def network(seed: int) -> Instance:
    """Raises NoSolutionError if the traffic has no order that flat-out trains can keep."""
    random = np.random.default_rng([seed, 1])
    windows = {
        "kind": ("time-speed", "time-only")[seed % 2],
        "places": "sections" if random.random() < 0.25 else "few",
        "least_width_s": float(random.integers(5, 30)) if random.random() < 0.2 else 0.0,
    }
    rule = "moving-block" if random.random() < 0.1 else "fixed-block"
    line = random_line(seed, varied=True, windows=windows, signalling={"rule": rule})
    seen = simulate(line, order="fcfs")
    if seen.passed_at_danger:
        raise NoSolutionError(seen.passed_at_danger[0].as_danger())
    return as_simulated(line, seen)


def attempt(seed: int, train_runs: int, cache: Path) -> Outcome:
    """Solve one network, and drive at least so many train runs through its envelopes."""
    try:
        try:
            line = network(seed)
        except NoSolutionError as error:
            return Outcome(seed, "no order", error.cause)
        try:
            result = corridor.solve(line, cache=cache)
        except CorridorError as error:
            return Outcome(seed, "refused", error.cause)
        if not result.verified:
            return Outcome(seed, "not verified", result.problems[0])
        return drive(seed, line, result, train_runs)
    except Exception:
        return Outcome(seed, "crashed", traceback.format_exc())


def drive(seed: int, line: Instance, result: corridor.Result, train_runs: int) -> Outcome:
    wanted = Verification(random_runs=math.ceil(train_runs / len(line.journeys)), seed=seed)
    runs = result.trajectories
    planned = replace(
        line,
        journeys={name: with_rests_of(own, runs[name]) for name, own in line.journeys.items()},
        settings=line.settings.model_copy(update={"verification": wanted}),
    )
    verdict = verify(planned, runs, result.envelopes)
    driven = Counter[str]()
    for journey in line.journeys.values():
        driven.update(dict.fromkeys(_features(line, journey), verdict.random_runs))
    if verdict.verified:
        return Outcome(seed, "passed", "", driven)
    return Outcome(seed, "failed", f"{verdict.problems[0]} (1 of {len(verdict.findings)})", driven)


def _features(line: Instance, journey: Journey) -> list[str]:
    windows, train = line.settings.windows, journey.train
    brakes = "ETCS" if train.etcs else "stepped" if train.deceleration_steps else "constant"
    has = {
        "least width": windows.least_width_s > 0,
        "windows at sections": windows.places == "sections",
        "gradients": any(slope for _, slope in journey.line.gradients),
        "reversal": len({one.up for one in journey.tracks}) > 1,
        "edge": journey.enters,
        "join or split": bool(journey.changes),
    }
    always = ["all", windows.kind, line.settings.signalling.rule, f"{brakes} brakes"]
    return always + [name for name, there in has.items() if there]


def attempts(seeds: Iterable[int], networks: int, train_runs: int) -> Iterator[Outcome]:
    """Go through the seeds until so many networks have had an order."""
    left, each = networks, math.ceil(train_runs / networks)
    for seed in seeds:
        with tempfile.TemporaryDirectory() as cache:
            outcome = attempt(seed, each, Path(cache))
        yield outcome
        left -= outcome.end != "no order"
        if not left:
            return


def _positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("give a number of at least 1")
    return int(text)


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--networks", type=_positive, default=500)
    parser.add_argument("--train-runs", type=_positive, default=1_000_000, help="on all networks")
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--seeds", type=int, nargs="+", help="only these, with their share of runs")
    given = parser.parse_args(arguments)
    if min(given.seeds or [given.first]) < 0:
        parser.error("a seed cannot be negative")
    seeds = given.seeds or itertools.count(given.first)
    ends: dict[str, list[int]] = {end: [] for end in ("passed", "no order", *FAULTS)}
    driven, began = Counter[str](), time.process_time()
    for one in attempts(seeds, given.networks, given.train_runs):
        ends[one.end].append(one.seed)
        driven += one.train_runs
        if one.end != "passed":
            print(f"seed {one.seed}: {one.end}: {one.cause}", flush=True)
    print("\nNetworks")
    for end, own in ends.items():
        print(f"  {end:20}{len(own):9,}", *(own if end != "passed" else ()))
    print("Train runs")
    for feature, count in sorted(driven.items(), key=lambda item: item[0].lower()):
        print(f"  {feature:20}{count:9,}")
    print(f"CPU time: {time.process_time() - began:.0f} s")
    return int(any(ends[end] for end in FAULTS))


if __name__ == "__main__":
    sys.exit(main())
