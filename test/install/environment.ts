import { delimiter } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../../", import.meta.url));

// Nothing may be found by way of the checkout or of the npm script that started this test.
const inherited = /^(NODE_PATH|INIT_CWD|npm_(package_|lifecycle_|config_(local_prefix|loglevel)))/;
export const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name))),
  PATH: String(process.env.PATH)
    .split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
};
