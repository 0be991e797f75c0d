//! Judges the measures of a shape.

use step_ats_cases::{Expected, ExpectedFace};
use step_ats_entities::parts::Part;
use step_ats_observation::{Bounds, Face, Observation, Point, Shape};
use step_ats_reports::{Check, Verdict};

use super::check::{self, number, passes_if, point};
use super::{CheckKey, Judge};

impl Judge<'_> {
    pub(super) fn measures(&self, expected: &Expected) -> Vec<Check> {
        let unknown = Shape::default();
        let shape = self.total.as_ref().unwrap_or(&unknown);
        let checks = [
            self.count(CheckKey::Solids, expected.solids, shape.solids),
            self.count(CheckKey::Shells, expected.shells, shape.shells),
            self.count(CheckKey::Faces, expected.faces, shape.faces),
            self.count(CheckKey::Vertices, expected.vertices, shape.vertices),
            self.count(CheckKey::Edges, expected.edges, shape.edges),
            self.count(CheckKey::Curves, expected.curves, shape.curves),
            self.count(CheckKey::Points, expected.points, shape.points),
            self.amount(CheckKey::Volume, 3, expected.volume, shape.volume),
            self.amount(CheckKey::Area, 2, expected.area, shape.area),
            self.amount(CheckKey::Length, 1, expected.length, shape.length),
            self.centroid(expected.centroid, shape.centroid),
            self.bounds(expected.bounds, shape.bounds),
            self.each_solid(expected.each_solid.as_deref(), shape.each_solid.as_deref()),
            self.has_faces(expected.has_faces.as_deref(), shape.each_face.as_deref()),
        ];
        checks.into_iter().flatten().collect()
    }

    /// The check of one key, if the case expects a value for it.
    pub(super) fn compare<E: Copy, O: Copy>(
        &self,
        key: CheckKey,
        expected: Option<E>,
        observed: Option<O>,
        show: impl Fn(E) -> String,
        compare: impl Fn(E, O) -> (Verdict, String),
    ) -> Option<Check> {
        let expected = expected?;
        let built_nothing = self.observation.shapes.as_ref().is_some_and(Vec::is_empty);
        let (verdict, observed) = match (self.lost_in_output(key), observed) {
            (Some(reason), _) => (Verdict::NotApplicable, reason.to_owned()),
            (None, Some(observed)) => compare(expected, observed),
            (None, None) if built_nothing => (Verdict::Fail, "nothing was built".to_owned()),
            (None, None) => (Verdict::Inconclusive, "not observed".to_owned()),
        };
        Some(check::of(key, verdict, show(expected), observed))
    }

    /// Why the processor's kind of output need not keep the value of `key`.
    fn lost_in_output(&self, key: CheckKey) -> Option<&'static str> {
        let is_edge_length = key == CheckKey::Length
            && self
                .case
                .needs()
                .into_iter()
                .filter_map(Part::numbered)
                .any(has_faces);
        if self.processor.tessellated && (is_edge_length || !key.survives_tessellation()) {
            Some("does not survive tessellation")
        } else if self.processor.writes_step && (is_edge_length || key.changes_by_splitting()) {
            Some("a writer may split faces and curves")
        } else {
            None
        }
    }

    pub(super) fn count(
        &self,
        key: CheckKey,
        expected: Option<u64>,
        observed: Option<u64>,
    ) -> Option<Check> {
        let compare =
            |expected, observed: u64| (passes_if(expected == observed), observed.to_string());
        self.compare(key, expected, observed, |count| count.to_string(), compare)
    }

    pub(super) fn amount(
        &self,
        key: CheckKey,
        dimension: i32,
        expected: Option<f64>,
        observed: Option<f64>,
    ) -> Option<Check> {
        self.compare(key, expected, observed, number, |expected, observed| {
            rounded(
                self.tolerance.amount(dimension, expected, observed),
                number(observed),
            )
        })
    }

    pub(super) fn centroid(
        &self,
        expected: Option<Point>,
        observed: Option<Point>,
    ) -> Option<Check> {
        self.compare(
            CheckKey::Centroid,
            expected,
            observed,
            point,
            |expected, observed| rounded(self.tolerance.place(expected, observed), point(observed)),
        )
    }

    pub(super) fn bounds(
        &self,
        expected: Option<Bounds>,
        observed: Option<Bounds>,
    ) -> Option<Check> {
        let show = |[low, high]: Bounds| format!("{} to {}", point(low), point(high));
        self.compare(
            CheckKey::Bounds,
            expected,
            observed,
            show,
            |expected, observed| {
                let corners =
                    [0, 1].map(|corner| self.tolerance.place(expected[corner], observed[corner]));
                rounded(Verdict::of(corners), show(observed))
            },
        )
    }
}

/// Whether a part's shapes have faces. Their length is that of edges, which a new face adds to.
fn has_faces(part: Part) -> bool {
    match part {
        Part::BoundedSurface
        | Part::ManifoldSurface
        | Part::FacetedBrep
        | Part::ElementaryBrep
        | Part::AdvancedBrep
        | Part::Csg => true,
        Part::EdgeBasedWireframe
        | Part::ShellBasedWireframe
        | Part::Wireframe2d
        | Part::CurveSet => false,
        // These have no shapes of their own. A case also needs the part that its shape is of.
        Part::ExchangeStructure
        | Part::ProductStructure
        | Part::GeometricPresentation
        | Part::ShadedPresentation => false,
    }
}

/// Says so where the rounding of coordinates leaves agreement without meaning.
fn rounded(verdict: Verdict, observed: String) -> (Verdict, String) {
    match verdict {
        Verdict::Inconclusive => (
            verdict,
            format!("{observed}, from coordinates too coarse for this model"),
        ),
        _ => (verdict, observed),
    }
}

/// The totals and faces of an observation, as values to expect of another.
pub(super) fn expecting(observation: &Observation) -> Expected {
    let shape = observation.total().unwrap_or_default();
    let mut expected = Expected::default();
    (expected.solids, expected.shells, expected.faces) = (shape.solids, shape.shells, shape.faces);
    (expected.volume, expected.area, expected.length) = (shape.volume, shape.area, shape.length);
    (expected.centroid, expected.bounds) = (shape.centroid, shape.bounds);
    let face = |face: &Face| Some(ExpectedFace::new(face.centroid?, face.normal?));
    expected.has_faces = shape
        .each_face
        .map(|faces| faces.iter().filter_map(face).collect());
    expected
}
