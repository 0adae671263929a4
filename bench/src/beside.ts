// The paper's eleven problems in this build and in another, at the same moment.
import { paperExamples } from "phipack";
import { compareBuilds } from "./lib/builds.js";

await compareBuilds(paperExamples.map(({ problem }) => problem));
