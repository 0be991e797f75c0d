//! From the traces of a face's loops to its region and its moments.
//!
//! A loop that goes round a closed surface does not close in the parameters. If it is alone, or
//! touches a pole, it is closed along that pole. Two such loops are closed against each other, and
//! bound a band. The `loop_direction` check then decides on which side of each loop the face is.

use glam::{DVec2, DVec3};
use rustc_hash::FxHashMap;

use super::leg::Leg;
use super::moments::{Integrator, Moments};
use super::region::{Region, Surroundings};
use super::scales::Scales;
use super::trace::Trace;
use crate::bounds::bounds;
use crate::budget::Result;
use crate::surfaces::Surface;

/// A loop of edges, closed in the parameters.
#[derive(Clone, Debug)]
pub(super) struct Ring {
    /// Its position among the bounds of the face.
    pub bound: usize,
    /// The whole periods by which it goes round the surface, without touching a pole.
    pub turns: DVec2,
    /// Of what lies on its left.
    pub moments: Moments,
    pub length: f64,
    /// Whether the face uses each of its edges both ways, so that it parts nothing from the face.
    pub is_seam: bool,
    /// Whether it touches both poles of a sphere. It may pass each on either side, so its moments
    /// are known only up to those of the whole surface.
    pub spans_poles: bool,
    pub legs: std::ops::Range<usize>,
}

impl Ring {
    pub fn goes_round(&self) -> bool {
        self.turns != DVec2::ZERO
    }
}

/// A face whose loops are closed and integrated, but whose `weights` are not yet set.
pub(super) struct Trimming {
    pub region: Region,
    pub rings: Vec<Ring>,
    /// The widest gap between the surface, the edges and the vertices.
    pub gap: f64,
    size: f64,
}

impl Trimming {
    /// `sense` is 1 if the face should lie to the left of its loops in the parameters, and −1 if to
    /// the right. `None` if the loops bound no finite part of the surface, in either direction.
    pub fn new(
        surface: Surface,
        mut traces: Vec<(usize, Trace)>,
        (sense, gap): (i32, f64),
        around: Surroundings<'_>,
    ) -> Result<Option<Self>> {
        let reach = reach_of_a_pole(gap, around.scales);
        gather(&surface, &mut traces);
        for (_, trace) in &mut traces {
            let touched =
                poles_beside(&surface, trace).find(|&pole| touches(&surface, trace, pole, reach));
            if let Some((_, pole)) = touched.filter(|_| trace.turns != DVec2::ZERO) {
                close_through(trace, pole);
                trace.turns = DVec2::ZERO;
            }
        }
        let mut round: Vec<&mut Trace> = traces.iter_mut().map(|(_, trace)| trace).collect();
        round.retain(|trace| trace.turns != DVec2::ZERO);
        let Some(first) = round.first() else {
            return match traces.is_empty() && !surface.is_closed() {
                true => Ok(None),
                false => Self::integrated(surface, traces, gap, around).map(Some),
            };
        };
        let (start, turns) = (first.legs[0].ends[0].uv, first.turns);
        let base = if round.len() == 1 {
            let is_on_the_side =
                |pole: &DVec2| turns.perp_dot(*pole - start) * f64::from(sense) > 0.0;
            let poles = || poles_beside(&surface, first).map(|(_, place)| place);
            poles().find(is_on_the_side).or(poles().next())
        } else {
            let are_alike = round
                .iter()
                .all(|trace| trace.turns == turns || trace.turns == -turns);
            are_alike.then_some(start)
        };
        let Some(base) = base else {
            return Ok(None);
        };
        for trace in round {
            // Any copy of the base will do. This one keeps the links within the loop's own period.
            let back = trace.turns.min(DVec2::ZERO) - turns.min(DVec2::ZERO);
            trace.shift(surface.periods_towards(trace.legs[0].ends[0].uv, base - back));
            close_through(trace, base - back);
        }
        Self::integrated(surface, traces, gap, around).map(Some)
    }

