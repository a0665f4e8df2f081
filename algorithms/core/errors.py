"""The errors that bad input raises. Each says what was found, where, and what to do."""

from __future__ import annotations

from .messages import tr


class Roma40Error(Exception):
    """Input that cannot give a right answer. `facts` holds the values that the message quotes."""

    def __init__(self, template: str, /, **facts: object) -> None:
        super().__init__(template)
        self.facts = facts

    def __str__(self) -> str:
        return tr(self.args[0], **self.facts)


class CrsError(Roma40Error):
    """A CRS is missing or unsupported, or no transformation joins two CRSs."""


class CoordinateError(Roma40Error):
    """Coordinates cannot be in their CRS, or lie outside the area of validity."""


class FileError(Roma40Error):
    """A file cannot be read or written, or is damaged."""


class NeedsQgisError(FileError):
    """A dataset takes more than numpy to transform."""


class TableError(Roma40Error):
    """A table, or a cell in it, cannot be read with certainty."""


class FitError(Roma40Error):
    """The observations do not determine what was asked for."""


class CancelledError(Roma40Error):
    """The user stopped the work."""
