//! The measures of each face.

use step_ats_observation::{MeasuredFace, PropertyValue};

use super::Page;

const DIGITS: usize = 9;

/// All of them are shown, since the user asked for them.
pub(super) fn write(page: &mut Page, faces: Option<&[MeasuredFace]>) {
    let Some(faces) = faces else {
        return page.line("the faces could not be listed\n");
    };
    for of_solid in faces.chunk_by(|one, other| one.solid == other.solid) {
        page.line(format!("faces of the solid #{}", of_solid[0].solid));
        for face in of_solid {
            let measures = [
                ("area", face.area.map(PropertyValue::Area)),
                ("centroid", face.centroid.map(PropertyValue::Point)),
                ("bounds", face.bounds.map(PropertyValue::Bounds)),
            ];
            let shown = |(label, value): (&str, Option<PropertyValue>)| {
                Some(format!("{label} {}", value?.text(DIGITS)))
            };
            let mut measures = Vec::from_iter(measures.into_iter().filter_map(shown));
            if measures.is_empty() {
                measures.push("could not be measured".to_owned());
            }
            page.line(format!("  #{}: {}", face.instance, measures.join(", ")));
        }
        page.line("");
    }
}
