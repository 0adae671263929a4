// Compiles assembly/, and embeds the result in a module.
import { mkdirSync, writeFileSync } from "node:fs";
import { compileAssembly } from "../../../scripts/lib/assembly.js";

const { binary, types } = await compileAssembly("--uncheckedBehavior always --disableWarning 201", 60);
mkdirSync("src/generated", { recursive: true });
writeFileSync("src/generated/placer.ts", `${types}\nexport const binary: string = "${binary}";\n`);
