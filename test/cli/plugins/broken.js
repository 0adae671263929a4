// Built-in plugins, each given one fault. A plugin's name says which.
import { builtins } from "phipack";

const [ball, fdm, js] = ["ball", "fdm", "js"].map((name) => builtins.find((plugin) => plugin.name === name));

const container = (name, change) => ({
  ...ball,
  name,
  create: (parameters, n) => ({ ...ball.create(parameters, n), ...change(ball.create(parameters, n), n) }),
});

/** Spoils what the wall has written for each sphere. */
const wall = (name, spoil) =>
  container(name, ({ walls: [good] }, n) => {
    const evaluate = (batch) => {
      good.evaluate(batch);
      for (let i = 0; i < batch.count; i++) spoil(batch, i, n);
    };
    return { walls: [{ ...good, evaluate }] };
  });

function double({ phi, gradient, sizeGradient }, i, n) {
  phi[i] *= 2;
  sizeGradient[i] *= 2;
  for (let k = 0; k < n; k++) gradient[n * i + k] *= 2;
}

/** Spheres in a row along the first axis, through the middle of a large container. */
function row({ container, count, dimension: n }, step = 8, size = 100) {
  const { low, high } = container.bounds(size);
  const centers = new Float64Array(count * n).map((_, at) => (low[at % n] + high[at % n]) / 2);
  for (let i = 0; i < count; i++) centers[i * n] += step * i;
  return { centers, size };
}

const strategy = (name, run, more) => ({ kind: "strategy", name, summary: "for tests", run, ...more });
const sound = (instance) => [row(instance)];

/** Under a structure, the spheres lie apart like the spots of a die's five. */
const bed = (share) => (instance) => {
  const centers = Float64Array.of(2, 2, 6, 2, 2, 6, 6, 6, 4, 4);
  return instance.structure ? [{ centers, size: share * instance.size }] : sound(instance);
};

const lp = (name, spoil) => ({
  ...js,
  name,
  async open() {
    const solver = await js.open();
    return { solve: (program) => spoil(solver.solve, program), dispose() {} };
  },
});

function refuse(message) {
  throw Object.assign(new Error(message), { name: "InputError" });
}

export default [
  wall("gradient", ({ gradient }, i, n) => (gradient[n * i] *= -1)),
  wall("no-distance", double),
  wall("inside-out", ({ phi }, i) => (phi[i] *= -1)),
  wall("not-a-number", ({ sizeGradient }, i) => (sizeGradient[i] = Number.NaN)),
  wall("typo", (batch) => batch.centres[0]),
  container("volume", (good) => ({ volume: (size) => 2 * good.volume(size) })),
  container("fixed-volume", () => ({ volume: () => 1 })),
  container("bounds", (good) => ({ bounds: (size) => good.bounds(size / 2) })),
  container("no-bounds", () => ({ bounds: undefined })),
  container("nowhere", () => refuse("No such shape.")),
  container("exits", () => process.exit(0)),
  { ...ball, name: "async-create", create: async () => ({}) },

  strategy("overlap", (instance) => [row(instance, 1)]),
  strategy("outside", (instance) => [row(instance, 20)]),
  strategy("no-clearance", (instance) => [row(instance, 3)]),
  strategy("math-random", (instance) => [row(instance, 8 + Math.random())]),
  strategy("nothing", () => []),
  strategy("plain-array", () => [{ centers: [1, 2], size: 3 }]),
  strategy("async-run", async (instance) => sound(instance)),
  strategy("trusts-initial", (instance, { initial }) => [initial ?? row(instance)]),
  strategy("sorts", (instance) => instance.radii.sort() && sound(instance)),
  strategy("on-pin", (instance) => {
    const packing = row(instance);
    if (instance.container.walls.length > 4) packing.centers.set([3, 3]);
    return [packing];
  }),
  strategy("on-image", (instance) => [row(instance, instance.cell ? 25 : 8)], { honoursPeriodic: true }),
  strategy("bed-size", bed(0.99), { structures: ["random"] }),
  strategy("floats", bed(1), { structures: ["settled"] }),
  strategy("overfills", sound, { fill: () => [{ kinds: new Int32Array(4), centers: new Float64Array(8) }] }),
  { ...fdm, name: "no-uses-lp", usesLp: false },

  lp("minimises", (solve, program) => solve({ ...program, objective: program.objective.map((cost) => -cost) })),
  lp("objective", (solve, program) => ({ ...solve(program), objective: 1100.01 })),
  lp("never-infeasible", (solve, program) =>
    solve(program).status === "infeasible" ? { status: "unbounded" } : solve(program),
  ),
  lp("async-solve", async (solve, program) => solve(program)),
];
