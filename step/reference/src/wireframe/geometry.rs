//! Reads and checks a representation's own edges, curves and points.

use glam::DVec3;
use rustc_hash::{FxHashMap, FxHashSet};
use step_ats_entities::kinds::*;
use step_ats_entities::{Entity, Kind};

use super::checks;
use super::topology::{Contents, of_kind, values, vertices_of};
use crate::findings::Findings;
use crate::read::{Edge, Reader};
use crate::representation::Representation;
use step_ats_geometry::curves::{Course, Mass, PiecewiseCurve, Work};

const MODELS: [Kind; 3] = [
    EDGE_BASED_WIREFRAME_MODEL,
    SHELL_BASED_WIREFRAME_MODEL,
    GEOMETRIC_SET,
];

pub(crate) struct Geometry<'m> {
    pub(super) representation: Entity<'m>,
    /// `None` unless all that the models refer to could be followed.
    pub(super) counts: Option<Counts>,
    /// `None` unless each edge, curve and point could be evaluated.
    pub(super) drawing: Option<Drawing>,
    /// The work of measuring one copy, in straight edges.
    pub(super) weight: u64,
}

#[derive(Clone, Copy)]
pub(super) struct Counts {
    pub shells: usize,
    pub vertices: usize,
    pub edges: usize,
    pub curves: usize,
    pub points: usize,
}

pub(super) struct Drawing {
    pub paths: Vec<PiecewiseCurve>,
    pub mass: Mass,
    /// The free points.
    pub points: Vec<DVec3>,
}

impl<'m> Geometry<'m> {
    /// Reads the items of the kind `model`. In a representation that is not of the kind `own`,
    /// which is mapped against the rules, it reads wireframes of any kind.
    pub(super) fn read(
        shape: &Representation<'m>,
        own: Kind,
        model: Kind,
        findings: &mut Findings,
    ) -> Self {
        let kinds = if shape.entity.is(own) {
            &[model][..]
        } else {
            &MODELS
        };
        let models: Vec<_> = shape.items().filter(|item| item.is_any(kinds)).collect();
        let contents = Contents::of(&models);
        let mut reader = Reader::new(shape.context, Work::shared_by(shape.peers()));

        let edges: Vec<_> = contents
            .edges
            .iter()
            .map(|&edge| reader.edge(edge))
            .collect();
        check_edges(shape, &models, &edges, &mut reader);
        check_topology(shape, &contents, &mut reader.findings);

        let curves = of_kind(&contents.elements, CURVE);
        let (vertices, points) = vertices_and_free_points(&contents);
        let counts = Counts {
            shells: contents.shells.len(),
            vertices,
            edges: edges.len(),
            curves: curves.len(),
            points: points.len(),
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
            .faults
            .retain(|fault| is_intact(fault.index));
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
            counts: is_whole.then_some(counts),
            drawing,
            weight,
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
