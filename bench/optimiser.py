"""The optimiser beside SciPy's differential evolution over a NumPy model of the same task.

The model tables the lever's motion once, as ours does. It also judges the designs of both, on a finer table.
"""

import json
import statistics
import sys
from functools import partial
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import OptimizeResult, differential_evolution, newton

from timing import Json, drivecalc, timed

SEEDS = range(3)
SEARCH_NODES = 21
JUDGING_NODES = 401


def belt_length_mm(centres: NDArray[np.complex128], signed_radii: NDArray[np.float64]) -> float:
    legs, steps = np.roll(centres, -1) - centres, np.roll(signed_radii, -1) - signed_radii
    headings = np.angle(legs) - np.arcsin(steps / np.abs(legs))
    wraps = (np.sign(signed_radii) * (headings - np.roll(headings, 1))) % (2 * np.pi)
    return float(np.sqrt(np.abs(legs) ** 2 - steps**2).sum() + (np.abs(signed_radii) * wraps).sum())


class Model:
    """Points are complex numbers. A design is the spring point, the anchor and the preload."""

    def __init__(self, task: Json, nodes: int) -> None:
        drive = task["drive"]
        belt, lever, pulleys = drive["belt"], drive["tensioner"], drive["pulleys"]
        idler = [pulley["name"] for pulley in pulleys].index(lever["pulley"])
        centres = np.array([complex(*pulley["centre_mm"]) for pulley in pulleys])
        radii = np.array([pulley["diameter_mm"] / (-2 if pulley.get("side") == "back" else 2) for pulley in pulleys])
        radii *= 1 if drive["travel"] == "ccw" else -1
        self.pivot = complex(*lever["pivot_mm"])
        arm = centres[idler] - self.pivot

        def excess_mm(turn_rad: float, length_mm: float) -> float:
            centres[idler] = self.pivot + arm * np.exp(1j * turn_rad)
            return belt_length_mm(centres, radii) - length_mm

        turns_rad = [0.0]
        for length_mm in belt["length_mm"] * (1 + np.linspace(0, belt["stretch_pct"] / 100, nodes)):
            turns_rad.append(newton(excess_mm, turns_rad[-1], args=(length_mm,), tol=1e-12))
        take_up_mm = np.array([excess_mm(turn + 1e-5, 0) - excess_mm(turn - 1e-5, 0) for turn in turns_rad[1:]]) / 2e-5
        self.turns = np.exp(1j * np.array(turns_rad[1:]))
        self.weight_nmm = -9.81 * lever["idler_mass_kg"] * (arm * self.turns).real
        self.target_nmm = take_up_mm * task["target_stress_mpa"] * belt["ribs"] * belt["rib_area_mm2"]
        self.pull = 1 if lever["spring"]["action"] == "pull" else -1
        self.rate_n_per_mm = lever["spring"]["rate_n_per_mm"]
        self.forces_n = (0.3 * lever["spring"]["max_force_n"], 0.8 * lever["spring"]["max_force_n"])
        self.least_reach_mm = task["min_spring_reach_mm"]

    def cost_pct(self, design: NDArray[np.float64]) -> float:
        """The deviation, plus a penalty for each newton or millimetre beyond a limit."""
        arms = (complex(design[0], design[1]) - self.pivot) * self.turns
        lines = complex(design[2], design[3]) - self.pivot - arms
        reaches_mm = np.abs(lines)
        forces_n = design[4] + self.pull * self.rate_n_per_mm * (reaches_mm - reaches_mm[0])
        moments_nmm = self.pull * forces_n * (arms.conjugate() * lines).imag / reaches_mm + self.weight_nmm
        low_n, high_n = self.forces_n
        beyond = max(0, low_n - forces_n.min(), forces_n.max() - high_n, self.least_reach_mm - reaches_mm.min())
        return float(100 * np.abs(moments_nmm / self.target_nmm - 1).max() + beyond)


def scipy_search(task: Json, seed: int) -> OptimizeResult:
    model = Model(task, SEARCH_NODES)
    boxes = [task["spring_point_box_mm"], task["anchor_box_mm"]]
    bounds = [(box[axis], box[axis + 2]) for box in boxes for axis in (0, 1)] + [model.forces_n]
    return differential_evolution(model.cost_pct, bounds, rng=seed, polish=False)


def main(program: str) -> None:
    print("| Drive | Our deviation, % | SciPy's best of three, % | Its evaluations | Its time over ours |")
    print("|---|---|---|---|---|")
    for calculation in json.loads(Path(__file__).with_name("optimiser-tasks.json").read_text())["calculations"]:
        task = calculation["input"]
        judge = Model(task, JUDGING_NODES)
        our_s, result = drivecalc(program, calculation)
        best = result["designs"][0]["drive"]["tensioner"]
        our_pct = judge.cost_pct(np.array([*best["spring_point_mm"], *best["anchor_mm"], best["spring"]["preload_n"]]))
        runs = [timed(partial(scipy_search, task, seed), 1) for seed in SEEDS]
        their_pct = min(judge.cost_pct(found.x) for _, found in runs)
        evaluations = statistics.median(found.nfev for _, found in runs)
        ratio = statistics.median(time_s for time_s, _ in runs) / our_s
        print(f"| {calculation['name']} | {our_pct:.4f} | {their_pct:.4f} | {evaluations} | {ratio:.0f} |")


if __name__ == "__main__":
    main(sys.argv[1])
