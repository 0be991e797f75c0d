"""Reads a file into an XCAF document, which is where OCCT keeps styles, names and assemblies."""

from OCP.collections import Sequence_TDF_Label as Labels
from OCP.IFSelect import IFSelect_RetDone
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDF import TDF_Label
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_DocumentTool


def read(path: str) -> TDocStd_Document | None:
    """The document, unless the reader transfers nothing. Its labels live only as long as it does."""
    document = TDocStd_Document(TCollection_ExtendedString("XCAF"))
    reader = STEPCAFControl_Reader()
    is_read = reader.ReadFile(path) == IFSelect_RetDone and reader.Transfer(document)
    return document if is_read else None


def roots(document: TDocStd_Document) -> list[TDF_Label]:
    """The shapes that are no component of another."""
    labels = Labels()
    XCAFDoc_DocumentTool.ShapeTool_s(document.Main()).GetFreeShapes(labels)
    return [labels.Value(index + 1) for index in range(labels.Length())]
