"""A load played beside exudyn, at the coarsest of its steps that is within 0.5 %; and how our time and memory grow."""

import cmath
import contextlib
import math
import sys
from functools import partial

import numpy as np

from growth import cost
from timing import Json, drivecalc, project_text, timed

# Its faster build, without range checks, must be asked for before it is imported.
sys.exudynFast = True
with contextlib.redirect_stdout(sys.stderr):
    import exudyn
    import exudyn.itemInterface as item
    from exudyn.advancedUtilities import CreateSymbolicUserFunction

ACCURACY = 0.005
# The coarsest first. The last is the reference.
STEPS_S = [5e-3, 4e-3, 2.5e-3, 2e-3, 1.6e-3, 1.25e-3, 1e-3, 8e-4, 5e-4, 4e-4, 2.5e-4, 2e-4, 1e-4, 5e-5]

# A combine's drive, clockwise, with every pulley inside the belt. Points are complex, in metres.
NAMES = ["driver", "idler", "driven"]
CENTRES = [0j, 0.531 + 0.281j, 1.515 + 0j]
RADII_M = [0.1, 0.1, 0.2]
INERTIAS_KG_M2 = [0.07, 0.07, 3.0]
PIVOT, SPRING_POINT, ANCHOR = 0.88 + 0.17j, 1.035 + 0.086j, 0.3 - 0.066j
IDLER_KG, LEVER_KG_M2, RATE_N_PER_M, PRELOAD_N = 12.0, 0.2, 7900.0, 1455.0
RIBS, RIB_STIFFNESS_N, DAMPING_S = 3, 195e3, 1e-3
WEIGHT_N = IDLER_KG * 9.81
# Once in each period a wad of crop raises the torque, holds it and lets it fall.
WORKING_NM, PEAK_NM = 100.0, 190.0
LEAD_S, RISE_S, HOLD_S, PERIOD_S, WADS = 0.1, 0.02, 0.08, 1.0, 60
# An end of exudyn's rope counts no wrap, so each goes on round its pulley and ends on a tangent. Its rate changes as
# the pulleys pay it out, unless it is long: stubs of 0.3 m put the least tension 2 % out.
STUB_M, STUB_WRAP_RAD = 30.0, 1.0
# As many as a thinned record has.
RECORD_POINTS = 10_000


def spans() -> list[complex]:
    """Each from the pulley that it leaves to the next."""
    found = []
    for n in range(3):
        between, growth_m = CENTRES[(n + 1) % 3] - CENTRES[n], RADII_M[(n + 1) % 3] - RADII_M[n]
        slant_rad = math.asin(growth_m / abs(between))
        found.append(between * cmath.rect(math.cos(slant_rad), slant_rad))
    return found


SPANS = spans()
HEADINGS = [span / abs(span) for span in SPANS]
ARCS_M = [RADII_M[n] * (cmath.phase(HEADINGS[n - 1] / HEADINGS[n]) % math.tau) for n in range(3)]


def tension_at_rest_n() -> float:
    def moment(point: complex, force: complex) -> float:
        return ((point - PIVOT).conjugate() * force).imag

    pull = PRELOAD_N * (ANCHOR - SPRING_POINT) / abs(ANCHOR - SPRING_POINT)
    held_nm = moment(SPRING_POINT, pull) + moment(CENTRES[1], -1j * WEIGHT_N)
    return held_nm / moment(CENTRES[1], HEADINGS[0] - HEADINGS[1])


def wads() -> list[list[float]]:
    times_s = np.cumsum([LEAD_S, RISE_S, HOLD_S, RISE_S])
    corners = list(zip(times_s, [WORKING_NM, PEAK_NM, PEAK_NM, WORKING_NM], strict=True))
    points = [[wad * PERIOD_S + time_s, torque_nm] for wad in range(WADS) for time_s, torque_nm in corners]
    return [[0, WORKING_NM], *points, [WADS * PERIOD_S, WORKING_NM]]


def record(minutes: int) -> list[list[float]]:
    torques_nm = np.random.default_rng(1).uniform(WORKING_NM, 1.3 * WORKING_NM, RECORD_POINTS)
    return np.column_stack([np.linspace(0, 60 * minutes, RECORD_POINTS), torques_nm]).tolist()


