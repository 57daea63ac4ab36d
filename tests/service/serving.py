"""Services of the instance `tiny`: as a process on a free loopback port, or inside this one."""

import os
import re
import subprocess
import sys
from contextlib import ExitStack, closing, contextmanager

import httpx
from fastapi.testclient import TestClient

from corridor.live.planner import Planner
from corridor.service.app import create_app
from corridor.service.core import Service
from corridor.service.identity import identity_of
from corridor.service.store import Store
from tests.conftest import ROOT

TINY = ROOT / "instances" / "tiny"
XML = {"Content-Type": "application/xml"}
TOKEN = "a-synthetic-token-for-tests"
HEADS = "train,time,track,position_m,speed_kmh\n"
SEVEN = 7 * 3600


def state(seconds):
    """R1 still stands at its first stop, so many seconds after 07:02."""
    time = f"07:02:{seconds:02}"
    return [{"train": "R1", "time": time, "track": "main", "position_m": 640, "speed_kmh": 0}]


@contextmanager
def server(*options, **environment):
    command = [sys.executable, "-m", "corridor", "serve", TINY, "--port", "0", *options]
    env = {**os.environ, **environment}
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, env=env) as process:
        try:
            address = next(
                found[0] for line in process.stderr if (found := re.search(r"http://\S+", line))
            )
            with httpx.Client(base_url=address, timeout=300, trust_env=False) as client:
                yield client, process
        finally:
            process.terminate()


@contextmanager
def service(path=None, *, folder=TINY, partial=True, history=2**20, **options):
    planner = Planner(folder, partial=partial)
    with ExitStack() as opened:
        if path:
            store = Store(path, identity_of(folder, planner), history)
            options["store"] = opened.enter_context(closing(store))
        yield opened.enter_context(closing(Service(planner, **options)))


def client_of(running, token=None, body_limit=100_000):
    return TestClient(create_app(running, token, body_limit), base_url="http://localhost")
