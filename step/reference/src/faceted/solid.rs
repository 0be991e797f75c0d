//! A faceted solid as a body.

use step_ats_entities::Entity;
use step_ats_entities::kinds::FACE;
use step_ats_geometry::Similarity;
use step_ats_geometry::polyhedra::{Facet, Polyhedron, Shell};
use step_ats_observation::{Face, Mesh};

use super::describe;
use super::read::{Reading, add_face, corners};
use crate::bodies::{Body, Counts, Measures, NO_BOUNDS, point};
use crate::findings::Findings;
use crate::read::shells::plain_face;
use crate::representation::Representation;

/// The work of placing one copy of a solid, which hardly depends on its number of faces.
const WORK_FOR_A_SOLID: u64 = 100;

pub(crate) struct Solid {
    polyhedron: Polyhedron,
    /// The numbers of shells and faces, if the file gives them all.
    counts: Option<(u64, u64)>,
}

impl Solid {
    pub fn read(item: Entity<'_>, holder: &Representation<'_>, findings: &mut Findings) -> Self {
        let (reading, shells) = Reading::of(item);
        let (polyhedron, faults) = Polyhedron::new(shells, holder.context.uncertainty);
        for fault in &faults {
            describe::report(fault, &reading, holder, findings);
        }
        let counts = reading.counts;
        Self { polyhedron, counts }
    }
}

impl Body for Solid {
    /// A poly_loop has no vertices and edges to count.
    fn counts(&self) -> Counts {
        let (shells, faces) = self.counts.unzip();
        Counts {
            solids: Some(1),
            shells,
            faces,
            vertices: None,
            edges: None,
            curves: Some(0),
            points: Some(0),
        }
    }

    fn measures(&self, motion: &Similarity, _: &mut Findings) -> Measures {
        self.polyhedron.measures(motion).into()
    }

    fn weight(&self) -> u64 {
        WORK_FOR_A_SOLID + self.counts.map_or(0, |(_, faces)| faces.isqrt())
    }

    fn faces(&self, motion: &Similarity) -> Option<Vec<Face>> {
        let faces = self.polyhedron.faces(motion).map(|(facet, loops)| {
            let mut face = Face::default();
            face.centroid = Some(point(facet.centroid));
            face.normal = (facet.area > 0.0).then(|| point(facet.normal));
            face.area = Some(facet.area);
            face.loops = Some(loops as u64);
            face
        });
        Some(faces.collect())
    }

    /// It reads the face again, so that a solid need not remember where its faces came from.
    fn face(&self, face: Entity<'_>, motion: &Similarity) -> Option<Face> {
        let mut shell = Shell::default();
        add_face(face, &mut shell);
        let facet = Facet::first_of(&shell)?;
        let bounds = plain_face(face)?.0.entities(FACE::BOUNDS);
        let points = bounds
            .filter_map(corners)
            .flatten()
            .map(|it| motion.point(it));
        let corners = points.fold(NO_BOUNDS, |[low, high], it| [low.min(it), high.max(it)]);
        let mut face = Face::default();
        face.area = Some(facet.area * motion.scale * motion.scale);
        face.centroid = Some(point(motion.point(facet.centroid)));
        face.bounds = Some(corners.map(point));
        Some(face)
    }

    fn draw(&self, motion: &Similarity, mesh: &mut Mesh) -> Option<()> {
        self.polyhedron.draw(motion, mesh);
        Some(())
    }
}
