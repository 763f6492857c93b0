"""How time and memory grow when a job is ten times as large."""

import cmath
import json
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

from timing import project_text, timed

# A child starts with its parent's peak, so the peak is read by a parent that has loaded nothing.
PEAK = "import os, sys; print(os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], {}), 0)[2].ru_maxrss, file=sys.stderr)"


def ring(count: int) -> list[list[float]]:
    return [[at.real, at.imag] for at in (cmath.rect(5000, 2 * cmath.pi * n / count) for n in range(count))]


def pulleys(count: int) -> str:
    listed = [
        {"name": str(n), "centre_mm": at, "diameter_mm": 50, "side": "inside"} for n, at in enumerate(ring(count))
    ]
    return project_text([{"kind": "belt_drive", "input": {"travel": "ccw", "pulleys": listed}}] * 300)


def outline(count: int) -> str:
    points = [{"at_mm": [x / 200, y / 300], "radius_mm": 2} for x, y in ring(count)]
    bar = {"torque_nm": 1, "length_mm": 1, "shear_modulus_mpa": 80000}
    return project_text([{"kind": "tube_section", "input": {"profile": {"shape": "outline", "points": points}, **bar}}])


def calculations(count: int) -> str:
    return project_text(json.loads(Path("examples/belt-combine.json").read_text())["calculations"] * count)


def samples(count: int) -> str:
    return "time, s;torque, Nm\n" + "".join(f"{n / 1000:.3f};{100 + n % 97 / 10}\n" for n in range(count))


JOBS: list[tuple[str, str, Callable[[int], str], int]] = [
    ("Pulleys in a drive", "run", pulleys, 25),
    ("Points of an outline", "run", outline, 10),
    ("Calculations in a file", "run", calculations, 100),
    ("Calculations in a report", "report", calculations, 10),
    ("Samples in a record", "record", samples, 500_000),
]


def cost(program: str, command: str, text: str) -> tuple[float, int]:
    """Seconds, and the peak of memory in the system's unit."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "job")
        file.write_text(text)
        run = partial(subprocess.run, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True)
        time_s, _ = timed(partial(run, [program, command, file]), 3)
        return time_s, int(run([sys.executable, "-IS", "-c", PEAK, program, command, file]).stderr)


def main(program: str) -> None:
    print("| Job | From | To | Time grows by | Memory grows by |")
    print("|---|---|---|---|---|")
    for name, command, make, size in JOBS:
        usual, large = (cost(program, command, make(count)) for count in (size, 10 * size))
        print(f"| {name} | {size} | {10 * size} | {large[0] / usual[0]:.1f} | {large[1] / usual[1]:.1f} |")


if __name__ == "__main__":
    main(sys.argv[1])
