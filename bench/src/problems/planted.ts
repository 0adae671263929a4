// Problems that are made from a packing, so that an answer to each is known. The number alone decides the problem.
import {
  type ContainerSpec,
  createRandom,
  findPlugin,
  type GoalName,
  type Random,
  type SphereRow,
} from "@phipack/core";
import { createContainer, createSampler, createWallBatch } from "@phipack/geometry";
import { type AnyProblem, builtins, type PlacedSphere } from "phipack";
import { type Shape, simpleLayout } from "./simple-layouts.js";

export interface Planted {
  /** `lattice` and `exact` are simple layouts of equal spheres. In `grown`, each is as large as its random place allows. */
  readonly family: "lattice" | "exact" | "grown";
  readonly problem: AnyProblem & { readonly goal: GoalName };
  /** The known answer. */
  readonly size: number;
  readonly spheres: readonly PlacedSphere[];
}

interface Packed {
  readonly shape: Shape;
  readonly size: number;
  readonly rows: readonly (SphereRow & { readonly centers: readonly (readonly number[])[] })[];
  readonly pins?: readonly SphereRow[];
}

const pick = <Item>(random: Random, items: readonly Item[]): Item => items[random.integer(items.length)];
const short = (x: number): number => Number(x.toPrecision(4));
const between = (random: Random, low: number, high: number): number => short(low + (high - low) * random.next());
/** A whole number of thousandths, at a power of ten, as the decimal that a user would write. */
const decimal = (thousandths: number, exponent: number): number => Number(`${thousandths}e${exponent - 3}`);

/** A rectangle or a block between two corners, as a drawing. */
function drawnBox(low: readonly number[], high: readonly number[]): ContainerSpec {
  const corner = (bits: number): number[] => low.map((least, k) => ((bits >> k) & 1 ? high[k] : least));
  if (low.length === 2) return { type: "outline", points: [0, 1, 3, 2].map(corner) };
  const faces = [
    [0, 1, 3, 2],
    [4, 5, 7, 6],
    [0, 1, 5, 4],
    [2, 3, 7, 6],
    [0, 2, 6, 4],
    [1, 3, 7, 5],
  ];
  const triangles = faces.flatMap(([a, b, c, d]) => [
    [a, b, c],
    [a, c, d],
  ]);
  return { type: "mesh", vertices: [0, 1, 2, 3, 4, 5, 6, 7].map(corner), triangles };
}

/** A plate with a notch and a hole, or a block with a dent, some way from the origin. */
function drawnShape(random: Random, n: number, length: () => number, unit: number): ContainerSpec {
  const offset = pick(random, [0, 0, 1e3, -1e6]) * unit;
  const sides = Array.from({ length: n }, () => 2 * length());
  const at = (...shares: number[]): number[] => shares.map((share, k) => offset + share * sides[k]);
  if (random.next() < 0.4) return drawnBox(at(...sides.map(() => 0)), at(...sides.map(() => 1)));
  if (n === 3) {
    const triangles = [
      [0, 2, 1],
      [0, 1, 3],
      [0, 3, 2],
      [1, 2, 4],
      [2, 3, 4],
      [3, 1, 4],
    ];
    return {
      type: "mesh",
      vertices: [at(0, 0, 0), at(2, 0, 0), at(0, 2, 0), at(0, 0, 2), at(0.5, 0.5, 0.5)],
      triangles,
    };
  }
  const points = [at(0, 0), at(1, 0), at(1, 0.5), at(0.6, 0.5), at(0.6, 1), at(0, 1)];
  return { type: "outline", points, holes: [[at(0.2, 0.2), at(0.4, 0.2), at(0.3, 0.4)]] };
}

/** A container for spheres of radius about `unit`, with room for a few along each axis, or for little more than one. */
function randomShape(random: Random, n: number, unit: number): { shape: Shape; size: number } {
  const widest = 1.15 + 9 / n ** 1.1;
  const half = (): number => short(unit * between(random, 1.05, pick(random, [1.3, widest, widest])));
  const ratio = (): number => between(random, 0.3, 2);
  const list = (count: number, item: () => number): number[] => Array.from({ length: count }, item);
  const tall = 2 * half() * pick(random, [1, 1, 3]);
  const choices: (() => [ContainerSpec, number])[] = [
    () => [{ type: "cube" }, 2 * half()],
    () => [{ type: "box", base: list(n - 1, () => 2 * half()) }, tall],
    () => [{ type: "box", base: new Array(n - 1).fill(2 * half()) }, tall],
    () => [{ type: "ball" }, 1.3 * half()],
    () => [{ type: "ellipsoid", semiAxes: list(n, () => between(random, 1, 1.6)) }, half()],
    () => [{ type: "cylinder", radius: half() }, tall],
    () => [{ type: "cylinder", radius: 2 * half() + unit, innerRadius: short(unit * ratio()) }, tall],
    () => [{ type: "cone", slope: ratio() / 2, baseRadius: pick(random, [0, half()]) }, tall],
    () => [{ type: "paraboloid", p: short(unit * ratio()) }, tall],
    () => [{ type: "hyperboloid", a: half(), b: 2 * half() }, tall],
    () => [{ type: "hourglass", a: short(unit * ratio()), b: 2 * half(), waist: half() }, tall],
    ...(n <= 3 ? [(): [ContainerSpec, number] => [drawnShape(random, n, half, unit), pick(random, [1, 1, 1.5])]] : []),
  ];
  const [container, size] = pick(random, choices)();
  const gap = (): number => (random.next() < 0.2 ? short(0.2 * unit * random.next()) : 0);
  const mayRepeat = ["cube", "box", "cylinder"].includes(container.type) && random.next() < 0.3;
  const repeats = (axis: number): boolean => (container.type !== "cylinder" || axis === n - 1) && random.next() < 0.8;
  const periodic = Array.from({ length: n }, (_, axis) => mayRepeat && repeats(axis));
  const clearance = { pair: gap(), wall: gap(), lid: gap() };
  return {
    shape: { dimension: n, container, clearance, ...(periodic.includes(true) && { periodic }) },
    size: short(size),
  };
}