def calculation(points: list[list[float]], inertia_kg_m2: float | None = None) -> Json:
    """With no stretch, so that one belt is played. An inertia is given to every pulley and to the lever."""

    def mm(point: complex) -> list[float]:
        return [1e3 * point.real, 1e3 * point.imag]

    pulleys = [
        {"name": name, "centre_mm": mm(at), "diameter_mm": 2e3 * radius_m, "inertia_kg_m2": inertia_kg_m2 or own}
        for name, at, radius_m, own in zip(NAMES, CENTRES, RADII_M, INERTIAS_KG_M2, strict=True)
    ]
    belt = {
        "section": "HB",
        "length_mm": 1e3 * (sum(map(abs, SPANS)) + sum(ARCS_M)),
        "stretch_pct": 0,
        "ribs": RIBS,
        "stiffness_n": RIB_STIFFNESS_N,
        "damping_s": DAMPING_S,
    }
    tensioner = {
        "pulley": "idler",
        "idler_mass_kg": 0 if inertia_kg_m2 else IDLER_KG,
        "lever_inertia_kg_m2": inertia_kg_m2 or LEVER_KG_M2,
        "pivot_mm": mm(PIVOT),
        "spring_point_mm": mm(SPRING_POINT),
        "anchor_mm": mm(ANCHOR),
        "spring": {"action": "pull", "rate_n_per_mm": RATE_N_PER_M / 1e3, "preload_n": PRELOAD_N, "max_force_n": 2800},
    }
    load = {
        "driver": "driver",
        "speed_rpm": 1100,
        "outputs": [{"pulley": "driven", "torque_nm": WORKING_NM}],
        "history": {"pulley": "driven", "points": points},
    }
    drive = {"travel": "cw", "pulleys": pulleys, "belt": belt, "tensioner": tensioner, "load": load}
    return {"kind": "belt_drive", "input": drive}


def wad_force_n(_system: exudyn.MainSystem, time_s: exudyn.symbolic.Real, _load: float) -> exudyn.symbolic.Real:
    """The load of `wads`, in symbols, so that exudyn calls no Python while it solves."""
    symbolic = exudyn.symbolic
    since_s = symbolic.mod(time_s, PERIOD_S) - LEAD_S
    share = symbolic.max(symbolic.min(symbolic.min(since_s, 2 * RISE_S + HOLD_S - since_s) / RISE_S, 1.0), 0.0)
    return (WORKING_NM + (PEAK_NM - WORKING_NM) * share) / -RADII_M[2]


def xyz(point: complex) -> list[float]:
    return [point.real, point.imag, 0.0]


