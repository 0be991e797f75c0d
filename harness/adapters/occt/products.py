"""Reports the tree of assemblies and parts that OCCT's XCAF reader builds, with its names."""

from typing import Any

import xcaf
from OCP.collections import Sequence_TDF_Label as Labels
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_Label
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_ShapeTool


def observe(document: TDocStd_Document) -> list[dict[str, Any]]:
    """Each shape that a root leads to, once. All of them are labels under one parent."""
    labels = xcaf.roots(document)
    positions = {label.Tag(): position for position, label in enumerate(labels)}
    products = []
    # The list grows as components are found.
    for label in labels:
        components, children = Labels(), []
        XCAFDoc_ShapeTool.GetComponents_s(label, components)
        for component in components:
            used = TDF_Label()
            XCAFDoc_ShapeTool.GetReferredShape_s(component, used)
            if used.Tag() not in positions:
                positions[used.Tag()] = len(labels)
                labels.append(used)
            children.append(occurrence(component, positions[used.Tag()]))
        products.append({"name": name(label), "children": children})
    return products


def occurrence(component: TDF_Label, product: int) -> dict[str, Any]:
    """One use of a shape in an assembly."""
    motion = XCAFDoc_ShapeTool.GetLocation_s(component).Transformation()
    rows = [[motion.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)]
    return {"product": product, "name": name(component), "placement": rows}


def name(label: TDF_Label) -> str:
    """A label's name. One that has none shows as empty."""
    # The Python binding of FindAttribute crashes if there is none.
    if not label.IsAttribute(TDataStd_Name.GetID_s()):
        return ""
    attribute = TDataStd_Name()
    label.FindAttribute(TDataStd_Name.GetID_s(), attribute)
    return str(attribute.Get().ToExtString())
