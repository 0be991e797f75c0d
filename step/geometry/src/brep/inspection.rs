//! Takes a solid through all checks, in order.

use std::sync::Arc;

use glam::{DVec3, DVec4};
use rayon::prelude::*;

use super::checks::manifold::Uses;
use super::checks::*;
use super::defect::{Defect, DefectKind, Element};
use super::edge::EdgePath;
use super::face::{FaceReport, TrimmedFace};
use super::input::{Brep, Edge};
use super::region::Surroundings;
use super::scales::{Scales, Tolerances};
use super::shells::ShellReport;
use crate::Measured;
use crate::bounds::bounds;
use crate::budget::{Budget, Result};
use crate::curves::Failure;

/// A solid in working coordinates, whose origin is near it. So a small part far from the file's
/// origin keeps its digits.
pub(super) struct Inspection {
    pub brep: Brep,
    pub origin: DVec3,
    pub scales: Scales,
    pub paths: Vec<Option<EdgePath>>,
    pub faces: Vec<Option<TrimmedFace>>,
    /// These two are those of the [`ShellReport`].
    pub outwards: Vec<f64>,
    pub enclosed: Vec<Option<DVec4>>,
    pub defects: Vec<Defect>,
}

impl Inspection {
    /// It fails only if the budget is exceeded.
    pub fn new(mut brep: Brep, tolerances: &Tolerances, budget: &Budget) -> Result<Self> {
        let written = brep.vertices.clone();
        let [low, high] = bounds(written.iter().copied()).unwrap_or_default();
        let origin = median(&written);
        move_origin(&mut brep, origin);
        let path = |edge: &Edge| EdgePath::new(edge, &written, origin, tolerances, budget);
        let mut defects = Vec::new();
        let paths: Vec<_> = brep.edges.par_iter().with_min_len(64).map(path).collect();
        let paths = unless_overflowed(paths, Element::Edge, &mut defects)?;

        let size = size_of(&brep, &paths, budget)?;
        let scales = Scales::new(tolerances, size, low.abs().max(high.abs()).max_element());
        let (outwards, enclosed) = Default::default();
        let mut solid = Self {
            brep,
            origin,
            scales,
            paths,
            faces: Vec::new(),
            outwards,
            enclosed,
            defects,
        };
        solid.check_faces(
            |edge| {
                path(&Edge {
                    same_sense: !edge.same_sense,
                    ..edge.clone()
                })
            },
            budget,
        )?;
        solid.check_edges(budget)?;
        let Self {
            brep,
            paths,
            scales,
            faces,
            defects,
            ..
        } = &mut solid;
        let around = Surroundings {
            paths,
            scales,
            budget,
        };
        let uses = Uses::new(brep, paths);
        let written = ShellReport::new(brep, faces, &uses, std::mem::take(defects), around)?;
        let shells = face_sense::check(brep, faces, &uses, written, around)?;
        let enclosed = shells.enclosed.iter().zip(shells.spanned);
        solid.enclosed = enclosed
            .map(|(enclosed, spanned)| enclosed.or(spanned))
            .collect();
        (solid.outwards, solid.defects) = (shells.outwards, shells.defects);
        Ok(solid)
    }

    pub fn around<'a>(&'a self, budget: &'a Budget) -> Surroundings<'a> {
        Surroundings {
            paths: &self.paths,
            scales: &self.scales,
            budget,
        }
    }

    fn check_faces(
        &mut self,
        turned: impl Fn(&Edge) -> Result<Option<EdgePath>>,
        budget: &Budget,
    ) -> Result<()> {
        let (brep, scales) = (&self.brep, &self.scales);
        let mut is_closed = Vec::new();
        for face in 0..brep.faces.len() {
            let breaks = loops_close::check(brep, face);
            // An edge that a face uses over and over is reported with the shell.
            let is_plain = brep.faces[face].edges().iter().all(|&(_, uses)| uses <= 2);
            is_closed.push(
                is_plain
                    && breaks
                        .iter()
                        .all(|it| it.measured.value(1.0) <= scales.touch),
            );
            self.defects.extend(breaks);
        }
        let around = Surroundings {
            paths: &self.paths,
            scales,
            budget,
        };
        let report = |face: usize| match is_closed[face] {
            true => FaceReport::new(brep, face, around),
            false => Ok(FaceReport::default()),
        };
        let reports: Vec<_> = (0..brep.faces.len())
            .into_par_iter()
            .with_min_len(4)
            .map(report)
            .collect();
        let mut reports = unless_overflowed(reports, Element::Face, &mut self.defects)?;
        let turned = |edge: usize| turned(&brep.edges[edge]);
        let mended = (&mut self.paths[..], &mut reports[..]);
        self.defects.extend(edge_sense::on_closed_curves(
            brep,
            mended,
            &is_closed,
            turned,
            (scales, budget),
        )?);
        self.defects
            .extend(gaps::edges_on_faces(brep, &self.paths, &reports, scales));
        for report in reports {
            self.defects.extend(report.defects);
            self.faces.push(report.face);
        }
        loops_apart::drop_touches_beside_crossings(&mut self.defects, brep);
        Ok(())
    }

