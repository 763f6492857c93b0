"""What every benchmark shares: a clock, and the command line under test."""

import json
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

Json = dict[str, Any]
T = TypeVar("T")


def timed(work: Callable[[], T], runs: int) -> tuple[float, T]:
    """The median time in seconds, and the last outcome."""
    times_s = []
    for _ in range(runs):
        start = time.perf_counter()
        outcome = work()
        times_s.append(time.perf_counter() - start)
    return statistics.median(times_s), outcome


def project_text(calculations: list[Json]) -> str:
    return json.dumps({"format": "drivecalc", "version": 1, "calculations": calculations})


def drivecalc(program: str, calculation: Json, copies: int = 1) -> tuple[float, Json]:
    """The time of a whole `drivecalc run`, the start of its process included, and its result."""
    with tempfile.TemporaryDirectory() as folder:
        project = Path(folder, "project.json")
        project.write_text(project_text([calculation] * copies))
        time_s, printed = timed(lambda: subprocess.check_output([program, "run", project]), 15)
    return time_s, json.loads(printed)["calculations"][0]["result"]
