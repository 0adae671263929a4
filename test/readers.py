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
    return {
        "spheres": spheres,
        "periodic": bool(atoms.pbc.any()),
        **({"pbc": atoms.pbc.tolist(), "apart": atoms.get_distance(0, 1, mic=True)} if atoms.pbc.any() else {}),
        "isElement": bool(atoms.numbers.all()),
        **({"pinned": atoms.arrays["pinned"].tolist()} if "pinned" in atoms.arrays else {}),
        "cell": atoms.cell.lengths().tolist() if atoms.cell.rank else None,
    }


def read_vtk(path):
    from vtkmodules.vtkIOLegacy import vtkPolyDataReader

    reader = vtkPolyDataReader()
    reader.SetFileName(path)
    reader.Update()
    data = reader.GetOutput()
    radii = data.GetPointData().GetArray("radius")
    spheres = [[*data.GetPoint(i), radii.GetValue(i)] for i in range(data.GetNumberOfPoints())]
    pins = data.GetPointData().GetArray("pinned")
    more = {"pinned": [pins.GetValue(i) for i in range(len(spheres))]} if pins else {}
    fields = data.GetFieldData()
    for array in map(fields.GetArray, range(fields.GetNumberOfArrays())):
        more[array.GetName()] = [array.GetValue(i) for i in range(array.GetNumberOfValues())]
    return {"spheres": spheres, "vertices": data.GetNumberOfVerts(), **more}


def read_dxf(path):
    import ezdxf

    drawing = ezdxf.readfile(path)
    audit = drawing.audit()
    space = drawing.modelspace()
    for reference in space.query("INSERT"):
        reference.explode()
    images = list(space.query('CIRCLE[layer=="IMAGES"]'))
    cuts = [[circle.dxf.layer, circle.dxf.radius] for circle in space.query("CIRCLE")]
    labels = [[text.dxf.text, *text.dxf.align_point.vec2] for text in space.query('TEXT[layer=="LABELS"]')]
    return {
        **({"cuts": cuts, "labels": labels} if labels else {}),
        "spheres": [[*circle.dxf.center, circle.dxf.radius] for circle in space.query('CIRCLE[layer=="CIRCLES"]')],
        "pins": [[*circle.dxf.center, circle.dxf.radius] for circle in space.query('CIRCLE[layer=="PINNED"]')],
        **({"images": [[*circle.dxf.center, circle.dxf.radius] for circle in images]} if images else {}),
        "notes": [text.dxf.text for text in space.query('TEXT[layer=="NOTES"]')],
        "outlines": [
            {"closed": line.is_closed, "vertices": [[*v.dxf.location.vec2, v.dxf.bulge] for v in line.vertices]}
            for line in space.query('POLYLINE[layer=="CONTAINER"]')
        ],
        "faults": len(audit.errors) + len(audit.fixes),
        "units": [drawing.units, drawing.header.get("$MEASUREMENT")],
    }


def read_stl(path):
    from vtkmodules.vtkFiltersCore import vtkFeatureEdges, vtkMassProperties, vtkPolyDataConnectivityFilter
    from vtkmodules.vtkIOGeometry import vtkSTLReader

    reader = vtkSTLReader()
    reader.SetFileName(path)
    faults, parts, mass = vtkFeatureEdges(), vtkPolyDataConnectivityFilter(), vtkMassProperties()
    faults.FeatureEdgesOff()
    parts.SetExtractionModeToAllRegions()
    for step in (faults, parts, mass):
        step.SetInputConnection(reader.GetOutputPort())
        step.Update()
    return {
        "openEdges": faults.GetOutput().GetNumberOfCells(),
        "parts": parts.GetNumberOfExtractedRegions(),
        "volume": mass.GetVolume(),
    }


readers = {"csv": read_csv, "xyzr": read_xyzr, "xyz": read_xyz, "vtk": read_vtk, "dxf": read_dxf, "stl": read_stl}
print(json.dumps([readers[path.rsplit(".", 1)[1]](path) for path in sys.argv[1:]]))
