"""Audits the DXF files of a folder with ezdxf, and prints what each holds as JSON."""

import json
import pathlib
import sys

import ezdxf


def summary(path):
    document = ezdxf.readfile(path)
    auditor = document.audit()
    space = document.modelspace()
    return {
        "faults": [entry.message for entry in auditor.errors + auditor.fixes],
        "units": document.units,
        "header": {name: document.header[name] for name in document.header.varnames() if name.startswith("$DIM")},
        "layers": sorted({entity.dxf.layer for entity in space}),
        "texts": [entity.dxf.text for entity in space.query("TEXT")],
        "hatches": len(space.query("HATCH[solid_fill==0]")),
        "dimensions": [
            {
                "text": entity.dxf.text,
                "drawn": entity.get_measurement(),
                "factor": entity.override().get("dimlfac"),
                "isLinear": entity.dimtype == 0,
                "parts": len(entity.get_geometry_block()),
            }
            for entity in space.query("DIMENSION")
        ],
    }


print(json.dumps({path.stem: summary(path) for path in pathlib.Path(sys.argv[1]).glob("*.dxf")}))
