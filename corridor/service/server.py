"""The socket, the web server and its log."""

from __future__ import annotations

import logging
import queue
import socket
from logging.handlers import QueueHandler, QueueListener
from types import FrameType

import uvicorn
from fastapi import FastAPI

from corridor.model.errors import InputError

_MOST_LINES = 10_000


def listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family)
    except OSError as error:
        raise InputError(
            f"cannot listen on {host}, port {port}: {error.strerror}",
            remedy="Choose another --host or --port.",
        ) from None
    # Connections inherit this. Without it, an answer's body waits 40 ms behind its head.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def run(app: FastAPI, listener: socket.socket) -> None:
    """Until a signal comes. Posts that have been received are still answered."""

    class Server(uvicorn.Server):
        def handle_exit(self, sig: int, frame: FrameType | None) -> None:
            app.state.stopping.set()
            super().handle_exit(sig, frame)

    Server(uvicorn.Config(app, log_level="warning")).run([listener])


def log_to_standard_error() -> None:
    """Through a queue, so that a pipe which nobody reads cannot stop the planner."""
    lines: queue.Queue[logging.LogRecord] = queue.Queue(_MOST_LINES)
    writer = logging.StreamHandler()
    writer.setFormatter(
        logging.Formatter("%(asctime)s %(levelname)s %(message)s", "%Y-%m-%dT%H:%M:%S%z")
    )
    QueueListener(lines, writer).start()
    log = logging.getLogger("corridor.service")
    log.handlers, log.propagate = [_Unblocking(lines)], False
    log.setLevel(logging.INFO)


class _Unblocking(QueueHandler):
    _lost = 0

    def enqueue(self, record: logging.LogRecord) -> None:
        if self._lost:
            record.msg = f"{record.msg} ({self._lost} lines before this one were lost)"
        try:
            super().enqueue(record)
            self._lost = 0
        except queue.Full:
            self._lost += 1
