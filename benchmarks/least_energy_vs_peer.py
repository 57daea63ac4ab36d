"""One least-energy run, set-up included, beside another tool's.

    python benchmarks/least_energy_vs_peer.py --track FILE --train FILE -- PEER COMMAND ...

The case is that of the GPOPS comparison: TTOBench's `00_var_speed_limit_100` with the train
`NL_Intercity_VIRM6_gpops`, 1,541 s, 1 m/s at both ends. The peer's command is given the two files
and the time as further arguments. Its last line of output must be a JSON object with `cpu_s`,
`energy_kwh` and `time_s`, where `cpu_s` runs from reading the files to the result.

Both sides are timed inside their own process, after their imports, and the best of the repeats
counts. Corridor keeps nothing from one repeat to the next but its compiled code.
"""

from __future__ import annotations

import argparse
import json
import subprocess
import time
from pathlib import Path

from corridor.calculator.calculation import calculate
from corridor.calculator.case import build_case
from corridor.calculator.request import Request
from corridor.formats.run_files import read_case_files
from corridor.formats.run_summary import summarise

TARGET = 600


def with_corridor(track: Path, train: Path, seconds: float) -> dict[str, float]:
    began = time.process_time()
    request = Request(time=seconds, from_kmh=3.6, to_kmh=3.6, mass_model="point")
    case = build_case(*read_case_files(track, train, []), request)
    summary = summarise(calculate(case, request), [])
    return {**summary, "cpu_s": time.process_time() - began}


def with_peer(command: list[str], track: Path, train: Path, seconds: float) -> dict[str, float]:
    arguments = [*command, str(track), str(train), f"{seconds:g}"]
    done = subprocess.run(arguments, capture_output=True, text=True, check=False)
    if done.returncode or not done.stdout.strip():
        raise SystemExit(f"the peer gave no result:\n{done.stderr}")
    return json.loads(done.stdout.strip().splitlines()[-1])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--track", type=Path, required=True)
    parser.add_argument("--train", type=Path, required=True)
    parser.add_argument("--time", type=float, default=1541.0)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("peer", nargs="+")
    options = parser.parse_args()
    case = options.track, options.train, options.time
    with_corridor(*case)
    rounds = [
        (with_corridor(*case), with_peer(options.peer, *case)) for _ in range(options.repeats)
    ]
    ours, theirs = (min(side, key=lambda run: run["cpu_s"]) for side in zip(*rounds, strict=True))
    print(f"{'':<10}{'CPU s':>10}{'kWh':>10}{'arrival s':>12}")
    for name, run in (("Corridor", ours), ("peer", theirs)):
        print(f"{name:<10}{run['cpu_s']:>10.4f}{run['energy_kwh']:>10.2f}{run['time_s']:>12.2f}")
    print(f"Corridor is {theirs['cpu_s'] / ours['cpu_s']:,.0f} × as fast (target {TARGET} ×).")
    if ours["energy_kwh"] > 1.003 * theirs["energy_kwh"] or abs(ours["time_s"] - case[2]) > 0.5:
        raise SystemExit("but its run is not as good, so the ratio does not count")


if __name__ == "__main__":
    main()
