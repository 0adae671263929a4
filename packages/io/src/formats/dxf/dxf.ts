import { type Plan, tallyRows } from "@phipack/core";
import { nameLayout, summarize, summarizePlan, usesOrders } from "@phipack/core/internal";
import { each, planFormat } from "../format.js";
import { arrange, type Blank, blankOf } from "./blanks.js";
import { documentLines } from "./document.js";
import { block, insert, type Layer, plus, type Spot, text } from "./entities.js";
import { caption, contours, type Part } from "./parts.js";

/** Past this many corners and pins in all, the copies of the container refer to one block. */
const mostRepeated = 500_000;
const mostNotes = 200;

function leftOverNotes(solution: Plan): string[] {
  const notes = tallyRows(solution).flatMap(({ leftOver }, at) => {
    const { radius, diameter, label } = solution.problem.spheres[at];
    const size = radius === undefined ? `diameter ${diameter}` : `radius ${radius}`;
    return leftOver > 0 ? [`Left over: ${leftOver} x ${size}${label ? ` (${label})` : ""}`] : [];
  });
  return notes.length > mostNotes ? [...notes.slice(0, mostNotes), `and ${notes.length - mostNotes} more rows`] : notes;
}

export const dxf = planFormat({
  extension: ".dxf",
  summary: "Circles and the container's outline, for CAD and cutting (2D)",
  mostDimensions: 2,
  lines(solution, containers, { layout } = {}) {
    const summary = summarize(solution, containers);
    const [{ model }, plan] = [summary, summarizePlan(summary, layout)];
    const parts = solution.spheres.map((sphere, i) => ({ ...sphere, hole: model.itemTypes[plan.rows[i]].hole }));
    const [pins, pinned] = [plan.pins.map((i) => parts[i]), new Set(plan.pins)];
    const free = parts.filter((_, i) => !pinned.has(i));
    const hasRings = free.some(({ hole }) => hole > 0);
    // What lies in a hole is smaller than its ring, and so is cut before it.
    if (hasRings) free.sort((a, b) => (a.bin ?? 0) - (b.bin ?? 0) || a.radius - b.radius);

    const blanks = new Map<number, Blank>();
    const bins = plan.layoutOf.map((own) => {
      const { binType } = own;
      const inType = (): Part[] => free.filter(({ bin = 0 }) => plan.layoutOf[bin].binType === binType);
      if (!blanks.has(binType)) blanks.set(binType, blankOf(model.binTypes[binType], own, inType(), pins));
      return blanks.get(binType) as Blank;
    });
    const { shifts, letter, sides } = arrange(bins);
    const kinds = [...blanks.values()];
    const isShared = bins.slice(1).reduce((sum, { weight }) => sum + weight, 0) > mostRepeated;
    const blocks = isShared ? kinds.flatMap(({ name, entities }) => block(name, entities([0, 0]))) : [];
    const copies = bins.flatMap(({ name, entities }, bin) =>
      isShared ? insert("CONTAINER", name, shifts[bin]) : entities(shifts[bin]),
    );

    const hasBins = model.objective.supply > 1;
    const isLabelled = layout !== undefined || summary.trade.isSheet || usesOrders(model.problem);
    const words = hasBins
      ? plan.layoutOf.map(({ number, stock }, bin) => `bin ${bin}${isLabelled ? `, layout ${number}, ${stock}` : ""}`)
      : [...(layout ? [nameLayout(layout)] : []), ...leftOverNotes(solution)];
    const [{ low }] = bins;
    const startOf = (at: number): Spot =>
      hasBins ? plus(plus(bins[at].low, [0, -1.5 * letter]), shifts[at]) : plus(low, [0, -1.5 * (at + 1) * letter]);
    // A long note is made smaller, to stay within its own column.
    const heightOf = (note: string): number =>
      hasBins && isLabelled ? Math.min(letter, sides[0] / note.length) : letter;
    const notes = words.map((note, at) => text("NOTES", startOf(at), heightOf(note), note.replaceAll("×", "x")));

    const [images, labelled] = [kinds.flatMap((kind) => kind.images), isLabelled ? free : []];
    const inBins = (some: readonly Part[], draw: (part: Part, shift: Spot) => string): Iterable<string> =>
      each(some, (part) => draw(part, shifts[part.bin ?? 0]));
    const layers: Layer[] = ["CIRCLES", "CONTAINER"];
    if (pins.length > 0) layers.push("PINNED");
    if (kinds.some((kind) => kind.images.length + kind.pinImages.length > 0)) layers.push("IMAGES");
    if (notes.length > 0) layers.push("NOTES");
    if (hasRings) layers.push("HOLES");
    if (isLabelled) layers.push("LABELS");
    const farthest = (k: number): number =>
      bins.reduce((most, { high }, bin) => Math.max(most, high[k] + shifts[bin][k]), -Infinity);
    return documentLines({
      unit: model.problem.unit,
      low: notes.length > 0 ? [low[0], startOf(notes.length - 1)[1]] : low,
      high: [0, 1].map(farthest),
      layers,
      blocks,
      entities: [
        inBins(labelled, caption),
        inBins(free, (part, shift) => contours("CIRCLES", part, shift)),
        inBins(images, (part, shift) => contours("IMAGES", part, shift)),
        copies,
        notes,
      ],
    });
  },
});
