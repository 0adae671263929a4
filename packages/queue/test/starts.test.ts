import { setImmediate as settle } from "node:timers/promises";
import { expect, test } from "vitest";
import { lostBeats } from "../src/coordinator/roster.js";
import { Starts } from "../src/coordinator/starts.js";

/** One start, on a queue whose jobs stay waiting until the test takes them. */
async function oneStart() {
  const [added, waiting] = [[], []];
  const add = async (_name, ticket, { jobId }) => added.push(ticket) && waiting.push(jobId);
  const depot = { acquire: () => 0, release() {}, store: async () => {} };
  const starts = new Starts({ add, getRanges: async () => waiting }, depot, expect.unreachable);
  const result = starts.run({ seed: 1, index: 4 }, { signal: new AbortController().signal }).catch(String);
  const fallSilent = async () => {
    for (let beat = 0; beat < lostBeats; beat++) await starts.beat();
    await settle();
  };
  await settle();
  return { starts, added, waiting, result, fallSilent };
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
  starts.receive({ type: "done", id: 0, packing: { centers: [], size: -3 } });
  expect(await result).toEqual({ centers: new Float64Array(), size: -3 });
});
