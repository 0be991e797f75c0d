"""Reads STEP files with Open CASCADE's default settings, and reports what it built.

The reader's own shape healing stays on, since every user of OCCT gets it. The adapter adds none.
To tell a fault of the healing from one of the reader, switch a step off in the environment:
`STEP_ATS_OCCT_FIX=FixShellMode=0`. The reported version then says so.
"""

import json
import os
import re
import sys
from importlib import metadata
from pathlib import Path
from typing import Any

import products
import solids
import styles
import wireframes
import xcaf
from OCP.collections import DataMap_TCollection_AsciiString_TCollection_AsciiString as Settings
from OCP.IFSelect import IFSelect_RetDone
from OCP.STEPControl import STEPControl_Reader
from OCP.TCollection import TCollection_AsciiString as Text

FIX = os.environ.get("STEP_ATS_OCCT_FIX", "")
STYLED_ITEM = re.compile(rb"STYLED_ITEM|STYITM", re.IGNORECASE)


def observe(path: str) -> dict[str, Any]:
    """What OCCT makes of one file."""
    reader = STEPControl_Reader()
    try:
        status = reader.ReadFile(path)
        if status != IFSelect_RetDone:
            return {"accepted": False, "message": f"ReadFile gave {status.name}"}
        if FIX:
            reader.SetShapeFixParameters(healing())
        reader.TransferRoots()
    except Exception as error:  # noqa: BLE001 - OCCT's exceptions share no base class
        return {"accepted": False, "message": f"{type(error).__name__}: {error}"}

    built = reader.OneShape()
    if built.IsNull():
        shapes = []
    elif solids.has_faces(built):
        shapes = [solids.measure(built)]
    else:
        shapes = [wireframes.measure(built)]
    return {"accepted": True, "shapes": shapes, **observe_document(path)}


def observe_document(path: str) -> dict[str, Any]:
    """The keys that come from a second reading, by the XCAF reader."""
    try:
        document = xcaf.read(path)
    except Exception as error:  # noqa: BLE001 - OCCT's exceptions share no base class
        return {"accepted": False, "message": f"{type(error).__name__}: {error}"}
    if document is None:
        return {}
    is_styled = STYLED_ITEM.search(Path(path).read_bytes())
    return {
        "products": products.observe(document),
        "styles": styles.observe(document) if is_styled else None,
    }


def healing() -> Settings:
    """The parameter of ShapeFix that the environment sets."""
    name, _, value = FIX.partition("=")
    settings = Settings()
    settings.Bind(Text(f"FixShape.{name}"), Text(value))
    return settings


def version() -> str:
    """OCCT's release, and any departure from its defaults."""
    release = ".".join(metadata.version("cadquery-ocp-novtk").split(".")[:3])
    return f"{release} with {FIX}" if FIX else release


def main() -> None:
    """Speaks the adapter protocol."""
    # OCCT prints to standard output: keep the real one for answers, and log the rest.
    with os.fdopen(os.dup(1), "w", encoding="utf-8") as channel:
        os.dup2(2, 1)
        for line in sys.stdin.buffer:
            request = json.loads(line)
            if "protocol" in request:
                answer = {"protocol": 1, "version": version()}
            else:
                answer = {"id": request["id"], "observation": observe(request["path"])}
            print(json.dumps(answer), file=channel, flush=True)


if __name__ == "__main__":
    main()
