// Compiles assembly/ once for each row width, and embeds the results in a module, so that no file has to be found or
// fetched at run time.
import { mkdirSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

// The two warnings are about 64-bit memory and about vectors at the module's boundary; the kernel has neither.
const flags = [
  "--noAssert --runtime stub --enable simd --use abort= --disableWarning 112 --disableWarning 201",
  "--importMemory --noExportMemory --initialMemory 1 --maximumMemory 65536",
].join(" ");

/**
 * @param {number} lanes
 * @returns {Promise<{ binary: string, types: string }>} the module in base 64, and the declarations of its exports
 */
async function compile(lanes) {
  const files = new Map();
  const command = `assembly/index.ts -o kernel.wasm --bindings raw --use ASC_LANES=${lanes} ${flags}`.split(" ");
  const { error } = await asc.main(command, {
    stderr: process.stderr,
    writeFile: (name, file) => void files.set(name, file),
  });
  if (error) throw error;

  // Optimised here and not by asc, whose limit on inlining leaves calls in the hot loops.
  const module = binaryen.readBinary(files.get("kernel.wasm"));
  const { SIMD128, BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt } = binaryen.Features;
  module.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(120);
  module.optimize();
  module.optimize();
  const [types] = files.get("kernel.d.ts").split("/** Instantiates");
  return { binary: Buffer.from(module.emitBinary()).toString("base64"), types };
}

const kernels = [];
for (const lanes of [0, 1, 2, 3]) kernels.push(await compile(lanes));
mkdirSync("src/generated", { recursive: true });
const source = `${kernels[0].types}
export type Exports = typeof __AdaptedExports;
${kernels.map(({ binary }, lanes) => `export const lanes${lanes}: string = "${binary}";`).join("\n")}
`;
writeFileSync("src/generated/kernels.ts", source);
