// Compiles a package's AssemblyScript, for its build to embed, so that no file has to be found or fetched at run time.
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

/**
 * Compiles assembly/index.ts of the present folder.
 * @param {string} flags More flags for asc.
 * @param {number} inlining The size of the largest function that is always inlined. It buys speed with bytes.
 * @returns {Promise<{ binary: string, types: string }>} the module in base 64, and a declaration of the type `Exports`
 */
export async function compileAssembly(flags, inlining) {
  const files = new Map();
  const command = `assembly/index.ts -o out.wasm --bindings raw --noAssert --runtime stub --use abort= ${flags}`;
  const { error } = await asc.main(command.split(" "), {
    stderr: process.stderr,
    writeFile: (name, file) => void files.set(name, file),
  });
  if (error) throw error;

  // Optimised here and not by asc, whose limit on inlining leaves calls in the hot loops.
  const module = binaryen.readBinary(files.get("out.wasm"));
  const { SIMD128, BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt } = binaryen.Features;
  module.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(inlining);
  module.optimize();
  module.optimize();
  const [declarations] = files.get("out.d.ts").split("/** Instantiates");
  const types = `${declarations}\nexport type Exports = typeof __AdaptedExports;`;
  return { binary: Buffer.from(module.emitBinary()).toString("base64"), types };
}
