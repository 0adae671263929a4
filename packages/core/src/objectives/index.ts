import type { Objective } from "../model/model.js";
import type { GoalName } from "../problem/problem.js";
import { cheapest } from "./cheapest.js";
import { fewest } from "./fewest.js";
import { fill } from "./fill.js";
import { fit } from "./fit.js";
import { largest } from "./largest.js";
import { smallest } from "./smallest.js";

/** The objective of each goal that a problem may state. */
export const objectives: Readonly<Record<GoalName, Objective>> = { smallest, fit, fill, fewest, cheapest, largest };
