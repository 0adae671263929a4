import { findPlugin } from "@phipack/core";
import { verify } from "phipack";
import { allPlugins, loadSolution, type PluginFlags } from "../inputs.js";
import { planOutputs } from "../output/plan.js";
import { writeOutputs } from "../output/write.js";
import { exitStatus } from "../status.js";
import { say } from "../terminal.js";
import { describeGap } from "../text.js";

export interface ExportFlags extends PluginFlags {
  readonly out: readonly string[];
  readonly contacts?: boolean;
}

export async function exportCommand(source: string, flags: ExportFlags): Promise<number> {
  const plugins = await allPlugins(flags);
  const { arrangement } = await loadSolution(source);
  const container = findPlugin(plugins, "container", arrangement.problem.container.type);
  // The outputs hold doubles, so those are checked, and not any longer decimals of the input.
  const { feasible, worst } = verify(arrangement, { plugins });
  const outputs = await planOutputs(flags.out, arrangement.problem, source);
  const written = await writeOutputs(outputs, arrangement, { container, contacts: flags.contacts });
  if (!feasible) say(`warning: The packing is not feasible: its worst gap is ${describeGap(worst, arrangement)}.`);
  if (written.length < outputs.length) return exitStatus.badInput;
  return feasible ? exitStatus.done : exitStatus.failed;
}
