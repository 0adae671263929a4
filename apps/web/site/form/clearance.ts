import type { Clearance } from "@phipack/core";
import { fault } from "@phipack/core/internal";
import { field } from "../dom.js";
import { currentJob, writeNumber } from "./wording.js";

export function readPairs(): Clearance["pairs"] {
  const lines = field("clearance.pairs").value.split("\n");
  const pairs = lines.flatMap((line, at): [number, number, number][] => {
    if (line.trim() === "") return [];
    const numbers = line
      .trim()
      .split(/[\s,;]+/)
      .map(Number);
    if (numbers.length === 3 && numbers.every(Number.isFinite)) return [[numbers[0], numbers[1], numbers[2]]];
    throw fault("bad-syntax", `Line ${at + 1} needs two sphere numbers and a gap, such as 0 3 0.5.`, "clearance.pairs");
  });
  return pairs.length > 0 ? pairs : undefined;
}

export function clearanceFrom(
  numberIn: (id: string) => number | undefined,
  pairs?: Clearance["pairs"],
): Clearance | undefined {
  const [pair, wall, lid] = ["pair", "wall", "lid"].map((key) => numberIn(`clearance.${key}`));
  const clearance = { pair, wall, lid: currentJob().lidIsWall ? wall : lid, pairs };
  return Object.values(clearance).some((value) => value !== undefined) ? clearance : undefined;
}

export function fillClearance({ pair, wall, lid, pairs = [] }: Clearance = {}, typedPairs?: string): void {
  writeNumber("clearance.pair", pair);
  writeNumber("clearance.wall", wall);
  writeNumber("clearance.lid", currentJob().lidIsWall ? undefined : lid);
  field("clearance.pairs").value = typedPairs ?? pairs.map((numbers) => numbers.join(" ")).join("\n");
}
