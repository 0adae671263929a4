// Bundles the viewer and three.js into one string, which html.ts writes into each page.
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { build } from "esbuild";

const { outputFiles } = await build({
  entryPoints: ["src/viewer/standalone.ts"],
  bundle: true,
  minify: true,
  target: "es2023",
  legalComments: "none",
  banner: { js: `/* This script includes three.js.\n\n${await readFile("node_modules/three/LICENSE", "utf8")}*/` },
  write: false,
});
await mkdir("src/generated", { recursive: true });
await writeFile(
  "src/generated/viewer-script.ts",
  `export const viewerScript: string = ${JSON.stringify(outputFiles[0].text)};\n`,
);
