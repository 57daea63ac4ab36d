"""The simulator beside SUMO, on the same line with the same trains, all flat out.

    python benchmarks/simulator_vs_sumo.py DIR [--step S] [--rounds N] [--json]

It needs `sumo` and `netconvert` on PATH (PyPI: eclipse-sumo). The two sides take turns, and the
least CPU time of each counts. Neither is timed for starting up or for reading files: SUMO's time is
that of a whole run less that of a run which ends at once.

The ratio is for `simulate(instance)`. As SUMO has its network built beforehand, so has Corridor
its model of the line: meshes and blocks. Two more rows give the time with that built anew, and the
time for a further run of a `Simulator`, which has also loaded its trains and orders, as SUMO has.

SUMO frees a block the moment a tail has left it. So that the two have the same traffic to simulate,
the instance's setup, release and buffer times are set to zero.
"""

from __future__ import annotations

import argparse
import json
import resource
import shutil
import subprocess
import sys
import tempfile
import time
import xml.etree.ElementTree as ET
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from realtime import forget
from sumo_input import departure, write_input

from corridor import CorridorError, Instance, load
from corridor.simulation.simulator import Simulator, simulate

ALIKE = 0.02
"""The greatest share by which a train's running time may differ for the ratio to count."""
_NETCONVERT = (
    "-n nodes.xml -e edges.xml -x connections.xml -o network.xml --no-internal-links "
    "--precision 4 --no-warnings"
)
_SUMO = (
    "-n network.xml -r trains.xml -a orders.xml --time-to-teleport.remove --no-step-log "
    "--xml-validation never --tripinfo-output trips.xml"
)


def measure(instance: Instance, step: float = 1.0, rounds: int = 9) -> dict[str, Any]:
    """Seconds of both sides, their ratio, and each train's running time on both."""
    instance = _without_margins(instance)
    simulator = Simulator(instance)
    ours = simulator.run().final_arrival_s
    sumo, start_up, warm, cold, again = [], [], [], [], []
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_input(instance, folder)
        _call("netconvert", folder, _NETCONVERT)
        begin = min(map(departure, instance.journeys.values())) // 1
        # A train that waits for longer than all of ours take is removed, so that SUMO ends.
        patience = max(ours.values()) - begin
        options = f"{_SUMO} --begin {begin} --step-length {step} --time-to-teleport {patience}"
        for _ in range(rounds):
            start_up.append(_call("sumo", folder, f"{options} --end {begin + step}"))
            sumo.append(_call("sumo", folder, options))
            cold += [_from_scratch(instance) for _ in range(5)]
            warm += [_seconds(lambda: simulate(instance)) for _ in range(5)]
            again += [_seconds(simulator.run) for _ in range(5)]
        trips = ET.parse(folder / "trips.xml").iter("tripinfo")
        theirs = {trip.attrib["id"]: float(trip.attrib["arrival"]) for trip in trips}
    if missing := sorted(set(ours) - set(theirs)):
        sys.exit(f"In SUMO, these trains never arrived: {', '.join(missing)}")
    running = {
        train: (ours[train] - departure(journey), theirs[train] - departure(journey))
        for train, journey in instance.journeys.items()
    }
    steps = min(sumo) - min(start_up)
    return {
        "sumo_s": steps,
        "corridor_s": min(warm),
        "with_line_s": min(cold),
        "further_run_s": min(again),
        "ratio": steps / min(warm),
        "greatest_difference": max(abs(other / own - 1) for own, other in running.values()),
        "running_time_s": running,
    }


def _without_margins(instance: Instance) -> Instance:
    none = dict.fromkeys(("setup_s", "release_s", "buffer_s"), 0.0)
    signalling = instance.settings.signalling.model_copy(update=none)
    return replace(
        instance, settings=instance.settings.model_copy(update={"signalling": signalling})
    )


def _from_scratch(instance: Instance) -> float:
    """Seconds for a simulation once every cache of the package is empty."""
    forget()
    return _seconds(lambda: simulate(instance))


def _call(program: str, folder: Path, arguments: str) -> float:
    """Run a program, and return its CPU time."""
    path = shutil.which(program) or sys.exit(f"{program} is not on PATH. Install eclipse-sumo.")
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    done = subprocess.run([path, *arguments.split()], cwd=folder, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{program} failed:\n{done.stderr}")
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def _seconds(job: Callable[[], object]) -> float:
    began = time.process_time()
    job()
    return time.process_time() - began


def _print(figures: dict[str, Any]) -> None:
    print(f"{'running time [s]':<18}{'Corridor':>10}{'SUMO':>10}{'difference':>12}")
    for train, (own, other) in figures["running_time_s"].items():
        print(f"{train:<18}{own:10.1f}{other:10.1f}{other / own - 1:+12.2%}")
    print(f"{'SUMO':<28}{1e3 * figures['sumo_s']:8.1f} ms")
    for label, key in (
        ("Corridor", "corridor_s"),
        ("  with the line built anew", "with_line_s"),
        ("  a further run", "further_run_s"),
    ):
        ratio = figures["sumo_s"] / figures[key]
        print(f"{label:<28}{1e3 * figures[key]:8.1f} ms {ratio:6.1f} × faster")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path)
    parser.add_argument(
        "--step", type=float, default=1.0, help="SUMO's time step; its default: 1 s"
    )
    parser.add_argument("--rounds", type=int, default=9)
    parser.add_argument("--json", action="store_true")
    options = parser.parse_args()
    try:
        figures = measure(load(options.folder), options.step, options.rounds)
    except CorridorError as error:
        sys.exit(str(error))
    if options.json:
        print(json.dumps(figures, indent=2))
    else:
        _print(figures)
    if figures["greatest_difference"] > ALIKE:
        sys.exit(f"The two are not alike: running times differ by over {ALIKE:.0%}.")


if __name__ == "__main__":
    main()
