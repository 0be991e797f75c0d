//! No edge or face is too small to survive an exchange.
//!
//! A reader with a coarser tolerance merges their vertices, and may then fail to close the solid.

use crate::Measured;
use crate::brep::defect::{Defect, DefectKind, Element};
use crate::brep::edge::Paths;
use crate::brep::face::TrimmedFace;
use crate::brep::input::Brep;
use crate::brep::scales::Scales;

/// A feature that was drawn with exactly the least size may measure a little less.
const ROUNDING: f64 = 0.999;

/// The short edges of a face that is reported are not reported too.
pub(in crate::brep) fn check(
    brep: &Brep,
    paths: &Paths,
    faces: &[Option<TrimmedFace>],
    scales: &Scales,
) -> Vec<Defect> {
    let least = ROUNDING * scales.least_size;
    let (mut defects, mut is_explained) = (Vec::new(), vec![false; paths.len()]);
    for (index, face) in faces.iter().enumerate() {
        let Some(face) = face else { continue };
        let edges = brep.faces[index].edges();
        let border = edges
            .iter()
            .filter(|(_, uses)| *uses == 1)
            .filter_map(|&(edge, _)| paths[edge].as_ref());
        let (half, area) = (
            border.map(|path| path.length).sum::<f64>() / 2.0,
            face.moments.area.w.max(0.0),
        );
        // The shorter side of the rectangle with this area and perimeter, if there is one.
        let width = 2.0 * area / (half + (half * half - 4.0 * area).sqrt());
        let (kind, measured) = match (area < least * least, width < least) {
            (true, _) => (DefectKind::SmallFace, Measured::Area(area)),
            (_, true) => (DefectKind::NarrowFace, Measured::Length(width)),
            _ => continue,
        };

        defects.push(Defect::new(
            kind,
            Element::Face(index),
            brep.place_of(index),
            measured,
        ));
        edges
            .iter()
            .for_each(|&(edge, _)| is_explained[edge] = true);
    }
    for (edge, path) in paths
        .iter()
        .enumerate()
        .filter(|(edge, _)| !is_explained[*edge])
    {
        let short = path
            .as_ref()
            .filter(|path| path.has_length() && path.length < least);
        let short = short.filter(|path| path.vertex_gap() <= scales.widest_gap);
        defects.extend(short.map(|path| {
            Defect::new(
                DefectKind::ShortEdge,
                Element::Edge(edge),
                path.middle(),
                Measured::Length(path.length),
            )
        }));
    }
    defects
}
