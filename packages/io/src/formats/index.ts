import type { PlanFormat } from "@phipack/core";
import { csv } from "./csv.js";
import { cutList } from "./cut-list.js";
import { dxf } from "./dxf/dxf.js";
import { json } from "./json.js";
import { pac } from "./pac.js";
import { lammps, vtk, xyz, xyzr } from "./particles.js";
import { stl } from "./stl/stl.js";

export const dataFormats: readonly PlanFormat[] = [json, csv, cutList, xyzr, xyz, vtk, lammps, dxf, stl, pac];