/** The fullest simple layout at a random size, in a container that is then shrunk until it has at most 0.2% to spare. */
function lattice(random: Random, n: number, exponent: number, most: number): Packed | undefined {
  const radius = decimal(pick(random, [1000, 1000, 150, 3700]), exponent);
  const { shape, size: first } = randomShape(random, n, radius);
  let [size, centers] = [first, simpleLayout(shape, first, radius, most)];
  if (!centers || centers.length < 2) return undefined;
  for (let step = 0.25; step > 0.001; ) {
    const smaller = Number((size * (1 - step)).toPrecision(6));
    const found = simpleLayout(shape, smaller, radius, most);
    if (found && found.length >= centers.length) [size, centers] = [smaller, found];
    else step /= 2;
  }
  return { shape, size, rows: [{ radius, centers }] };
}

/** A grid that touches every wall, in decimals that doubles do not hold. */
function exact(random: Random, n: number, exponent: number, most: number): Packed | undefined {
  const radius = 5 * (1 + random.integer(200));
  const [pair, wall] = [0, 0].map(() => (random.next() < 0.3 ? 10 * random.integer(30) : 0));
  const type = pick(random, ["box", "cube", "periodic", "cylinder", ...(n <= 3 ? ["drawn", "drawn"] : [])]);
  const across = (): number => (random.next() < 3 / n ? 1 + random.integer(5) : 1);
  const same = across();
  const counts = Array.from({ length: n }, (_, k) => {
    if (type === "cube" || type === "periodic") return same;
    return type === "cylinder" && k < n - 1 ? 1 : across();
  });
  const total = counts.reduce((product, count) => product * count);
  if (total > most) return undefined;
  const inset = type === "periodic" ? pair / 2 : wall;
  const sides = counts.map((count) => count * (2 * radius + pair) - pair + 2 * inset);
  const low = sides.map((side, k) => {
    if (type === "drawn") return pick(random, [0, 1013800, -9013600, 512_345_678_900]);
    return type === "cylinder" && k < n - 1 ? -side / 2 : 0;
  });
  const write = (x: number): number => decimal(x, exponent);
  const centers = Array.from({ length: total }, (_, at) =>
    counts.map((count, k) => {
      const index = Math.floor(at / counts.slice(0, k).reduce((product, one) => product * one, 1)) % count;
      return write(low[k] + inset + radius + index * (2 * radius + pair));
    }),
  );
  const containers: Record<string, ContainerSpec> = {
    box: { type, base: sides.slice(0, -1).map(write) },
    cylinder: { type, radius: write(sides[0] / 2) },
    drawn: drawnBox(
      low.map(write),
      low.map((least, k) => write(least + sides[k])),
    ),
  };
  const shape = {
    dimension: n,
    container: containers[type] ?? { type: "cube" },
    clearance: { pair: write(pair), wall: write(wall), lid: write(wall) },
    ...(type === "periodic" && { periodic: counts.map(() => true) }),
  };
  const row = random.next() < 0.5 ? { radius: write(radius) } : { diameter: write(2 * radius) };
  return { shape, size: type === "drawn" ? 1 : write(sides[n - 1]), rows: [{ ...row, centers }] };
}

