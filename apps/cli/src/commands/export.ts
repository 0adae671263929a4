import { findContainers, type PictureOptions } from "@phipack/core";
import { sizesOf } from "@phipack/core/internal";
import { checkFigures } from "@phipack/geometry";
import { verify } from "phipack";
import { allPlugins, loadSolution, type PluginFlags, type SolutionFlags } from "../input/load.js";
import { noteIdlePictureFlags, planOutputs } from "../output/plan.js";
import { writeAnswer, writeOutputs } from "../output/write.js";
import { exitStatus } from "../process/status.js";
import { say, sayWarning } from "../process/terminal.js";
import { describeGap, describeSize } from "../words/text.js";

export interface ExportFlags extends PluginFlags, SolutionFlags, PictureOptions {
  readonly out: readonly string[];
}

export async function run(source: string, flags: ExportFlags): Promise<number> {
  const plugins = await allPlugins(flags);
  const { arrangement, frame } = await loadSolution(source, { ...flags, enclose: true }, plugins);
  const containers = findContainers(arrangement.problem, plugins);
  if (frame === "enclosing") {
    const made = `a ${containers[0].name} of ${describeSize(sizesOf(arrangement, containers))}`;
    say(`note: The file has no container, so ${made} was put round the spheres; --container and --size give another.`);
  }
  // The outputs hold doubles, so those are checked, and not any longer decimals of the input.
  const verdict = verify(arrangement, { plugins });
  const { feasible, worst, fault } = verdict;
  const outputs = await planOutputs(
    flags.out,
    arrangement.problem,
    { kept: [source, flags.container] },
    arrangement.spheres.length,
  );
  noteIdlePictureFlags(outputs, flags);
  const { solution, notices } = checkFigures(arrangement, containers, verdict);
  for (const notice of notices) sayWarning(notice);
  const written = await writeOutputs(outputs, (output) => writeAnswer(output, solution, { ...flags, containers }));
  if (fault) say(`warning: The packing is not feasible. ${fault}`);
  else if (!feasible) say(`warning: The packing is not feasible: its worst gap is ${describeGap(worst, arrangement)}.`);
  if (written.length < outputs.length) return exitStatus.badInput;
  return feasible ? exitStatus.done : exitStatus.failed;
}
