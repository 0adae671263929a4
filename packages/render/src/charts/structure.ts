import { binCount } from "@phipack/core";
import { isBed, type Summary } from "@phipack/core/internal";
import { densityProfile, pairCorrelation } from "@phipack/geometry/report";
import type { Chart } from "./line-chart.js";

/** Fewer spheres give only noise, unless a bed was asked for. */
const fewestSpheres = 20;

/** g(r) and density against height, as far as they mean anything for this packing. */
export function structureCharts({ solution, model, trade }: Summary): Chart[] {
  const { problem, spheres, size } = solution;
  if (trade.isOrder || size === undefined) return [];
  if (spheres.length < (isBed(problem) ? 1 : fewestSpheres) || binCount(solution) > 1) return [];
  const [{ container: plugin, problem: own }] = model.binTypes;
  const arrangement = { problem: own, size, spheres };
  const inUnit = (name: string): string => (problem.unit ? `${name} (${problem.unit})` : name);
  const [{ r, g }, { height, density }] = [pairCorrelation(arrangement, plugin), densityProfile(arrangement, plugin)];
  const charts: Chart[] = [
    {
      title: "Pair correlation g(r)",
      across: { name: inUnit("distance between centres, r"), values: r },
      up: { name: "g(r)", values: g },
      level: 1,
    },
    {
      title: "Density against height",
      across: { name: inUnit("height"), values: height },
      up: { name: "density", values: density },
    },
  ];
  return charts.filter(({ across }) => across.values.length > 1);
}
