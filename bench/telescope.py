"""A PTO shaft's shaking beside opentorsion, and its tubes' walls beside plane-strain finite elements in scikit-fem."""

import sys
from dataclasses import dataclass

import cytriangle
import numpy as np
import opentorsion
import shapely
import skfem
from numpy.typing import NDArray
from skfem.helpers import dot, grad, sym_grad
from skfem.models.elasticity import linear_elasticity, linear_stress
from skfem.models.poisson import laplace

from timing import Json, drivecalc

ANGLES_DEG, SPEED_RPM, IMPLEMENT_KG_M2, DAMPING = (20, 10), 540, 1.5, 0.05
# The engine's inertia, and the line's stiffness in N·m/°.
LINES = [(None, 5000), (None, 1340), (None, 680), (None, 340), (None, 80), (4, 4000), (4, 250), (4, 60)]
STEADY_KG_M2 = 1e9
SAMPLES, HARMONICS = 720, np.arange(2, 13, 2)

SHEAR_MODULUS_MPA, POISSON_RATIO = 80_000, 0.3
LAME = (2 * SHEAR_MODULUS_MPA * POISSON_RATIO / (1 - 2 * POISSON_RATIO), SHEAR_MODULUS_MPA)
# Chords to a quarter circle, the greatest element, and the width over which a contact presses.
CHORDS, AREA_MM2, PATCH_MM = 48, 0.03, 1.0


def shaking(engine_kg_m2: float | None, stiffness_nm_per_deg: float) -> tuple[float, float]:
    """The natural frequency, and the greatest added torque over a turn. The joints' lead strains the shaft."""
    stiffness, inertias = np.degrees(stiffness_nm_per_deg), [engine_kg_m2 or STEADY_KG_M2, IMPLEMENT_KG_M2]
    disks = [opentorsion.Disk(node, inertia) for node, inertia in enumerate(inertias)]
    line = opentorsion.Assembly([opentorsion.Shaft(0, 1, k=stiffness)], disks)
    natural_rad_s = np.sqrt(np.abs(line.undamped_modal_analysis()[0]).max())
    damper = 2 * DAMPING * stiffness / natural_rad_s
    line = opentorsion.Assembly([opentorsion.Shaft(0, 1, k=stiffness, c=damper)], disks)

    turn = np.arange(SAMPLES) * 2 * np.pi / SAMPLES
    first, second = np.cos(np.radians(ANGLES_DEG))
    lead = np.unwrap(np.arctan2(np.sin(turn) * second, np.cos(turn) * first)) - turn
    leads, omegas = np.fft.rfft(lead)[HARMONICS] * 2 / SAMPLES, HARMONICS * SPEED_RPM * np.pi / 30
    impedance = stiffness + 1j * omegas * damper
    angles, _ = line.ss_response(np.outer([-1, 1], impedance * leads), omegas)
    torques = impedance * (angles[0] + leads - angles[1])
    return natural_rad_s / 2 / np.pi, np.abs((np.exp(1j * np.outer(turn, HARMONICS)) @ torques).real).max()


def compare_lines(program: str) -> None:
    print("| Engine | Twice the speed over the frequency | Our Hz | Its Hz | Our torque, N·m | Its | Difference, % |")
    print("|---|---|---|---|---|---|---|")
    for engine_kg_m2, stiffness in LINES:
        inertia = {"implement_kg_m2": IMPLEMENT_KG_M2, "tractor_kg_m2": engine_kg_m2, "stiffness_nm_per_deg": stiffness}
        shaft = {"joint_angles_deg": ANGLES_DEG, "speed_rpm": SPEED_RPM, "inertia": inertia}
        ours = drivecalc(program, {"kind": "cardan", "input": shaft})[1]["inertia"]
        our_hz, our_nm = ours["natural_frequency_hz"], ours["added_torque_nm"]
        hz, nm = shaking(engine_kg_m2, stiffness)
        engine = f"{engine_kg_m2} kg·m²" if engine_kg_m2 else "steady"
        figures = f"{our_hz:.4f} | {hz:.4f} | {our_nm:.1f} | {nm:.1f} | {(our_nm / nm - 1) * 100:+.1f}"
        print(f"| {engine} | {SPEED_RPM / 30 / hz:.2f} | {figures} |")


@dataclass
class Pair:
    """The surface on which the tubes slide, with one of its equal contacts. Points are complex numbers."""

    name: str
    profile: Json
    tubes: Json
    surface: shapely.Polygon
    contact: complex
    normal: complex
    contacts: int


def grown(shape: shapely.Polygon, *steps_mm: float) -> shapely.Polygon:
    for step_mm in steps_mm:
        shape = shape.buffer(step_mm, quad_segs=CHORDS)
    return shape


