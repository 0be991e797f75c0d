"""Connects a STEP processor to step-ats. Fill in VERSION and `observe`."""

import json
import os
import sys
import traceback
from typing import Any

VERSION = "unknown"


def observe(path: str) -> dict[str, Any]:
    """Gives one file to the processor, and says what it made of it.

    Report only what the processor really built. A measure that is left out is inconclusive; it
    neither passes nor fails. Lengths are in millimetres. `step-ats schema protocol` lists all keys.

        try:
            model = my_importer.read(path)
        except my_importer.InvalidFile as error:
            return {"accepted": False, "message": str(error)}
        shape = {
            "solids": 1, "shells": 1, "faces": 4,
            "volume": model.volume, "area": model.area,
            "centroid": [25, 25, 25], "bounds": [[0, 0, 0], [100, 100, 100]],
        }
        return {"accepted": True, "shapes": [shape]}

    For part 44, put every component in its place in the shapes, and add the tree. A child's
    `product` is a position in the list:

        products = [
            {"name": "gearbox", "children": [{"product": 1, "name": "input"}]},
            {"name": "shaft"},
        ]
        return {"accepted": True, "shapes": [shape], "products": products}
    """
    raise Unobserved("no processor is connected yet: fill in observe() in adapter.py")


class Unobserved(Exception):
    """There is nothing to judge for this file, so its case is inconclusive."""


def answer(request: dict[str, Any]) -> dict[str, Any]:
    """The answer to one line from step-ats."""
    if "protocol" in request:
        return {"protocol": 1, "version": VERSION}
    try:
        return {"id": request["id"], "observation": observe(request["path"])}
    except Unobserved as reason:
        return {"id": request["id"], "unobserved": str(reason)}
    except Exception as error:  # noqa: BLE001 - any other exception fails the case
        traceback.print_exc()
        return {"id": request["id"], "error": repr(error)}


def main() -> None:
    """Answers each line of standard input with one line."""
    # Keep standard output for answers. Whatever the processor prints goes to the log.
    with os.fdopen(os.dup(1), "w", encoding="utf-8") as channel:
        os.dup2(2, 1)
        sys.stdout = sys.stderr
        for line in sys.stdin.buffer:
            print(json.dumps(answer(json.loads(line))), file=channel, flush=True)


if __name__ == "__main__":
    main()
