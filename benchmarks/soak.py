"""Post noisy reports to `corridor serve --partial --store` on loopback, and kill it now and then.

    python benchmarks/soak.py [--instance DIR] [--posts 5000] [--kills 10] [--clients 4]

The trains follow the instance's first solution; the reports and their errors are synthetic. Each
post is one report, and `--clients` posts are sent at a time. Kills fall in the first two fifths,
so that one process lives long enough to show whether its memory levels off. The limits of the
history and the table cache are set low, so that the run reaches them.

Prints one JSON object. Exit status 1 if a post is refused, something acknowledged is lost, or
memory or disk still grow. Memory is read from /proc, so this needs Linux.
"""

from __future__ import annotations

import argparse
import json
import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import Any

import httpx

import corridor
from corridor.model.units import KMH

POSITION_ERROR_M, SPEED_ERROR_KMH = 15.0, 2.0
HISTORY_MB, CACHE_MB = 1, 64
KILLED_SHARE = 0.4
LEVEL = 0.01
"""By what share the last fifth's peak may exceed that of the fifth before it."""
Row = dict[str, Any]


def reports(folder: Path, count: int, dice: random.Random) -> Iterator[Row]:
    """Evenly spread over time, by turns from the trains that have not yet arrived."""
    instance = corridor.load(folder)
    runs = corridor.solve(instance).trajectories
    begin = max((state.time for state in instance.states.values()), default=None)
    begin = begin or min(run.time[0] for run in runs.values())
    end = max(run.time[-1] for run in runs.values()) - 60
    for k in range(count):
        now = float(begin + (end - begin) * (k + 1) / count)
        under_way = [t for t, run in runs.items() if run.time[0] - 120 < now < run.time[-1] - 30]
        train = under_way[k % len(under_way)]
        position, speed = map(float, runs[train].state_at(now))
        position += dice.uniform(-1, 1) * POSITION_ERROR_M
        tracks = instance.journeys[train].tracks
        track = next((one for one in tracks if position <= one.exit), tracks[-1])
        shown = speed / KMH + dice.uniform(-1, 1) * SPEED_ERROR_KMH if speed else 0.0
        yield {
            "train": train,
            "time": round(now, 3),
            "track": track.track,
            "position_m": round(track.on_track(position), 1),
            "speed_kmh": round(max(shown, 0.0), 1),
        }


class Server:
    """One life of the service."""

    def __init__(self, folder: Path, home: Path) -> None:
        command = [sys.executable, "-m", "corridor", "serve", str(folder), "--port", "0"]
        command += ["--partial", "--store", str(home / "store" / "soak.db")]
        command += ["--history-mb", str(HISTORY_MB), "--cache", str(home / "tables")]
        environment = {**os.environ, "CORRIDOR_CACHE_MB": str(CACHE_MB), "CORRIDOR_TOKEN": ""}
        log = home / "log"
        with log.open("w") as errors:
            self.process = subprocess.Popen(command, stderr=errors, env=environment)
        while not (address := re.search(r"(http://\S+) ", log.read_text())):
            if self.process.poll() is not None:
                sys.exit(f"The service did not start:\n{log.read_text()}")
            time.sleep(0.1)
        self.client = httpx.Client(base_url=address[1], timeout=600, trust_env=False)

    def post(self, row: Row) -> httpx.Response | None:
        with suppress(httpx.TransportError):
            return self.client.post("/states", json=[row])
        return None

    def memory(self) -> int:
        pages = Path(f"/proc/{self.process.pid}/statm").read_text().split()[1]
        return int(pages) * os.sysconf("SC_PAGE_SIZE")

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()


