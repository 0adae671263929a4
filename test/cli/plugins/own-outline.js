// A ball under a name that a built-in has too.
import { builtins } from "phipack";

export default { ...builtins.find((plugin) => plugin.name === "ball"), name: "outline" };
