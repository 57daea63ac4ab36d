"""A real broker on loopback, with a certificate and a password that are made for one test run."""

import getpass
import os
import shutil
import socket
import subprocess
import time
from contextlib import ExitStack

import pytest

PASSWORD = "a-synthetic-password"
_DAEMON = shutil.which("mosquitto", path=os.pathsep.join([*os.get_exec_path(), "/usr/sbin"]))
needs_mosquitto = pytest.mark.skipif(
    not (_DAEMON and shutil.which("mosquitto_passwd") and shutil.which("openssl")),
    reason="needs the programs mosquitto, mosquitto_passwd and openssl",
)
_RULES = """user ground
topic readwrite #
user cab
topic readwrite test/90940/4/+/1185/R1_2026-01-12/cab
"""


def certificate(folder, name):
    """One file with a self-signed certificate for 127.0.0.1 and its key."""
    command = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2"
    names = f"-subj /CN={name} -addext subjectAltName=IP:127.0.0.1 -keyout - -out -"
    made = subprocess.run(f"{command} {names}".split(), capture_output=True, check=True)
    (folder / f"{name}.pem").write_bytes(made.stdout)
    return folder / f"{name}.pem"


class Mosquitto:
    """It listens with TLS, with TLS and a client's certificate, and in the clear."""

    def __init__(self, folder):
        with ExitStack() as stack:
            free = [stack.enter_context(socket.create_server(("127.0.0.1", 0))) for _ in range(3)]
            self.tls, self.mutual, self.plain = (one.getsockname()[1] for one in free)
        self.folder, self.ca = folder, certificate(folder, "broker")
        self.client = certificate(folder, "client")
        (folder / "passwords").write_text(f"ground:{PASSWORD}\ncab:{PASSWORD}\n")
        subprocess.run(["mosquitto_passwd", "-U", folder / "passwords"], check=True)
        (folder / "rules").write_text(_RULES)
        keys = f"certfile {self.ca}\nkeyfile {self.ca}\n"
        (folder / "mosquitto.conf").write_text(
            f"user {getpass.getuser()}\npassword_file {folder}/passwords\nacl_file {folder}/rules\n"
            f"listener {self.tls} 127.0.0.1\n{keys}"
            f"listener {self.mutual} 127.0.0.1\n{keys}"
            f"cafile {self.client}\nrequire_certificate true\n"
            f"listener {self.plain} 127.0.0.1\n"
        )

    def start(self):
        command = [_DAEMON, "-c", self.folder / "mosquitto.conf"]
        with (self.folder / "log").open("ab") as log:
            self._process = subprocess.Popen(command, stdout=log, stderr=log)
        wait_until(self._listens)

    def _listens(self):
        assert self._process.poll() is None, (self.folder / "log").read_text()
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.plain)) == 0

    def stop(self):
        self._process.kill()
        self._process.wait()


def wait_until(condition):
    for _ in range(6000):
        if condition():
            return
        time.sleep(0.05)
    pytest.fail("what was awaited did not happen")
