// Free parameters against the best rows by hand at any width, and the goal largest against smallest and closed forms.
// usage: node bench/dist/unknowns.js [widths] [largest] [--time 10] [--largest-time 3] [--workers 2] [--seeds 1] [--save DIR]
import type { AnyProblem, GoalSolution, Problem, Solution } from "phipack";
import { gapText, printHead, printRow, readArguments, solveSeeds } from "./lib/harness.js";
import { inBox } from "./problems/hand-layouts.js";

const defaults = { time: "10", "largest-time": "3", workers: "2", seeds: "1", save: "" };
const { flags, chosen } = readArguments(defaults);

interface Coil {
  readonly count: number;
  readonly diameter: number;
  readonly widths: readonly [number, number];
  readonly pair?: number;
  readonly wall?: number;
  /** A sheet has the wall clearance at both ends, and a coil has none at its lid. */
  readonly isSheet?: boolean;
}

/** The least area of rows, over a fine grid of widths and every width that rows fill exactly. */
function areaByHand({ count, diameter, widths, pair = 0, wall = 0, isSheet }: Coil): number {
  const [pitch, across, along] = [diameter + pair, diameter + 2 * wall, diameter + (isSheet ? 2 : 1) * wall];
  const [least, most] = widths.map((width) => Math.max(0, Math.min(count, (width - across) / pitch)));
  const spans = Array.from({ length: 1001 }, (_, at) => least + ((most - least) * at) / 1000);
  for (let rows = 0; rows <= 2 * most; rows++) {
    spans.push(rows / 2);
    for (let square = 0; square <= 12; square++) spans.push(square + (rows * Math.sqrt(3)) / 2);
  }
  let best = Infinity;
  for (const span of spans.filter((one) => one >= least && one <= most)) {
    const width = across + span * pitch;
    let [low, high] = [0, Math.min(count, (best / width - along) / pitch)];
    if (inBox([span, high]) < count) continue;
    while (high - low > 1e-12) {
      const middle = (low + high) / 2;
      if (inBox([span, middle]) < count) low = middle;
      else high = middle;
    }
    best = width * (along + high * pitch);
  }
  return best;
}

const coils: readonly Coil[] = [
  { count: 500, diameter: 50, widths: [600, 1250] },
  { count: 500, diameter: 50, widths: [600, 1250], pair: 3, wall: 5 },
  { count: 500, diameter: 120, widths: [600, 1250], pair: 5, wall: 10 },
  { count: 500, diameter: 25, widths: [1000, 1500], pair: 2 },
  { count: 500, diameter: 80, widths: [905, 935] },
  { count: 500, diameter: 1, widths: [1, 1000] },
  { count: 500, diameter: 37.5, widths: [300, 2000], pair: 1.5, wall: 8, isSheet: true },
  { count: 137, diameter: 60, widths: [400, 900], wall: 4, isSheet: true },
  { count: 3000, diameter: 20, widths: [600, 1250], pair: 1, wall: 1 },
];

function sidesOf({ problem: { container }, size }: Solution): number[] {
  return (container.sides as number[] | undefined) ?? [...(container.base as number[]), size];
}

if (chosen("widths")) {
  printHead("Discs", "Widths", "Clearances", "Width found", "Area", "By hand", "Against that");
  for (const [at, coil] of coils.entries()) {
    const { count, diameter, widths, pair = 0, wall = 0, isSheet } = coil;
    const range = { min: widths[0], max: widths[1] };
    const container: Problem["container"] = isSheet
      ? { type: "rectangle", sides: [range, {}] }
      : { type: "box", base: [range] };
    const spheres = [{ diameter, count }];
    const byHand = areaByHand(coil);
    const problem = { name: `width-${at}`, dimension: 2, container, clearance: { pair, wall }, spheres };
    for (const solution of await solveSeeds(problem, flags)) {
      const [width, length] = sidesOf(solution);
      const asked = [
        `${count} of ${diameter}`,
        `${widths.join(" to ")}${isSheet ? ", sheet" : ""}`,
        `${pair}, ${wall}`,
      ];
      const figures = [width, width * length, byHand].map((figure) => Number(figure.toPrecision(7)));
      printRow(...asked, ...figures, gapText((width * length) / byHand - 1));
    }
  }
  console.log();
}

const mixed = (count: number): Problem["spheres"] =>
  Array.from({ length: count }, (_, i) => ({ radius: 1 + i / count }));
const equal = (count: number): Problem["spheres"] => [{ radius: 1, count }];
const gaps = { pair: 0.3, wall: 0.5 };
const cases: readonly Problem[] = [
  { name: "50 mixed in a circle", dimension: 2, container: { type: "ball" }, spheres: mixed(50) },
  { name: "500 equal in a square", dimension: 2, container: { type: "cube" }, spheres: equal(500) },
  { name: "200 mixed in a cube", dimension: 3, container: { type: "cube" }, spheres: mixed(200) },
  { name: "200 mixed in a paraboloid", dimension: 3, container: { type: "paraboloid", p: 4 }, spheres: mixed(200) },
  {
    name: "100 equal in a circle, clearances",
    dimension: 2,
    container: { type: "ball" },
    clearance: gaps,
    spheres: equal(100),
  },
  {
    name: "200 mixed in a cylinder, clearances",
    dimension: 3,
    container: { type: "cylinder", radius: 10 },
    clearance: gaps,
    spheres: mixed(200),
  },
  {
    name: "2000 mixed in a ball, clearances",
    dimension: 3,
    container: { type: "ball" },
    clearance: gaps,
    spheres: mixed(2000),
  },
];

if (chosen("largest")) {
  const brief = { ...flags, time: flags["largest-time"] };
  const solveLargest = async (problem: AnyProblem): Promise<number[]> => {
    const solutions = await solveSeeds(
      { ...problem, name: `${problem.name}, largest`, goal: "largest" } as Problem,
      brief,
    );
    return solutions.map((solution) => (solution as unknown as GoalSolution).scale as number);
  };
  printHead("Spheres", "Scale", "Against the container that smallest found, or the closed form");
  // In the container that smallest finds, an equally good search finds the scale 1.
  for (const problem of cases) {
    const [{ size }] = await solveSeeds(problem, brief);
    for (const scale of await solveLargest({ ...problem, size }))
      printRow(problem.name ?? "", scale.toFixed(6), gapText(scale - 1));
  }
  // Seven circles are a ring of six about one, and 25 in a square are a grid.
  const exact = [
    {
      name: "7 equal in a circle",
      container: { type: "ball" },
      spheres: equal(7),
      scale: (10 - gaps.wall - gaps.pair) / 3,
    },
    {
      name: "25 equal in a square",
      container: { type: "cube" },
      spheres: equal(25),
      scale: 1 - (2 * gaps.wall + 4 * gaps.pair) / 10,
    },
  ];
  for (const { scale: best, ...problem } of exact) {
    for (const scale of await solveLargest({ ...problem, dimension: 2, size: 10, clearance: gaps }))
      printRow(`${problem.name}, clearances`, scale.toFixed(6), gapText(scale / best - 1));
  }
}
