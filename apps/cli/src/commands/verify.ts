import { type Arrangement, type ContainerPlugin, findPlugin } from "@phipack/core";
import { verify } from "phipack";
import { allPlugins, loadSolution, type PluginFlags, type SolutionFlags } from "../inputs.js";
import { exitStatus } from "../status.js";
import { messageOf, print, say } from "../terminal.js";
import { describeGap, describeProblem, describeSize, describeVerification, table } from "../text.js";

const mostListed = 20;

function describeLoose(loose: readonly number[]): string {
  if (loose.length === 0) return "none";
  return `${loose.length} (${loose.slice(0, mostListed).join(", ")}${loose.length > mostListed ? ", ..." : ""})`;
}

function describeMinimum(localMinimum: boolean | undefined): string {
  if (localMinimum === undefined) return "not decided for a packing this large";
  return localMinimum ? "yes, to first order" : "no: the container can still shrink";
}

async function reportRows(arrangement: Arrangement, container: ContainerPlugin): Promise<string[][]> {
  const { analyze } = await import("@phipack/geometry/report");
  const { contacts, loose, localMinimum } = analyze(arrangement, container);
  const onWalls = contacts.filter((contact) => contact.wall).length;
  return [
    ["contacts", `${contacts.length - onWalls} between spheres, ${onWalls} with the container`],
    ["loose spheres", describeLoose(loose)],
    ["local minimum", describeMinimum(localMinimum)],
  ];
}

export async function verifyCommand(source: string, flags: PluginFlags & SolutionFlags): Promise<number> {
  const plugins = await allPlugins(flags);
  const { arrangement, literals } = await loadSolution(source, flags, plugins);
  const container = findPlugin(plugins, "container", arrangement.problem.container.type);
  const { feasible, worst, verification } = verify(arrangement, { plugins, literals });
  print(`${describeProblem(arrangement.problem)}: ${feasible ? "feasible" : "NOT feasible"}`);
  const rows = [
    ["size", describeSize(arrangement, container)],
    ["worst gap", describeGap(worst, arrangement)],
    ["checked", describeVerification(verification)],
  ];
  try {
    if (feasible) rows.push(...(await reportRows(arrangement, container)));
  } catch (error) {
    // The verdict stands without the report.
    say(`warning: There is no report on the contacts: ${messageOf(error)}`);
  }
  print(...table(rows));
  return feasible ? exitStatus.done : exitStatus.failed;
}
