import { writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, parse } from "node:path";

async function claimIn(directory: string, stem: string, kind: string): Promise<string> {
  for (let copy = 1; ; copy++) {
    const path = join(directory, `${stem}${copy > 1 ? `-${copy}` : ""}.${kind}.json`);
    try {
      await writeFile(path, "", { flag: "wx" });
      return path;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    }
  }
}

/**
 * Creates a file named after the input, which no earlier or simultaneous run has taken. It is in the working directory
 * if that can be written, and otherwise in the temporary one.
 */
export function claimFreshFile(source: string, kind: "solution" | "sweep" = "solution"): Promise<string> {
  const stem = source === "-" ? "phipack" : parse(source).name.replace(/\.(solution|sweep)$/, "");
  return claimIn(".", stem, kind).catch(() => claimIn(tmpdir(), "phipack", kind));
}
