import { limits } from "@phipack/core";

/** A question, and the command that answers it. */
const examples: readonly (readonly [string, string])[] = [
  ["How many 25 mm discs fit a sheet?", "solve --diameter 25 --container rectangle:1250x2500 --out sheet.dxf"],
  ["How thick is a bundle of these wires?", "solve wires.csv --container ball --dimension 2 --out bundle.svg"],
  [
    "How many trays do these parts take?",
    "solve parts.csv --goal fewest --container rectangle:300x400 --out trays.svg",
  ],
  [
    "Which sheets cut these flanges most cheaply?",
    "solve flanges.csv --nest --stock sheets.csv --clearance 5 --out cut-{layout}.dxf",
  ],
  [
    "How many lorries take these pipes?",
    "solve pipes.csv --nest --goal fewest --container rectangle:2350x2390 --max-mass 26.5t",
  ],
  [
    "Which size for each conduit?",
    "solve cables.csv --group-by Conduit --stock conduits.csv --max-bins 1 --max-fill 40%",
  ],
  ["How many fit my drawing?", "solve --diameter 20 --container offcut.dxf --wall-clearance 2 --out cut.dxf"],
  [
    "A random bed for a simulation",
    "solve --radius 1 --count 1000 --container cube --dimension 3 --periodic xyz --structure random --out bed.lmp",
  ],
  ["A bundled problem, with its picture", "solve stoyan-05 --time 5 --out best.json --out best.png"],
  [
    "How large a circle holds 2 to 50 equal ones?",
    "sweep --radius 1 --container ball --dimension 2 --count 2..50 --out table.csv --out best-{count}.json",
  ],
  ["Is this packing feasible?", "verify best.json"],
  ["Do the particles from another program overlap?", "verify bed.xyzr --container cube --size 0.1"],
  ["A packing in other formats", "export best.json --out best.csv --out best.html"],
];

/** The examples that open the help of one command, or of the program. */
export function examplesOf(command: string = ""): string {
  const own = examples.filter(([, line]) => line.startsWith(command));
  return `Examples:\n${own.map(([question, line]) => `  # ${question}\n  phipack ${line}\n`).join("")}`;
}

export const epilogue: string = `
Exit status: 0 done; 1 not feasible, none found, target missed or check failed; 2 bad input; 130 interrupted.
Limits: ${limits.count} spheres, ${limits.dimension} dimensions, JSON files of ${limits.fileBytes / 2 ** 20} MiB.`;
