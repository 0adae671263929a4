// Strategies that misbehave, or wait, on cue. Their cues are files in the working directory.
import { appendFileSync, existsSync, writeFileSync } from "node:fs";

const strategy = (name, run) => ({ kind: "strategy", name, summary: "for tests", run });

function* idle(isIdle) {
  while (isIdle()) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    yield undefined;
  }
}

/** The spheres one above another on the axis, the lowest `lift` mean radii above the origin. */
function column({ count, dimension, radii }, lift) {
  const centers = new Float64Array(count * dimension);
  let size = lift;
  for (let i = 0; i < count; i++) {
    centers[(i + 1) * dimension - 1] = size + radii[i];
    size += 2 * radii[i] + 0.125;
  }
  return { centers, size };
}

function isFirstTime() {
  try {
    writeFileSync("crashed", "", { flag: "wx" });
    return true;
  } catch {
    return false;
  }
}

export default [
  strategy("column", (instance) => [column(instance, 10)]),
  strategy("nothing", () => []),
  strategy("endless", () => idle(() => true)),
  strategy("noisy", (instance) => {
    console.log("noise from a thread");
    return [column(instance, 10)];
  }),
  // One packing at once, and a better one when the file `go` appears. It never ends by itself.
  strategy("stepwise", function* (instance, { secondsLeft }) {
    appendFileSync("starts.log", `${secondsLeft?.()}\n`);
    yield column(instance, 20);
    yield* idle(() => !existsSync("go"));
    yield column(instance, 10);
    yield* idle(() => true);
  }),
  // Only a start that hears of a better packing than its own goes on.
  strategy("follow", function* (instance, { random, leader }) {
    const own = column(instance, 200 + 100 * random.next());
    yield own;
    yield* idle(() => !(leader()?.size < own.size - 0.01));
    yield column(instance, 10);
  }),
  strategy("crash-once", (instance) => (isFirstTime() ? process.exit(7) : [column(instance, 10)])),
  strategy("then-fail", function* (instance) {
    yield column(instance, 10);
    throw Object.assign(new Error("This strategy gives up."), { name: "InputError" });
  }),
  // Two packings that depend on the random stream. It is held between them while the file named by GATE exists.
  strategy("gated", function* (instance, { random }) {
    yield column(instance, 20 + random.integer(1024) / 1024);
    appendFileSync("starts.log", "held\n");
    yield* idle(() => existsSync(process.env.GATE ?? ""));
    yield column(instance, 10 + random.integer(1024) / 1024);
  }),
];