    fn check_edges(&mut self, budget: &Budget) -> Result<()> {
        let (brep, paths, scales) = (&self.brep, &self.paths, &self.scales);
        self.defects
            .extend(gaps::vertices_on_edges(brep, paths, scales));
        self.defects
            .extend(edge_sense::on_open_curves(paths, scales));
        self.defects
            .extend(small_features::check(brep, paths, &self.faces, scales));
        let is_turned = |edge| {
            self.defects
                .iter()
                .any(|it| it.kind == DefectKind::EdgeOnWrongArc && it.at == Element::Edge(edge))
        };
        let of_pcurves = |(index, edge): (usize, &Edge)| match &paths[index] {
            Some(path)
                if !edge.pcurves.is_empty()
                    && path.has_length()
                    && path.vertex_gap() <= scales.widest_gap =>
            {
                let found = pcurves::check((index, edge), path, scales, budget)?;
                Ok(if found.is_empty() || is_turned(index) {
                    Vec::new()
                } else {
                    found
                })
            }
            _ => Ok(Vec::new()),
        };
        let found: Vec<_> = brep
            .edges
            .par_iter()
            .enumerate()
            .with_min_len(16)
            .map(of_pcurves)
            .collect();
        let found = unless_overflowed(found, Element::Edge, &mut self.defects)?;
        self.defects.extend(found.into_iter().flatten());
        Ok(())
    }
}

/// A point among the others, which one stray vertex does not move.
fn median(points: &[DVec3]) -> DVec3 {
    DVec3::from_array([0, 1, 2].map(|axis| {
        let mut values: Vec<f64> = points.iter().map(|point| point[axis]).collect();
        let middle = values.len() / 2;
        if values.is_empty() {
            0.0
        } else {
            *values.select_nth_unstable_by(middle, f64::total_cmp).1
        }
    }))
}

/// The curves of the edges stay where they are, since each edge takes only a stretch of one.
fn move_origin(brep: &mut Brep, origin: DVec3) {
    brep.vertices
        .iter_mut()
        .for_each(|vertex| *vertex -= origin);
    let of_faces = brep
        .faces
        .iter_mut()
        .filter_map(|face| face.surface.as_mut());
    let of_pcurves = brep
        .edges
        .iter_mut()
        .flat_map(|edge| &mut edge.pcurves)
        .map(|it| &mut it.surface);
    for surface in of_faces.chain(of_pcurves) {
        *surface = Arc::new(surface.seen_from(origin));
    }
}

/// The diagonal of the box around the edges, and around the surfaces of faces that have none.
fn size_of(brep: &Brep, paths: &[Option<EdgePath>], budget: &Budget) -> Result<f64> {
    let mut points: Vec<DVec3> = paths
        .iter()
        .flatten()
        .flat_map(EdgePath::rough_bounds)
        .collect();
    let whole = brep
        .faces
        .iter()
        .filter(|face| face.coedges().next().is_none());
    for surface in whole.filter_map(|face| face.surface.as_ref()) {
        budget.spend(2 * surface.cost())?;
        let at = |share| {
            surface
                .at(surface.ranges.map(|range| range.at(share)).into())
                .point
        };
        points.extend(
            [at(0.1), at(0.6)]
                .into_iter()
                .filter(|point| point.is_finite()),
        );
    }
    Ok(bounds(points).map_or(0.0, |[low, high]| low.distance(high)))
}

/// Each value, or its default and a note where its numbers overflow.
fn unless_overflowed<T: Default>(
    all: Vec<Result<T>>,
    element: fn(usize) -> Element,
    defects: &mut Vec<Defect>,
) -> Result<Vec<T>> {
    let value = |(index, result)| match result {
        Err(Failure::NotFinite | Failure::NoOffsetDirection) => {
            defects.push(Defect::new(
                DefectKind::NotFinite,
                element(index),
                DVec3::ZERO,
                Measured::Count(0),
            ));
            Ok(T::default())
        }
        other => other,
    };
    all.into_iter().enumerate().map(value).collect()
}
