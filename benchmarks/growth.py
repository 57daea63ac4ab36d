"""How time and memory grow with the trains and with the line, on the synthetic dutch-corridor.

    python benchmarks/growth.py [--trains 26 260 1000 10000] [--cold-only] [--keep FOLDER]

Times `corridor solve --no-html` as a whole process, with an empty table cache and then with a warm
one, after the tiny example has compiled the code. Every solve is verified. Each round of trains
hinders the next, so all are one coupled network. With `--keep`, the instances stay in a folder.
"""

from __future__ import annotations

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

from commands import Measured, command

LONG_LINE = 10
"""The smallest case is also solved on a line of so many times the length."""
CORRIDOR = sys.executable, "-m", "corridor"


def example(name: str, trains: int, length: int, keep: Path) -> Path:
    home = keep / f"{name}-{trains}-{length}"
    if not home.exists():
        sizes = "--trains", str(trains), "--length", str(length)
        subprocess.run([*CORRIDOR, "example", name, home, *sizes], check=True, capture_output=True)
    return home


def solved(home: Path, scratch: Path) -> Measured:
    options = "--no-html", "--cache", scratch / "cache", "--out", scratch / "out"
    return command("solve", home, *options)


def main() -> None:
    parser = argparse.ArgumentParser(description="Time and memory by the size of the traffic.")
    parser.add_argument("--trains", type=int, nargs="+", default=[26, 260, 1000], metavar="N")
    parser.add_argument("--cold-only", action="store_true")
    parser.add_argument("--keep", type=Path, metavar="FOLDER")
    given = parser.parse_args()
    cases = [*((trains, 1) for trains in given.trains), (min(given.trains), LONG_LINE)]
    print("| trains | line | cache | wall s | CPU s | cores at work | ms a train | MiB |")
    print("|--:|--:|---|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        keep = given.keep or Path(folder)
        solved(example("tiny", 2, 1, keep), Path(folder))
        for trains, length in cases:
            home = example("dutch-corridor", trains, length, keep)
            with tempfile.TemporaryDirectory() as scratch:
                for cache in ("empty", "warm")[: 2 - given.cold_only]:
                    wall, cores, peak, _ = solved(home, Path(scratch))
                    cpu = cores * wall
                    times = f"{wall:.1f} | {cpu:.1f} | {cores:.2f} | {1e3 * wall / trains:.1f}"
                    print(f"| {trains} | × {length} | {cache} | {times} | {peak:.0f} |", flush=True)


if __name__ == "__main__":
    main()
