"""Runs bench-vortex or bench-box in PySPH, and prints its fluid particle-steps per second as the last line.

Usage: peer.py vortex|box STEPS [PySPH's options]. Both use PySPH's own transport-velocity scheme, which is Slush's
method, with the quintic kernel and h = dx. The first steps, which hold PySPH's start-up, are not timed.
"""

import sys
import time

import numpy
from pysph.base.nnps import DomainManager
from pysph.base.utils import get_particle_array
from pysph.solver.application import Application
from pysph.sph.scheme import TVFScheme

UNTIMED_STEPS = 2


class Peer(Application):
    """The cases of test-data/cases/bench-*.yaml: unit size and density, nu = 0.01, c = 10, dt = dx / 44."""

    def __init__(self, closed: bool) -> None:
        self.closed = closed
        self.cells = 64 if closed else 400
        self.axes = "xyz" if closed else "xy"
        self.clock: list[float] = []
        super().__init__()

    def create_scheme(self) -> TVFScheme:
        walls = ["wall"] if self.closed else []
        return TVFScheme(
            ["fluid"], walls, dim=len(self.axes), rho0=1.0, c0=10.0, nu=0.01, p0=100.0, pb=100.0,
            h0=1 / self.cells, gz=-1.0 if self.closed else 0.0,
        )

    def configure_scheme(self) -> None:
        self.scheme.configure_solver(dt=1 / self.cells / 44, tf=1.0)

    def create_domain(self) -> DomainManager | None:
        if self.closed:
            return None
        return DomainManager(xmin=0, xmax=1, ymin=0, ymax=1, periodic_in_x=True, periodic_in_y=True)

    def create_particles(self) -> list:
        margin = 3 if self.closed else 0
        shape = (self.cells + 2 * margin,) * len(self.axes)
        points = (numpy.indices(shape).reshape(len(shape), -1)[::-1] - margin + 0.5) / self.cells
        wet = (abs(points - 0.5) < 0.5).all(axis=0)
        if self.closed:
            fluid = points[:, wet] + numpy.random.default_rng(1).uniform(-0.01, 0.01, (3, wet.sum())) / self.cells
            sine, cosine = numpy.sin(numpy.pi * fluid), numpy.cos(numpy.pi * fluid)
            sets = [
                self.array("fluid", fluid, u=0.1 * sine[0] * cosine[2], w=-0.1 * cosine[0] * sine[2]),
                self.array("wall", points[:, ~wet]),
            ]
        else:
            sine, cosine = numpy.sin(2 * numpy.pi * points), numpy.cos(2 * numpy.pi * points)
            sets = [self.array("fluid", points, u=-cosine[0] * sine[1], v=sine[0] * cosine[1])]
        self.scheme.setup_properties(sets)
        for each in sets:
            each.V[:] = self.cells ** len(self.axes)  # PySPH keeps the inverse of the volume under this name.
        return sets

    def array(self, name: str, points: numpy.ndarray, **velocity: numpy.ndarray) -> object:
        place = {axis: numpy.ascontiguousarray(row) for axis, row in zip(self.axes, points)}
        mass = float(self.cells) ** -len(self.axes)
        return get_particle_array(name=name, h=1 / self.cells, m=mass, rho=1.0, **place, **velocity)

    def post_step(self, solver: object) -> None:
        self.clock.append(time.perf_counter())

    def rate(self) -> float:
        timed = self.clock[UNTIMED_STEPS - 1:]
        return self.cells ** len(self.axes) * (len(timed) - 1) / (timed[-1] - timed[0])


if __name__ == "__main__":
    peer = Peer(closed=sys.argv[1] == "box")
    steps = str(int(sys.argv[2]) + UNTIMED_STEPS)
    peer.run(["--openmp", "--cache-nnps", "--disable-output", "--quiet", "--max-steps", steps, *sys.argv[3:]])
    print(peer.rate())
