import { InputError } from "@phipack/core";
import { expect, test, vi } from "vitest";
import { follow } from "../../src/run/follow.js";
import { Incumbent } from "../../src/run/incumbent.js";
import { Schedule } from "../../src/run/schedule.js";
import { shareOfTime, timeLeft, untilTime, within } from "../../src/run/time-limit.js";

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function run(launch, { restarts = 3, enough = 0, onWarning = () => {} } = {}) {
  const incumbent = new Incumbent({ model: { objective: {} }, trusted: true, tiesUpTo: enough, onGain() {} });
  const setting = { launch, restarts, enough: () => enough, graceMs: 0, patienceMs: 0, executor: { concurrency: 3 } };
  return new Schedule({ ...setting, onWarning, onFinished() {} }, incumbent).run();
}

/** Restart k ends after those that follow it. */
const lastFirst =
  (costs) =>
  async (index, { onResult }) => {
    await pause(15 * (costs.length - index));
    onResult({ cost: costs[index], index });
  };

test("with fixed work the least cost wins, and the earliest restart a tie", async () => {
  expect(await run(lastFirst([5, 4, 4]))).toMatchObject({ reason: "starts", result: { index: 1 } });
});

test("the earliest restart that does well enough wins, though a later one ends first and does better", async () => {
  expect(await run(lastFirst([9, 5, 1]), { enough: 6 })).toMatchObject({ reason: "target", result: { index: 1 } });
});

test("a malformed result is dropped with a warning", async () => {
  const onWarning = vi.fn();
  const outcome = await run(async (_, { onResult }) => onResult(undefined), { restarts: 1, onWarning });
  expect([outcome.result, onWarning.mock.calls]).toEqual([undefined, [[expect.stringMatching(/dropped/)]]]);
});

test("restarts that keep failing end the run, and bad input ends it at once", async () => {
  const failing = vi.fn(() => Promise.reject(new Error("No.")));
  expect(await run(failing, { restarts: Infinity })).toMatchObject({ failure: "No." });
  expect(failing.mock.calls.length).toBeLessThan(20);
  await expect(run(() => Promise.reject(new InputError("Bad.")), { restarts: Infinity })).rejects.toThrow("Bad.");
});

test("a follower converts each new value once, and keeps the last", () => {
  const [a, b] = [{ n: 1 }, { n: 2 }];
  const values = [undefined, a, a, undefined, b];
  const convert = vi.fn(({ n }) => n);
  const read = follow(() => values.shift(), convert);
  expect([read(), read(), read(), read(), read(), convert.mock.calls.length]).toEqual([undefined, 1, 1, 1, 2, 2]);
});

test("a share of the time ends before its parent, and fixed work has no end", () => {
  let left = 10;
  const parent = { secondsLeft: () => left };
  const [quarter, longer] = [shareOfTime(parent, 0.25), within(parent, 99)];
  const seen = [];
  for (const item of untilTime(quarter, [1, 2, 3, 4, 5])) seen.push([item, left--]);
  expect([seen.length, timeLeft(quarter), timeLeft(longer)]).toEqual([3, -0.5, 7]);
  expect(timeLeft(shareOfTime({}, 0.25))).toBe(Infinity);
});
