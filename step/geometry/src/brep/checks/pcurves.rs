//! Each pcurve of an edge gives the points of the edge's curve, in the same direction.
//!
//! Some readers trim a face by the pcurves and others by the curves, so they get different faces.
//! The two need not have the same parameter, so each point of the edge is looked for on the pcurve.

use glam::{DVec2, DVec3};

use crate::Measured;
use crate::brep::defect::{Defect, DefectKind, Element};
use crate::brep::edge::EdgePath;
use crate::brep::input::{Edge, Pcurve};
use crate::brep::scales::Scales;
use crate::budget::{Budget, Result};
use crate::curves::Course;
use crate::surfaces::Surface;

/// The most points of one edge that are looked for.
const MOST_POINTS: usize = 64;

/// A gap that the edge's own distance from the surface explains is left to that check.
pub(in crate::brep) fn check(
    (index, edge): (usize, &Edge),
    path: &EdgePath,
    scales: &Scales,
    budget: &Budget,
) -> Result<Vec<Defect>> {
    let mut defects = Vec::new();
    let quarters = path
        .stations
        .windows(2)
        .flat_map(|pair| [0.0, 0.25, 0.5, 0.75].map(|it| pair[0] + it * (pair[1] - pair[0])));
    let stride = (4 * path.stations.len()).div_ceil(MOST_POINTS) | 1;
    let stations: Vec<f64> = quarters
        .step_by(stride)
        .chain([path.last_station()])
        .collect();
    let along_curve = if edge.same_sense == (path.course != Course::Opposed) {
        1.0
    } else {
        -1.0
    };
    for (number, pcurve) in edge.pcurves.iter().enumerate() {
        let mut best: Option<Comparison> = None;
        for sheet in pcurve
            .surface
            .sheets(path.rough_bounds(), scales.uncertainty, budget)?
        {
            let image = Image {
                pcurve,
                sheet: &sheet,
                scales,
                budget,
            };
            let found = image.compare(path, &stations)?;
            best = best.filter(|best| best.gap <= found.gap).or(Some(found));
        }
        let Some(Comparison {
            gap,
            near,
            off_surface,
            agreement,
        }) = best
        else {
            continue;
        };
        let defect = |kind, length| {
            Defect::new(
                kind,
                Element::Pcurve(index, number),
                near,
                Measured::Length(length),
            )
        };
        let is_explained = off_surface > scales.uncertainty && gap <= 2.0 * off_surface;
        if gap > scales.uncertainty && !is_explained {
            defects.push(defect(DefectKind::PcurveOffEdge, gap));
        }
        if gap <= scales.widest_gap
            && path.length > scales.widest_gap
            && agreement * along_curve < 0.0
        {
            defects.push(defect(DefectKind::PcurveReversed, path.length));
        }
    }
    Ok(defects)
}

#[derive(Default)]
struct Comparison {
    /// The farthest that the edge is from the pcurve, and where.
    gap: f64,
    near: DVec3,
    /// The farthest that the edge is from the surface.
    off_surface: f64,
    /// Positive if the pcurve runs with the edge.
    agreement: f64,
}

/// The points in space that a pcurve gives.
struct Image<'a> {
    pcurve: &'a Pcurve,
    /// The part of its surface on which the edge is looked for.
    sheet: &'a Surface,
    scales: &'a Scales,
    budget: &'a Budget,
}

