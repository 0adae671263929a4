// Generated problems with known answers, one after another on one thread. No claim may contradict the known packing, and
// no answer may be more than 1% behind it if it is a simple layout:
//   node bench/dist/claims.js [--first 0] [--count 5000] [--time 1] [--strategy search]
// To choose the problems: [--goal GOAL] [--dimension N,...] [--family lattice|exact|grown] [--most 300]
import type { GoalName } from "@phipack/core";
import { numbers, percent, printHead, printRow, readArguments } from "./lib/harness.js";
import { allowed, judge } from "./lib/judge.js";
import { type Planted, planted } from "./problems/planted.js";

const { flags } = readArguments({
  first: "0",
  count: "5000",
  time: "1",
  goal: "",
  dimension: "",
  family: "",
  strategy: "search",
  most: "300",
});
const choices = {
  goals: flags.goal ? [flags.goal as GoalName] : undefined,
  dimensions: flags.dimension ? numbers(flags.dimension) : undefined,
  families: flags.family ? [flags.family as Planted["family"]] : undefined,
  most: Number(flags.most),
};
/** The bounds are worked out before the search, so a problem that has no simple layout to match needs little of one. */
const secondsForClaims = 0.05;

const tallies = new Map<string, { problems: number; falseClaims: number; behind: number; longest: number }>();
for (let number = Number(flags.first), end = number + Number(flags.count); number < end; number++) {
  const known = planted(number, choices);
  const { goal, dimension, container, periodic } = known.problem;
  const started = Date.now();
  const time = known.family === "grown" ? secondsForClaims : Number(flags.time);
  const { falseClaim, behind } = await judge(known, { time, seed: number, strategy: flags.strategy });
  const tally = tallies.get(goal) ?? { problems: 0, falseClaims: 0, behind: 0, longest: 0 };
  tallies.set(goal, tally);
  tally.problems++;
  tally.falseClaims += Number(falseClaim !== undefined);
  tally.behind += Number(behind > allowed);
  const seconds = (Date.now() - started) / 1000;
  tally.longest = Math.max(tally.longest, seconds);
  const what = `${known.family}, ${goal}, ${known.spheres.length} in a ${dimension}D ${periodic ? "periodic " : ""}${container.type}`;
  if (falseClaim || behind > allowed)
    console.error(`${number} (${what}): ${falseClaim ?? `${percent(behind)} behind`}`);
  if (seconds > time + 1) console.error(`${number} (${what}): took ${seconds} s`);
}
printHead("Goal", "Problems", "Claims contradicted", "Over 1% behind", "Longest run");
for (const [goal, { problems, falseClaims, behind, longest }] of tallies) {
  printRow(goal, problems, falseClaims, behind, `${longest.toFixed(1)} s`);
}
process.exit([...tallies.values()].some(({ falseClaims, behind }) => falseClaims + behind > 0) ? 1 : 0);
