"""Loads a file with the program that its format is for, and prints what that program saw as JSON."""

import csv
import json
import sys


def read_csv(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file, strict=True))
    spheres = [[float(row.get(key, 0)) for key in ("x", "y", "z", "radius")] for row in rows]
    return {"spheres": spheres, "labels": [row["label"] for row in rows]}


def read_xyzr(path):
    import numpy

    return {"spheres": numpy.loadtxt(path, ndmin=2).tolist()}


def read_xyz(path):
    import ase.io

    atoms = ase.io.read(path)
    spheres = [[*center, radius] for center, radius in zip(atoms.positions, atoms.arrays["radius"])]
    return {"spheres": spheres, "periodic": bool(atoms.pbc.any()), "isElement": bool(atoms.numbers.all())}


def read_vtk(path):
    from vtkmodules.vtkIOLegacy import vtkPolyDataReader

    reader = vtkPolyDataReader()
    reader.SetFileName(path)
    reader.Update()
    data = reader.GetOutput()
    radii = data.GetPointData().GetArray("radius")
    spheres = [[*data.GetPoint(i), radii.GetValue(i)] for i in range(data.GetNumberOfPoints())]
    return {"spheres": spheres, "vertices": data.GetNumberOfVerts()}


def read_dxf(path):
    import ezdxf

    drawing = ezdxf.readfile(path)
    audit = drawing.audit()
    space = drawing.modelspace()
    return {
        "spheres": [[*circle.dxf.center, circle.dxf.radius] for circle in space.query("CIRCLE")],
        "outlines": [
            {"closed": line.is_closed, "vertices": [[*v.dxf.location.vec2, v.dxf.bulge] for v in line.vertices]}
            for line in space.query('POLYLINE[layer=="CONTAINER"]')
        ],
        "faults": len(audit.errors) + len(audit.fixes),
        "units": drawing.header["$INSUNITS"],
    }


readers = {"csv": read_csv, "xyzr": read_xyzr, "xyz": read_xyz, "vtk": read_vtk, "dxf": read_dxf}
print(json.dumps([readers[path.rsplit(".", 1)[1]](path) for path in sys.argv[1:]]))