impl Image<'_> {
    fn compare(&self, path: &EdgePath, stations: &[f64]) -> Result<Comparison> {
        let (mut found, mut last) = (Comparison::default(), None);
        let starts = self.starts()?;
        for &station in stations {
            let (point, tangent) = path.path.at_station(station);
            let mut nearest = last
                .map(|parameter| self.descend(point, parameter))
                .transpose()?;
            if nearest.is_none_or(|(_, gap)| gap > self.scales.uncertainty.max(found.gap)) {
                let foot = self
                    .sheet
                    .foot(point, self.scales.uncertainty, self.budget)?;
                found.off_surface = found.off_surface.max(foot.distance);
                for start in self.candidates(point, foot.uv, &starts)? {
                    let other = self.descend(point, start)?;
                    nearest = nearest.filter(|known| known.1 <= other.1).or(Some(other));
                }
            }
            let Some((parameter, gap)) = nearest else {
                continue;
            };
            last = Some(parameter);
            found.agreement += self
                .at(parameter)
                .1
                .normalize_or_zero()
                .dot(tangent.normalize_or_zero());
            if gap > found.gap || station == 0.0 {
                (found.gap, found.near) = (gap, point);
            }
        }
        Ok(found)
    }

    /// The point and the velocity.
    fn at(&self, parameter: f64) -> (DVec3, DVec3) {
        let [place, velocity] = self
            .pcurve
            .curve
            .derivatives(parameter)
            .map(DVec3::truncate);
        let own = self.sheet.own_parameters();
        let at = self.pcurve.surface.at(own.transform_point2(place));
        (at.point, at.along(own.transform_vector2(velocity)))
    }

    /// Points all along a bounded pcurve, with their parameters.
    fn starts(&self) -> Result<Vec<(f64, DVec3)>> {
        let Some(path) = self.pcurve.curve.path() else {
            return Ok(Vec::new());
        };
        let joints = self.pcurve.curve.joints(path.domain());
        let parts = 48_usize.div_ceil(joints.len()).max(2);
        self.budget
            .spend(joints.len() * parts * (path.cost() + self.sheet.cost()))?;
        let inner = joints.windows(2).flat_map(|pair| {
            (0..parts).map(|it| pair[0] + (pair[1] - pair[0]) * it as f64 / parts as f64)
        });
        Ok(inner
            .chain([path.domain()[1]])
            .map(|at| (at, self.at(at).0))
            .collect())
    }

    /// Parameters from which the point that has the parameters `uv` may be reached.
    fn candidates(&self, point: DVec3, uv: DVec2, starts: &[(f64, DVec3)]) -> Result<Vec<f64>> {
        self.budget.spend(starts.len())?;
        if !starts.is_empty() {
            let mut rated: Vec<_> = starts
                .iter()
                .map(|(at, start)| (start.distance(point), *at))
                .collect();
            rated.sort_by(|a, b| a.0.total_cmp(&b.0));
            return Ok(rated.iter().take(4).map(|(_, at)| *at).collect());
        }
        // An endless pcurve may pass any periodic copy of the place.
        let own = self.sheet.own_parameters();
        let origin = own.transform_point2(self.pcurve.curve.derivatives(0.0)[0].truncate());
        let uv = uv + self.pcurve.surface.periods_towards(uv, origin);
        let periods = DVec2::from_array(
            self.pcurve
                .surface
                .ranges
                .map(|range| range.period().unwrap_or(0.0)),
        );
        let mut copies = vec![uv];
        for step in [DVec2::X, DVec2::Y]
            .map(|axis| axis * periods)
            .into_iter()
            .filter(|it| *it != DVec2::ZERO)
        {
            copies.extend([-2.0, -1.0, 1.0, 2.0].map(|times| uv + times * step));
        }
        let nearest = |copy: DVec2| {
            let place = own.inverse().transform_point2(copy).extend(0.0);
            self.budget
                .lend(|work| self.pcurve.curve.endless_parameter_near(place, work))
        };
        copies.into_iter().map(nearest).collect()
    }

    /// The parameter and the distance of the nearest point that is reached from a start.
    fn descend(&self, point: DVec3, mut parameter: f64) -> Result<(f64, f64)> {
        let [low, high] = self
            .pcurve
            .curve
            .path()
            .map_or([f64::MIN, f64::MAX], |path| path.domain());
        let (mut at, mut velocity) = self.at(parameter);
        let mut damping = 1.0;
        for _ in 0..24 {
            self.budget
                .spend(self.pcurve.curve.cost() + self.sheet.cost())?;
            let step = damping * (point - at).dot(velocity) / velocity.length_squared();
            if step.is_nan() || (step * velocity).length() <= 1e-3 * self.scales.uncertainty {
                break;
            }
            let next = (parameter + step).max(low).min(high);
            match self.at(next) {
                found if found.0.distance(point) < at.distance(point) => {
                    (parameter, (at, velocity), damping) = (next, found, 1.0)
                }
                _ if next == parameter => break,
                _ => damping /= 4.0,
            }
        }
        Ok((parameter, at.distance(point)))
    }
}
