"""The objective of `belt_design` in NumPy, for one belt, one place of the idler and one wire of a compression spring.

Points are complex numbers, and the lever's positions lie along an array. The names and the limits are those of
`src/drives/belt/design`.
"""

import copy
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from timing import Json

Points = NDArray[np.complex128]
Numbers = NDArray[np.float64]

GENES = 9
LENGTHS_TRIED = 5
INFEASIBLE = 1e3
UNBUILDABLE = 1e5
SIZE_WEIGHT = 0.4
PIN_MPA = 0.9 * 355 / 2
GAP_MM, ARM_MM = 10.0, 15.0
# The lever's positions: five over the stretch, then the farthest, then that at which the belt is fitted.
WORKING, FARTHEST, FITTING = slice(0, 5), 5, 6
# For each section of the tasks: its datum width, height, rim height, y₀, and the stiffness of one rib.
SECTIONS = {"HB": (14, 13, 4.2, 3.5, 195e3), "SPB": (14, 13, 3.5, 3.5, 165e3)}


def cross(a: Points, b: Points) -> Numbers:
    return (np.conj(a) * b).imag


def dot(a: Points, b: Points) -> Numbers:
    return (np.conj(a) * b).real


def between(low: float, high: float, share: float) -> float:
    return low + (high - low) * share


def on_grid(point: complex) -> complex:
    return complex(5 * round(point.real / 5), 5 * round(point.imag / 5))


def run(start: Points, start_radius: Numbers, end: Points, end_radius: Numbers) -> tuple[Points, Numbers]:
    """The way and the length of the belt's straight run between two circles with signed radii."""
    leg, rise = end - start, end_radius - start_radius
    length = np.sqrt(np.abs(leg) ** 2 - rise**2)
    return leg * (length - 1j * rise) / np.abs(leg) ** 2, length


def distance(a: Points, a_end: Points, b: Points, b_end: Points) -> Numbers:
    """Between line segments; negative if they cross."""

    def to_line(point: Points, start: Points, end: Points) -> Numbers:
        share = np.clip(dot(point - start, end - start) / (np.abs(end - start) ** 2 + 1e-12), 0, 1)
        return np.abs(point - start - share * (end - start))

    least = np.minimum(
        np.minimum(to_line(a, b, b_end), to_line(a_end, b, b_end)),
        np.minimum(to_line(b, a, a_end), to_line(b_end, a, a_end)),
    )
    straddles = cross(a_end - a, b - a) * cross(a_end - a, b_end - a) < 0
    return np.where(straddles & (cross(b_end - b, a - b) * cross(b_end - b, a_end - b) < 0), -least, least)


@dataclass
class Plan:
    belt_mm: float
    pivot: complex
    lever_mm: float
    arm_mm: float
    arm_deg: float
    anchor: complex
    coils: float
    free_mm: float
    preload_n: float
    bore_mm: float
    idler: complex
    cost: float


