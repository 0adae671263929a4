import type { Arrangement, ContainerPlugin, PlacedSphere } from "@phipack/core";
import { createContainer } from "@phipack/geometry";
import { textFormat } from "./format.js";

/** A 2D packing lies in the plane z = 0. */
function position({ center: [x, y, z = 0] }: PlacedSphere): string {
  return `${x} ${y} ${z}`;
}

/** The least and greatest x, y and z of a box round the container and the spheres, even those that stick out. */
function cell({ problem, size, spheres }: Arrangement, plugin: ContainerPlugin): number[][] {
  const { low, high } = createContainer(problem, plugin).bounds(size);
  return [0, 1, 2].map((k) => [
    spheres.reduce((least, { center, radius }) => Math.min(least, (center[k] ?? 0) - radius), low[k] ?? 0),
    spheres.reduce((most, { center, radius }) => Math.max(most, (center[k] ?? 0) + radius), high[k] ?? 0),
  ]);
}

export const xyzr = textFormat({
  extension: ".xyzr",
  summary: "Rows of x y z r, for YADE and other DEM codes",
  mostDimensions: 3,
  lines: ({ spheres }) => spheres.map((sphere) => `${position(sphere)} ${sphere.radius}`),
});

export const xyz = textFormat({
  extension: ".xyz",
  summary: "Extended XYZ with a radius column, for OVITO and ASE",
  mostDimensions: 3,
  lines(solution, container) {
    const ranges = cell(solution, container);
    const [a, b, c] = ranges.map(([low, high]) => high - low);
    const box = `Lattice="${a} 0 0 0 ${b} 0 0 0 ${c}" Origin="${ranges.map(([low]) => low).join(" ")}"`;
    return [
      String(solution.spheres.length),
      `${box} Properties=species:S:1:pos:R:3:radius:R:1 pbc="F F F"`,
      // The species must be an element. Which one means nothing.
      ...solution.spheres.map((sphere) => `C ${position(sphere)} ${sphere.radius}`),
    ];
  },
});

export const vtk = textFormat({
  extension: ".vtk",
  summary: "Legacy VTK points with a radius scalar, for ParaView",
  mostDimensions: 3,
  lines: ({ spheres }) => [
    "# vtk DataFile Version 3.0\nSpheres packed by phipack\nASCII\nDATASET POLYDATA",
    `POINTS ${spheres.length} double`,
    ...spheres.map(position),
    `VERTICES ${spheres.length} ${2 * spheres.length}`,
    ...spheres.map((_, i) => `1 ${i}`),
    `POINT_DATA ${spheres.length}\nSCALARS radius double 1\nLOOKUP_TABLE default`,
    ...spheres.map(({ radius }) => String(radius)),
  ],
});

export const lammps = textFormat({
  extension: ".lmp",
  summary: "A LAMMPS data file for atom_style sphere",
  mostDimensions: 3,
  lines: (solution, container) => [
    `Spheres packed by phipack\n\n${solution.spheres.length} atoms\n1 atom types\n`,
    ...cell(solution, container).map(([low, high], k) => `${low} ${high} ${"xyz"[k]}lo ${"xyz"[k]}hi`),
    "\nAtoms # sphere\n",
    // id, type, diameter, density, position.
    ...solution.spheres.map((sphere, i) => `${i + 1} 1 ${2 * sphere.radius} 1 ${position(sphere)}`),
  ],
});
