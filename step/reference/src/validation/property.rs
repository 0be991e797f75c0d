//! The validation properties, and the names by which files give them.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Property {
    Volume,
    SurfaceArea,
    /// The area of the solids without their voids.
    WettedArea,
    Centroid,
    IndependentArea,
    SurfaceCentroid,
    CurveLength,
    CurveCentroid,
    PointCount,
    PointCentroid,
    BoundingBox,
    Children,
    NotionalCentroid,
    SamplingPoints,
}

use Property::*;

/// Each property, the name of a representation that holds only it, and the name of its item.
#[rustfmt::skip]
const NAMES: [(Property, &str, &str); 14] = [
    (Volume, "volume", "volume measure"),
    (SurfaceArea, "surface area", "surface area measure"),
    (WettedArea, "wetted area", "wetted area measure"),
    (Centroid, "centroid", "centre point"),
    (IndependentArea, "independent surface area", "independent surface area measure"),
    (SurfaceCentroid, "independent surface centroid", "surface centre point"),
    (CurveLength, "independent curve length", "curve length measure"),
    (CurveCentroid, "independent curve centroid", "curve centre point"),
    (PointCount, "number of independent points", "number of independent points"),
    (PointCentroid, "independent points centroid", "independent points centre point"),
    (BoundingBox, "bounding box", "bounding box corner point"),
    (Children, "number of children", "number of children"),
    (NotionalCentroid, "notional solids centroid", "notional solids centroid"),
    (SamplingPoints, "sampling points", "sampling point"),
];

impl Property {
    /// The item's name decides. The representation's tells the centroids apart, and stands in for a
    /// name that the item lacks.
    pub fn named(item: &str, representation: &str, is_of_assembly: bool) -> Option<Self> {
        let of_item = NAMES.iter().find(|it| item == it.2 || item == it.1);
        let of_representation = NAMES.iter().find(|it| representation == it.1);
        match (of_item.map(|it| it.0), of_representation.map(|it| it.0)) {
            (Some(Centroid), _) if is_of_assembly => Some(NotionalCentroid),
            (Some(Centroid), Some(other)) if other.is_centroid() => Some(other),
            (None, other) if item.is_empty() => other,
            (own, _) => own,
        }
    }

    pub fn name(self) -> &'static str {
        let names = NAMES.iter().find(|it| it.0 == self);
        names.map_or("", |it| it.1)
    }

    pub fn is_centroid(self) -> bool {
        matches!(
            self,
            Centroid | SurfaceCentroid | CurveCentroid | PointCentroid | NotionalCentroid
        )
    }

    /// The power of length in its unit, if it is a volume, an area or a length.
    pub fn dimension(self) -> Option<i32> {
        match self {
            Volume => Some(3),
            SurfaceArea | WettedArea | IndependentArea => Some(2),
            CurveLength => Some(1),
            _ => None,
        }
    }
}
