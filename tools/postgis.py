"""A PostGIS server of our own on the loopback address, for tests and benchmarks."""

from __future__ import annotations

import os
import shutil
import socket
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def server() -> Iterator[str]:
    """Its connection string. tools/setup.sh installs the programs."""
    (*_, control) = sorted(Path("/usr/share/postgresql").glob("*/extension/postgis.control"))
    programs = Path("/usr/lib/postgresql", control.parts[-3], "bin")
    user = "postgres" if os.geteuid() == 0 else None  # It refuses to run as root.
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    with tempfile.TemporaryDirectory(dir="/var/tmp") as folder:

        def call(program: str, *arguments: str) -> None:
            command = [programs / program, *arguments]
            subprocess.run(command, user=user, cwd=folder, check=True, stdout=subprocess.DEVNULL)

        if user:
            shutil.chown(folder, user)
        password, connection = os.urandom(8).hex(), f"host=127.0.0.1 port={port} user='roma40'"
        connection += f" dbname='postgres' password='{password}'"
        Path(folder, "password").write_text(password)
        call("initdb", "-Ddata", "-Uroma40", "--pwfile=password", "-Amd5", "-EUTF8", "--no-locale")
        options = f"-h 127.0.0.1 -p {port} -k '' -F"
        call("pg_ctl", "start", "-Ddata", "-llog", "--wait", "-o", options)
        try:
            call("psql", connection, "-c", "CREATE EXTENSION postgis")
            yield connection
        finally:
            call("pg_ctl", "stop", "-Ddata", "--mode=immediate")
