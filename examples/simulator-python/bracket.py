"""A cantilever bracket: a plate on tapered ribs, with a load at its tip.

Each line of input is a design: thickness, root depth and tip depth in mm, and the number of ribs.
Each line of output is its mass in g, its stiffness in kN/mm, and two constraints.
Lengths are in mm and forces in N. The constants are typical of aluminium, for illustration.
"""

import math
import sys

LENGTH = 200.0
PLATE_WIDTH = 60.0
PLATE_THICKNESS = 2.0
LOAD = 2000.0
YOUNG = 70e3
POISSON = 0.33
SHEAR = YOUNG / (2 * (1 + POISSON))
DENSITY = 2.7e-3
ALLOWED_STRESS = 160.0
BUCKLING_SAFETY = 1.5
SLICES = 200


def section(web_width: float, depth: float) -> tuple[float, float, float]:
    """Area, second moment, and the distance from the neutral axis to the ribs' free edge."""
    plate = PLATE_WIDTH * PLATE_THICKNESS
    web = web_width * depth
    plate_centre = depth + PLATE_THICKNESS / 2
    axis = (web * depth / 2 + plate * plate_centre) / (web + plate)
    inertia = web * (depth**2 / 12 + (axis - depth / 2) ** 2)
    inertia += plate * (PLATE_THICKNESS**2 / 12 + (plate_centre - axis) ** 2)
    return web + plate, inertia, axis


def simulate(thickness: float, root: float, tip: float, ribs: int) -> list[float]:
    """Sums mass and Timoshenko compliance over slices, and finds the worst slice."""
    step = LENGTH / SLICES
    mass = compliance = peak = 0.0
    safety = math.inf
    for index in range(SLICES):
        arm = (index + 0.5) * step
        depth = tip + (root - tip) * arm / LENGTH
        area, inertia, edge = section(ribs * thickness, depth)
        mass += DENSITY * area * step
        compliance += (arm**2 / (YOUNG * inertia) + 1.2 / (SHEAR * ribs * thickness * depth)) * step
        stress = LOAD * arm * edge / inertia
        peak = max(peak, stress)
        # A rib buckles as a long plate with one edge held and the other free.
        critical = 0.57 * math.pi**2 * YOUNG / (12 * (1 - POISSON**2)) * (thickness / depth) ** 2
        safety = min(safety, critical / stress)
    return [mass, 1e-3 / compliance, peak / ALLOWED_STRESS - 1, safety / BUCKLING_SAFETY - 1]


def main() -> None:
    for line in sys.stdin:
        thickness, root, tip, ribs = line.split()
        # Without the flush the answer would wait in a buffer, and the optimiser for the answer.
        print(*simulate(float(thickness), float(root), float(tip), int(ribs)), flush=True)


if __name__ == "__main__":
    main()
