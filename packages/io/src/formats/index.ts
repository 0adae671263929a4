import { csv } from "./csv.js";
import { dxf } from "./dxf.js";
import type { Format } from "./format.js";
import { json } from "./json.js";
import { pac } from "./pac.js";
import { lammps, vtk, xyz, xyzr } from "./particles.js";

export const dataFormats: readonly Format[] = [json, csv, xyzr, xyz, vtk, lammps, dxf, pac];