def disc(centre: complex, radius_mm: float) -> shapely.Polygon:
    return shapely.Point(centre.real, centre.imag).buffer(radius_mm, quad_segs=max(CHORDS, round(8 * radius_mm)))


def walls(inner_mm: float, outer_mm: float, **details: float) -> Json:
    return {"inner_wall_mm": inner_mm, "outer_wall_mm": outer_mm, **details}


def trilobe(over_mm: float, base_mm: float, lobe_mm: float, tubes: Json) -> Pair:
    """With hollow flanks, each of which touches two lobes and the base circle."""
    pitch_mm, ways = over_mm / 2 - lobe_mm, np.exp(2j * np.pi * np.arange(3) / 3)
    flank_mm = (base_mm**2 / 4 + pitch_mm**2 - pitch_mm * base_mm / 2 - lobe_mm**2) / (pitch_mm + 2 * lobe_mm - base_mm)
    centre = (base_mm / 2 + flank_mm) * np.exp(1j * np.pi / 3)
    normal = (centre - pitch_mm) / abs(centre - pitch_mm)
    lobe = pitch_mm + lobe_mm * np.exp(1j * np.angle(normal) * np.linspace(-1, 1, 2 * CHORDS, endpoint=False))
    sweep = 2 * np.pi / 3 - 2 * np.angle(normal)
    flank = centre - flank_mm * normal * np.exp(1j * sweep * np.linspace(0, 1, CHORDS, endpoint=False))
    surface = shapely.Polygon([(at.real, at.imag) for at in np.outer(ways, np.r_[lobe, flank]).flat])
    profile = {"shape": "trilobe", "over_lobes_mm": over_mm, "base_diameter_mm": base_mm, "lobe_radius_mm": lobe_mm}
    return Pair(f"Three-lobed {over_mm}/{base_mm}/{lobe_mm}", profile, tubes, surface, flank[0], normal, 3)


def square(flats_mm: float, tubes: Json) -> Pair:
    radius_mm = tubes["corner_radius_mm"]
    half_mm, profile = flats_mm / 2 - radius_mm, {"shape": "square", "across_flats_mm": flats_mm}
    surface = grown(shapely.box(-half_mm, -half_mm, half_mm, half_mm), radius_mm)
    return Pair(f"Square {flats_mm}, corners {radius_mm}", profile, tubes, surface, half_mm + 0.5j * flats_mm, 1j, 4)


def lemon(over_mm: float, base_mm: float, tubes: Json) -> Pair:
    lobe_mm, normal, fillet_mm = (over_mm - base_mm) / 2, np.exp(1j * np.pi / 4), tubes["fillet_mm"]
    discs = shapely.union_all([disc(0, base_mm / 2), disc(base_mm / 2, lobe_mm), disc(-base_mm / 2, lobe_mm)])
    profile = {"shape": "lemon", "over_lobes_mm": over_mm, "base_diameter_mm": base_mm}
    surface = grown(discs, fillet_mm, -fillet_mm)
    return Pair(f"Lemon {over_mm}/{base_mm}", profile, tubes, surface, base_mm / 2 + lobe_mm * normal, normal, 2)


PAIRS = [
    trilobe(54, 34, 9, walls(4, 3.5)),
    trilobe(54, 34, 9, walls(2, 2)),
    square(40, walls(4, 3.5, corner_radius_mm=8)),
    lemon(48, 39, walls(3, 3, fillet_mm=1)),
    lemon(41, 34.5, walls(4, 3, fillet_mm=1)),
]


def meshed(metal: shapely.Polygon, hole: shapely.Polygon) -> skfem.MeshTri:
    rings = [np.array(shape.simplify(2e-4).exterior.segmentize(0.25).coords[:-1]) for shape in (metal, hole)]
    starts = (0, len(rings[0]))
    ends = [start + np.arange(len(ring)) for start, ring in zip(starts, rings, strict=True)]
    segments = np.vstack([np.c_[one, np.roll(one, -1)] for one in ends])
    plan = {"vertices": np.vstack(rings).tolist(), "segments": segments.tolist(), "holes": [[0.0, 0.0]]}
    mesh = cytriangle.triangulate(plan, f"pq30a{AREA_MM2}")
    return skfem.MeshTri(np.array(mesh["vertices"]).T.copy(), np.array(mesh["triangles"]).T.copy())


def distance(ring: shapely.LinearRing, at: NDArray) -> NDArray:
    return shapely.distance(ring, shapely.points(*at))


def other_face(pair: Pair, way: int, wall_mm: float) -> shapely.Polygon:
    """`way` is +1 for the outer tube, and −1 for the inner."""
    fillet_mm = way * pair.tubes.get("fillet_mm", 0)
    return grown(pair.surface, way * wall_mm, fillet_mm, -fillet_mm)


