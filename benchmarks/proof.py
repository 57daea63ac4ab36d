"""Random drivers try to break the envelopes of random synthetic networks.

    python benchmarks/proof.py [--networks 500] [--train-runs 1000000] [--first 0] [--log FILE]
    python benchmarks/proof.py --seeds 17 203

Each seed gives a varied line of tests/random_lines.py and its settings. Even seeds get time-speed
envelopes, odd seeds time-only ones. Every third line has a junction, and every fifth has trains
with a limited brake force or an ETCS guidance curve. The trains keep the order in which they come
when they drive flat out, first come first served. The line is solved as a user solves it, without
random drivers, so that the solver cannot mend what they find. Then both witnesses of verification
watch them: the simulator with its signals, and the search for two trains on one piece of track.
No driver gets a second try.

Every seed ends in one of these ways, and all but the first are named with their cause:

    passed        no random driver was held, stopped, missed a window or touched another train
    no order      the traffic locks up or passes a signal at danger before anything is solved
    refused       the solver raised one of its own errors
    not verified  the solver said that its result is not to be used
    failed        the result was called verified, and a random driver found a fault
    crashed       any other exception

A seed with no order is replaced by the next. The exit status is 1 if any seed ends in one of the
last four ways.

With --log, each seed's outcome is kept in that file, and the same command goes on from there. The
file names the code by a digest, and is refused for other code.
"""

from __future__ import annotations

import argparse
import hashlib
import itertools
import json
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
from corridor.formats.profile import find_profile
from corridor.model.errors import CorridorError, InputError, NoSolutionError
from corridor.model.instance import Instance
from corridor.model.journey import Journey, TrackPass
from corridor.model.settings import Verification
from corridor.planning.paths.mending import with_rests_of
from corridor.runtime.atomic import write_files
from corridor.simulation.simulator import simulate

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))
from tests import random_lines
from tests.random_lines import as_simulated, random_line

FAULTS = ("refused", "not verified", "failed", "crashed")


@dataclass(frozen=True)
class Outcome:
    seed: int
    end: str
    cause: str = ""
    train_runs: Counter[str] = field(default_factory=Counter)
    """How many were driven: in `all`, and with each feature."""
    seconds: float = 0.0
    """Of CPU time."""


def network(seed: int) -> Instance:
    """Raises NoSolutionError if the traffic has no order that flat-out trains can keep."""
    random = np.random.default_rng([seed, 1])
    windows = {
        "kind": ("time-speed", "time-only")[seed % 2],
        "places": "sections" if random.random() < 0.25 else "few",
        "least_width_s": float(random.integers(5, 30)) if random.random() < 0.2 else 0.0,
    }
    rule = "moving-block" if random.random() < 0.1 else "fixed-block"
    more = {"branch": seed % 3 == 0, "more_brakes": seed % 5 == 0}
    line = random_line(seed, varied=True, **more, windows=windows, signalling={"rule": rule})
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
    others = [one for own in line.journeys.values() if own is not journey for one in own.tracks]
    links = [c for c in line.connections if journey.id in (c.feeder, c.train)]
    has = {
        "least width": windows.least_width_s > 0,
        "windows at sections": windows.places == "sections",
        "gradients": any(slope for _, slope in journey.line.gradients),
        "reversal": bool(journey.line.reversals),
        "turnaround": any(c.kind == "turnaround" for c in links),
        "join or split": any(c.kind in ("join", "split") for c in links),
        "edge": journey.enters or not journey.ends_at_rest,
        "starts on the line": journey.holds_track_at_start,
        "single track": any(_opposed(a, b) for a in journey.tracks for b in others),
        "junction": any(one.track == "branch" for one in journey.tracks),
        "flat crossing": any(one.track == "cross" for one in journey.tracks),
        "distant signals": any(signal.distant is not None for signal in journey.signals),
        "limited brake force": train.brake is not None,
        "ETCS guidance curve": bool(train.etcs and train.etcs.normal_service),
    }
    always = ["all", windows.kind, line.settings.signalling.rule, f"{brakes} brakes"]
    return always + [name for name, there in has.items() if there]


def _opposed(a: TrackPass, b: TrackPass) -> bool:
    """Whether two trains run over more than a station's length of one track in both directions."""
    (low, high), (other_low, other_high) = (
        sorted((p.track_entry, p.on_track(p.exit))) for p in (a, b)
    )
    shared = min(high, other_high) - max(low, other_low)
    return a.track == b.track and a.up != b.up and shared > random_lines.LOOP


def code_digest() -> str:
    """Of the package, its default profile, this script and the random lines."""
    package = sorted(Path(corridor.__file__).parent.rglob("*.py"))
    files = *package, Path(__file__), Path(random_lines.__file__)
    profile = find_profile("default", None).model_dump_json().encode()
    return hashlib.sha256(b"".join([profile, *map(Path.read_bytes, files)])).hexdigest()[:12]


class Log:
    """The outcomes by seed, for `train_runs` on each network. Without a path nothing is stored."""

    def __init__(self, path: Path | None, train_runs: int) -> None:
        self.path, self.train_runs, self.code = path, train_runs, code_digest()
        self.outcomes: dict[int, Outcome] = {}
        if path and path.exists():
            self._read(path)
        self._write()

    def add(self, outcome: Outcome) -> None:
        self.outcomes[outcome.seed] = outcome
        self._write()

    def _read(self, path: Path) -> None:
        try:
            stored = json.loads(path.read_text())
            code, each = stored["code"], stored["train_runs"]
            for row in stored["outcomes"]:
                row["train_runs"] = Counter(row["train_runs"])
                self.outcomes[row["seed"]] = Outcome(**row)
        except (OSError, ValueError, KeyError, TypeError) as error:
            raise InputError(
                f"{path} is no log of this script", remedy="Name another file."
            ) from error
        if (code, each) != (self.code, self.train_runs):
            raise InputError(
                f"{path} is for code {code} and {each} train runs on each network, not for "
                f"{self.code} and {self.train_runs}",
                remedy="Name another file.",
            )

    def _write(self) -> None:
        if self.path:
            rows = [vars(one) for one in self.outcomes.values()]
            stored = {"code": self.code, "train_runs": self.train_runs, "outcomes": rows}
            write_files({self.path: json.dumps(stored)})


def attempts(seeds: Iterable[int], networks: int, log: Log) -> Iterator[Outcome]:
    """Go through the seeds until so many networks have had an order."""
    left = networks
    for seed in seeds:
        if seed not in log.outcomes:
            began = time.process_time()
            with tempfile.TemporaryDirectory() as cache:
                outcome = attempt(seed, log.train_runs, Path(cache))
            log.add(replace(outcome, seconds=time.process_time() - began))
        yield log.outcomes[seed]
        left -= log.outcomes[seed].end != "no order"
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
    parser.add_argument("--log", type=Path, help="keep the outcomes here, and go on from them")
    given = parser.parse_args(arguments)
    if min(given.seeds or [given.first]) < 0:
        parser.error("a seed cannot be negative")
    seeds = given.seeds or itertools.count(given.first)
    ends: dict[str, list[int]] = {end: [] for end in ("passed", "no order", *FAULTS)}
    driven, seconds = Counter[str](), 0.0
    try:
        log = Log(given.log, math.ceil(given.train_runs / given.networks))
    except InputError as error:
        parser.error(str(error))
    for one in attempts(seeds, given.networks, log):
        seconds += one.seconds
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
    print(f"CPU time: {seconds:.0f} s\nCode: {log.code}")
    return int(any(ends[end] for end in FAULTS))


if __name__ == "__main__":
    sys.exit(main())
