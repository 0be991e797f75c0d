//! Turns instances into points, curves, surfaces and edges, and notes the faults that show on the way.
//!
//! `None` means that something cannot be evaluated. A finding, here or from the structure checks,
//! says why.

mod basic;
mod composite;
mod derived;
mod edge;
pub(crate) mod rules;
pub(crate) mod shells;
mod spline;
mod surface;
mod trim;

use std::sync::Arc;

use glam::DVec3;
use rustc_hash::FxHashMap;
use step_ats_entities::kinds::*;
use step_ats_entities::{Entity, Kind};
use step_ats_geometry::surfaces::Surface;
use step_ats_observation::Severity;

pub(crate) use derived::parents;
pub(crate) use edge::{Edge, unoriented, vertices};

use crate::findings::Findings;
use crate::part::Location;
use crate::units::Context;
use crate::{Rule, placement};
use rules::OFFSET_UNDEFINED;
use step_ats_geometry::curves::{self, Curve, Failure, Work};

/// The kinds of points and curves that are defined by others.
const DERIVED: [Kind; 8] = [
    TRIMMED_CURVE,
    OFFSET_CURVE_2D,
    OFFSET_CURVE_3D,
    CURVE_REPLICA,
    COMPOSITE_CURVE,
    SURFACE_CURVE,
    POINT_REPLICA,
    POINT_ON_CURVE,
];

pub(crate) struct Reader<'m> {
    pub context: Context,
    pub work: Work,
    pub findings: Findings,
    /// An instance that is still being read is `None`, which ends a cycle.
    known: FxHashMap<Entity<'m>, Option<Figure>>,
    surfaces: FxHashMap<Entity<'m>, Option<Arc<Surface>>>,
    /// A gap past the uncertainty and up to this is only a warning.
    max_gap: f64,
    /// A curved solid takes B-splines whose knots are only irregular, and has a limit on their degree.
    is_in_solid: bool,
    /// How many references and knots have been read.
    pub references: usize,
}

#[derive(Clone)]
enum Figure {
    Point(DVec3),
    Curve(Arc<Curve>),
}

impl<'m> Reader<'m> {
    pub fn new(context: Context, work: Work) -> Self {
        Self {
            context,
            work,
            findings: Findings::default(),
            known: FxHashMap::default(),
            surfaces: FxHashMap::default(),
            max_gap: 0.0,
            is_in_solid: false,
            references: 0,
        }
    }

    pub fn for_curved_solid(context: Context, work: Work, max_gap: f64) -> Self {
        Self {
            max_gap,
            is_in_solid: true,
            ..Self::new(context, work)
        }
    }

    pub fn curve(&mut self, curve: Entity<'m>) -> Option<Arc<Curve>> {
        match self.figure(curve)? {
            Figure::Curve(curve) => Some(curve),
            Figure::Point(_) => None,
        }
    }

    /// The position of a point or a vertex.
    pub fn point(&mut self, entity: Entity<'m>) -> Option<DVec3> {
        let point = entity
            .entity(VERTEX_POINT::VERTEX_GEOMETRY)
            .unwrap_or(entity);
        if point.is(CARTESIAN_POINT) {
            return placement::point(point);
        }
        match self.figure(point)? {
            Figure::Point(point) => Some(point),
            Figure::Curve(_) => None,
        }
    }

    /// Reads an instance after all that it is defined by, without recursion.
    fn figure(&mut self, root: Entity<'m>) -> Option<Figure> {
        let mut pending: smallvec::SmallVec<[_; 4]> = smallvec::smallvec![(root, false)];
        while let Some((entity, has_parents)) = pending.pop() {
            let derived = DERIVED.into_iter().find(|&kind| entity.is(kind));
            if has_parents {
                let figure = self.build(entity, derived);
                self.known.insert(entity, figure);
            } else if let std::collections::hash_map::Entry::Vacant(slot) = self.known.entry(entity)
            {
                slot.insert(None);
                pending.push((entity, true));
                let parents = derived.into_iter().flat_map(|kind| parents(entity, kind));
                pending.extend(parents.map(|parent| (parent, false)));
            }
        }
        self.known.get(&root)?.clone()
    }