def finite_elements(pair: Pair, way: int, wall_mm: float) -> tuple[float, float, float]:
    """For 1 N/mm at each contact: the give of the wall's middle, and the greatest stress along the face opposite to the
    contacts, and along either face farther than half a wall from them."""
    other = other_face(pair, way, wall_mm)
    metal, hole = (other, pair.surface) if way > 0 else (pair.surface, other)
    mesh = meshed(metal, hole)
    scalar = skfem.Basis(mesh, skfem.ElementTriP2())
    basis = scalar.with_element(skfem.ElementVector(skfem.ElementTriP2()))
    faces = skfem.FacetBasis(mesh, basis.elem, intorder=8)
    turns = np.exp(2j * np.pi * np.arange(pair.contacts) / pair.contacts)
    points, forces = pair.contact * turns, way * pair.normal * turns
    on_faces = np.tensordot([1, 1j], faces.global_coordinates().value, 1)

    pressure = np.maximum(1 - (np.abs(on_faces - points[:, None, None]) * 2 / PATCH_MM) ** 2, 0)
    traction = np.tensordot(forces / (pressure * faces.dx).sum(axis=(1, 2)), pressure, 1)
    pressing = skfem.LinearForm(lambda v, _: traction.real * v[0] + traction.imag * v[1]).assemble(faces)

    # The curl of a potential that is 1 on the hole and 0 outside is an even flow round the wall.
    potential, edge = scalar.zeros(), scalar.get_dofs().flatten()
    potential[edge] = distance(hole.exterior, scalar.doflocs[:, edge]) < 0.01
    potential = skfem.solve(*skfem.condense(laplace.assemble(scalar), x=potential, D=edge))
    slope = grad(scalar.interpolate(potential))
    flow = skfem.LinearForm(lambda v, _: slope[1] * v[0] - slope[0] * v[1]).assemble(basis)
    spin = basis.project(lambda x: np.array([-x[1], x[0]]))
    flow *= -(pressing @ spin) / (flow @ spin)

    # The loads balance, so a faint spring is enough to hold the wall still.
    spring = 1e-6 * skfem.BilinearForm(lambda u, v, _: dot(u, v)).assemble(basis)
    moved = skfem.solve(linear_elasticity(*LAME).assemble(basis) + spring, pressing + flow)
    middles = points + forces * wall_mm / 2
    probes = scalar.probes(np.array([middles.real, middles.imag]))
    x_mm, y_mm = (probes @ moved[part] for part in basis.split_indices())
    give_mm = (x_mm @ forces.real + y_mm @ forces.imag + flow @ moved) / pair.contacts

    stress, along = linear_stress(*LAME)(sym_grad(faces.interpolate(moved))), faces.normals[::-1] * [[[1]], [[-1]]]
    along_mpa = np.abs(np.average(np.einsum("ij...,i...,j...", stress, along, along), axis=1, weights=faces.dx))
    centres = on_faces.mean(axis=1)
    is_opposite = distance(other.exterior, np.array([centres.real, centres.imag])) < 0.01
    is_clear = np.abs(centres - points[:, None]).min(axis=0) > wall_mm / 2
    return give_mm, along_mpa[is_opposite].max(), along_mpa[is_clear].max()


def compare_pairs(program: str) -> None:
    print("| Pair | Tube, wall | Our give, µm | Its | Our stress, MPa | Its, opposite face | Its, either face |")
    print("|---|---|---|---|---|---|---|")
    for pair in PAIRS:
        tubes = {**pair.tubes, "length_mm": 500, "overlap_mm": 200}
        shaft = {"profile": pair.profile, "torque_nm": 100, "tubes": tubes}
        _, result = drivecalc(program, {"kind": "cardan", "input": shaft})
        ours = result["pair"]
        for tube, way in (("inner", -1), ("outer", 1)):
            wall_mm = pair.tubes[f"{tube}_wall_mm"]
            area_mm2 = abs(other_face(pair, way, wall_mm).area - pair.surface.area)
            assert abs(area_mm2 / result["tubes"][tube]["area_mm2"] - 1) < 1e-3, "both must have the same section"
            # All for 100 N/mm.
            give_mm, opposite_mpa, either_mpa = 100 * np.array(finite_elements(pair, way, wall_mm))
            our_mm, our_mpa = (
                ours[tube][key] * 100 / ours["contact_n_per_mm"] for key in ("give_mm", "bending_stress_mpa")
            )
            figures = (
                f"{our_mm * 1e3:.2f} | {give_mm * 1e3:.2f} | {our_mpa:.1f} | {opposite_mpa:.1f} | {either_mpa:.1f}"
            )
            print(f"| {pair.name} | {tube}, {wall_mm} | {figures} |")


def main(program: str) -> None:
    compare_lines(program)
    print()
    compare_pairs(program)


if __name__ == "__main__":
    main(sys.argv[1])