    fn integrated(
        surface: Surface,
        traces: Vec<(usize, Trace)>,
        gap: f64,
        around: Surroundings<'_>,
    ) -> Result<Self> {
        let corners = traces.iter().flat_map(|(_, trace)| trace.rectangle);
        let rectangle = bounds(corners.map(|uv| uv.extend(0.0)));
        let rectangle = rectangle.map_or(whole_rectangle(&surface), |it| it.map(DVec3::truncate));
        let legs = traces.iter().flat_map(|(_, trace)| &trace.legs);
        let points = legs
            .filter(|leg| leg.edge.is_some())
            .map(|leg| leg.ends[0].point);
        let size = bounds(points).map_or(0.0, |[low, high]| low.distance(high));

        let Surroundings {
            paths,
            scales,
            budget,
        } = around;
        let integrator =
            Integrator::new((&surface, rectangle), (size, gap), paths, scales, budget)?;
        let mut directions: FxHashMap<Option<usize>, [bool; 2]> = FxHashMap::default();
        for Leg {
            edge,
            ends: [from, to],
            ..
        } in traces.iter().flat_map(|(_, trace)| &trace.legs)
        {
            directions.entry(*edge).or_default()[usize::from(from.station < to.station)] = true;
        }
        let (mut legs, mut rings) = (Vec::new(), Vec::new());
        for (bound, mut trace) in traces {
            let moments = trace.legs.iter().map(|leg| integrator.along(leg));
            let of_edges = || trace.legs.iter().filter(|leg| leg.edge.is_some());
            let strip = Moments {
                volume: trace.strip,
                ..Moments::default()
            };
            rings.push(Ring {
                bound,
                turns: trace.turns,
                spans_poles: spans_poles(&surface, &trace, reach_of_a_pole(gap, scales)),
                moments: moments.sum::<Result<Moments>>()? + strip,
                length: of_edges().map(Leg::length).sum(),
                is_seam: of_edges().all(|leg| directions[&leg.edge] == [true; 2]),
                legs: legs.len()..legs.len() + trace.legs.len(),
            });
            legs.append(&mut trace.legs);
        }
        let region = Region::new(surface, legs, rectangle, scales.margin(gap));
        Ok(Self {
            region,
            rings,
            gap,
            size,
        })
    }

    /// The moments of all of a closed surface.
    pub fn whole(&self, around: Surroundings<'_>) -> Result<Moments> {
        let surface = &self.region.surface;
        let rectangle @ [low, high] = whole_rectangle(surface);
        let across = surface
            .at(low.lerp(high, 0.2))
            .point
            .distance(surface.at(low.lerp(high, 0.7)).point);
        let sizes = (self.size.max(across), self.gap);
        let integrator = Integrator::new(
            (surface, rectangle),
            sizes,
            around.paths,
            around.scales,
            around.budget,
        )?;
        let corners = [
            low,
            DVec2::new(high.x, low.y),
            high,
            DVec2::new(low.x, high.y),
            low,
        ];
        corners
            .windows(2)
            .map(|side| integrator.along(&Leg::link([side[0], side[1]], 0)))
            .sum()
    }
}

fn whole_rectangle(surface: &Surface) -> [DVec2; 2] {
    [0, 1].map(|end| DVec2::from_array(surface.ranges.map(|range| range.ends[end])))
}

/// Moves each loop to the period in which the largest lies.
fn gather(surface: &Surface, traces: &mut [(usize, Trace)]) {
    let size = |trace: &Trace| (trace.rectangle[1] - trace.rectangle[0]).element_sum();
    let largest = traces
        .iter()
        .map(|(_, trace)| trace)
        .max_by(|a, b| size(a).total_cmp(&size(b)));
    if let Some(centre) = largest.map(Trace::centre) {
        for (_, trace) in traces {
            trace.shift(surface.periods_towards(trace.centre(), centre));
        }
    }
}

fn reach_of_a_pole(gap: f64, scales: &Scales) -> f64 {
    (2.0 * scales.negligible(gap)).max(scales.uncertainty)
}

/// A pole that loops can go round: the parameter that is fixed there, and a place on it.
type Pole = (usize, DVec2);

/// Each is level with the start of a loop.
fn poles_beside(surface: &Surface, trace: &Trace) -> impl Iterator<Item = Pole> + use<> {
    let (start, ranges) = (trace.legs[0].ends[0].uv, surface.ranges);
    let sides = [(0, 0), (0, 1), (1, 0), (1, 1)].into_iter();
    let poles =
        sides.filter(move |&(axis, end)| ranges[1 - axis].is_periodic && ranges[axis].poles[end]);
    poles.map(move |(axis, end)| {
        let mut place = start;
        place[axis] = ranges[axis].ends[end];
        (axis, place)
    })
}

fn touches(surface: &Surface, trace: &Trace, (axis, pole): Pole, reach: f64) -> bool {
    let point = surface.at(pole).point;
    // The two poles of a horn torus are one point.
    let is_at_this_end =
        |uv: DVec2| (uv[axis] - pole[axis]).abs() <= surface.ranges[axis].width() / 4.0;
    let mut nodes = trace.legs.iter().flat_map(|leg| leg.ends);
    nodes.any(|node| node.point.distance(point) <= reach && is_at_this_end(node.uv))
}

fn spans_poles(surface: &Surface, trace: &Trace, reach: f64) -> bool {
    surface.is_closed()
        && poles_beside(surface, trace)
            .filter(|&pole| touches(surface, trace, pole, reach))
            .count()
            == 2
}

/// Leads a loop that has gone round from its end back to its start, by way of a place.
fn close_through(trace: &mut Trace, base: DVec2) {
    let (start, ring) = (trace.legs[0].ends[0].uv, trace.legs[0].ring);
    let end = trace.legs[trace.legs.len() - 1].ends[1].uv;
    for pair in [end, base + trace.turns, base, start].windows(2) {
        trace.include(pair[0], DVec2::ZERO);
        trace.legs.push(Leg::link([pair[0], pair[1]], ring));
    }
}
