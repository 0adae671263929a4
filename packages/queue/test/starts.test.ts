import { setImmediate as settle } from "node:timers/promises";
import { expect, test } from "vitest";
import { lostBeats } from "../src/coordinator/roster.js";
import { Starts } from "../src/coordinator/starts.js";
import { toWire } from "../src/protocol.js";

/** One start, on a queue whose jobs stay waiting until the test takes them. */
async function oneStart() {
  const [added, waiting, heard] = [[], [], []];
  const add = async (_name, ticket, { jobId }) => added.push(ticket) && waiting.push(jobId);
  const depot = { acquire: () => 0, release() {}, store: async () => {} };
  const starts = new Starts({ add, getRanges: async () => waiting }, depot, expect.unreachable);
  const hooks = { signal: new AbortController().signal, onPacking: (packing) => heard.push(packing) };
  const result = starts.run({ seed: 1, index: 4, goal: -Infinity }, hooks).catch(String);
  const fallSilent = async () => {
    for (let beat = 0; beat < lostBeats; beat++) await starts.beat();
    await settle();
  };
  await settle();
  return { starts, heard, added, waiting, result, fallSilent };
}

test("a start that waits its turn is not queued again", async () => {
  const { added, fallSilent } = await oneStart();
  await fallSilent();
  expect(added).toHaveLength(1);
});

test("a start is queued again unchanged, until it has lost five workers", async () => {
  const { starts, added, waiting, result, fallSilent } = await oneStart();
  for (let loss = 0; loss < 5; loss++) {
    waiting.pop();
    starts.hold([0]);
    await fallSilent();
  }
  expect(added).toEqual(new Array(5).fill(added[0]));
  expect(await result).toBe("Error: 5 workers died on it.");
});

test("a ticket that Redis loses does not count against its start", async () => {
  const { starts, added, waiting, result, fallSilent } = await oneStart();
  for (let loss = 0; loss < 7; loss++) {
    waiting.pop();
    await fallSilent();
  }
  expect(added).toHaveLength(8);
  starts.receive([{ type: "done", id: 0, packing: { centers: "", size: -3 } }]);
  expect(await result).toEqual({ centers: new Float64Array(), size: -3 });
});

test("of the packings that come together the best is handed on first, bit for bit", async () => {
  const { starts, heard, result } = await oneStart();
  const numbers = Float64Array.of(9, -0, 0.1, 5e-324, 9);
  const packings = [3, 2, -1].map((size) => ({ centers: numbers.subarray(1, 4), size }));
  const reports = packings.map((packing, at) => ({
    type: at < 2 ? "packing" : "done",
    id: 0,
    packing: toWire(packing),
  }));
  starts.receive(JSON.parse(JSON.stringify([{ type: "packing", id: 0, packing: null }, ...reports])));
  expect(heard.slice(0, 3)).toEqual(packings.toReversed());
  expect(await result).toEqual(packings[2]);
});

test("a start with no cost to stop at still has none after JSON", async () => {
  const { added } = await oneStart();
  expect(JSON.parse(JSON.stringify(added[0])).job.goal).toBeLessThan(-1e300);
});
