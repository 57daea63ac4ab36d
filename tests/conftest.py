"""Fixtures for all tests."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent


@pytest.fixture(scope="session")
def shared():
    """The reference material beside the checkout; tests that need it skip without it."""
    folder = ROOT.parent / "shared"
    if not (folder / "CONTRACT.md").exists():
        pytest.skip("the reference material (../shared) is not there")
    return folder


@pytest.fixture(scope="session", autouse=True)
def table_cache(tmp_path_factory):
    """Keep tests out of the user's table cache."""
    os.environ["CORRIDOR_CACHE"] = str(tmp_path_factory.mktemp("tables"))


@pytest.fixture(scope="session", autouse=True)
def interrupts():
    """A shell starts a job in the background with Ctrl-C ignored, which some tests send."""
    signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(scope="session")
def cli():
    """Run the real command in its own process."""

    def run(*arguments, cwd=None):
        command = [sys.executable, "-m", "corridor", *map(str, arguments)]
        return subprocess.run(command, capture_output=True, text=True, cwd=cwd, check=False)

    return run
