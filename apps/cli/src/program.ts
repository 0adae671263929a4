import { goalNames, limits } from "@phipack/core";
import { version } from "@phipack/solver";
import { Command, InvalidArgumentError, Option } from "commander";
import { exitStatus } from "./status.js";
import { printable, printRaw } from "./terminal.js";

/** Stricter than `Number`, which reads "" as 0 and "0x10" as 16. */
function decimal(text: string): number {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) throw new InvalidArgumentError("It must be a number.");
  return Number(text);
}

function length(text: string): number {
  const { smallestLength: least, largestLength: most } = limits;
  if (decimal(text) >= least && decimal(text) <= most) return Number(text);
  throw new InvalidArgumentError(`It must be a positive number, from ${least} to ${most}.`);
}

function count(text: string): number | "any" {
  if (/^any$/i.test(text)) return "any";
  const value = /^\d+(\.\d*)?(e\+?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
  if (Number.isInteger(value) && value >= 1 && value <= limits.count) return value;
  throw new InvalidArgumentError(`It must be any, or a whole number from 1 to the limit of ${limits.count}.`);
}

const lowerCase = (text: string): string => text.toLowerCase();

const repeatable = (flags: string, description: string): Option =>
  new Option(flags, `${description}; repeatable`).argParser((value, all: string[] = []) => [...all, value]);
const plugin = (): Option => repeatable("--plugin <module>", "more containers, strategies and LP backends");
const out = (): Option => repeatable("--out <file>", "where to write; the extension picks the format");
const contacts = (): Option => new Option("--contacts", "draw the contacts in pictures");
const workers = (): Option =>
  new Option("--workers <n>", "threads to search on (default: every core)").argParser(decimal);

const epilogue = `
Examples:
  phipack solve stoyan-05 --time 5 --out best.json --out best.png
  phipack solve wires.csv --container ball --dimension 2 --out bundle.svg
  phipack solve --diameter 25 --container box:base=1250 --size 2500 --dimension 2 --out sheet.dxf
  phipack verify best.json

Exit status: 0 done; 1 not feasible, none found or target missed; 2 bad input; 130 interrupted.
Limits: ${limits.count} spheres, ${limits.dimension} dimensions, files of ${limits.fileBytes / 2 ** 20} MiB.`;

/** Runs a command line and resolves with its exit status. Each command loads its own code, to keep start-up short. */
export async function run(argv: readonly string[]): Promise<number> {
  let status: number = exitStatus.done;
  const program = new Command("phipack")
    .description("Packs spheres of unequal size into containers, and proves each packing feasible.")
    .version(version)
    .addHelpText("after", epilogue)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => void printRaw(text),
      outputError: (text, write) => write(`${printable(text.trim().replaceAll("\n", " "))}\n`),
    });

  program
    .command("solve")
    .description("find a small container for the spheres, or pack one that is given")
    .argument("[problem]", "JSON, a table of sizes, a .pac file, a bundled problem's name, or - for standard input")
    .option("--container <type[:k=v,...]>", "such as paraboloid:p=2, ball or box:base=10x8; overrides the file")
    .option("--dimension <n>", "overrides the file", decimal)
    .option(
      "--goal <goal>",
      `${goalNames.join(", ")} (default: fill for a count of any, fit with a size, else smallest)`,
      lowerCase,
    )
    .option("--size <size>", "the container's size, where it is given", length)
    .addOption(
      new Option("--radius <r>", "equal spheres, in place of a problem").argParser(length).conflicts("diameter"),
    )
    .option("--diameter <d>", "the same, by their diameter", length)
    .option("--count <n|any>", "how many of those, or of a sieve table's (default: any)", count)
    .option("--density <f>", "the spheres' share of the container's volume; sets the size, or a count of any", decimal)
    .option("--clearance <d>", "least gap between spheres; overrides the file", decimal)
    .option("--wall-clearance <d>", "least gap to the wall; overrides the file", decimal)
    .addOption(new Option("--sizes <kind>", "for a table that does not say which").choices(["radius", "diameter"]))
    .option("--strategy <name>", "search, fdm or a plugin's (default: search)")
    .option("--lp <name>", "highs, js or a plugin's (default: highs)")
    .option("--time <seconds>", "wall clock for the whole run (default: 10, unless --starts is given)", decimal)
    .option("--starts <n>", "a fixed amount of work", decimal)
    .option("--target <size>", "stop at this size; under fill, this value; under fewest, this many containers", decimal)
    .option("--seed <n>", "with --starts and no --time, repeats a run (default: a fresh one, recorded)", decimal)
    .addOption(workers())
    .option("--resume <solution>", "continue from it; without a problem, its own is used")
    .addOption(plugin())
    .option("--queue <redis-url>", "run the starts on `phipack worker` processes")
    .addOption(out())
    .addOption(contacts())
    .option("--json", "the solution, and nothing else, on standard output")
    .action(async (problem, flags) => {
      status = await (await import("./commands/solve.js")).solveCommand(problem, flags);
    });

  program
    .command("verify")
    .description("check a packing exactly, and report its worst gap, contacts and loose spheres")
    .argument("<solution>", "a solution, a .pac file, or - for standard input")
    .addOption(plugin())
    .action(async (solution, flags) => {
      status = await (await import("./commands/verify.js")).verifyCommand(solution, flags);
    });

  program
    .command("export")
    .description("write a solution in other formats")
    .argument("<solution>", "a solution, a .pac file, or - for standard input")
    .addOption(out().makeOptionMandatory())
    .addOption(contacts())
    .addOption(plugin())
    .action(async (solution, flags) => {
      status = await (await import("./commands/export.js")).exportCommand(solution, flags);
    });

  program
    .command("worker")
    .description("run starts for `phipack solve --queue` until interrupted")
    .requiredOption("--queue <redis-url>", "such as redis://localhost:6379")
    .addOption(workers())
    .addOption(plugin())
    .action(async (flags) => {
      status = await (await import("./commands/worker.js")).workerCommand(flags);
    });

  program
    .command("web")
    .description("serve the playground on loopback until interrupted")
    .option("--port <n>", "the port to listen on; 0 picks a free one", decimal)
    .action(async (flags) => {
      status = await (await import("./commands/web.js")).webCommand(flags);
    });

  program
    .command("list")
    .description("show the containers, strategies, LP backends, formats and bundled problems")
    .addOption(plugin())
    .action(async (flags) => {
      status = await (await import("./commands/list.js")).listCommand(flags);
    });

  await program.parseAsync(argv);
  return status;
}
