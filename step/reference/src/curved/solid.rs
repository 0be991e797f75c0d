//! A curved solid as a body.

use rustc_hash::FxHashMap;
use step_ats_entities::kinds::MANIFOLD_SOLID_BREP;
use step_ats_entities::{Entity, Model};

use step_ats_geometry::brep::{CurvedSolid, Tolerances};
use step_ats_geometry::curves::Work;

use step_ats_geometry::{Budget, Similarity};
use step_ats_observation::{Face, Mesh};

use super::describe::Describer;
use super::read::SolidReader;
use crate::bodies::{Body, Counts, Measures, point};
use crate::findings::Findings;
use crate::limits;
use crate::read::Reader;
use crate::representation::Representation;

/// Below this size in millimetres, an edge or a face may not survive an exchange.
const LEAST_SIZE: f64 = 0.01;

/// The work of placing one copy of a solid, apart from its bounds.
const WORK_FOR_A_SOLID: u64 = 100;

/// Copies that are turned alike share their bounds, so a step there counts for less than an element.
const STEPS_FOR_AN_ELEMENT: u64 = 4;

/// What all the curved solids of a file share.
pub(crate) struct Allowance {
    pub budget: Budget,
    /// In millimetres.
    max_gap: f64,
    solids: usize,
}

impl Allowance {
    pub fn new(model: &Model<'_>, max_gap: f64) -> Self {
        let instances = model.document().len();
        let steps = limits::CURVED_STEPS
            .saturating_add(limits::CURVED_STEPS_FOR_EACH_INSTANCE.saturating_mul(instances));
        Self {
            budget: Budget::new(steps),
            max_gap,
            solids: model.instances_of(MANIFOLD_SOLID_BREP).count(),
        }
    }
}

pub(crate) struct Solid {
    /// `None` past the budget.
    geometry: Option<CurvedSolid>,
    counts: Counts,
    /// The position of each face, by the index of its instance.
    positions: FxHashMap<usize, usize>,
    faces: usize,
}

impl Solid {
    pub fn read<'m>(
        item: Entity<'m>,
        holder: &Representation<'m>,
        allowance: &Allowance,
        findings: &mut Findings,
    ) -> Self {
        let context = &holder.context;
        let tolerances = Tolerances {
            uncertainty: context.uncertainty,
            max_gap: allowance.max_gap / context.millimetres,
            least_size: LEAST_SIZE / context.millimetres,
        };
        let mut reader = Reader::for_curved_solid(
            *context,
            Work::shared_by(allowance.solids),
            tolerances.max_gap,
        );
        let closing = tolerances.uncertainty.max(tolerances.least_size);
        let (brep, origins) = SolidReader::read(item, &mut reader, closing, &allowance.budget);
        let mut found = reader.findings;
        // A fault in a broken instance follows from what the structure checks have reported.
        found.violations.retain(|violation| {
            holder
                .soundness
                .is_intact(item.model().entity(violation.index), None)
        });

        let is_whole = brep.shells.iter().all(|shell| shell.is_whole);
        let count = |count: usize| is_whole.then_some(count as u64);
        let counts = Counts {
            solids: Some(1),
            shells: count(brep.shells.len()),
            faces: count(brep.faces.len()),
            vertices: count(brep.vertices.len()),
            edges: count(brep.edges.len()),
            curves: Some(0),
            points: Some(0),
        };
        let shells: Vec<_> = brep
            .shells
            .iter()
            .map(|shell| shell.faces.clone())
            .collect();
        let (geometry, defects) = CurvedSolid::new(brep, &tolerances, &allowance.budget)
            .ok()
            .unzip();
        let describer = Describer {
            origins: &origins,
            shells: &shells,
            holder,
            tolerances: &tolerances,
        };
        defects
            .iter()
            .flatten()
            .for_each(|defect| describer.report(defect, &mut found));

        let is_explained =
            !holder.is_intact(item) || found.has_errors_since(0) || !found.gaps.is_empty();
        if !is_explained && !geometry.as_ref().is_some_and(CurvedSolid::is_measured) {
            found.unchecked(
                item,
                "solids with a face, an edge or a vertex that has no geometry, or with poly_loops",
            );
        }
        findings.append(found);
        let positions = origins.faces().map(Entity::index).zip(0..).collect();
        Self {
            geometry,
            counts,
            positions,
            faces: origins.faces().count(),
        }
    }

    fn face_at(&self, index: usize, motion: &Similarity) -> Option<Face> {
        let own = self.geometry.as_ref()?.face(index, motion)?;
        let mut face = Face::default();
        face.centroid = Some(point(own.centroid));
        face.normal = own.normal.map(point);
        face.area = Some(own.area);
        face.loops = Some(own.loops as u64);
        face.bounds = own.bounds.map(|corners| corners.map(point));
        Some(face)
    }
}

impl Body for Solid {
    fn counts(&self) -> Counts {
        self.counts
    }

    fn measures(&self, motion: &Similarity, _: &mut Findings) -> Measures {
        self.geometry
            .as_ref()
            .map(|it| it.measures(motion).into())
            .unwrap_or_default()
    }

    fn weight(&self) -> u64 {
        WORK_FOR_A_SOLID
            + self
                .geometry
                .as_ref()
                .map_or(0, |it| it.weight() as u64 / STEPS_FOR_AN_ELEMENT)
    }

    fn faces(&self, motion: &Similarity) -> Option<Vec<Face>> {
        (0..self.faces)
            .map(|index| self.face_at(index, motion))
            .collect()
    }

    fn face(&self, face: Entity<'_>, motion: &Similarity) -> Option<Face> {
        self.face_at(*self.positions.get(&face.index())?, motion)
    }

    fn draw(&self, motion: &Similarity, mesh: &mut Mesh) -> Option<()> {
        self.geometry.as_ref().map(|it| it.draw(motion, mesh))
    }
}
