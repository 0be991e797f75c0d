//! A curved solid, checked and measured once, that can then be placed any number of times.

use std::sync::Mutex;

use glam::{DAffine3, DMat3, DVec3, DVec4};
use rustc_hash::FxHashMap;
use step_ats_observation::Mesh;

use super::defect::Defect;
use super::extremes;
use super::input::Brep;
use super::inspection::Inspection;
use super::scales::Tolerances;
use crate::Measures;
use crate::Similarity;
use crate::budget::{Budget, Result};

type Bounds = [DVec3; 2];

pub struct CurvedSolid {
    parts: Inspection,
    totals: Totals,
    /// The steps of work that its bounds take, each time that it is turned in a new way.
    weight: usize,
    /// By the bits of a turn.
    known_bounds: Mutex<FxHashMap<[u64; 9], Option<Bounds>>>,
}

#[derive(Clone, Copy)]
struct Totals {
    /// The first moment, extended by the volume.
    mass: Option<DVec4>,
    area: Option<f64>,
    length: Option<f64>,
}

impl Totals {
    fn of(parts: &Inspection) -> Self {
        let is_whole = parts.brep.shells.iter().all(|shell| shell.is_whole);
        let signed = |(shell, enclosed): (usize, &Option<DVec4>)| {
            enclosed.map(|it| if shell == 0 { it } else { -it })
        };
        let mass: Option<DVec4> = parts.enclosed.iter().enumerate().map(signed).sum();
        let area: Option<f64> = parts
            .faces
            .iter()
            .map(|it| Some(it.as_ref()?.moments.area.w))
            .sum();
        let area = area.filter(|_| is_whole);
        let length = parts.paths.iter().map(|it| Some(it.as_ref()?.length)).sum();
        Self {
            mass: mass.filter(|mass| mass.w > 0.0),
            area,
            length: area.and(length),
        }
    }
}

/// The measures of a face in its place.
#[derive(Clone, Copy, Debug)]
pub struct FaceMeasures {
    pub area: f64,
    pub centroid: DVec3,
    /// For a plane face, the unit normal that points away from the material.
    pub normal: Option<DVec3>,
    pub bounds: Option<Bounds>,
    pub loops: usize,
}

impl CurvedSolid {
    /// Checks and measures a solid. It fails only if the budget is exceeded.
    pub fn new(
        brep: Brep,
        tolerances: &Tolerances,
        budget: &Budget,
    ) -> Result<(Self, Vec<Defect>)> {
        let mut parts = Inspection::new(brep, tolerances, budget)?;
        let mut defects = std::mem::take(&mut parts.defects);
        defects
            .iter_mut()
            .for_each(|defect| defect.near += parts.origin);
        let mut solid = Self {
            totals: Totals::of(&parts),
            parts,
            weight: 0,
            known_bounds: Mutex::default(),
        };
        let own = budget.rest();
        let upright = solid.turned_bounds(0..solid.parts.faces.len(), &DMat3::IDENTITY, &own);
        budget.spend(own.spent())?;
        solid.weight = own.spent();
        solid.known_bounds = Mutex::new([(key(&DMat3::IDENTITY), upright)].into_iter().collect());
        Ok((solid, defects))
    }

    /// The steps of work in measuring a copy that is turned in a new way.
    pub fn weight(&self) -> usize {
        self.weight
    }

    /// Whether each shell was found to enclose a volume.
    pub fn is_measured(&self) -> bool {
        self.parts.enclosed.iter().all(Option::is_some)
    }

    pub fn measures(&self, motion: &Similarity) -> Measures {
        let (motion, Totals { mass, area, length }) = (self.after_origin(motion), self.totals);
        Measures {
            volume: mass.map(|mass| mass.w * motion.scale.powi(3)),
            centroid: mass.map(|mass| motion.point(mass.project())),
            area: area.map(|area| area * motion.scale.powi(2)),
            length: length.map(|length| length * motion.scale),
            bounds: area.and_then(|_| self.bounds(&motion)),
        }
    }

