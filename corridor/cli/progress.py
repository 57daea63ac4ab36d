"""Showing how far long work has got, and ending it on Ctrl-C."""

from __future__ import annotations

import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import typer

INTERRUPTED = 130
_QUIET = 2.0
"""Seconds after a plain line in which no further count is printed."""


@contextmanager
def progress() -> Iterator[Callable[[str], None]]:
    """Yield a function that says what is being worked on: a bar on a terminal, else lines.

    A message that has `done` and `total`, as a `Step` does, fills the bar.
    """
    with _bar() if sys.stderr.isatty() else _lines() as show:
        yield show


@contextmanager
def _lines() -> Iterator[Callable[[str], None]]:
    last = time.monotonic()

    def show(message: str) -> None:
        nonlocal last
        if not hasattr(message, "total") or time.monotonic() - last >= _QUIET:
            print(message, file=sys.stderr, flush=True)
            last = time.monotonic()

    yield show


@contextmanager
def _bar() -> Iterator[Callable[[str], None]]:
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

    columns = TextColumn("{task.description}", markup=False), BarColumn(), TimeElapsedColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("", total=None)

        def show(message: str) -> None:
            shown = bar.tasks[task]
            shown.total, shown.finished_time = getattr(message, "total", None), None
            bar.update(task, description=str(message), completed=getattr(message, "done", 0))

        yield show


@contextmanager
def interruptible() -> Iterator[None]:
    """End with a short message on Ctrl-C, whatever error a compiled library has made of it."""
    pressed = False

    def on_interrupt(*_: object) -> None:
        nonlocal pressed
        pressed = True
        raise KeyboardInterrupt

    ours = threading.current_thread() is threading.main_thread()
    ours = ours and signal.getsignal(signal.SIGINT) is signal.default_int_handler
    if ours:
        signal.signal(signal.SIGINT, on_interrupt)
    try:
        yield
    except BaseException as error:
        if not (pressed or isinstance(error, KeyboardInterrupt)):
            raise
        print("Interrupted.", file=sys.stderr, flush=True)
        raise typer.Exit(INTERRUPTED) from None
    finally:
        if ours:
            signal.signal(signal.SIGINT, signal.default_int_handler)
