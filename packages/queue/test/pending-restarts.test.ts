import { setImmediate as flush } from "node:timers/promises";
import { fault, option, phrase, toFailure } from "@phipack/core/internal";
import { expect, test } from "vitest";
import { PendingRestarts } from "../src/coordinator/pending-restarts.js";
import { lostTicks } from "../src/coordinator/worker-registry.js";
import { toWire } from "../src/protocol.js";

/** One restart, on a queue whose jobs stay waiting until the test takes them. */
async function oneRestart() {
  const [added, waiting, heard] = [[], [], []];
  const add = async (_name, task, { jobId }) => added.push(task) && waiting.push(jobId);
  const inputs = { numberOf: () => 0, store: async () => {} };
  const restarts = new PendingRestarts({ add, getRanges: async () => waiting }, inputs, expect.unreachable);
  const hooks = { signal: new AbortController().signal, onPacking: (packing) => heard.push(packing) };
  const result = restarts.run({ seed: 1, index: 4, goal: -Infinity }, hooks).catch((error) => error);
  const fallSilent = async () => {
    for (let tick = 0; tick < lostTicks; tick++) await restarts.tick();
    await flush();
  };
  await flush();
  return { restarts, heard, added, waiting, result, fallSilent };
}

test("a restart that waits its turn is not queued again", async () => {
  const { added, fallSilent } = await oneRestart();
  await fallSilent();
  expect(added).toHaveLength(1);
});

test("a restart is queued again unchanged, until it has lost five workers", async () => {
  const { restarts, added, waiting, result, fallSilent } = await oneRestart();
  for (let loss = 0; loss < 5; loss++) {
    waiting.pop();
    restarts.markHeld([0]);
    await fallSilent();
  }
  expect(added).toEqual(new Array(5).fill(added[0]));
  expect(String(await result)).toBe("Error: 5 workers died on it.");
});

test("a task that Redis loses does not count against its restart", async () => {
  const { restarts, added, waiting, result, fallSilent } = await oneRestart();
  for (let loss = 0; loss < 7; loss++) {
    waiting.pop();
    await fallSilent();
  }
  expect(added).toHaveLength(8);
  restarts.receive([{ type: "done", id: 0, packing: { centers: "", size: -3 } }]);
  expect(await result).toEqual({ centers: new Float64Array(), size: -3 });
});

test("of the packings that come together the best is handed on first, bit for bit", async () => {
  const { restarts, heard, result } = await oneRestart();
  const numbers = Float64Array.of(9, -0, 0.1, 5e-324, 9);
  const packings = [3, 2, -1].map((size) => ({ centers: numbers.subarray(1, 4), size }));
  const reports = packings.map((packing, at) => ({
    type: at < 2 ? "packing" : "done",
    id: 0,
    packing: toWire(packing),
  }));
  restarts.receive(JSON.parse(JSON.stringify([{ type: "packing", id: 0, packing: null }, ...reports])));
  expect(heard.slice(0, 3)).toEqual(packings.toReversed());
  expect(await result).toEqual(packings[2]);
});

test("a restart with no cost to stop at still has none after JSON", async () => {
  const { added } = await oneRestart();
  expect(JSON.parse(JSON.stringify(added[0])).job.goal).toBeLessThan(-1e300);
});

test("an error comes from a worker with its code, field, values and options", async () => {
  const { restarts, result } = await oneRestart();
  const error = fault("over-limit", phrase`Too many for ${option("lp", "js")}.`, "spheres", { limit: 101 });
  restarts.receive(JSON.parse(JSON.stringify([{ type: "failed", id: 0, ...toFailure(error) }])));
  expect({ ...(await result), message: (await result).message }).toEqual({ ...error, message: error.message });
});

test("an error from an older worker has the general code", async () => {
  const { restarts, result } = await oneRestart();
  restarts.receive([{ type: "failed", id: 0, message: "No.", isBadInput: true, field: "lp" }]);
  expect(await result).toMatchObject({
    name: "InputError",
    code: "bad-input",
    message: "No.",
    field: "lp",
    values: {},
  });
});
