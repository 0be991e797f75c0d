//! The stretch of its curve that an edge takes.

use glam::{DAffine3, DVec3};

use super::input::Edge;
use super::scales::Tolerances;
use crate::bounds::bounds;
use crate::budget::{Budget, Result};
use crate::curves::{Course, Mark, PiecewiseCurve, rounding};

/// An edge in the working coordinates of its solid. A *station* is a place on it: the number of
/// spans before that place, with a fraction.
#[derive(Clone, Debug)]
pub(super) struct EdgePath {
    pub path: PiecewiseCurve,
    pub course: Course,
    /// They include both ends. Between two, the edge is smooth and turns by about 45° at most.
    pub stations: Vec<f64>,
    pub length: f64,
    pub centroid: DVec3,
    /// How far each vertex is from its end of the path.
    pub vertex_gaps: [f64; 2],
    /// For an edge with one vertex on a curve that does not come back: the gap between its ends.
    pub opening: Option<f64>,
}

impl EdgePath {
    /// `None` for an edge without a curve. `origin` is that of the working coordinates.
    pub fn new(
        edge: &Edge,
        vertices: &[DVec3],
        origin: DVec3,
        tolerances: &Tolerances,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let Some(curve) = &edge.curve else {
            return Ok(None);
        };
        let ends = edge.vertices.map(|vertex| vertices[vertex]);
        budget.lend(|work| {
            // A short edge must not be taken for a closed one, nor a small curve for a point.
            let noise =
                rounding(ends[0]).max(1e-6 * tolerances.uncertainty.min(tolerances.least_size));
            let extent = match (ends[0].distance(ends[1]), curve.path()) {
                (apart, _) if apart > 8.0 * noise => apart,
                (_, Some(path)) => path.reach(),
                (_, None) => f64::INFINITY,
            };
            let widest = tolerances.uncertainty.max(tolerances.max_gap);
            let tolerance = widest.min(extent / 8.0).max(noise);
            let stretch = curve.between(ends.map(Mark::Point), edge.same_sense, tolerance, work)?;
            let path = stretch
                .path
                .transformed(&DAffine3::from_translation(-origin), work)?;
            let (feet, mass) = (path.ends(), path.mass(work)?);
            let is_whole_turn = edge.vertices[0] == edge.vertices[1];
            let opening = curve
                .path()
                .map(|whole| whole.ends()[0].distance(whole.ends()[1]));
            Ok(Some(Self {
                opening: opening.filter(|&gap| {
                    is_whole_turn && stretch.course == Course::Still && gap > widest
                }),
                course: stretch.course,
                stations: path.stations(work)?,
                length: mass.length,
                centroid: mass.centroid,
                vertex_gaps: [0, 1].map(|end| feet[end].distance(ends[end] - origin)),
                path,
            }))
        })
    }

    pub fn point(&self, station: f64) -> DVec3 {
        self.path.at_station(station).0
    }

    pub fn last_station(&self) -> f64 {
        self.stations[self.stations.len() - 1]
    }

    /// A station near the middle, and at no corner.
    pub fn middle_station(&self) -> f64 {
        let index = self.stations.len() / 2;
        self.stations[index - 1].midpoint(self.stations[index])
    }

    pub fn middle(&self) -> DVec3 {
        self.point(self.middle_station())
    }

    pub fn has_length(&self) -> bool {
        self.course != Course::Still
    }

    pub fn vertex_gap(&self) -> f64 {
        self.vertex_gaps[0].max(self.vertex_gaps[1])
    }

    /// About the box around it.
    pub fn rough_bounds(&self) -> [DVec3; 2] {
        bounds(self.stations.iter().map(|&station| self.point(station))).unwrap_or_default()
    }

    /// The station nearest to a point, within a range between two neighbouring stations.
    pub fn station_near(&self, point: DVec3, [from, to]: [f64; 2]) -> f64 {
        (0..8).fold(from.midpoint(to), |station, _| {
            let (at, velocity) = self.path.at_station(station);
            let step = (point - at).dot(velocity) / velocity.length_squared();
            (station + step).max(from.min(to)).min(from.max(to))
        })
    }
}

/// The path of each edge of a solid, if it has one that its vertices lie on.
pub(super) type Paths = [Option<EdgePath>];
