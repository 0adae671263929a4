// A few sizes in a strip, a box or a tube, against the best block of each size by hand, one on top of another.
import { mean, percent, printHead, printRow, readArguments, solveSeeds } from "./lib/harness.js";
import { equal } from "./problems/equal.js";

const { flags, chosen } = readArguments({ time: "5", workers: "2", seeds: "1" });
/** The container, its base or radius, and the count of each radius. */
const cases: readonly [string, number[], Record<number, number>][] = [
  ["box", [20.3], { 1: 100, 0.7: 100 }],
  ["box", [63], { 1: 1000, 0.7: 1000 }],
  ["box", [44.4], { 1: 300, 0.75: 300, 0.5: 400 }],
  ["box", [150], { 1.3: 2000, 1: 2000, 0.8: 3000, 0.55: 3000 }],
  ["box", [16, 16], { 1: 500, 0.8: 500 }],
  ["box", [27.3, 22.1], { 1: 2000, 0.65: 3000 }],
  ["cylinder", [12], { 1: 1200, 0.7: 2000 }],
];

printHead("Problem", "Spheres × radius", "By hand", "phipack", "Lead");
for (const [type, widths, counts] of cases) {
  const dimension = type === "box" ? widths.length + 1 : 3;
  const { container } = equal(type, dimension, widths, 1).problem;
  const name = `${type}-${widths.join("x")}`;
  if (!chosen(name)) continue;
  const spheres = Object.entries(counts).map(([radius, count]) => ({ radius: Number(radius), count }));
  let hand = 0;
  for (const { radius, count } of spheres) {
    const scaled = widths.map((width) => width / radius);
    hand += radius * equal(type, dimension, scaled, count).handSize();
  }
  const sizes = (await solveSeeds({ name, dimension, container, spheres }, flags)).map(({ size }) => size);
  const stock = spheres.map(({ radius, count }) => `${count} × ${radius}`).join(", ");
  printRow(name, stock, hand.toFixed(4), mean(sizes).toFixed(4), percent(1 - mean(sizes) / hand));
}
