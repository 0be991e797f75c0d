//! One face: its loops are followed, checked and integrated.

use glam::{DVec2, DVec3};

use super::checks::{loop_direction, loops_apart};
use super::defect::{Defect, DefectKind, Element};
use super::input::Brep;
use super::moments::Moments;
use super::region::{Location, Region, Surroundings};
use super::scales::Scales;
use super::trace::{EdgeGap, Tracer};
use super::trimming::Trimming;
use crate::Measured;
use crate::bounds::bounds;
use crate::budget::Result;
use crate::curves::Failure;
use crate::surfaces::Surface;

/// A face that is known to be one finite piece of its surface.
#[derive(Debug)]
pub(super) struct TrimmedFace {
    pub region: Region,
    /// 1 if the face's normal is along σu × σv, and −1 if against it.
    pub sense: f64,
    /// The volume is signed by the face's normal.
    pub moments: Moments,
    /// The bounds that run the wrong way for that normal.
    pub reversed: Vec<usize>,
    pub is_most_of_surface: bool,
}

impl TrimmedFace {
    pub fn is_coplanar_with(&self, other: &Self, scales: &Scales) -> bool {
        let [own, other] = [self, other].map(|face| &face.region.surface);
        let [low, high] = self.region.rectangle;
        let corners = [low, high, DVec2::new(low.x, high.y)].map(|uv| own.at(uv).point);
        let is_on_other =
            |&corner: &DVec3| other.foot_near(corner, DVec2::ZERO, 0.0).distance <= scales.touch;
        own.is_plane() && other.is_plane() && corners.iter().all(is_on_other)
    }
}

/// All that is learnt of one face on its own.
#[derive(Default)]
pub(super) struct FaceReport {
    pub face: Option<TrimmedFace>,
    pub edge_gaps: Vec<EdgeGap>,
    /// For each vertex_loop, its vertex and its distance from the surface.
    pub vertex_gaps: Vec<(usize, f64)>,
    pub defects: Vec<Defect>,
}

impl FaceReport {
    /// `brep` is in working coordinates. The loops of the face run head to tail.
    pub fn new(brep: &Brep, face: usize, around: Surroundings<'_>) -> Result<Self> {
        let reports = sheets(brep, face, around)?
            .into_iter()
            .map(|sheet| Self::on_sheet(sheet, brep, face, around));
        // Sheets that lie on each other differ in their normals. The likelier reading is taken.
        let doubt = |report: &Self| {
            (
                !report.is_clean(),
                report
                    .face
                    .as_ref()
                    .is_some_and(|face| face.is_most_of_surface),
            )
        };
        let reports: Vec<Self> = reports.collect::<Result<_>>()?;
        Ok(reports.into_iter().min_by_key(doubt).unwrap_or_default())
    }

    /// Whether it is a face, with its loops as they are written and clear of each other.
    pub fn is_clean(&self) -> bool {
        self.face.is_some()
            && self
                .defects
                .iter()
                .all(|defect| defect.kind == DefectKind::OuterBoundMisplaced)
    }

