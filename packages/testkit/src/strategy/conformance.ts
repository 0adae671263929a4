import type { Filling, LpBackend, Packing, StartContext, Stock, Strategy } from "@phipack/core";
import { isInputError } from "@phipack/core";
import { structureNames } from "@phipack/core/internal";
import { certify, createInstance } from "@phipack/geometry";
import { createInstanceForSubsets, subset } from "@phipack/geometry/internal";
import { findSupport } from "@phipack/geometry/report";
import { type Check, ensure, rounded } from "../check.js";
import { isFeasible, type Trial } from "./feasible.js";
import { ball, containers, problemOf, radii, type Setting, square } from "./problems.js";
import { restart, type Subject } from "./restart.js";

export interface StrategyConformanceOptions {
  /** Needed for a strategy that sets `usesLp`. */
  readonly lp?: LpBackend;
  readonly seed?: number;
  /** How long one check may take before a strategy that still yields is held never to end. Default 20. */
  readonly seconds?: number;
}

type Sizes = readonly number[];
type Test = (subject: Subject, sizes: Sizes) => Promise<unknown>;

async function pack(
  subject: Subject,
  setting: Setting,
  sizes: Sizes,
  more: Pick<StartContext, "initial" | "secondsLeft"> = {},
): Promise<Trial & { packings: Packing[] }> {
  const [problem, plugin] = [problemOf(setting, sizes), containers[setting.container.type]];
  const instance = createInstance(problem, plugin);
  const trial = { problem, plugin, instance };
  const packings = await restart<Packing>(
    subject,
    instance,
    (context) => subject.strategy.run(instance, { ...context, ...more }),
    (packing) => isFeasible(trial, packing),
    more.secondsLeft,
  );
  return { ...trial, packings };
}

/** Offers up to three spheres of each size, and asks for at least one of the first. */
function fill(subject: Subject, sizes: Sizes): Promise<Filling[]> {
  const [setting, plugin] = [{ ...square, size: 9.5 }, containers.cube];
  const offered = [...new Set([sizes[0], sizes[2]])];
  const kinds = createInstanceForSubsets(problemOf(setting, offered), plugin);
  const [least, most] = [Int32Array.from(offered, (_, kind) => Number(kind === 0)), Int32Array.from(offered, () => 3)];
  const size = setting.size / kinds.sizeUnit;
  const stock: Stock = { kinds, size, least: least.slice(), most: most.slice(), value: Float64Array.from(offered) };
  const isAllowed = ({ kinds: placed, centers, tight }: Filling): boolean => {
    ensure(
      placed instanceof Int32Array && placed.every((kind) => kind in offered),
      () => "In what fill yields, kinds must be an Int32Array with each sphere's number in stock.kinds.",
    );
    const counts = offered.map((_, kind) => placed.filter((one) => one === kind).length);
    ensure(
      counts.every((count, kind) => count >= least[kind] && count <= most[kind]),
      () => rounded`fill placed ${counts} of the kinds, but stock.least is ${least} and stock.most is ${most}.`,
    );
    const problem = problemOf(
      setting,
      Array.from(placed, (kind) => offered[kind]),
    );
    return isFeasible({ problem, plugin, instance: subset(kinds, placed) }, { centers, size, tight });
  };
  return restart(subject, kinds, (context) => subject.strategy.fill?.(stock, context), isAllowed);
}

async function checkRepeats(find: () => Promise<unknown>): Promise<void> {
  const [first, second] = [await find(), await find()];
  ensure(
    JSON.stringify(first) === JSON.stringify(second),
    () =>
      "It gave other results the second time. " +
      "Use context.random alone: no Math.random, no clock, and nothing kept from an earlier restart.",
  );
}

async function checkStructure(subject: Subject, sizes: Sizes, structure: Setting["structure"]): Promise<void> {
  ensure(
    structure && structureNames.includes(structure),
    () => `structures may list "random" and "settled", but has "${structure}".`,
  );
  const { problem, plugin, instance, packings } = await pack(subject, { ...square, size: 16, structure }, sizes);
  const [last, { size = 0 }] = [packings[packings.length - 1], instance];
  ensure(
    structure === "densest" || Math.abs(last.size - size) <= 1e-9 * size,
    () => rounded`The bed has the size ${last.size}, but must be made for instance.size, which is ${size}.`,
  );
  const bed = structure === "settled" && certify(problem, plugin, instance, last);
  const [loose] = bed ? findSupport(bed, plugin).unsupported : [];
  ensure(
    loose === undefined,
    () => `Nothing holds up sphere ${loose}. In a settled bed, each rests on the floor or on others.`,
  );
}

function testsFor({ fill: fills, honoursPins, honoursPeriodic, structures }: Strategy): Record<string, Test> {
  const packs =
    (setting: Setting): Test =>
    (subject, sizes) =>
      pack(subject, setting, sizes);
  const tests: Record<string, Test> = {
    "packs spheres in a ball": packs(ball),
    "keeps clearances": packs({ ...square, clearance: { pair: 1, wall: 2, pairs: [[0, 1, 8]] } }),
    "gives the same packings for the same seed": (subject, sizes) =>
      checkRepeats(async () => (await pack(subject, square, sizes)).packings),
    "copes with an initial packing that overlaps": (subject, sizes) => {
      const centers = Float64Array.of(1.5, 1.5, 4.5, 1.5, 1.5, 4.5, 4.5, 4.5, 2.8, 2.5);
      return pack(subject, square, sizes, { initial: { centers, size: 6 } });
    },
    "packs against the clock": (subject, sizes) => {
      const end = Date.now() + 50;
      return pack(subject, square, sizes, { secondsLeft: () => (end - Date.now()) / 1000 });
    },
  };
  const pin = { radius: 4, center: [6, 6] };
  if (honoursPins !== false) tests["keeps clear of pinned spheres"] = packs({ ...square, spheres: [pin] });
  if (honoursPeriodic) tests["packs along periodic axes"] = packs({ ...square, periodic: [true, true] });
  for (const structure of [structures ?? []].flat())
    tests[`makes a ${structure} bed`] = (subject, sizes) => checkStructure(subject, sizes, structure);
  if (fills) tests["fills a container from a stock"] = (subject, sizes) => checkRepeats(() => fill(subject, sizes));
  return { "packs discs in a square, and ends": packs(square), ...tests };
}

/** The checks that every strategy should pass, and one for each optional promise that this one makes. */
export function strategyConformance(strategy: Strategy, options: StrategyConformanceOptions = {}): Check[] {
  const { lp, seed = 1, seconds = 20 } = options;
  return Object.entries(testsFor(strategy)).map(([name, test], at, [[first]]) => ({
    name,
    needs: at > 0 ? [first] : [],
    async run() {
      const subject = { strategy, lp, seed, seconds, startedAt: Date.now() };
      await test(subject, radii.unequal).catch((error) =>
        isInputError(error) ? test(subject, radii.equal) : Promise.reject(error),
      );
    },
  }));
}
