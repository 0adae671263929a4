import { type AnyProblem, InputError, limits, type PlacedSphere, parseAnyProblem, radiusOf } from "@phipack/core";
import { isDecimal, losesDigits } from "../decimal.js";
import { lineError, quote } from "../messages.js";
import { enclosure, refusePeriodic } from "../particles/cell.js";
import type { Particle } from "../particles/particle.js";
import { dimensionOf } from "../particles/read.js";
import type { WrittenArrangement } from "../solution.js";
import { unitRatio } from "../units.js";
import { centerIn, type Spheres } from "./contents.js";
import { statedUnit } from "./convert.js";
import type { SolutionOptions } from "./options.js";
import { withOverrides } from "./overrides.js";

export interface FramedArrangement extends WrittenArrangement {
  /** Only for a particle file: whether its container is that of the options, or was put round it. */
  readonly frame?: "given" | "enclosing";
}

export const noCenters = (): InputError =>
  new InputError("This is not a solution, a .pac file or a particle file: it has no columns x and y.");

function particlesOf({ entries }: Spheres): Particle[] {
  if (entries.every(({ particle }) => !particle)) throw noCenters();
  return entries.map(({ particle, row, line = 0 }) => {
    if (!particle) throw lineError(line, `The sphere on line ${line} has no coordinates.`);
    if (row.count !== undefined)
      throw lineError(line, `The count on line ${line} must be 1, as the row has one centre.`);
    return particle;
  });
}

/** Converting would change the digits that are to be judged. */
function commonUnit(own: string | undefined, drawn: string | undefined): string | undefined {
  if (!own || !drawn || unitRatio(own, drawn) === 1) return own ?? drawn;
  throw new InputError(
    `The spheres are in ${quote(own)} and the drawing is in ${quote(drawn)}; give both in one unit.`,
    "unit",
  );
}

/** The container that the options give, and the digits of its size. */
function givenFrame({ container, drawing, size = drawing && 1 }: SolutionOptions): string {
  if (!container && !drawing) {
    const example = size === undefined ? "--container cube --size 10" : "--container cube";
    throw new InputError(`A particle file has no container of its own; add, for example, ${example}.`, "container");
  }
  if (size === undefined) throw new InputError("A particle file has no size of its own; add --size.", "size");
  if (isDecimal(String(size)) && Number(size) >= limits.smallestLength && Number(size) <= limits.largestLength)
    return String(size);
  throw new InputError(`size must be a number from ${limits.smallestLength} to ${limits.largestLength}.`, "size");
}

function noteFrame({ cell }: Spheres, { container, dimension }: AnyProblem, { onNote }: SolutionOptions): void {
  const low = cell?.low.slice(0, dimension) ?? [];
  if (/^(box|cube)$/.test(container.type) && low.some((end) => end !== 0)) {
    onNote?.(
      `The file's box starts at (${low.join(", ")}), but the ${container.type} starts at the origin, and nothing was moved.`,
    );
  }
}

/** The spheres of a particle file in the container of the options, with every digit kept for `verify`. */
export function arrange(file: Spheres, options: SolutionOptions): FramedArrangement {
  const { container, drawing, clearance, wallClearance, onNote } = options;
  const particles = particlesOf(file);
  const dimension = options.dimension ?? drawing?.dimension ?? dimensionOf(particles, onNote);
  const literals = new Map<string, string>();
  const keep = (decimal: string, path: string): number => {
    if (losesDigits(decimal)) literals.set(path, decimal);
    return Number(decimal);
  };
  const pins = particles.filter(({ isPinned }) => isPinned).length;
  const hasBins = particles.some(({ bin }) => bin !== undefined);
  const rows = particles.map((particle, i) => {
    keep(particle.size, `problem.spheres.${i}.${particle.measure}`);
    if (!particle.isPinned) return file.entries[i].row;
    return {
      ...file.entries[i].row,
      center: centerIn(particle, dimension).map((x, k) => keep(x, `problem.spheres.${i}.center.${k}`)),
    };
  });
  const spheres = particles.map(
    (particle, i): PlacedSphere => ({
      radius: radiusOf(rows[i]),
      center: centerIn(particle, dimension).map((x, k) => keep(x, `spheres.${i}.center.${k}`)),
      ...(rows[i].label && { label: rows[i].label }),
      ...((pins > 0 || hasBins || drawing) && { row: i }),
      ...(hasBins && { bin: particle.bin ?? 0 }),
    }),
  );
  const own =
    options.enclose && !container && !drawing && options.size === undefined ? enclosure(spheres, file.cell) : undefined;
  const size = own ? String(own.size) : givenFrame(options);
  const unit = commonUnit(statedUnit(file.unit, options.unit), drawing?.unit);
  const goal = hasBins ? "fewest" : pins > 0 || drawing ? "fit" : undefined;
  const draft = { ...(unit && { unit }), dimension, container: own?.container, spheres: rows };
  const given = {
    container,
    drawing,
    dimension,
    clearance,
    wallClearance,
    goal,
    size: goal && keep(size, "problem.size"),
  } as const;
  const problem = parseAnyProblem(withOverrides(draft, given));
  if (!own) noteFrame(file, problem, options);
  if (file.cell && !options.enclose) refusePeriodic(file.cell, spheres, onNote);
  else if (file.cell?.periodic.slice(0, dimension).includes(true))
    onNote?.("The file is periodic, which is not carried over.");
  if (pins > 0) onNote?.(`The file marks ${pins} of its spheres as pinned. They may cross walls and each other.`);
  const arrangement = { problem, size: keep(size, "size"), spheres } as WrittenArrangement["arrangement"];
  return { arrangement, literals, frame: own ? "enclosing" : "given" };
}