    /// The measures of a face, by its position in the [`Brep`].
    pub fn face(&self, index: usize, motion: &Similarity) -> Option<FaceMeasures> {
        let (motion, parts) = (self.after_origin(motion), &self.parts);
        let face = parts.faces[index].as_ref()?;
        let surface = &face.region.surface;
        let into_void = if parts.brep.shell_of(index) == 0 {
            1.0
        } else {
            -1.0
        };
        let normal = surface.normal(glam::DVec2::ZERO, &surface.at(glam::DVec2::ZERO))
            * (face.sense * parts.outwards[index] * into_void);
        let bounds = self.turned_bounds(index..index + 1, &motion.axes, &self.allowance());
        let centroid = Some(face.moments.area.project()).filter(|_| face.moments.area.w > 0.0);
        Some(FaceMeasures {
            area: face.moments.area.w.max(0.0) * motion.scale.powi(2),
            centroid: motion
                .point(centroid.or(face.region.legs.first().map(|leg| leg.ends[0].point))?),
            normal: surface.is_plane().then(|| motion.direction(normal)),
            bounds: bounds
                .map(|corners| corners.map(|corner| motion.origin + motion.scale * corner)),
            loops: parts.brep.faces[index].bounds.len(),
        })
    }

    /// Adds a line along each edge.
    pub fn draw(&self, motion: &Similarity, mesh: &mut Mesh) {
        let (motion, allowance) = (self.after_origin(motion), self.allowance());
        for path in self.parts.paths.iter().flatten() {
            let points = allowance
                .lend(|work| path.path.outline(work))
                .unwrap_or_default();
            let first = mesh.positions.len() as u32;
            mesh.lines
                .push((first..first + points.len() as u32).collect());
            mesh.positions
                .extend(points.iter().map(|&point| motion.point(point).to_array()));
        }
    }

    fn after_origin(&self, motion: &Similarity) -> Similarity {
        *motion * Similarity::new(DMat3::IDENTITY, 1.0, self.parts.origin)
    }

    /// Far more than any other turn takes, if the first took `weight`.
    fn allowance(&self) -> Budget {
        Budget::new(self.weight.saturating_mul(64).saturating_add(10_000_000))
    }

    /// Turns that only swap or mirror the axes of each other share their bounds.
    fn bounds(&self, motion: &Similarity) -> Option<Bounds> {
        let rows = motion.axes.transpose();
        let mut rows = [0, 1, 2].map(|axis| {
            let row = rows.col(axis);
            let sign = row[row.abs().max_position()].signum();
            (row * sign + 0.0, sign, axis)
        });
        rows.sort_by(|a, b| {
            b.0.to_array()
                .partial_cmp(&a.0.to_array())
                .unwrap_or(std::cmp::Ordering::Equal)
        });
        let turn = DMat3::from_cols(rows[0].0, rows[1].0, rows[2].0).transpose();
        let known = self.known_bounds.lock().ok()?.get(&key(&turn)).copied();
        let [low, high] = known.unwrap_or_else(|| {
            let bounds = self.turned_bounds(0..self.parts.faces.len(), &turn, &self.allowance());
            self.known_bounds.lock().ok()?.insert(key(&turn), bounds);
            bounds
        })?;
        let mut bounds = [motion.origin; 2];
        for (row, &(_, sign, axis)) in rows.iter().enumerate() {
            let ends = [low[row], high[row]].map(|end| sign * motion.scale * end);
            bounds[0][axis] += ends[0].min(ends[1]);
            bounds[1][axis] += ends[0].max(ends[1]);
        }
        Some(bounds)
    }

    fn turned_bounds(
        &self,
        faces: std::ops::Range<usize>,
        turn: &DMat3,
        budget: &Budget,
    ) -> Option<Bounds> {
        let (parts, mut bounds) = (&self.parts, [DVec3::INFINITY, DVec3::NEG_INFINITY]);
        let sources = &parts.brep.faces[faces.clone()];
        let mut edges: Vec<usize> = sources
            .iter()
            .flat_map(|face| face.coedges())
            .map(|it| it.edge)
            .collect();
        edges.sort_unstable();
        edges.dedup();
        let paths = edges
            .iter()
            .map(|&edge| parts.paths[edge].as_ref())
            .collect::<Option<Vec<_>>>()?;
        let transform = DAffine3::from_mat3(*turn);
        budget
            .lend(|work| {
                paths
                    .iter()
                    .try_for_each(|it| it.path.widen(&mut bounds, &transform, work))
            })
            .ok()?;
        for vertex in sources
            .iter()
            .flat_map(|face| &face.bounds)
            .filter_map(|bound| bound.vertex())
        {
            let point = *turn * parts.brep.vertices[vertex];
            bounds = [bounds[0].min(point), bounds[1].max(point)];
        }
        for face in &parts.faces[faces] {
            extremes::widen(&mut bounds, face.as_ref()?, turn, parts.around(budget)).ok()?;
        }
        Some(bounds).filter(|[low, high]| low.is_finite() && high.is_finite())
    }
}

fn key(turn: &DMat3) -> [u64; 9] {
    turn.to_cols_array().map(f64::to_bits)
}
