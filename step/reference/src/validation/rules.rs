//! The rules on validation properties. They are a practice of the CAx Implementor Forum, and no
//! part of ISO 10303.

rules! {
    SIZE_DIFFERS = "validation.size-differs":
        "A volume, area or length that the exporter states is within 1% of the measured one. If not, \
         the file may not hold the model that the exporter had. This is a warning.";
    PLACE_DIFFERS = "validation.place-differs":
        "A centroid or a corner of a bounding box that the exporter states is near the measured one: \
         within 0.1% of the diagonal of the shape's box, or within 1 mm if that diagonal is under \
         20 mm. If not, geometry may be missing or in the wrong place. This is a warning.";
    COUNT_DIFFERS = "validation.count-differs":
        "A number of children or of independent points that the exporter states is the number in the \
         file. This is a warning.";
}
