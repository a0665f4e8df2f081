"""Windows's rules for open files, acted out on Linux."""

import os
from contextlib import suppress
from pathlib import Path


def open_files():
    found = set()
    for descriptor in Path("/proc/self/fd").iterdir():
        with suppress(OSError):
            found.add(os.readlink(descriptor))
    return found


def lock_open_files(monkeypatch):
    """A file that this process has open can then be neither moved, replaced nor deleted."""

    def guarded(call):
        def guard(*paths, **options):
            folder = options.get("dir_fd")
            base = os.readlink(f"/proc/self/fd/{folder}") if folder else ""
            if {os.path.realpath(os.path.join(base, path)) for path in paths} & open_files():
                raise PermissionError(13, "The file is being used by another process")
            return call(*paths, **options)

        return guard

    for name in ("replace", "rename", "unlink", "remove"):
        monkeypatch.setattr(os, name, guarded(getattr(os, name)))


def contents(folder):
    return {file.name: file.is_file() and file.read_bytes() for file in folder.iterdir()}