class Ledger:
    """What the clients were told."""

    def __init__(self) -> None:
        self.count: Counter[str] = Counter()
        self.newest: dict[str, float] = {}
        self.last: Row = {"revision": 0}
        self.seconds: list[float] = []

    def note(self, row: Row, response: httpx.Response | None) -> None:
        if response is None:
            self.count["unanswered"] += 1
        elif response.is_error:
            self.count["refused"] += 1
            print(response.text, file=sys.stderr)
        else:
            answer = response.json()
            self.count["acknowledged"] += 1
            self.count["without_envelope"] += row["train"] not in answer["envelopes"]
            self.seconds.append(response.elapsed.total_seconds())
            self.newest[row["train"]] = max(row["time"], self.newest.get(row["train"], row["time"]))
            self.last = max(self.last, answer, key=lambda one: one["revision"])

    def audit(self, client: httpx.Client) -> None:
        """The last acknowledged revision is there, and no train's report is an earlier one."""
        if not self.last["revision"]:
            return
        kept = client.get(f"/revisions/{self.last['revision']}").json()
        self.count["lost"] += kept.get("envelopes") != self.last["envelopes"]
        published = client.get("/envelopes").json()
        if published["revision"] <= self.last["revision"]:
            self.count["lost"] += any(self.last[key] != value for key, value in published.items())
        times = {one["train"]: one["time"] for one in client.get("/states").json()["states"]}
        for train in self.newest.keys() & published["envelopes"].keys():
            self.count["lost"] += times.get(train, -1.0) < self.newest[train]


def bytes_in(folder: Path) -> int:
    total = 0
    for path in folder.rglob("*"):
        with suppress(OSError):
            total += path.stat().st_size if path.is_file() else 0
    return total


def soak(folder: Path, home: Path, posts: int, kills: int, clients: int, seed: int) -> Row:
    dice, ledger = random.Random(seed), Ledger()
    rows = reports(folder, posts, dice)
    doomed = sorted(dice.sample(range(1, int(KILLED_SHARE * posts)), kills))
    peaks = {name: [0] * 5 for name in ("memory", "store", "tables")}
    server, sent, took = Server(folder, home), 0, 0.1
    try:
        with ThreadPoolExecutor(clients) as pool:
            while burst := list(islice(rows, clients)):
                killer, began = None, time.perf_counter()
                if doomed and sent >= doomed[0]:
                    doomed.pop(0)
                    killer = threading.Timer(dice.uniform(0, 1.2 * took), server.kill)
                    killer.start()
                for row, response in zip(burst, pool.map(server.post, burst), strict=True):
                    ledger.note(row, response)
                took = time.perf_counter() - began
                if killer:
                    killer.join()
                    server.client.close()
                    server = Server(folder, home)
                    ledger.audit(server.client)
                sizes = server.memory(), bytes_in(home / "store"), bytes_in(home / "tables")
                for own, size in zip(peaks.values(), sizes, strict=True):
                    own[5 * sent // posts] = max(own[5 * sent // posts], size)
                if (sent := sent + len(burst)) % 250 < len(burst):
                    print(f"{sent} posts; bytes of memory, store, tables: {sizes}", file=sys.stderr)
        server.kill()
        server = Server(folder, home)
        ledger.audit(server.client)
    finally:
        server.kill()
    outcomes = ("acknowledged", "unanswered", "refused", "without_envelope", "lost")
    return {
        "posts": sent,
        "kills": kills - len(doomed) + 1,
        **{name: ledger.count[name] for name in outcomes},
        "revisions": ledger.last["revision"],
        "median_answer_s": round(statistics.median(ledger.seconds), 3),
        "peak_mb_by_fifth": {k: [round(x / 2**20, 2) for x in own] for k, own in peaks.items()},
        "growing": [name for name, own in peaks.items() if own[4] > (1 + LEVEL) * own[3]],
    }


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument(
        "--instance", type=Path, default=Path(__file__).parents[1] / "instances/tiny"
    )
    for name, default in (("posts", 5000), ("kills", 10), ("clients", 4), ("seed", 0)):
        parser.add_argument(f"--{name}", type=int, default=default)
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as home:
        found = soak(
            given.instance, Path(home), given.posts, given.kills, given.clients, given.seed
        )
    print(json.dumps(found))
    return bool(found["refused"] or found["lost"] or found["growing"])


if __name__ == "__main__":
    sys.exit(main())
