// Compiles assembly/ once for each row width, and embeds the results in a module.
import { mkdirSync, writeFileSync } from "node:fs";
import { compileAssembly } from "../../../scripts/lib/assembly.js";

// The two warnings are about 64-bit memory and about vectors at the module's boundary; the kernel has neither.
const flags = [
  "--enable simd --disableWarning 112 --disableWarning 201",
  "--importMemory --noExportMemory --initialMemory 1 --maximumMemory 65536",
].join(" ");

const kernels = [];
for (const lanes of [0, 1, 2, 3]) kernels.push(await compileAssembly(`--use ASC_LANES=${lanes} ${flags}`, 120));
const builds = kernels.map(({ binary }, lanes) => `export const lanes${lanes}: string = "${binary}";`);
mkdirSync("src/generated", { recursive: true });
writeFileSync("src/generated/kernels.ts", [kernels[0].types, ...builds, ""].join("\n"));
