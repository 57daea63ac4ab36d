"""Whole commands as a user runs them, beside the fixed baseline.

    python benchmarks/commands.py BASELINE_DIR DIR [DIR ...] [--earlier CHECKOUT]

Each folder after the first is copied, planned if it has no rttp.xml, and solved with an empty table
cache and the page. Then, in several rounds, the baseline is solved on the first folder and each
copy with a warm cache and no page. Their medians count, since a machine's speed drifts. Every
command is a process of its own, whose code has been compiled before.

The first solve after installing is timed on the first folder, with no tables and no compiled code.
`--earlier` names a checkout of another version of Corridor, whose first solve is timed beside it.
These take turns in the same rounds.
"""

from __future__ import annotations

import argparse
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple

from baseline import solve_baseline

import corridor

ROUNDS = 3
WARM = "solve, warm, no page"


class Measured(NamedTuple):
    seconds: float
    cores: float
    megabytes: float
    answer: dict[str, Any]


def command(*arguments: object, **environment: str) -> Measured:
    line = [sys.executable, "-P", "-m", "corridor", *map(str, arguments), "--json"]
    with tempfile.TemporaryFile() as output:
        began = time.perf_counter()
        process = subprocess.Popen(
            line, stdout=output, stderr=subprocess.DEVNULL, env=os.environ | environment
        )
        _, status, used = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - began
        output.seek(0)
        text = output.read().decode()
    if status:
        sys.exit(f"{' '.join(line)} failed:\n{text[:2000]}")
    cores = (used.ru_utime + used.ru_stime) / seconds
    unit = 2**20 if sys.platform == "darwin" else 2**10
    return Measured(seconds, cores, used.ru_maxrss / unit, json.loads(text))


def jobs(folder: Path, scratch: Path) -> dict[str, tuple[object, ...]]:
    own = scratch / folder.name
    own.mkdir()
    for file in (path for path in folder.iterdir() if path.is_file()):
        shutil.copyfile(file, own / file.name)
    solve = "solve", own, "--out", own / "out", "--cache", own / "tables"
    plan = {} if (own / "rttp.xml").exists() else {"plan": ("plan", own)}
    return {**plan, "solve, empty cache": solve, WARM: (*solve, "--no-html")}


def first_solve(folder: str, checkout: Path) -> Measured:
    """Python's own bytecode is there, as it is after `pip install`."""
    subprocess.run([sys.executable, "-m", "compileall", "-q", checkout / "corridor"], check=True)
    with tempfile.TemporaryDirectory() as new:
        solve = "solve", folder, "--out", Path(new, "out"), "--cache", new, "--no-html"
        return command(*solve, NUMBA_CACHE_DIR=new, PYTHONPATH=str(checkout))


def baseline(instance: corridor.Instance) -> float:
    began = time.perf_counter()
    solve_baseline(instance)
    return time.perf_counter() - began


def main(yardstick: str, folders: list[Path], earlier: Path | None) -> None:
    instance, ours = corridor.load(yardstick), Path(corridor.__file__).parent.parent
    baseline(corridor.load(Path(__file__).parent.parent / "instances" / "tiny"))
    bases, firsts = [], {checkout: [] for checkout in (ours, earlier) if checkout}
    with tempfile.TemporaryDirectory() as scratch:
        command("solve", yardstick, "--out", Path(scratch, "first"), "--cache", Path(scratch, "c"))
        work = {
            (folder.name, name): arguments
            for folder in folders
            for name, arguments in jobs(folder, Path(scratch)).items()
        }
        runs = {job: [] if WARM in job else [command(*work[job])] for job in work}
        for _ in range(ROUNDS):
            bases.append(baseline(instance))
            for job in (job for job in work if WARM in job):
                runs[job].append(command(*work[job]))
            for checkout, seconds in firsts.items():
                seconds.append(first_solve(yardstick, checkout).seconds)
    base = statistics.median(bases)
    print(f"baseline: {base:.1f} s, from {min(bases):.1f} to {max(bases):.1f}")
    for checkout, seconds in firsts.items():
        first = statistics.median(seconds)
        print(f"first solve with {checkout}: {first:.1f} s, {first / base:.2f} baselines")
    print("\n| instance | command | seconds | baselines | cores | MB | kWh | late s |")
    print("|---|---|--:|--:|--:|--:|--:|--:|")
    for (folder, name), own in runs.items():
        seconds, cores, megabytes, answer = sorted(own, key=lambda one: one.seconds)[len(own) // 2]
        energy = f"{answer['energy_kwh']:,.0f}" if "verified" in answer else ""
        print(
            f"| `{folder}` | {name} | {seconds:.1f} | {seconds / base:.3f} | "
            f"{cores:.1f} | {megabytes:,.0f} | {energy} | {answer['lateness_s']:,.0f} |"
        )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("yardstick")
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--earlier", type=Path)
    main(**vars(parser.parse_args()))
