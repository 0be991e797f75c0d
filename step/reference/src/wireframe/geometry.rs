//! Reads and checks the edges, curves and points of a wireframe.

use std::sync::Mutex;

use glam::DVec3;
use rustc_hash::{FxHashMap, FxHashSet};
use step_ats_entities::Entity;
use step_ats_entities::kinds::*;

use super::checks;
use super::topology::Contents;
use crate::bodies::Counts;
use crate::findings::Findings;
use crate::read::{Edge, Reader};
use crate::representation::Representation;
use crate::walk::{of_kind, values, vertices_of};
use step_ats_geometry::curves::{Course, Failure, Mass, PiecewiseCurve, Work};

pub(crate) struct Wireframe<'m> {
    pub(super) representation: Entity<'m>,
    /// Each is `None` unless all that the models refer to could be followed.
    pub(super) counts: Counts,
    /// `None` unless each edge, curve and point could be evaluated.
    pub(super) drawing: Option<Drawing>,
    /// The work of measuring one copy, in straight edges.
    pub(super) weight: u64,
    /// The bounds of the drawing, for each turn that has been asked for.
    pub(super) boxes: Mutex<Boxes>,
}

type Boxes = FxHashMap<[u64; 9], Result<[DVec3; 2], Failure>>;

pub(super) struct Drawing {
    pub paths: Vec<PiecewiseCurve>,
    pub mass: Mass,
    /// The free points.
    pub points: Vec<DVec3>,
}

impl<'m> Wireframe<'m> {
    /// Reads some wireframe models and curve sets of one representation.
    pub fn read(
        models: &[Entity<'m>],
        shape: &Representation<'m>,
        findings: &mut Findings,
    ) -> Self {
        let contents = Contents::of(models);
        let mut reader = Reader::new(shape.context, Work::shared_by(shape.peers()));

        let edges: Vec<_> = contents
            .edges
            .iter()
            .map(|&edge| reader.edge(edge))
            .collect();
        check_edges(shape, models, &edges, &mut reader);
        check_topology(shape, &contents, &mut reader.findings);

        let curves = of_kind(&contents.elements, CURVE);
        let (vertices, points) = vertices_and_free_points(&contents);
        let counts = Counts {
            shells: Some(contents.shells.len() as u64),
            vertices: Some(vertices as u64),
            edges: Some(edges.len() as u64),
            curves: Some(curves.len() as u64),
            points: Some(points.len() as u64),
            ..Counts::default()
        };
        let mut paths: Vec<_> = edges.into_iter().map(|edge| Some(edge?.path)).collect();
        paths.extend(
            curves
                .iter()
                .map(|&curve| reader.curve(curve)?.path().cloned()),
        );
        let points: Vec<_> = points.iter().map(|&point| reader.point(point)).collect();

        let is_whole = has_known_loops(&contents, &mut reader.findings) && contents.is_whole;
        let drawing = is_whole
            .then(|| Drawing::new(shape.entity, paths, points, &mut reader))
            .flatten();
        let weight = drawing.as_ref().map_or(0, Drawing::weight);

        // A fault in a broken instance follows from what the structure checks have reported.
        let is_intact = |index| shape.is_intact(shape.entity.model().entity(index));
        reader
            .findings
            .violations
            .retain(|violation| is_intact(violation.index));
        let is_explained = !models.iter().all(|&model| shape.is_intact(model))
            || reader.findings.has_errors_since(0)
            || !reader.findings.gaps.is_empty();
        if drawing.is_none() && !is_explained {
            findings.unchecked(
                shape.entity,
                "wireframes with an endless curve or without geometry",
            );
        }
        findings.append(reader.findings);
        Self {
            representation: shape.entity,
            counts: if is_whole { counts } else { Counts::default() },
            drawing,
            weight,
            boxes: Mutex::default(),
        }
    }
}

impl Drawing {
    fn new(
        at: Entity<'_>,
        paths: Vec<Option<PiecewiseCurve>>,
        points: Vec<Option<DVec3>>,
        reader: &mut Reader<'_>,
    ) -> Option<Self> {
        let paths: Vec<PiecewiseCurve> = paths.into_iter().collect::<Option<_>>()?;
        let points = points.into_iter().collect::<Option<_>>()?;
        let mass = paths.iter().map(|path| path.mass(&reader.work)).sum();
        let mass = reader.unless_failed(at, mass)?;
        Some(Self {
            paths,
            mass,
            points,
        })
    }

    fn weight(&self) -> u64 {
        (self.paths.iter().map(PiecewiseCurve::weight).sum::<usize>() + self.points.len()) as u64
    }
}

/// Checks each edge, and then those that lie rightly against the others of their model.
fn check_edges<'m>(
    shape: &Representation<'m>,
    models: &[Entity<'m>],
    edges: &[Option<Edge<'m>>],
    reader: &mut Reader<'m>,
) {
    let mut sound = Vec::with_capacity(edges.len());
    for edge in edges
        .iter()
        .flatten()
        .filter(|edge| shape.is_intact(edge.entity))
    {
        if checks::vertices_on_curve::check(edge, reader) {
            checks::edge_course::check(edge, &mut reader.findings);
            sound.extend((edge.course != Course::Still).then_some(edge));
        }
    }
    if let &[model] = models {
        return checks::edges_apart::check(model, &sound, reader);
    }
    let sound: FxHashMap<_, _> = sound.into_iter().map(|edge| (edge.entity, edge)).collect();
    for &model in models {
        let own = Contents::of(&[model]).edges;
        let paid = reader.work.spend(own.len());
        if reader.unless_failed(model, paid).is_none() {
            return;
        }
        let own: Vec<_> = own
            .iter()
            .filter_map(|edge| sound.get(edge).copied())
            .collect();
        checks::edges_apart::check(model, &own, reader);
    }
}

fn check_topology(shape: &Representation<'_>, contents: &Contents<'_>, findings: &mut Findings) {
    let groups = contents.edge_sets.iter().chain(&contents.shells);
    for &group in groups.filter(|&&group| shape.is_intact(group)) {
        checks::connected::check(group, findings);
    }
    for &edge_loop in &contents.loops {
        checks::loops_close::check(edge_loop, findings);
    }
    checks::defining_geometry::check(&contents.elements, findings);
}

/// The number of vertices, and the points and vertices that are on no edge.
fn vertices_and_free_points<'m>(contents: &Contents<'m>) -> (usize, Vec<Entity<'m>>) {
    let bound = vertices_of(&contents.edges);
    let mut free = values(&contents.loops, VERTEX_LOOP::LOOP_VERTEX);
    if !free.is_empty() {
        let bound: FxHashSet<_> = bound.iter().collect();
        free.retain(|vertex| !bound.contains(vertex));
    }
    let vertices = bound.len() + free.len();
    free.extend(of_kind(&contents.elements, POINT));
    (vertices, free)
}

/// Whether each loop has edges or a vertex. Part 502 has no other, though no rule forbids them.
fn has_known_loops(contents: &Contents<'_>, findings: &mut Findings) -> bool {
    let is_known =
        |it: &Entity<'_>| it.is(EDGE_LOOP) || it.entity(VERTEX_LOOP::LOOP_VERTEX).is_some();
    for &other in contents
        .loops
        .iter()
        .filter(|it| !it.is_any(&[EDGE_LOOP, VERTEX_LOOP]))
    {
        findings.unchecked(
            other,
            "loops of a wire_shell that are no edge_loop or vertex_loop",
        );
    }
    contents.loops.iter().all(is_known)
}
