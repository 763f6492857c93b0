"""`belt_design` beside SciPy's differential evolution over the NumPy model in `design_model.py`.

SciPy is spared most of our work: it is given the section, the ribs, the tension, the idler's size, side and span, and
the spring's wire of our best design. `belt_drive` judges the designs of both.
"""

import json
import statistics
import sys
from functools import partial
from pathlib import Path

from scipy.optimize import differential_evolution

from design_model import GENES, INFEASIBLE, Site
from timing import Json, drivecalc, timed

SEEDS = range(3)


def solved(program: str, drive: Json) -> Json:
    return drivecalc(program, {"kind": "belt_drive", "input": drive})[1]


def band_pct(result: Json) -> float:
    low_n, high_n = result["as_built"]["min_tension_n"], result["as_built"]["max_tension_n"]
    return float(100 * (high_n - low_n) / (high_n + low_n))


def main(program: str) -> None:
    print("| Drive | Our band, % | SciPy's, % | Our cost | SciPy's cost | Its evaluations | Its time over ours |")
    print("|---|---|---|---|---|---|---|")
    for calculation in json.loads(Path(__file__).with_name("design-tasks.json").read_text())["calculations"]:
        our_s, found = drivecalc(program, calculation)
        best = found["designs"][0]
        site = Site(best["drive"], solved(program, best["drive"]))
        search = partial(differential_evolution, site.cost, [(0, 1)] * GENES, polish=False)
        runs = sorted((timed(partial(search, rng=seed), 1) for seed in SEEDS), key=lambda run: run[1].fun)
        theirs = runs[len(runs) // 2][1]
        if theirs.fun >= INFEASIBLE:
            raise SystemExit(f"SciPy found no design for {calculation['name']}")
        figures = [best["band_pct"], band_pct(solved(program, site.drive(theirs.x)))]
        our_cost = site.cost_of(best["band_pct"], best["size_mm"], *site.own_belt_and_coils)
        figures += [our_cost + 0.04 * max(120 - site.own_wrap_deg, 0), theirs.fun]
        ratio = statistics.median(time_s for time_s, _ in runs) / our_s
        cells = " | ".join(f"{figure:.2f}" for figure in figures)
        print(f"| {calculation['name']} | {cells} | {theirs.nfev} | {ratio:.0f} |")


if __name__ == "__main__":
    main(sys.argv[1])