    fn on_sheet(
        surface: Surface,
        brep: &Brep,
        face: usize,
        around: Surroundings<'_>,
    ) -> Result<Self> {
        let source = &brep.faces[face];
        let mut tracer = Tracer::new(&surface, around.paths, around.scales, around.budget);
        let (mut traces, mut lone, mut report) = (Vec::new(), Vec::new(), Self::default());
        for (index, bound) in source.bounds.iter().enumerate() {
            traces.extend(
                tracer
                    .trace(bound.coedges(), traces.len())?
                    .map(|trace| (index, trace)),
            );
            if let Some(vertex) = bound.vertex() {
                let foot = tracer.locate(brep.vertices[vertex], None)?;
                report.vertex_gaps.push((vertex, foot.distance));
                lone.push((index, foot));
            }
        }
        let is_lost = tracer.is_lost;
        report.edge_gaps = tracer.gaps;
        // A vertex that is far off does no harm to the face, as long as its edges meet.
        let of_vertices = source
            .coedges()
            .map(|coedge| match &around.paths[coedge.edge] {
                Some(path) if path.opening.is_some() => f64::INFINITY,
                Some(path) if path.vertex_gap() > around.scales.widest_gap => 0.0,
                Some(path) => path.vertex_gap(),
                None => f64::INFINITY,
            });
        let of_vertices = of_vertices.chain(traces.iter().map(|(_, trace)| trace.widest_break));
        let of_edges = report.edge_gaps.iter().map(|gap| gap.distance);
        let gaps = of_edges
            .chain(report.vertex_gaps.iter().map(|gap| gap.1))
            .chain(of_vertices);
        let gap = gaps.fold(0.0, f64::max);
        if gap > around.scales.gross_gap {
            return Ok(report);
        }
        if report.edge_gaps.iter().any(|gap| gap.distance.is_nan()) {
            return Err(Failure::NotFinite);
        }
        let near = brep.place_of(face);
        let whole_face = |kind| {
            Defect::new(
                kind,
                Element::Face(face),
                near,
                Measured::Count(source.bounds.len()),
            )
        };
        if is_lost {
            report.defects.push(whole_face(DefectKind::FaceUndecided));
            return Ok(report);
        }
        let sense = if source.same_sense == surface.is_reversed {
            -1
        } else {
            1
        };
        let Some(mut trimming) = Trimming::new(surface, traces, (sense, gap), around)? else {
            report.defects.push(whole_face(DefectKind::FaceUnbounded));
            return Ok(report);
        };
        let reading = loop_direction::check(&mut trimming, (face, source), sense, around)?;
        if !(reading.moments.area.is_finite() && reading.moments.volume.is_finite()) {
            return Err(Failure::NotFinite);
        }
        report.defects = loops_apart::check(&trimming, brep, face, around)?;
        let length: f64 = trimming.rings.iter().map(|ring| ring.length).sum();
        if !report.defects.is_empty()
            && !report.has_no_meaning()
            && reading.moments.area.w.abs() <= 1e-9 * length * length
        {
            report.defects = vec![whole_face(DefectKind::FaceWithoutArea)];
        }
        if report.has_no_meaning() {
            return Ok(report);
        }
        report.defects.extend(reading.defects);
        if report.has_no_meaning() {
            return Ok(report);
        }
        let Trimming { region, rings, .. } = trimming;
        for (bound, foot) in lone {
            if region.locate(foot.at.point, foot.uv, around)? == Location::Outside {
                let (at, area) = (Element::Bound(face, bound), Measured::Area(0.0));
                report.defects.push(Defect::new(
                    DefectKind::InnerLoopOutside,
                    at,
                    foot.at.point,
                    area,
                ));
            }
        }
        let reversed = rings
            .iter()
            .zip(&region.weights)
            .filter(|(_, weight)| **weight != sense);
        report.face = Some(TrimmedFace {
            sense: f64::from(sense),
            moments: Moments {
                volume: reading.moments.volume * f64::from(sense),
                ..reading.moments
            },
            reversed: reversed.map(|(ring, _)| ring.bound).collect(),
            is_most_of_surface: reading.is_most_of_surface,
            region,
        });
        Ok(report)
    }

    fn has_no_meaning(&self) -> bool {
        use DefectKind::*;
        let kinds = [
            LoopCrossesItself,
            LoopsCross,
            InnerLoopOutside,
            InnerLoopNested,
            FaceUnbounded,
            FaceWithoutArea,
        ];
        self.defects
            .iter()
            .any(|defect| kinds.contains(&defect.kind))
    }
}

/// The sheets of the face's surface that its edges lie on, the best first. There are two only
/// where the surface covers itself twice.
fn sheets(brep: &Brep, face: usize, around: Surroundings<'_>) -> Result<Vec<Surface>> {
    let Some(surface) = &brep.faces[face].surface else {
        return Ok(Vec::new());
    };
    let paths = || {
        brep.faces[face]
            .coedges()
            .filter_map(|it| around.paths[it.edge].as_ref())
    };
    let vertices = || brep.vertices_of(face).map(|vertex| brep.vertices[vertex]);
    let corners = paths().flat_map(|path| path.rough_bounds());
    let around_edges = bounds(corners.chain(vertices())).unwrap_or_default();
    let sheets = surface.sheets(around_edges, around.scales.uncertainty, around.budget)?;
    if sheets.len() == 1 {
        return Ok(sheets.into_vec());
    }
    let points: Vec<DVec3> = paths().map(|path| path.middle()).take(8).collect();
    let points = if points.is_empty() {
        vertices().take(8).collect()
    } else {
        points
    };
    let mut rated = Vec::new();
    for sheet in sheets {
        let feet = points
            .iter()
            .map(|&point| sheet.foot(point, around.scales.touch, around.budget));
        rated.push((
            feet.map(|foot| Ok(foot?.distance)).sum::<Result<f64>>()?,
            sheet,
        ));
    }
    let best = rated
        .iter()
        .map(|(distance, _)| *distance)
        .fold(f64::INFINITY, f64::min);
    rated.retain(|(distance, _)| *distance <= 2.0 * best + 8.0 * around.scales.touch);
    match rated.is_empty() {
        true => Err(Failure::NotFinite),
        false => Ok(rated.into_iter().map(|(_, sheet)| sheet).collect()),
    }
}
