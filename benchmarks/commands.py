"""Whole commands as a user runs them, beside the fixed baseline.

    python benchmarks/commands.py BASELINE_DIR DIR [DIR ...] [--earlier CHECKOUT]

The baseline is solved on the first folder. Each further folder is copied, planned if it has no
rttp.xml, and solved twice: with an empty table cache and the page, then with a warm cache and no
page. Every command is a process of its own, whose code has been compiled before.

The first solve after installing is timed on the first folder, with no tables and no compiled code.
`--earlier` names a checkout of another version of Corridor, whose first solve is timed beside it.
"""

from __future__ import annotations

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple

from baseline import solve_baseline

import corridor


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
    return Measured(seconds, cores, used.ru_maxrss / 1024, json.loads(text))


def jobs(folder: Path, scratch: Path) -> dict[str, tuple[object, ...]]:
    own = scratch / folder.name
    own.mkdir()
    for file in (path for path in folder.iterdir() if path.is_file()):
        shutil.copyfile(file, own / file.name)
    solve = "solve", own, "--out", own / "out", "--cache", own / "tables"
    plan = {} if (own / "rttp.xml").exists() else {"plan": ("plan", own)}
    return {**plan, "solve, empty cache": solve, "solve, warm, no page": (*solve, "--no-html")}


def first_solve(folder: str, checkout: Path) -> Measured:
    """Python's own bytecode is there, as it is after `pip install`."""
    subprocess.run([sys.executable, "-m", "compileall", "-q", checkout / "corridor"], check=True)
    with tempfile.TemporaryDirectory() as new:
        solve = "solve", folder, "--out", Path(new, "out"), "--cache", new, "--no-html"
        return command(*solve, NUMBA_CACHE_DIR=new, PYTHONPATH=str(checkout))


def main(yardstick: str, folders: list[Path], earlier: Path | None) -> None:
    instance = corridor.load(yardstick)
    solve_baseline(corridor.load(Path(__file__).parent.parent / "instances" / "tiny"))
    began = time.perf_counter()
    solve_baseline(instance)
    base = time.perf_counter() - began
    print(f"baseline: {base:.1f} s")
    first = first_solve(yardstick, Path(corridor.__file__).parent.parent).seconds
    print(f"first solve: {first:.1f} s, {first / base:.2f} baselines")
    if earlier:
        theirs = first_solve(yardstick, earlier).seconds
        print(f"first solve of the earlier version: {theirs:.1f} s; ratio {first / theirs:.2f}")
    print()
    print("| instance | command | seconds | baselines | cores | MB | kWh | late s |")
    print("|---|---|--:|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as scratch:
        command("solve", yardstick, "--out", Path(scratch, "first"), "--cache", Path(scratch, "c"))
        for folder in folders:
            for name, arguments in jobs(folder, Path(scratch)).items():
                seconds, cores, megabytes, answer = command(*arguments)
                energy = f"{answer['energy_kwh']:,.0f}" if "verified" in answer else ""
                print(
                    f"| `{folder.name}` | {name} | {seconds:.1f} | {seconds / base:.2f} | "
                    f"{cores:.1f} | {megabytes:,.0f} | {energy} | {answer['lateness_s']:,.0f} |",
                    flush=True,
                )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("yardstick")
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--earlier", type=Path)
    main(**vars(parser.parse_args()))