function grown(random: Random, n: number, exponent: number): Packed | undefined {
  const unit = decimal(1000, exponent);
  const { shape, size } = randomShape(random, n, unit);
  const { pair = 0, wall = 0, lid = 0 } = shape.clearance ?? {};
  const container = createContainer(shape, findPlugin(builtins, "container", shape.container.type));
  const { low, high } = container.bounds(size);
  const margin = 1e-13 * Math.max(...[...low, ...high].map(Math.abs));
  const periods = high.map((length, k) => (shape.periodic?.[k] ? length : Infinity));
  const distance = (a: readonly number[], b: readonly number[]): number =>
    Math.hypot(...a.map((x, k) => Math.min(Math.abs(x - b[k]), periods[k] - Math.abs(x - b[k]))));
  const batch = { ...createWallBatch(n, 1), size };
  const sample = createSampler(container, size, random);
  const placed: { radius: number; center: number[]; wallClearance?: number }[] = [];
  for (let tries = pick(random, [1, 2, 5, 60]); tries > 0; tries--) {
    sample(batch.centers, 0);
    const center = [...batch.centers];
    const own = random.next() < 0.1 ? { wallClearance: short(0.1 * unit * random.next()) } : {};
    const toWalls = container.walls.map((one) => {
      one.evaluate(batch);
      return batch.phi[0] - (one.clearance === "lid" ? lid : (own.wallClearance ?? wall));
    });
    const toOthers = placed.map((other) => distance(center, other.center) - other.radius - pair);
    const radius = Math.min(...toWalls, ...toOthers, (Math.min(...periods) - pair) / 2) - margin;
    if (radius > 1e-3 * unit) placed.push({ radius, center, ...own });
  }
  const pins = placed.splice(1, random.next() < 0.4 ? random.integer(placed.length) : 0);
  return placed.length > 0
    ? { shape, size, pins, rows: placed.map(({ center, ...row }) => ({ ...row, centers: [center] })) }
    : undefined;
}

/** A pin far larger than the container, that comes up to the lowest sphere from below. */
function hugePin(random: Random, { shape, rows }: Packed): SphereRow[] {
  if (shape.periodic) return [];
  const up = shape.dimension - 1;
  const radii = rows.map(({ radius, diameter }) => radius ?? (diameter as number) / 2);
  const lowest = Math.min(...rows.flatMap(({ centers }, row) => centers.map((center) => center[up] - radii[row])));
  const radius = radii[0] * pick(random, [1e3, 1e5]);
  const [under] = rows[0].centers;
  return [{ radius, center: under.with(up, lowest - (shape.clearance?.pair ?? 0) - radius - 1e-3 * radii[0]) }];
}

function pose(random: Random, family: Planted["family"], packed: Packed, goal: GoalName): Planted | undefined {
  const { shape, size, rows } = packed;
  const pins = [...(packed.pins ?? []), ...(random.next() < 0.15 ? hugePin(random, packed) : [])];
  // Pins would move with a drawing as it is scaled.
  if (goal === "smallest" && pins.length > 0 && ["outline", "mesh"].includes(shape.container.type)) return undefined;
  const copies = goal === "fewest" ? 1 + random.integer(3) : 1;
  const hasValues = goal === "fill" && (shape.dimension > 6 || random.next() < 0.5);
  const valued = (): SphereRow => (hasValues ? { value: pick(random, [1, 1, 0.7, 3, 1e15, 1e40]) } : {});
  const listed = rows.map(({ centers, ...row }): SphereRow => {
    if (goal !== "fill") return { ...row, count: copies * centers.length };
    const isAny = rows.length === 1 && family !== "grown" && random.next() < 0.7;
    if (isAny) return { ...row, ...valued(), count: "any" };
    return { ...row, ...valued(), count: centers.length, ...(random.next() < 0.2 && { required: true }) };
  });
  const spheres = [
    ...rows.flatMap(({ radius, diameter, centers }, row) =>
      Array.from({ length: copies }, (_, bin) =>
        centers.map((center) => ({ radius: radius ?? (diameter as number) / 2, center, row, bin })),
      ).flat(),
    ),
    ...pins.map(({ radius, center }, at) => ({ radius, center, row: rows.length + at }) as PlacedSphere),
  ];
  const all = [...listed, ...pins.map((pin) => ({ ...pin, ...valued() }))];
  return { family, problem: { ...shape, goal, ...(goal !== "smallest" && { size }), spheres: all }, size, spheres };
}

export interface Choices {
  readonly goals?: readonly GoalName[];
  readonly dimensions?: readonly number[];
  readonly families?: readonly Planted["family"][];
  /** The most spheres in one container. */
  readonly most?: number;
}

export function planted(number: number, choices: Choices = {}): Planted {
  const { goals = ["smallest", "fit", "fill", "fewest"], families = ["lattice", "lattice", "exact", "grown"] } =
    choices;
  const { dimensions = [2, 2, 2, 3, 3, 3, 4, 5, 6, 8, 10, 12, 16, 24, 32], most = 300 } = choices;
  const random = createRandom(number);
  const [goal, family, n] = [pick(random, goals), pick(random, families), pick(random, dimensions)];
  for (;;) {
    const exponent = pick(random, [0, 0, 0, -6, 3, 7]);
    const packed = { lattice, exact, grown }[family](random, n, exponent, most);
    const found = packed && pose(random, family, packed, goal);
    if (found) return found;
  }
}