class Site:
    def __init__(self, drive: Json, result: Json) -> None:
        self.template, lever, belt = drive, drive["tensioner"], drive["belt"]
        width_mm, height_mm, rim_mm, back_mm, rib_n = SECTIONS[belt["section"]]
        self.index = [pulley["name"] for pulley in drive["pulleys"]].index(lever["pulley"])
        idler, turn = drive["pulleys"][self.index], 1 if drive["travel"] == "ccw" else -1
        is_back = idler.get("side") == "back"
        self.radius = turn * (-idler["diameter_mm"] / 2 - back_mm if is_back else idler["diameter_mm"] / 2)
        self.idler_rim = idler["diameter_mm"] / 2 + (height_mm if is_back else rim_mm)
        # The pulleys on the frame, from the one after the idler round to the one before it.
        fixed = drive["pulleys"][self.index + 1 :] + drive["pulleys"][: self.index]
        self.centres = np.array([complex(*pulley["centre_mm"]) for pulley in fixed])
        self.radii = turn * np.array([pulley["diameter_mm"] / 2 for pulley in fixed])
        self.rims, self.belt_radius = np.abs(self.radii) + rim_mm, 1.5 * height_mm
        self.ways, self.spans = run(self.centres, self.radii, np.roll(self.centres, -1), np.roll(self.radii, -1))
        self.starts = self.centres - 1j * self.ways * self.radii
        self.wraps = (turn * np.angle(self.ways / np.roll(self.ways, 1))) % (2 * np.pi)
        self.bare_mm = float(self.spans.sum() + np.abs(self.radii) @ self.wraps)
        stock = {choice["datum_length_mm"] for choice in result["belt"]["standard"]} | {belt["length_mm"]}
        self.belts = sorted(mm for mm in stock if 0.991 * mm - 2 * width_mm - 2 > self.bare_mm)[:LENGTHS_TRIED]
        self.allowance_mm = 2 * width_mm + 1
        self.tension_n = np.floor(result["tensioner"]["min_tension_n"])
        self.stiffness_n = rib_n * belt["ribs"]
        rises = np.array(result["load"]["new_belt"]["span_tensions_n"])
        self.load_strain = float((rises - rises.min()).mean() / self.stiffness_n)
        self.idler_kg, self.spacing_mm = lever["idler_mass_kg"], lever["bushes"]["spacing_mm"]
        coil = lever["spring"]["coil"]
        self.wire_mm, self.outer_mm = coil["wire_mm"], coil["outer_diameter_mm"]
        self.coil_rate = result["spring"]["rate_n_per_mm"] * coil["coils"]
        self.most_n = np.floor(result["spring"]["coil"]["allowed_force_n"])
        self.own_belt_and_coils = (belt["length_mm"], coil["coils"])
        beside = [(self.index + step) % len(drive["pulleys"]) for step in (-1, 1)]
        self.own_wrap_deg = min(result["load"]["pulleys"][index]["least_wrap_deg"] for index in beside)
        if lever["spring"]["kind"] != "compression":
            raise SystemExit("the model has only compression springs")

    def bend(self, centre: Points) -> tuple[Points, Numbers, Numbers, Numbers]:
        """The ways and lengths of the idler's two runs, their turns from the straight span, and the belt's length."""
        first = run(self.centres[-1], self.radii[-1], centre, self.radius)
        second = run(centre, self.radius, self.centres[0], self.radii[0])
        ways, lengths = np.array([first[0], second[0]]), np.array([first[1], second[1]])
        turns = np.angle(ways / self.ways[-1])
        arcs = (self.radii[-1] - self.radius) * turns[0] + (self.radius - self.radii[0]) * turns[1]
        return ways, lengths, turns, self.bare_mm - self.spans[-1] + lengths.sum(axis=0) + arcs

    def cost_of(self, band_pct: float, size_mm: float, belt_mm: float, coils: float) -> float:
        mass_kg = 7.85e-6 * np.pi**2 / 4 * self.wire_mm**2 * (self.outer_mm - self.wire_mm) * (coils + 2)
        size = (size_mm + 2 * (belt_mm - self.bare_mm)) / (self.bare_mm / 4)
        return float(band_pct + SIZE_WEIGHT * (size + mass_kg / (1.5e-6 * self.tension_n * self.bare_mm)))

    def lever(self, belt_mm: float, along: float, tilt: float, size: float) -> tuple[complex, float, Points] | None:
        """The pivot, the lever's length, and the vector to the idler at each position."""
        share, press = between(0.1, 0.9, along), -1j * self.ways[-1] * np.sign(self.radius)
        depth = np.sqrt(2 * (belt_mm - self.bare_mm) * self.spans[-1] * share * (1 - share)) - abs(self.radius)
        aim = self.starts[-1] + self.ways[-1] * self.spans[-1] * share + press * depth
        for _ in range(3):
            ways, _, _, length = self.bend(aim)
            aim += press * (belt_mm - length) / dot(ways[0] - ways[1], press)
        square = 1j * (ways[0] - ways[1]) / abs(ways[0] - ways[1]) * (1 if tilt >= 0.5 else -1)
        shortest = self.idler_rim + ARM_MM + GAP_MM
        longest = max(abs(self.centres[0] - self.centres[-1]) / 2, 3 * shortest)
        free = aim + square * np.exp(1j * between(-1.1, 1.1, 2 * tilt % 1)) * between(shortest, longest, size)
        if not np.isfinite(free):
            return None
        pivot = on_grid(free)
        lever_mm = 5 * round(abs(aim - pivot) / 5)
        shares = [*np.linspace(1, 1.015, 5), 1.018 + self.load_strain, 0.991 - self.allowance_mm / belt_mm]
        wanted, arms = belt_mm * np.array(shares), np.full(7, (aim - pivot) / abs(aim - pivot) * lever_mm)
        for _ in range(8):
            ways, _, _, length = self.bend(pivot + arms)
            take_up = cross(arms, ways[0] - ways[1])
            if np.abs(wanted - length).max() < 0.01:
                presses = (cross(ways[0], ways[1]) * self.radius > 0) & (take_up * take_up[0] > 0)
                return (pivot, lever_mm, arms) if presses.all() else None
            arms = arms * np.exp(1j * np.clip((wanted - length) / take_up, -0.6, 0.6))
        return None

    def band_pct(self, plan: Plan, arms: Points, points: Points, weights_n: tuple[float, float]) -> float:
        """`weights_n` are those of the idler and of the lever."""
        ways, lengths, _, _ = self.bend(plan.pivot + arms)
        gradient, to_anchor, swing, rate = (
            ways[0] - ways[1],
            plan.anchor - plan.pivot,
            1j * arms,
            self.coil_rate / plan.coils,
        )
        reach = np.abs(to_anchor - points)
        pull, take_up, weight = (to_anchor - points) / reach, cross(arms, gradient), weights_n[0] + weights_n[1] / 2
        arm, force = cross(points, pull), plan.preload_n + rate * (reach - reach[0])
        tension = (force * arm - weight * arms.real) / take_up
        by_runs = 1j * ways * dot(1j * ways, swing) / lengths
        by_idler, per_reach, per_take_up = by_runs.sum(axis=0), rate * arm / take_up, tension / take_up
        moment_slope = force * (arm**2 - dot(points, to_anchor)) / reach - rate * arm**2 + weight * arms.imag
        per_length = (moment_slope - tension * (dot(by_idler, swing) - dot(gradient, arms))) / take_up**2
        per_new_length, carried = per_reach * arm[0] / take_up[0], arms / arms[0]

        def by_length(now: Points, when_new: Points) -> Points:
            return -(now * per_length + when_new * per_new_length)

        def by_spring(end: Points) -> Points:
            return (1j * end - pull * arm) * force / reach / take_up + pull * per_reach

        anchor, before, after = by_spring(points) - pull[0] * per_reach, self.ways[-2], self.ways[0]
        slopes = [
            anchor,
            by_spring(to_anchor) - carried * pull[0] * per_reach,
            by_length(gradient, gradient[0]) - by_idler * per_take_up - anchor,
            by_length(gradient, carried * gradient[0])
            - (by_idler - 1j * gradient) * per_take_up
            - weights_n[0] / take_up,
            by_length(before - ways[0], before - ways[0, 0]) + by_runs[0] * per_take_up,
            by_length(ways[1] - after, ways[1, 0] - after) + by_runs[1] * per_take_up,
            (per_length + per_new_length) * np.linalg.norm([0.003 * plan.belt_mm, *np.diff(self.ways[:-1])]),
            0.05 * (force - plan.preload_n) * arm / take_up,
            0.03 * plan.preload_n * arm / take_up,
        ]
        reaction = np.abs(pull * force - gradient * tension - 1j * sum(weights_n))
        half = np.linalg.norm(slopes, axis=0) + 0.15 * plan.bore_mm / 2 * reaction / np.abs(take_up)
        low_n, high_n = max((tension - half).min(), 0), (tension + half).max()
        return float(100 * (high_n - low_n) / (high_n + low_n))

    def crowding_mm(self, plan: Plan, arms: Points, points: Points, spring_mm: Numbers) -> float:
        """Each part, as a line with a radius, against each thing that it must keep clear of, at every position."""
        idler, pins, still = plan.pivot + arms, plan.pivot + points, np.ones(7)
        ways, lengths, _, _ = self.bend(idler)
        contacts = idler - 1j * ways * self.radius
        far = plan.anchor + (plan.anchor - pins) / np.abs(plan.anchor - pins) * (spring_mm + GAP_MM)
        pivot, anchor = plan.pivot * still, plan.anchor * still
        parts = [(pivot, pivot, max(plan.bore_mm, ARM_MM)), (pins, pins, ARM_MM)]
        spring = [(pins, anchor, ARM_MM), (anchor, far, self.outer_mm / 2)]
        wheel = [(idler, idler, self.idler_rim)]
        runs = [
            (contacts[n], contacts[n] + sign * ways[n] * lengths[n], self.belt_radius) for n, sign in ((0, -1), (1, 1))
        ]
        pulleys = [(centre * still, centre * still, rim) for centre, rim in zip(self.centres, self.rims, strict=True)]
        ends = self.starts + self.ways * self.spans
        spans = [(self.starts[n] * still, ends[n] * still, self.belt_radius) for n in range(len(ends) - 1)]
        groups = [
            (wheel + parts + spring, pulleys + spans),
            (parts + spring, wheel + runs),
            (parts[:1], spring),
            ([(pivot, idler, ARM_MM), (pivot, pins, ARM_MM)], pulleys),
            (runs[:1], pulleys[:-1]),
            (runs[1:], pulleys[1:]),
        ]
        pairs = [(one, other) for ones, others in groups for one in ones for other in others]
        gaps = distance(*np.array([[*one[:2], *other[:2]] for one, other in pairs]).transpose(1, 0, 2))
        # The spring is let off while the belt is fitted.
        gaps[[any(body is part for body in pair for part in spring) for pair in pairs], FITTING] = np.inf
        return float(np.maximum(GAP_MM + np.array([[one[2] + other[2]] for one, other in pairs]) - gaps, 0).sum())

    def plan(self, genes: Numbers) -> Plan | None:
        stock, along, tilt, size, arm_share, arm_angle, spring_tilt, reach_share, softness = genes
        belt_mm = self.belts[min(int(stock * len(self.belts)), len(self.belts) - 1)]
        if not (lever := self.lever(belt_mm, along, tilt, size)):
            return None
        pivot, lever_mm, arms = lever
        arm_mm = 5 * round(max(between(0.15, 1.2, arm_share) * lever_mm, 60) / 5)
        arm_deg = round(between(-180, 180, arm_angle))
        points = arms * np.exp(1j * np.radians(arm_deg)) * arm_mm / lever_mm
        ways, _, turns, _ = self.bend(pivot + arms)
        take_up, tilted = cross(arms, ways[0] - ways[1]), np.exp(1j * between(-1.1, 1.1, spring_tilt))
        rough_n = self.tension_n * abs(take_up[0]) / arm_mm / tilted.real
        coils = float(np.clip(round(2 * self.coil_rate * between(30, 600, softness) / rough_n) / 2, 3, 1e3))
        reach_mm = abs(points[FARTHEST] - points[0]) + 500 * reach_share
        anchor = on_grid(pivot + points[0] + 1j * points[0] / arm_mm * np.sign(take_up[0]) * tilted * reach_mm)
        reach = np.abs(anchor - pivot - points)
        arm, rate = cross(points, anchor - pivot - points) / reach, self.coil_rate / coils
        if not (arm * take_up > 0)[:FITTING].all():
            return None
        weights_n = (9.81 * self.idler_kg, 9.81 * np.ceil(0.038 * lever_mm) / 10)
        needed = (self.tension_n * take_up + (weights_n[0] + weights_n[1] / 2) * arms.real) / arm
        gains = rate * (reach - reach[0])
        forces = np.ceil((needed - gains)[WORKING].max()) + gains
        solid_mm, range_n = (coils + 2) * self.wire_mm, forces[0] - forces[4]
        gaps_mm = 1.65 * coils * (0.0015 * (self.outer_mm - self.wire_mm) ** 2 / self.wire_mm + 0.1 * self.wire_mm)
        free_mm = 5 * np.ceil((solid_mm + max(forces[0] / 0.77, 3.1 * range_n, forces[0] + gaps_mm * rate) / rate) / 5)
        greatest_n = (free_mm - solid_mm) * rate
        reaction_n = np.abs((anchor - pivot - points) / reach * forces - (ways[0] - ways[1]) * self.tension_n)[
            WORKING
        ].max()
        bores = np.array([12, 16, 20, 25, 30, 35, 40, 50, 60, 80, 100])
        holds = (25 * bores >= lever_mm) & (
            32 * reaction_n * (self.spacing_mm + bores) / 2 / np.pi / bores**3 <= PIN_MPA
        )
        bore_mm = float(bores[np.argmax(holds)])
        plan = Plan(
            belt_mm, pivot, lever_mm, arm_mm, arm_deg, anchor, coils, free_mm, forces[0], bore_mm, pivot + arms[0], 0
        )

        spring_mm = free_mm - forces / rate
        band_pct = self.band_pct(plan, arms[WORKING], points[WORKING], weights_n)
        plan.cost = self.cost_of(band_pct, lever_mm + arm_mm + reach[0] + spring_mm[0], belt_mm, coils)
        wraps = self.wraps[[-1, 0], None] + np.sign(self.radii[0]) * np.array([[1], [-1]]) * turns[:, WORKING]
        short_deg = 90.5 - np.degrees(wraps.min())
        excesses_n = [greatest_n - self.most_n, 0.315 * greatest_n - forces[4], 0.1 * greatest_n - forces[FARTHEST]]
        from_dead_centre = (np.abs(take_up) / lever_mm / np.abs(ways[0] - ways[1]))[[0, FARTHEST]].min()
        shares = [*(np.array(excesses_n) / self.most_n), free_mm / self.outer_mm / 10 - 1]
        shares += [1 - reach[FARTHEST] / 50, 1 - from_dead_centre / 0.342]
        excess = 100 * np.maximum(shares, 0).sum() + self.crowding_mm(plan, arms, points, spring_mm)
        plan.cost += 0.04 * max(short_deg + 29.5, 0)
        plan.cost += (20 + short_deg / 10 if short_deg > 0 else 0) + (INFEASIBLE + excess if excess > 0 else 0)
        return plan

    def cost(self, genes: Numbers) -> float:
        with np.errstate(all="ignore"):
            plan = self.plan(genes)
        return float(plan.cost) if plan and np.isfinite(plan.cost) else UNBUILDABLE

    def drive(self, genes: Numbers) -> Json:
        """As a `belt_drive` input."""
        plan, drive = self.plan(genes), copy.deepcopy(self.template)
        assert plan
        lever, drive["belt"]["length_mm"] = drive["tensioner"], plan.belt_mm
        drive["pulleys"][self.index]["centre_mm"] = [plan.idler.real, plan.idler.imag]
        lever |= {"pivot_mm": [plan.pivot.real, plan.pivot.imag], "anchor_mm": [plan.anchor.real, plan.anchor.imag]}
        lever |= {"lever_mm": plan.lever_mm, "spring_arm_mm": plan.arm_mm, "spring_arm_deg": plan.arm_deg}
        lever["lever_weight"] = {"mass_kg": np.ceil(0.038 * plan.lever_mm) / 10}
        lever["bushes"] |= {"diameter_mm": plan.bore_mm, "length_mm": plan.bore_mm}
        lever["spring"] |= {"preload_n": plan.preload_n, "free_length_mm": plan.free_mm}
        lever["spring"]["coil"]["coils"] = plan.coils
        return drive
