//! Takes a solid through all checks, in order.

use std::sync::Arc;

use glam::{DVec3, DVec4};
use rayon::prelude::*;

use super::checks::faces_apart::{Boundary, Contact};
use super::checks::manifold::Uses;
use super::checks::*;
use super::defect::{Defect, DefectKind, Element};
use super::edge::EdgePath;
use super::face::{FaceReport, TrimmedFace};
use super::input::{Brep, Edge};
use super::region::Surroundings;
use super::scales::{Scales, Tolerances};
use crate::bounds::bounds;
use crate::budget::{Budget, Result};
use crate::curves::Failure;
use crate::polyhedra::Measured;

/// A solid in working coordinates, whose origin is near it. So a small part far from the file's
/// origin keeps its digits.
pub(super) struct Inspection {
    pub brep: Brep,
    pub origin: DVec3,
    pub scales: Scales,
    pub paths: Vec<Option<EdgePath>>,
    pub faces: Vec<Option<TrimmedFace>>,
    /// For each face: 1 if its normal leaves its shell or that is not known, and −1 if not.
    pub outwards: Vec<f64>,
    /// For each shell: the first moment of what it encloses, extended by the volume.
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
        let (outwards, enclosed) = (vec![1.0; brep.faces.len()], vec![None; brep.shells.len()]);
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
        let uses = Uses::new(&solid.brep, &solid.paths);
        solid.check_shells(&uses);
        solid.check_contacts(&uses, budget)?;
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

    fn check_shells(&mut self, uses: &Uses) {
        let brep = &self.brep;
        for (shell, source) in brep
            .shells
            .iter()
            .enumerate()
            .filter(|(_, it)| it.is_whole && !it.faces.is_empty())
        {
            let mut found = manifold::edges(brep, shell, uses, &self.paths, &self.scales);
            if found.is_empty() {
                found.extend(manifold::connected(brep, shell, uses));
            }
            if !found.is_empty() {
                self.defects.append(&mut found);
                continue;
            }
            self.defects.extend(manifold::vertices(brep, shell, uses));
            if let Some(found) = orientation::check(
                brep,
                (shell, uses),
                &self.faces,
                &self.scales,
                &mut self.defects,
            ) {
                self.outwards[source.faces.clone()].copy_from_slice(&found.outwards);
                self.enclosed[shell] = found.enclosed;
            }
        }
    }

    /// Only shells that enclose something are searched. In the others, faces meet for that reason.
    fn check_contacts(&mut self, uses: &Uses, budget: &Budget) -> Result<()> {
        let (mut contacts, mut voids) = self.contacts_and_voids(budget)?;
        let crossing = contacts
            .iter()
            .filter(|contact| contact.crosses())
            .flat_map(|contact| contact.faces);
        let mut suspects: Vec<usize> = crossing
            .filter(|&it| {
                self.faces[it]
                    .as_ref()
                    .is_some_and(|face| face.is_most_of_surface)
            })
            .collect();
        suspects.sort_unstable();
        suspects.dedup();
        if !suspects.is_empty()
            && let Some(mended) = self.with_senses_turned(&suspects, uses, budget)?
        {
            (contacts, voids) = mended;
        }
        // Loops that touch, and vertices with two fans, bring their faces together too.
        let explains = [
            DefectKind::LoopsTouch,
            DefectKind::LoopTouchesItself,
            DefectKind::NonManifoldVertex,
        ];
        if self
            .defects
            .iter()
            .any(|defect| explains.contains(&defect.kind))
        {
            contacts.retain(|it| {
                it.crosses() || self.brep.shell_of(it.faces[0]) != self.brep.shell_of(it.faces[1])
            });
        }
        if contacts.iter().all(|contact| !contact.crosses()) {
            let outward = (0..self.faces.len())
                .filter(|&face| self.enclosed[self.brep.shell_of(face)].is_some());
            self.defects
                .extend(outward.filter_map(|face| folds::check(face, &self.faces, uses)));
        }
        self.defects
            .extend(faces_apart::defects(&contacts, &self.brep));
        self.defects.extend(voids);
        Ok(())
    }

    fn contacts_and_voids(&self, budget: &Budget) -> Result<(Vec<Contact>, Vec<Defect>)> {
        let brep = &self.brep;
        let encloses = |face: usize| self.enclosed[brep.shell_of(face)].is_some();
        let boundary = Boundary::new(brep, &self.faces, encloses, self.around(budget))?;
        let tree = boundary.tree();
        let contacts = boundary.contacts(&tree)?;
        let shells = contacts
            .iter()
            .map(|contact| contact.faces.map(|face| brep.shell_of(face)));
        let meeting: Vec<usize> = shells.filter(|[a, b]| a != b).flatten().collect();
        let mut voids = Vec::new();
        for (void, enclosed) in self
            .enclosed
            .iter()
            .enumerate()
            .skip(1)
            .filter(|(it, _)| !meeting.contains(it))
        {
            if let Some(enclosed) = enclosed.filter(|_| self.enclosed[0].is_some()) {
                voids.extend(voids_inside::check(
                    &boundary,
                    &tree,
                    (void, enclosed.w),
                    &self.outwards,
                )?);
            }
        }
        Ok((contacts, voids))
    }

    /// On a closed surface a wrong `same_sense` selects the rest of it, which then cuts through the
    /// neighbours. If turning these faces ends all crossings, they stay turned and are reported.
    fn with_senses_turned(
        &mut self,
        faces: &[usize],
        uses: &Uses,
        budget: &Budget,
    ) -> Result<Option<(Vec<Contact>, Vec<Defect>)>> {
        let mut turned = Vec::new();
        for &face in faces {
            self.brep.faces[face].same_sense ^= true;
            let report = FaceReport::new(&self.brep, face, self.around(budget))?;
            self.brep.faces[face].same_sense ^= true;
            turned.push(report.is_clean().then_some(report.face).flatten());
        }
        let swap = |solid: &mut Self, others: &mut [Option<TrimmedFace>]| {
            faces
                .iter()
                .zip(others)
                .for_each(|(&face, other)| std::mem::swap(&mut solid.faces[face], other));
        };
        if turned.iter().any(Option::is_none) {
            return Ok(None);
        }
        swap(self, &mut turned);
        let found = self.contacts_and_voids(budget)?;
        if found.0.iter().any(Contact::crosses) {
            swap(self, &mut turned);
            return Ok(None);
        }
        // The shells were judged with the wrong faces.
        let of_shells = [
            DefectKind::FaceInward,
            DefectKind::ShellInsideOut,
            DefectKind::NonManifoldVertex,
        ];
        self.defects
            .retain(|defect| !of_shells.contains(&defect.kind));
        let known = self.defects.clone();
        self.check_shells(uses);
        let again = self.defects.split_off(known.len());
        self.defects.extend(
            again
                .into_iter()
                .filter(|defect| of_shells.contains(&defect.kind)),
        );
        for &face in faces {
            let near = self
                .brep
                .vertices_of(face)
                .next()
                .map(|vertex| self.brep.vertices[vertex]);
            let count = Measured::Count(self.brep.faces[face].bounds.len());
            self.defects.push(Defect::new(
                DefectKind::NormalReversed,
                Element::Face(face),
                near.unwrap_or_default(),
                count,
            ));
        }
        Ok(Some(found))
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
