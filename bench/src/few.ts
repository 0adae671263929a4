// A few spheres in every container and dimension, against closed forms where there are any and otherwise against the
// feasible directions method. The two strategies run at the same moment, a core each. Only the losses are listed.
import type { Problem } from "phipack";
import { gapText, numbers, printHead, printRow, readArguments, solveVerified } from "./lib/harness.js";

const { flags, chosen } = readArguments({ dimensions: "2,3,5,12,32", counts: "1,2,5,12", time: "0.7", seed: "1" });

interface Shape {
  readonly container: Problem["container"];
  /** The least size for so many spheres of radius 1, if it is known. */
  least?(count: number): number | undefined;
}

function shapesIn(n: number): Shape[] {
  const only =
    (...sizes: number[]): Shape["least"] =>
    (count) =>
      sizes[count - 1];
  const width = 2 + 1 / Math.sqrt(n - 1);
  const zigzag: Shape["least"] = (count) => 2 + (count - 1) * Math.sqrt(3);
  // A simplex, and then a part of the cross-polytope.
  const inBall: Shape["least"] = (count) =>
    count <= n + 1 ? 1 + Math.sqrt((2 * (count - 1)) / count) : count <= 2 * n ? 1 + Math.SQRT2 : undefined;
  return [
    { container: { type: "ball" }, least: inBall },
    { container: { type: "cube" }, least: only(2, 2 + 2 / Math.sqrt(n)) },
    { container: { type: "cylinder", radius: 1.5 }, least: zigzag },
    { container: { type: "box", base: new Array(n - 1).fill(width) }, least: zigzag },
    { container: { type: "paraboloid", p: 2 }, least: only(2) },
    { container: { type: "cone", slope: 0.4 }, least: only(1 + Math.sqrt(1.16) / 0.4) },
    { container: { type: "hyperboloid", a: 2, b: 3 }, least: only(2) },
    { container: { type: "hourglass", a: 1.5, b: 3, waist: 4 }, least: only(2) },
    { container: { type: "ellipsoid", semiAxes: Array.from({ length: n }, (_, k) => 1 + k / n) }, least: only(1) },
  ];
}

const options = { time: Number(flags.time), workers: 1, seed: Number(flags.seed) };
const gaps = { "closed form": [] as number[], fdm: [] as number[] };

async function compare(problem: Problem & { name: string }, least: number | undefined): Promise<void> {
  const target = least && least * (1 + 1e-9);
  const [{ size }, other] = await Promise.all([
    solveVerified(problem, { ...options, target }),
    least ?? solveVerified(problem, { ...options, strategy: "fdm" }).then((solution) => solution.size),
  ]);
  const against = least ? "closed form" : "fdm";
  gaps[against].push(size / other - 1);
  if (size > other * (1 + 1e-6)) printRow(problem.name, size.toFixed(6), against, gapText(size / other - 1));
}

printHead("Problem", "Size", "Against", "Gap");
for (const dimension of numbers(flags.dimensions)) {
  for (const { container, least } of shapesIn(dimension).filter(({ container }) => chosen(container.type))) {
    for (const count of numbers(flags.counts)) {
      const name = `${container.type}-${dimension}d-${count}`;
      const known = least?.(count);
      const mixed = Array.from({ length: count }, (_, i) => ({ radius: 1 - (0.5 * i) / count }));
      // Equal and mixed radii take turns, unless the equal ones have a closed form.
      const spheres = known || (count + dimension) % 2 === 0 ? [{ radius: 1, count }] : mixed;
      await compare({ name, dimension, container, spheres }, known);
    }
  }
}
console.log();
for (const [against, all] of Object.entries(gaps)) {
  const [behind, ahead] = [all.filter((gap) => gap > 1e-6), all.filter((gap) => gap < -1e-6)];
  console.log(`${all.length} against ${against}: behind on ${behind.length}, ahead on ${ahead.length}.`);
}