class Peer:
    """The drive in exudyn, in balance with the first torque."""

    def __init__(self) -> None:
        self.container = exudyn.SystemContainer()
        self.system = system = self.container.AddSystem()
        turn, idler, driven = (system.AddNode(item.Node1D(referenceCoordinates=[0])) for _ in range(3))
        inertia_kg_m2 = LEVER_KG_M2 + IDLER_KG * abs(CENTRES[1] - PIVOT) ** 2
        self.ground = system.AddObject(item.ObjectGround())
        self.lever = system.AddObject(
            item.Rotor1D(inertia=inertia_kg_m2, nodeNumber=turn, referencePosition=xyz(PIVOT))
        )
        system.AddObject(item.Mass1D(mass=INERTIAS_KG_M2[2] / RADII_M[2] ** 2, nodeNumber=driven))
        # The idler's stubs turn with the lever, so its rim's travel is counted from the lever.
        spin = np.array([-1, 1 / RADII_M[1]])
        masses = INERTIAS_KG_M2[1] * np.outer(spin, spin)
        system.AddObject(item.ObjectGenericODE2(nodeNumbers=[turn, idler], massMatrix=masses))
        nodes = [system.AddNode(item.NodePointGround()), idler, driven]
        rims = [system.AddMarker(item.MarkerNodeCoordinate(nodeNumber=node, coordinate=0)) for node in nodes]
        spring = item.SpringDamper(
            markerNumbers=[self.marker(SPRING_POINT, True), self.marker(ANCHOR, False)],
            stiffness=RATE_N_PER_M,
            referenceLength=abs(ANCHOR - SPRING_POINT) - PRELOAD_N / RATE_N_PER_M,
        )
        system.AddObject(spring)
        system.AddLoad(item.Force(markerNumber=self.marker(CENTRES[1], True), loadVector=[0, -WEIGHT_N, 0]))
        self.force = CreateSymbolicUserFunction(system, wad_force_n, "loadUserFunction", itemTypeName="LoadCoordinate")
        system.AddLoad(item.LoadCoordinate(markerNumber=rims[2], loadUserFunction=self.force))
        kinds, stored = exudyn.OutputVariableType, {"storeInternal": True, "writeToFile": False}
        sensors = [
            item.SensorObject(objectNumber=self.rope(span, rims), outputVariableType=kinds.ForceLocal, **stored)
            for span in range(3)
        ]
        sensors.append(item.SensorNode(nodeNumber=turn, outputVariableType=kinds.Coordinates, **stored))
        self.sensors = [system.AddSensor(sensor) for sensor in sensors]
        system.Assemble()
        self.settings = exudyn.SimulationSettings()
        self.settings.solution.file.write = False
        self.settings.staticSolver.verboseMode = self.settings.timeIntegration.verboseMode = 0
        self.settings.staticSolver.loadStepDuration = LEAD_S / 2
        system.SolveStatic(self.settings, updateInitialValues=True)

    def marker(self, point: complex, is_on_lever: bool) -> exudyn.MarkerIndex:
        body, origin = (self.lever, PIVOT) if is_on_lever else (self.ground, 0)
        return self.system.AddMarker(item.MarkerBodyRigid(bodyNumber=body, localPosition=xyz(point - origin)))

    def rope(self, span: int, rims: list[exudyn.MarkerIndex]) -> exudyn.ObjectIndex:
        def stub(pulley: int, way: int) -> exudyn.MarkerIndex:
            heading = HEADINGS[span] * cmath.rect(1, -way * STUB_WRAP_RAD)
            return self.marker(CENTRES[pulley] + heading * (1j * RADII_M[pulley] + way * STUB_M), pulley == 1)

        ends = [span, (span + 1) % 3]
        sheaves, radii_m = [self.marker(CENTRES[end], end == 1) for end in ends], [RADII_M[end] for end in ends]
        rate_n_per_m = RIBS * RIB_STIFFNESS_N / (abs(SPANS[span]) + sum(ARCS_M[end] for end in ends) / 2)
        free_m = abs(SPANS[span]) + 2 * STUB_M + STUB_WRAP_RAD * sum(radii_m) - tension_at_rest_n() / rate_n_per_m
        rope = item.ReevingSystemSprings(
            markerNumbers=[stub(ends[0], -1), *sheaves, stub(ends[1], 1), *(rims[end] for end in ends)],
            hasCoordinateMarkers=True,
            coordinateFactors=[1, -1],
            stiffnessPerLength=rate_n_per_m * free_m,
            dampingPerLength=DAMPING_S * rate_n_per_m * free_m,
            regularizationForce=-1,
            referenceLength=free_m,
            sheavesAxes=exudyn.Vector3DList([[0, 0, -1]] * 4),
            sheavesRadii=[0, *radii_m, 0],
        )
        return self.system.AddObject(rope)

    def play(self, step_s: float) -> np.ndarray:
        """Each span's least tension, then each one's greatest, and the lever's swing in degrees."""
        integration = self.settings.timeIntegration
        integration.endTime, integration.numberOfSteps = WADS * PERIOD_S, round(WADS * PERIOD_S / step_s)
        integration.newton.useModifiedNewton = True
        self.settings.solution.sensors.writePeriod = step_s
        self.system.SolveDynamic(self.settings, solverType=exudyn.DynamicSolverType.TrapezoidalIndex2)
        *tensions_n, turns_rad = (self.system.GetSensorStoredData(sensor)[:, 1] for sensor in self.sensors)
        return np.array([*np.min(tensions_n, 1), *np.max(tensions_n, 1), math.degrees(np.ptp(turns_rad))])


def beside_peer(program: str) -> None:
    our_s, result = drivecalc(program, calculation(wads()))
    response, peer = result["response"], Peer()
    tensions_n = np.array(response["min_tensions_n"] + response["max_tensions_n"]) - result["load"]["centrifugal_n"]
    reference = peer.play(STEPS_S[-1])

    def error(found: np.ndarray) -> float:
        return float(np.abs(found / reference - 1).max())

    step_s = next(step_s for step_s in STEPS_S if error(peer.play(step_s)) <= ACCURACY)
    their_s, theirs = timed(partial(peer.play, step_s), 5)
    errors = [100 * error(found) for found in (np.append(tensions_n, response["swing_deg"]), theirs)]
    print("| Load | Our error, % | Its error, % | Its step, ms | Its time over ours |")
    print("|---|---|---|---|---|")
    print(
        f"| {WADS} wads in {WADS * PERIOD_S:g} s | {errors[0]:.2f} | {errors[1]:.2f} | {1e3 * step_s:g} "
        f"| {their_s / our_s:.1f} |"
    )


def growth(program: str) -> None:
    records = {f"{minutes} min": calculation(record(minutes)) for minutes in (1, 10, 60)}
    records["10 min, inertias of 10⁻⁷ kg·m²"] = calculation(record(10), 1e-7)
    print("| Record | Time, s | Peak memory, MB |")
    print("|---|---|---|")
    for name, played in records.items():
        time_s, peak = cost(program, "run", project_text([played]))
        # macOS counts bytes, and Linux kilobytes.
        print(f"| {name} | {time_s:.2f} | {peak / (2**20 if sys.platform == 'darwin' else 2**10):.0f} |")


def main(program: str) -> None:
    beside_peer(program)
    print()
    growth(program)


if __name__ == "__main__":
    main(sys.argv[1])
