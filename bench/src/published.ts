// Problems from the literature, and our gap to each one's best known size. A group's name chooses all its rows.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readProblem } from "phipack";
import { gapText, mean, parseTable, percent, printHead, printRow, readArguments, solveSeeds } from "./lib/harness.js";

const { flags, chosen } = readArguments({
  /** The folder that holds best.csv and the problems that it names. */
  folder: "",
  time: "30",
  workers: "2",
  seeds: "1",
  /** With "matched", a run stops once it has reached the published size. */
  until: "",
  save: "",
});
if (!flags.folder) throw new Error("Name the folder of the published problems with --folder.");
const read = (name: string): string => readFileSync(join(flags.folder, name), "utf8");
const groups = new Map<string, number[]>();

printHead("Problem", "Group", "Published", "Mean size", "Gap", "Greatest gap");
for (const [file, group, best] of parseTable(read("best.csv"))) {
  const name = file.replace(/\.json$/, "");
  if (!chosen(name) && !chosen(group)) continue;
  const target = flags.until ? Number(best) * (1 + 1e-8) : undefined;
  const sizes = (await solveSeeds({ ...readProblem(read(file)), name }, flags, target)).map(({ size }) => size);
  const gap = mean(sizes) / Number(best) - 1;
  groups.set(group, [...(groups.get(group) ?? []), gap]);
  printRow(name, group, best, mean(sizes).toPrecision(9), gapText(gap), gapText(Math.max(...sizes) / Number(best) - 1));
}
console.log();
for (const [group, gaps] of groups) {
  console.log(`${group}: mean gap ${percent(mean(gaps), 3)}, worst ${percent(Math.max(...gaps), 3)}.`);
}
