"""Torsion beside sectionproperties, at the coarsest of its meshes that is within 0.25 %."""

import sys
from functools import partial

import numpy as np
from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry
from shapely import Polygon

from timing import drivecalc, timed

ACCURACY = 0.0025
# Chords to a corner's arc, and the greatest element in mm². The last is the reference.
MESHES = [(chords, area) for chords in (8, 12, 16, 24) for area in (30.0, 8.0, 4.0)] + [(192, 0.15)]
# Sides, inscribed diameter, corner radius, wall.
SECTIONS = {"Triangular tube": (3, 40, 12, 4)}


def rounded_polygon(sides: int, diameter_mm: float, radius_mm: float, chords: int) -> list[tuple[float, float]]:
    corners = np.arange(sides)[:, None] * 2 * np.pi / sides
    normals = corners + np.linspace(-1, 1, chords + 1) * np.pi / sides
    points = (diameter_mm / 2 - radius_mm) / np.cos(np.pi / sides) * np.exp(1j * corners)
    return [(point.real, point.imag) for point in (points + radius_mm * np.exp(1j * normals)).flat]


def finite_elements(sizes: tuple[int, int, int, int], chords: int, area_mm2: float) -> tuple[float, float, int]:
    """J, the peak stress under 1 N·m, and the number of elements."""
    sides, diameter_mm, radius_mm, wall_mm = sizes
    hole = rounded_polygon(sides, diameter_mm - 2 * wall_mm, radius_mm - wall_mm, chords)
    geometry = Geometry(Polygon(rounded_polygon(sides, diameter_mm, radius_mm, chords), [hole]))
    section = Section(geometry.create_mesh(area_mm2))
    section.calculate_geometric_properties()
    section.calculate_warping_properties()
    stress_mpa = section.calculate_stress(mzz=1e3).get_stress()[0]["sig_zxy_mzz"]
    return section.get_j(), float(stress_mpa.max()), len(section.elements)


def error(found: tuple[float, ...], reference: tuple[float, ...]) -> float:
    return max(abs(found[n] / reference[n] - 1) for n in (0, 1))


def main(program: str) -> None:
    print("| Section | Our error, % | Its error, % | Its elements | Its time over ours |")
    print("|---|---|---|---|---|")
    for name, sizes in SECTIONS.items():
        keys = ("sides", "inscribed_diameter_mm", "corner_radius_mm", "wall_mm")
        profile = {"shape": "polygon", **dict(zip(keys, sizes, strict=True))}
        bar = {"profile": profile, "torque_nm": 1, "length_mm": 1, "shear_modulus_mpa": 80000}
        our_s, result = drivecalc(program, {"kind": "tube_section", "input": bar})
        reference = finite_elements(sizes, *MESHES[-1])
        tried = [(finite_elements(sizes, *mesh), mesh) for mesh in MESHES[:-1]]
        good = [one for one in tried if error(one[0], reference) <= ACCURACY]
        theirs, mesh = min(good, key=lambda one: one[0][2]) if good else tried[-1]
        their_s, _ = timed(partial(finite_elements, sizes, *mesh), 5)
        errors = [
            error(one, reference) * 100 for one in ((result["torsion_constant_mm4"], result["max_shear_mpa"]), theirs)
        ]
        print(f"| {name} | {errors[0]:.3f} | {errors[1]:.3f} | {theirs[2]} | {their_s / our_s:.0f} |")


if __name__ == "__main__":
    main(sys.argv[1])
