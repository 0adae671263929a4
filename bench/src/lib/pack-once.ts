// One call in a fresh process: `pack-once.js d3|pack|solve DISTRIBUTION COUNT SEED SECONDS`. It prints an `Outcome`.
import { drawRadii } from "../problems/radii.js";

export interface Outcome {
  readonly radius: number;
  /** For the call alone, after the import. */
  readonly seconds: number;
}

type Circle = { readonly x: number; readonly y: number; readonly r: number };

const [packer, distribution, ...figures] = process.argv.slice(2);
const [count, seed, time] = figures.map(Number);
const radii = drawRadii(distribution, count, seed);
const problem = { dimension: 2, container: { type: "ball" }, spheres: radii.map((radius) => ({ radius })) };

const loaders: Record<string, () => Promise<() => Promise<Circle[]> | Circle[]>> = {
  async d3() {
    const { packSiblings } = await import("d3-hierarchy");
    return () => packSiblings(radii.toSorted((a, b) => b - a).map((r) => ({ r })));
  },
  async pack() {
    const { pack } = await import("@phipack/pack");
    return () => pack(radii, { time, seed }).circles;
  },
  async solve() {
    const { solve } = await import("phipack");
    return async () => {
      const { spheres } = await solve(problem, { time, seed });
      return spheres.map(({ center: [x, y], radius: r }) => ({ x, y, r }));
    };
  },
};

const call = await loaders[packer]();
const began = performance.now();
const circles = await call();
const seconds = (performance.now() - began) / 1000;
const radius = circles.reduce((most, { x, y, r }) => Math.max(most, Math.hypot(x, y) + r), 0);

// d3 lets circles overlap by 1e-6. Ours are verified exactly, in a circle that rounding cannot have made too small.
if (packer !== "d3") {
  const { verify } = await import("phipack");
  const spheres = circles.map(({ x, y, r }) => ({ radius: r, center: [x, y] }));
  if (!verify({ problem, size: radius * (1 + 1e-15), spheres }).feasible)
    throw new Error("The packing is not feasible.");
}
console.log(JSON.stringify({ radius, seconds } satisfies Outcome));
