"""How time and memory grow with the trains and with the line, on the synthetic dutch-corridor.

    python benchmarks/growth.py

Each case runs in a process of its own, after the tiny example has loaded the compiled code. It is
solved and verified with a cold cache and then with a warm one. Memory is the peak of the process.
"""

from __future__ import annotations

import json
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import corridor
from corridor.examples.writing import write_example

CASES = {"base": (26, 1), "trains × 10": (260, 1), "line × 10": (26, 10), "1,000 trains": (1000, 1)}


def measure(home: Path) -> dict[str, float]:
    corridor.solve(corridor.load(home.with_name("tiny")), cache=home.with_name("cache"))
    figures = {}
    for name in ("cold", "warm"):
        began, worked = time.perf_counter(), time.process_time()
        result = corridor.solve(corridor.load(home), cache=home / "cache")
        assert result.verified, result.problems
        figures[name] = time.perf_counter() - began
        figures[f"{name} cores"] = (time.process_time() - worked) / figures[name]
        del result
    unit = 2**20 if sys.platform == "darwin" else 2**10
    return {**figures, "MiB": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / unit}


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        write_example("tiny", Path(scratch, "tiny"))
        base = None
        for name, (trains, length) in CASES.items():
            home = Path(scratch, f"{trains}-{length}")
            write_example("dutch-corridor", home, trains=trains, length=length)
            own = json.loads(subprocess.check_output([sys.executable, __file__, home]))
            base = base or own
            cells = [
                f"{key} {own[key]:7.1f} ({own[key] / base[key]:4.1f} ×)"
                for key in ("cold", "warm", "MiB")
            ]
            print(f"{name:13}", *cells, f"cores at work {own['cold cores']:.1f}", flush=True)


if __name__ == "__main__":
    print(json.dumps(measure(Path(sys.argv[1])))) if sys.argv[1:] else main()
