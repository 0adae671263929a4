// `npm run typecheck`: every package's sources, and these scripts.
import { run } from "./lib/run.js";

run("turbo", ["run", "typecheck", "--output-logs=errors-only"]);
run("tsc", ["-p", "scripts"]);
