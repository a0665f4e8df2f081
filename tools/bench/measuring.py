"""Running a function in a fresh process, so that its peak memory is its own."""

from __future__ import annotations

import json
import re
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any

from ..headless import ROOT


@dataclass(frozen=True)
class Measured:
    value: Any
    peak_mb: float


@dataclass(frozen=True)
class Row:
    work: str
    figures: str
    ratio: float
    limit: float  # the ratio must not pass this
    aim: float | None = None


def isolated(function: Callable[..., Any], *arguments: Any) -> Measured:
    call = json.dumps([function.__module__, function.__name__, arguments], default=str)
    done = subprocess.run(
        [sys.executable, "-m", __name__, call],
        cwd=ROOT,
        capture_output=True,
        text=True,
        check=False,
    )
    if done.returncode:
        raise RuntimeError(done.stderr)
    return Measured(*json.loads(done.stdout.splitlines()[-1]))


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


def growth_times(
    seconds: Callable[[str], float], small: str, large: str, rounds: int
) -> tuple[float, float]:
    """Mean seconds for each. Ten small runs surround each large one, to meet the same noise."""
    seconds(small)  # The first run also pays for imports.
    turns = [[seconds(one) for one in (*[small] * 5, large, *[small] * 5)] for _ in range(rounds)]
    larger = sum(turn.pop(5) for turn in turns) / rounds
    return sum(map(sum, turns)) / (10 * rounds), larger


def require(condition: object, what: str) -> None:
    if not condition:
        raise RuntimeError(f"The results disagree: {what}")


if __name__ == "__main__":
    module, name, given = json.loads(sys.argv[1])
    answer = getattr(import_module(module), name)(*given)
    # Unlike getrusage, this does not count what the parent held when it forked.
    peak_kb = re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]
    print(json.dumps([answer, int(peak_kb) / 1024]))
