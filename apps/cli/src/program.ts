import { readFileSync } from "node:fs";
import { objectives, structureNames } from "@phipack/core/internal";
import { Command, Option } from "commander";
import {
  addContainerFlags,
  addEqualSphereFlags,
  addOrderFlags,
  addParticleFlags,
  addSearchFlags,
  addTableFlags,
  bare,
  contacts,
  count,
  counts,
  decimal,
  length,
  lowerCase,
  out,
  plugin,
  porosity,
  workers,
} from "./flags.js";
import { epilogue, examplesOf } from "./help.js";
import { exitStatus } from "./process/status.js";
import { printable, printRaw } from "./process/terminal.js";
import { noteRepeats } from "./repeats.js";

// All packages have one version. Taking it from the solver would load that, even to print the help.
const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

/** A file in commands/. Its `run` resolves with the exit status. */
type CommandModule<Given extends unknown[]> = { run(...given: Given): Promise<number> };

/** Runs a command line and resolves with its exit status. Each command loads its own code, to keep start-up short. */
export async function run(argv: readonly string[]): Promise<number> {
  let status: number = exitStatus.done;
  async function execute<Given extends unknown[]>(code: Promise<CommandModule<Given>>, ...given: Given): Promise<void> {
    status = await (await code).run(...given);
  }
  const program = new Command("phipack")
    .description("Packs spheres of unequal size into containers, and proves each packing feasible.")
    .version(version)
    .addHelpText("before", examplesOf())
    .addHelpText("after", epilogue)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => void printRaw(text),
      outputError: (text, write) => write(`${printable(text.trim().replaceAll("\n", " "))}\n`),
    });

  const solve = program
    .command("solve")
    .description("find a small container for the spheres, or pack one that is given")
    .argument(
      "[problem]",
      "JSON, a table, an .xlsx workbook, a particle or .pac file, a bundled problem's name, or - for standard input",
    )
    .addOption(out())
    .addOption(contacts())
    .addOption(bare())
    .option("--json", "the solution, and nothing else, on standard output")
    .addOption(plugin())
    .optionsGroup("Goal (overrides the file):")
    .option(
      "--goal <goal>",
      `${Object.keys(objectives).join(", ")} (default: cheapest with stock, fill for a count of any, fit with a size, else smallest)`,
      lowerCase,
    )
    .option("--size <size>", "the container's size, where it is given", length);
  addEqualSphereFlags(solve);
  solve
    .option("--count <n|any>", "how many of those, or of a sieve table's (default: any)", count)
    .option("--density <f>", "the spheres' share of the container's volume; sets the size, or a count of any", decimal)
    .addOption(
      new Option("--porosity <f>", "the share that they leave empty: 1 less the density")
        .argParser(porosity)
        .conflicts("density"),
    )
    .option("--structure <structure>", `${structureNames.join(", ")} (default: densest)`, lowerCase)
    .option("--pin", "keep each sphere that has coordinates in a table or particle file where it is");
  addContainerFlags(solve, "overrides the file");
  addOrderFlags(solve);
  addTableFlags(solve);
  addSearchFlags(solve);
  solve
    .option(
      "--target <size>",
      "stop at this size; under fill, this value; under fewest, this many containers; under cheapest, this cost; under largest, this scale; with a range, this volume",
      decimal,
    )
    .option("--resume <solution>", "continue from it, or from a particle file; without a problem, its own is used")
    .action((problem, { porosity: density, maxMass: limit, ...flags }) =>
      execute(import("./commands/solve.js"), problem, { density, ...limit, ...flags }),
    );

  const sweep = program
    .command("sweep")
    .description("solve for each of a range of counts, and pass each gain on to the neighbouring counts")
    .argument("[problem]", "as for solve; each count takes the first so many of its spheres")
    .requiredOption("--count <from..to>", "such as 10..40", counts)
    .addOption(
      out(
        "a .csv table, an .svg or .png plot, or a .json list; with {count} in the name, a file of any format for each count",
      ),
    )
    .option("--known <table>", "counts and their best known values, to mark those that are matched and beaten")
    .addOption(contacts())
    .addOption(bare())
    .option("--json", "the list of solutions, and nothing else, on standard output")
    .addOption(plugin())
    .optionsGroup("Goal (overrides the file):")
    .option("--goal <goal>", "smallest or largest (default: smallest)", lowerCase)
    .option("--size <size>", "the container's size, under largest", length);
  addEqualSphereFlags(sweep);
  addContainerFlags(sweep, "overrides the file");
  addTableFlags(sweep);
  addSearchFlags(sweep, "visit to a count");
  sweep
    .option("--resume <solutions>", "continue from a .json list, or from the files of a name with {count}")
    .action((problem, flags) => execute(import("./commands/sweep.js"), problem, flags));

  const packing = "a solution, a .pac file, a particle file, or - for standard input";
  const verify = program
    .command("verify")
    .description("check a packing exactly, and report its worst gap, contacts, porosity, order and sizes")
    .argument("<solution>", packing)
    .option("--against <file>", "a sieve analysis, table or problem to compare the sizes with")
    .addOption(plugin())
    .action((solution, flags) => execute(import("./commands/verify.js"), solution, flags));
  addParticleFlags(verify);

  const convert = program
    .command("export")
    .description("write a packing in other formats")
    .argument("<solution>", packing)
    .addOption(out().makeOptionMandatory())
    .addOption(contacts())
    .addOption(bare())
    .addOption(plugin())
    .action((solution, flags) => execute(import("./commands/export.js"), solution, flags));
  addParticleFlags(convert);

  program
    .command("worker")
    .description("run restarts for `solve --queue` and `sweep --queue` until interrupted")
    .requiredOption("--queue <redis-url>", "such as redis://localhost:6379")
    .addOption(workers())
    .addOption(plugin())
    .action((flags) => execute(import("./commands/worker.js"), flags));

  program
    .command("web")
    .description("serve the playground on loopback until interrupted")
    .option("--port <n>", "the port to listen on; 0 picks a free one", decimal)
    .action((flags) => execute(import("./commands/web.js"), flags));

  program
    .command("list")
    .description("show the containers, goals, strategies, LP backends, formats and bundled problems")
    .addOption(plugin())
    .action((flags) => execute(import("./commands/list.js"), flags));

  program
    .command("check-plugin")
    .description("run the conformance kit on a module's containers, strategies and LP backends")
    .argument("<module>", "a path or an installed package, as for --plugin")
    .option("--container <type[:k=v,...]>", "only this container, with these parameters in place of their examples")
    .option("--dimension <n>", "for a container that states none (default: 2 and 3)", decimal)
    .option("--time <seconds>", "how long one check may take (default: 20)", decimal)
    .action((module, flags) => execute(import("./commands/check-plugin.js"), module, flags));

  for (const command of [solve, sweep, verify, convert]) command.addHelpText("before", examplesOf(command.name()));
  for (const command of program.commands) noteRepeats(command);
  await program.parseAsync(argv);
  return status;
}
