"""The belt's contour with its checks, beside pybeltsolver with its own."""

import json
import subprocess
import sys
from functools import partial
from pathlib import Path

from pybeltsolver import Belt, BeltFace, Circle

from timing import drivecalc, timed

Pulleys = list[tuple[float, float, float]]
COPIES = 2000
# Clockwise: x, y and the diameter, which is negative for a back pulley.
DRIVES: dict[str, Pulleys] = {
    "Two pulleys": [(0, 0, 100), (500, 0, 300)],
    "With a back idler": [(0, 0, 140), (300, 60, -80), (700, 0, 280)],
    "Six pulleys": [(0, 0, 160), (-150, 250, 80), (50, 200, -70), (200, 400, 120), (400, 150, 110), (220, 120, -70)],
}


def their_length_mm(pulleys: Pulleys) -> float:
    circles = [Circle(abs(diameter) / 2, [x, y]) for x, y, diameter in pulleys]
    faces = [BeltFace.BACK if diameter < 0 else BeltFace.FRONT for _, _, diameter in pulleys]
    return Belt(circles, faces).total_length


def main(program: str) -> None:
    print("| Drive | Difference in length, mm | Its time over ours | Over ours with JSON in and out |")
    print("|---|---|---|---|")
    for name, pulleys in DRIVES.items():
        listed = [
            {"name": str(n), "centre_mm": [x, y], "diameter_mm": abs(size), "side": "back" if size < 0 else "inside"}
            for n, (x, y, size) in enumerate(pulleys)
        ]
        drive = {"travel": "cw", "pulleys": listed}
        alone = Path(program).parent / "examples" / "contour"
        our_mm, our_s = map(float, subprocess.check_output([alone, json.dumps(drive)]).split())
        whole_s = drivecalc(program, {"kind": "belt_drive", "input": drive}, COPIES)[0] / COPIES
        their_s, their_mm = timed(partial(their_length_mm, pulleys), 300)
        print(f"| {name} | {abs(our_mm - their_mm):.6f} | {their_s / our_s:.0f} | {their_s / whole_s:.0f} |")


if __name__ == "__main__":
    main(sys.argv[1])
