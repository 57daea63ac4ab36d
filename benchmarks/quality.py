"""How much more the default method costs than the direct one.

    python benchmarks/quality.py [FOLDER ...] [--shifted N] [--seeds 0:200] [--keep FOLDER]

Solves the given instances, N copies of each with shifted starts, and a synthetic case with delays
for each seed, and prints Markdown. Seeds in which no train hinders another are left out. With
`--keep`, the cases and the direct method's costs stay in a folder, so each is computed only once.
Empty that folder when the cases, the direct method or the physics change.
"""

from __future__ import annotations

import argparse
import hashlib
import json
import statistics
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import corridor
from corridor.runtime.atomic import write_files

sys.path.insert(0, str(Path(__file__).parents[1]))
from tests.congested_cases import write_congested, write_shifted

WORST_SHOWN = 5


@dataclass(frozen=True)
class Row:
    name: str
    default: float
    direct: float
    verified: bool

    @property
    def gap(self) -> float:
        """Per cent."""
        return 100 * (self.default / self.direct - 1)

    def __str__(self) -> str:
        costs = f"{self.default:.3f} | {self.direct:.3f} | {self.gap:+.2f} %"
        return f"| {self.name} | {costs} | {'yes' if self.verified else 'NO'} |"


def case(seed: int, keep: Path) -> Path:
    home = keep / f"seed-{seed}"
    return home if home.exists() else write_congested(seed, home)


def shifted(source: Path, seed: int, keep: Path) -> Path:
    home = keep / f"{source.name}-shifted-{seed}"
    return home if home.exists() else write_shifted(source, seed, home)


def direct_cost(home: Path, keep: Path) -> dict[str, float]:
    content = b"".join(path.read_bytes() for path in sorted(home.iterdir()) if path.is_file())
    kept = keep / f"direct-{hashlib.sha256(content).hexdigest()[:16]}.json"
    if not kept.exists():
        result = corridor.solve(corridor.load(home), method="direct")
        write_files({kept: json.dumps({"cost": result.figures.cost, "verified": result.verified})})
    return json.loads(kept.read_text())


def compared(home: Path, keep: Path, *, if_congested: bool = False) -> Row | None:
    result = corridor.solve(corridor.load(home))
    assert result.figures.surrogate
    if if_congested and result.verified and not result.figures.surrogate.programmed_arcs:
        return None
    direct = direct_cost(home, keep)
    verified = result.verified and bool(direct["verified"])
    return Row(home.name, result.figures.cost, direct["cost"], verified)


def report(given: list[Row], seeded: list[Row]) -> str:
    lines = ["| instance | default | direct | gap | both verified |", "|---|--:|--:|--:|---|"]
    ranked = sorted(seeded, key=lambda row: (row.verified, -row.gap))
    lines += map(str, [*given, *ranked[:WORST_SHOWN]])
    if gaps := [row.gap for row in seeded]:
        lines.append(
            f"\n{len(gaps)} seeded cases are congested; the worst are shown. The gap is from "
            f"{min(gaps):+.2f} % to {max(gaps):+.2f} %, with a median of "
            f"{statistics.median(gaps):+.2f} %. Above 0.3 %: {sum(gap > 0.3 for gap in gaps)}. "
            f"Above 1 %: {sum(gap > 1 for gap in gaps)}. "
            f"Not verified: {sum(not row.verified for row in seeded)}."
        )
    return "\n".join(lines)


def seed_range(text: str) -> range:
    first, end = map(int, text.split(":"))
    return range(first, end)


def main() -> None:
    parser = argparse.ArgumentParser(description="The default method against the direct one.")
    parser.add_argument("folders", nargs="*", type=Path)
    parser.add_argument("--shifted", type=int, default=0, metavar="N")
    parser.add_argument("--seeds", type=seed_range, default=range(200), metavar="FIRST:END")
    parser.add_argument("--keep", type=Path, metavar="FOLDER")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        keep = given.keep or Path(scratch)
        keep.mkdir(parents=True, exist_ok=True)
        copies = [shifted(home, k, keep) for home in given.folders for k in range(given.shifted)]
        own = [compared(home, keep) for home in (*given.folders, *copies)]
        seeded = [compared(case(seed, keep), keep, if_congested=True) for seed in given.seeds]
        print(report([row for row in own if row], [row for row in seeded if row]))


if __name__ == "__main__":
    main()
