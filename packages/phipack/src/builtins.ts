import type { Plugin } from "@phipack/core";
import { highs } from "@phipack/lp-highs";
import { js } from "@phipack/lp-js";
import { fdm } from "@phipack/strategy-fdm";
import { search } from "@phipack/strategy-search";
import { builtinContainers } from "./containers.js";

/** Every built-in container, strategy and LP backend. Worker threads load this file as they do any plugin module. */
export const builtins: readonly Plugin[] = [...builtinContainers, search, fdm, highs, js];

export default builtins;
