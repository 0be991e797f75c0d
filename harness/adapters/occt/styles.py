"""Reports the styles that OCCT's XCAF reader finds.

XCAF keeps one colour and transparency for a face, one colour for a curve, and a flag for
visibility. All else is left out, which makes it inconclusive.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import solids
import xcaf
from OCP.BRepGProp import BRepGProp
from OCP.collections import (
    IndexedDataMap_TopoDS_Shape_XCAFPrs_Style_TopTools_ShapeMapHasher as Settings,
)
from OCP.GProp import GProp_GProps
from OCP.Quantity import Quantity_Color, Quantity_TOC_sRGB
from OCP.TDocStd import TDocStd_Document
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE, TopAbs_SOLID
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Iterator, TopoDS_Shape
from OCP.XCAFDoc import XCAFDoc_ShapeTool
from OCP.XCAFPrs import XCAFPrs, XCAFPrs_Style


@dataclass(frozen=True)
class Look:
    """What a shape takes from the shapes above it, as in OCCT's viewer."""

    surface: list[float] | None = None
    transparency: float = 0.0
    curve: list[float] | None = None
    hidden: bool = False

    def under(self, style: XCAFPrs_Style) -> "Look":
        """The look of a shape that has this style of its own."""
        surface, transparency = self.surface, self.transparency
        if style.IsSetColorSurf():
            surface = srgb(style.GetColorSurf())
            transparency = 1.0 - style.GetColorSurfRGBA().Alpha()
        elif (material := style.Material()) is not None:
            surface = srgb(material.BaseColor().GetRGB())
            transparency = 1.0 - material.BaseColor().Alpha()
        curve = srgb(style.GetColorCurv()) if style.IsSetColorCurv() else self.curve
        return Look(surface, transparency, curve, self.hidden or not style.IsVisible())


def observe(document: TDocStd_Document) -> list[dict[str, Any]]:
    """How each element of the document is shown."""
    styles: list[dict[str, Any]] = []
    for root in xcaf.roots(document):
        settings = Settings()
        XCAFPrs.CollectStyleSettings_s(root, TopLoc_Location(), settings)
        styles.extend(elements(XCAFDoc_ShapeTool.GetShape_s(root), settings, Look()))
    return styles


def elements(shape: TopoDS_Shape, settings: Settings, look: Look) -> Iterator[dict[str, Any]]:
    """The solids and faces in a shape, and its edges that bound no face."""
    if settings.Contains(shape):
        look = look.under(settings.FindFromKey(shape))
    kind = shape.ShapeType()
    if kind == TopAbs_EDGE:
        yield curve(shape, look)
    elif kind == TopAbs_FACE:
        place = solids.measure_face(shape)
        known = {"centroid": place["centroid"], "normal": place["normal"]}
        yield {"element": "face", **known, **surface(look)}
    else:
        if kind == TopAbs_SOLID:
            mass = GProp_GProps()
            BRepGProp.VolumeProperties_s(shape, mass)
            yield {"element": "solid", "centroid": mass.CentreOfMass().Coord(), **surface(look)}
        parts = TopoDS_Iterator(shape)
        while parts.More():
            yield from elements(parts.Value(), settings, look)
            parts.Next()


def surface(look: Look) -> dict[str, Any]:
    """How a solid or a face is shown."""
    front = {"colour": look.surface or "none", "transparency": look.transparency}
    return {"front": front, **visibility(look, look.surface)}


def curve(edge: TopoDS_Shape, look: Look) -> dict[str, Any]:
    """How an edge is shown."""
    mass = GProp_GProps()
    BRepGProp.LinearProperties_s(edge, mass)
    return {
        "element": "curve",
        "centroid": mass.CentreOfMass().Coord(),
        "curve": {"colour": look.curve or "none"},
        **visibility(look, look.curve),
    }


def visibility(look: Look, colour: list[float] | None) -> dict[str, bool]:
    """Whether a shape with no style is drawn is up to the application, so that is not reported."""
    return {"visible": not look.hidden} if look.hidden or colour else {}


def srgb(colour: Quantity_Color) -> list[float]:
    """OCCT keeps colours in linear light; a STEP file has them as sRGB."""
    return list(colour.Values(Quantity_TOC_sRGB))