    fn build(&mut self, entity: Entity<'m>, derived: Option<Kind>) -> Option<Figure> {
        self.count_references(entity);
        let curve = match derived {
            Some(POINT_REPLICA) => return self.point_replica(entity).map(Figure::Point),
            Some(POINT_ON_CURVE) => return self.point_on_curve(entity).map(Figure::Point),
            Some(SURFACE_CURVE) => return self.figure(entity.entity(SURFACE_CURVE::CURVE_3D)?),
            Some(TRIMMED_CURVE) => self.trimmed(entity),
            Some(COMPOSITE_CURVE) => self.composite(entity),
            Some(CURVE_REPLICA) => self.curve_replica(entity),
            Some(_) => self.offset(entity),
            None if entity.is(CARTESIAN_POINT) => {
                return placement::point(entity).map(Figure::Point);
            }
            None => self.basic(entity),
        };
        curve.map(|curve| Figure::Curve(Arc::new(curve)))
    }

    fn count_references(&mut self, entity: Entity<'_>) {
        let mut count = 0;
        entity.for_each_reference(|_| count += 1);
        self.work.earn(count);
        self.references += count;
    }

    /// The value, or else a finding that says why there is none.
    pub fn unless_failed<T>(&mut self, at: Entity<'_>, result: Result<T, Failure>) -> Option<T> {
        result
            .inspect_err(|&failure| report(failure, at, &mut self.findings))
            .ok()
    }

    /// The distance within which another point is the same as this one.
    pub fn tolerance_at(&self, point: DVec3) -> f64 {
        self.context.uncertainty.max(curves::rounding(point))
    }

    /// How much a gap weighs that is wider than the uncertainty.
    fn severity_of(&self, gap: f64) -> Severity {
        if gap > self.max_gap {
            Severity::Error
        } else {
            Severity::Warning
        }
    }

    /// Reports two points that should be one. `message` words their distance.
    pub fn report_gap(
        &mut self,
        rule: Rule,
        at: Entity<'_>,
        points: [DVec3; 2],
        message: impl FnOnce(&str) -> String,
    ) -> bool {
        let gap = points[0].distance(points[1]);
        let is_apart = gap > self.tolerance_at(points[0]);
        if is_apart {
            let (severity, gap) = (self.severity_of(gap), gap * self.context.millimetres);
            let message = message(&millimetres(gap)) + self.context.assumption();
            self.findings.add(rule, severity, at, message).measured(gap);
        }
        is_apart
    }
}

pub(crate) fn report(failure: Failure, at: Entity<'_>, findings: &mut Findings) {
    match failure {
        Failure::TooComplex => findings.unchecked(at, "curves that are past the limit on work"),
        Failure::NotFinite => findings.unchecked(at, "curves whose numbers overflow a 64-bit real"),
        Failure::NoOffsetDirection => {
            let message = "the offset has no direction: its basis curve's tangent is zero, or \
                           parallel to the ref_direction";
            findings.error(OFFSET_UNDEFINED, at, message);
        }
    }
}

/// A number to six significant digits.
pub(crate) fn short(value: f64) -> String {
    step_ats_observation::decimal(value, 6)
}

fn millimetres(length: f64) -> String {
    format!("{} mm", short(length))
}

/// Finds where edges, curves, vertices and points of one context are. It reports nothing.
pub(crate) struct Locator<'m>(Reader<'m>);

impl<'m> Locator<'m> {
    pub fn new(shape: &crate::representation::Representation<'m>) -> Self {
        Self(Reader::new(shape.context, Work::shared_by(shape.peers())))
    }

    pub fn locate(&mut self, element: Entity<'m>) -> Option<Location> {
        let reader = &mut self.0;
        let centroid = if element.is(EDGE) {
            let edge = reader.edge(unoriented(element)?.0)?;
            edge.path.mass(&reader.work).ok()?.centroid
        } else if element.is(CURVE) {
            reader
                .curve(element)?
                .path()?
                .mass(&reader.work)
                .ok()?
                .centroid
        } else {
            reader.point(element)?
        };
        let normal = None;
        Some(Location { centroid, normal })
    }
}
