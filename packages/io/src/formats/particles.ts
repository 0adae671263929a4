import { type AnyArrangement, type ContainerPlugin, type PlacedSphere, radiusOf } from "@phipack/core";
import { pinnedFlags } from "@phipack/core/internal";
import { createContainer } from "@phipack/geometry";
import { type Box, periodsOf } from "@phipack/geometry/internal";
import { each, textFormat } from "./format.js";
import { boxAround } from "./spheres.js";

const capacity = { mostDimensions: 3 } as const;

/** A 2D packing lies in the plane z = 0. */
function position({ center: [x, y, z = 0] }: PlacedSphere): string {
  return `${x} ${y} ${z}`;
}

/**
 * A box in three dimensions. A periodic axis runs over exactly one period. Any other holds the container and the
 * spheres, even those that stick out.
 */
function cell({ problem, size, spheres }: AnyArrangement, plugin: ContainerPlugin): Box & { periodic: boolean[] } {
  const { low, high } = createContainer(problem, plugin).bounds(size);
  // Even without spheres, a 2D cell needs some thickness.
  const half = spheres.length > 0 ? 0 : radiusOf(problem.spheres[0]);
  const box = boxAround({ low: [low[0], low[1], low[2] ?? -half], high: [high[0], high[1], high[2] ?? half] }, spheres);
  const periods = periodsOf(problem, plugin, size) ?? [];
  return {
    low: box.low.map((end, k) => (periods[k] ? 0 : end)),
    high: box.high.map((end, k) => periods[k] || end),
    periodic: [0, 1, 2].map((k) => Boolean(periods[k])),
  };
}

/**
 * ASE's cell always starts at the origin, and the centres must not move. So an axis that starts elsewhere gets no length,
 * and a box with such an axis is written only if another is periodic.
 */
function lattice({ low, high, periodic }: ReturnType<typeof cell>): string {
  const [x, y, z] = high.map((end, k) => (low[k] === 0 ? end : 0));
  return periodic.includes(true) || (x && y && z) ? `Lattice="${x} 0 0 0 ${y} 0 0 0 ${z}" Origin="0 0 0" ` : "";
}

/** 1 for each pinned sphere and 0 for each other, if any is pinned. */
function pinColumn(solution: AnyArrangement): number[] | undefined {
  const flags = pinnedFlags(solution);
  return flags.includes(true) ? flags.map(Number) : undefined;
}

export const xyzr = textFormat({
  extension: ".xyzr",
  summary: "Rows of x y z r, for YADE and other DEM codes",
  ...capacity,
  lines: ({ spheres }) => each(spheres, (sphere) => `${position(sphere)} ${sphere.radius}`),
});

export const xyz = textFormat({
  extension: ".xyz",
  summary: "Extended XYZ with a radius column, for OVITO and ASE",
  ...capacity,
  *lines(solution, container) {
    const box = cell(solution, container);
    const pbc = box.periodic.map((repeats) => (repeats ? "T" : "F")).join(" ");
    const pins = pinColumn(solution);
    yield String(solution.spheres.length);
    yield `${lattice(box)}Properties=species:S:1:pos:R:3:radius:R:1${pins ? ":pinned:I:1" : ""} pbc="${pbc}"`;
    // The species must be an element. Which one means nothing.
    yield* each(solution.spheres, (sphere, i) => `C ${position(sphere)} ${sphere.radius}${pins ? ` ${pins[i]}` : ""}`);
  },
});

export const vtk = textFormat({
  extension: ".vtk",
  summary: "Legacy VTK points with a radius scalar, for ParaView",
  ...capacity,
  *lines(solution, container) {
    const { spheres } = solution;
    const pins = pinColumn(solution);
    yield "# vtk DataFile Version 3.0\nSpheres packed by phipack\nASCII\nDATASET POLYDATA";
    if (solution.problem.periodic?.includes(true)) {
      const { low, high, periodic } = cell(solution, container);
      yield `FIELD FieldData 2\ncell 6 1 double\n${low.map((least, k) => `${least} ${high[k]}`).join(" ")}`;
      yield `periodic 3 1 int\n${periodic.map(Number).join(" ")}`;
    }
    yield `POINTS ${spheres.length} double`;
    yield* each(spheres, position);
    yield `VERTICES ${spheres.length} ${2 * spheres.length}`;
    yield* each(spheres, (_, i) => `1 ${i}`);
    yield `POINT_DATA ${spheres.length}\nSCALARS radius double 1\nLOOKUP_TABLE default`;
    yield* each(spheres, ({ radius }) => String(radius));
    if (!pins) return;
    // Readers skip a second SCALARS unless told otherwise, but not a FIELD.
    yield `FIELD FieldData 1\npinned 1 ${pins.length} int`;
    yield* each(pins, String);
  },
});

export const lammps = textFormat({
  extension: ".lmp",
  summary: "A LAMMPS data file for atom_style sphere",
  ...capacity,
  *lines(solution, container) {
    const { spheres } = solution;
    const { low, high, periodic } = cell(solution, container);
    // A data file has no place for the boundaries, so its title gives the command. In 2D, LAMMPS wants z periodic.
    const boundary = periodic.map((repeats, k) => (repeats || k === solution.problem.dimension ? "p" : "f")).join(" ");
    const title = `Spheres packed by phipack${periodic.includes(true) ? `, for: boundary ${boundary}` : ""}`;
    const pins = pinColumn(solution);
    yield `${title}\n\n${spheres.length} atoms\n${pins ? 2 : 1} atom types\n`;
    yield* low.map((least, k) => `${least} ${high[k]} ${"xyz"[k]}lo ${"xyz"[k]}hi`);
    if (spheres.length > 0) yield "\nAtoms # sphere\n";
    // id, type, diameter, density, position.
    yield* each(spheres, (sphere, i) => `${i + 1} ${1 + (pins?.[i] ?? 0)} ${2 * sphere.radius} 1 ${position(sphere)}`);
  },
});
