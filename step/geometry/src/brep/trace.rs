//! Follows a loop of edges in the parameters of a surface.

use glam::{DVec2, DVec3, DVec4};

use super::edge::{EdgePath, Paths};
use super::input::Coedge;
use super::leg::{Leg, Node};
use super::scales::Scales;
use crate::budget::{Budget, Result};
use crate::search;
use crate::surfaces::{Foot, Surface, SurfacePoint};

/// How far an edge may stray from a straight line in the parameters, as a share of a leg's length.
const STRAY: f64 = 0.12;

/// A loop in the parameters.
pub(super) struct Trace {
    pub legs: Vec<Leg>,
    /// By how much the parameters have grown when the loop is back at its start: whole periods.
    pub turns: DVec2,
    /// A rectangle that holds it.
    pub rectangle: [DVec2; 2],
    /// The moments of the volume under the strip between the surface and the edges. With these
    /// strips a shell is closed, so that its volume does not depend on the origin.
    pub strip: DVec4,
    /// The widest gap between the end of one edge and the start of the next.
    pub widest_break: f64,
}

/// Where an edge is farthest from a surface.
#[derive(Clone, Copy, Debug)]
pub(super) struct EdgeGap {
    pub edge: usize,
    pub station: f64,
    pub distance: f64,
    uv: DVec2,
    /// The width, in stations, of the leg on which it was seen.
    within: f64,
}

pub(super) struct Tracer<'a> {
    surface: &'a Surface,
    paths: &'a Paths,
    scales: &'a Scales,
    budget: &'a Budget,
    /// A point that is found farther from the surface than this is looked for everywhere.
    trusted: f64,
    pub gaps: Vec<EdgeGap>,
    /// Whether the parameters jumped somewhere, so that the traces mean nothing.
    pub is_lost: bool,
}

impl<'a> Tracer<'a> {
    pub fn new(
        surface: &'a Surface,
        paths: &'a Paths,
        scales: &'a Scales,
        budget: &'a Budget,
    ) -> Self {
        let trusted = scales.touch;
        Self {
            surface,
            paths,
            scales,
            budget,
            trusted,
            gaps: Vec::new(),
            is_lost: false,
        }
    }

    /// `None` if no edge of the loop has a length.
    pub fn trace(&mut self, coedges: &[Coedge], ring: usize) -> Result<Option<Trace>> {
        let paths = self.paths;
        let with_path = coedges
            .iter()
            .filter_map(|&it| Some((it, paths[it.edge].as_ref()?)));
        let mut coedges: Vec<_> = with_path.filter(|(_, path)| path.has_length()).collect();
        // The middle of a long edge is the place least likely to be on a seam or a pole.
        let longest = |&index: &usize| {
            (
                coedges[index].1.stations.len(),
                coedges[index].1.length.to_bits(),
            )
        };
        let Some(first) = (0..coedges.len()).max_by_key(longest) else {
            return Ok(None);
        };
        coedges.rotate_left(first);
        let mut last = self.way_in(coedges[0])?;
        let mut trace = Trace {
            legs: Vec::new(),
            turns: DVec2::ZERO,
            rectangle: [last.uv; 2],
            strip: DVec4::ZERO,
            widest_break: 0.0,
        };
        let start = last;
        for (index, &(coedge, path)) in coedges.iter().enumerate() {
            let mut stations = path.stations.clone();
            if !coedge.is_forward {
                stations.reverse();
            }
            if index > 0 {
                let inside = path.point(stations[0] + (stations[1] - stations[0]) / 4.0);
                let inside = self.locate(inside, Some(last.uv))?.uv;
                let mut next = self.node(path, stations[0], inside)?.0;
                next.uv += self.surface.periods_towards(next.uv, last.uv);
                self.join([last, next], ring, &mut trace);
                last = next;
            }
            last = self.follow((coedge.edge, path), &stations[1..], last, ring, &mut trace)?;
        }
        trace.turns = self.surface.periods_towards(start.uv, last.uv);
        let uv = start.uv + trace.turns;
        self.join([last, Node { uv, ..start }], ring, &mut trace);
        Ok(Some(trace))
    }

    /// The first node of a coedge, reached from its middle.
    fn way_in(&mut self, (coedge, path): (Coedge, &EdgePath)) -> Result<Node> {
        let mut uv = self.locate(path.middle(), None)?.uv;
        let (before, after) = path.stations.split_at(path.stations.len() / 2);
        let way: Vec<f64> = match coedge.is_forward {
            true => before.iter().rev().copied().collect(),
            false => after.to_vec(),
        };
        for &station in &way {
            uv = self.node(path, station, uv)?.0.uv;
        }
        let station = way[way.len() - 1];
        Ok(Node {
            station,
            point: path.point(station),
            uv,
        })
    }

    pub fn locate(&mut self, point: DVec3, hint: Option<DVec2>) -> Result<Foot> {
        let near = hint.map(|hint| self.surface.foot_near(point, hint, self.scales.snap()));
        if let Some(near) = near.filter(|near| near.distance <= self.trusted) {
            return Ok(near);
        }
        let mut best = self.surface.foot(point, self.trusted, self.budget)?;
        best.uv += self
            .surface
            .periods_towards(best.uv, hint.unwrap_or(best.uv));
        let foot = near
            .filter(|near| near.distance <= 1.5 * best.distance)
            .unwrap_or(best);
        self.trusted = self
            .trusted
            .max(2.0 * foot.distance)
            .min(self.scales.gross_gap);
        Ok(foot)
    }

    fn node(&mut self, path: &EdgePath, station: f64, hint: DVec2) -> Result<(Node, Foot)> {
        let point = path.point(station);
        let foot = self.locate(point, Some(hint))?;
        Ok((
            Node {
                station,
                point,
                uv: foot.uv,
            },
            foot,
        ))
    }

    /// Adds the legs of one coedge, and returns its last node.
    fn follow(
        &mut self,
        (edge, path): (usize, &EdgePath),
        stations: &[f64],
        mut from: Node,
        ring: usize,
        trace: &mut Trace,
    ) -> Result<Node> {
        let mut start = self.surface.at(from.uv);
        let distance = start.point.distance(from.point);
        let mut widest = EdgeGap {
            edge,
            station: from.station,
            distance,
            uv: from.uv,
            within: 0.0,
        };
        let mut pending: Vec<f64> = stations.iter().rev().copied().collect();
        while let Some(&to) = pending.last() {
            self.budget
                .spend(4 * (self.surface.search_cost() + self.surface.cost() + path.path.cost()))?;
            let (width, mut hint) = (to - from.station, from.uv);
            let mut ahead = |station: f64| {
                let found = self.node(path, station, hint)?;
                hint = found.0.uv;
                Ok(found)
            };
            let at = |share: f64| from.station + share * width;
            let inner = [ahead(at(0.25))?, ahead(at(0.5))?, ahead(at(0.75))?];
            let end = ahead(to)?;
            let mut gap = 0.0_f64;
            for (node, foot) in inner.iter().chain([&end]) {
                gap = gap.max(foot.distance);
                if foot.distance > widest.distance {
                    let (station, distance) = (node.station, foot.distance);
                    widest = EdgeGap {
                        edge,
                        station,
                        distance,
                        uv: node.uv,
                        within: width.abs(),
                    };
                }
            }
            let fit = self.fit([from, end.0], &inner, [&start, &end.1.at]);
            let is_negligible =
                fit.length <= self.scales.negligible(gap) || at(0.25) == from.station;
            let is_gross = widest.distance > self.scales.gross_gap;
            if !fit.is_gentle && !is_negligible && !is_gross {
                pending.push(at(0.5));
                continue;
            }
            self.is_lost |=
                !fit.is_gentle && fit.stray > 8.0 * self.scales.negligible(widest.distance);
            let ends = [from, end.0];
            let is_straight = !fit.is_gentle || fit.is_straight;
            let bulge = if is_straight {
                DVec2::ZERO
            } else {
                1.5 * fit.bulge
            };
            ends.iter().for_each(|end| trace.include(end.uv, bulge));
            let nodes = inner
                .iter()
                .chain([&end])
                .map(|(node, foot)| [node.point, foot.at.point]);
            nodes.fold([from.point, start.point], |before, after| {
                trace.add_strip(before, after)
            });
            let slack = 1.5 * (fit.stray + fit.sag);
            trace.legs.push(Leg {
                ends,
                edge: Some(edge),
                ring,
                slack,
                is_straight,
            });
            (from, start) = (end.0, end.1.at);
            pending.pop();
        }
        let widest = self.sharpened(widest, path);
        self.gaps.push(widest);
        Ok(from)
    }

    fn fit(
        &self,
        [from, to]: [Node; 2],
        inner: &[(Node, Foot); 3],
        at_ends: [&SurfacePoint; 2],
    ) -> Fit {
        let (step, metric) = (to.uv - from.uv, &inner[1].1.at);
        let along = metric.along(step);
        let mut fit = Fit::default();
        let mut last = from.point;
        for (node, foot) in inner {
            let share = metric.along(node.uv - from.uv).dot(along) / along.length_squared();
            let beside = from.uv + if share > 0.0 { share.min(1.0) } else { 0.0 } * step;
            fit.stray = fit
                .stray
                .max(self.surface.at(beside).point.distance(foot.at.point));
            fit.bulge = fit.bulge.max((node.uv - beside).abs());
            let chord = [from.point, to.point];
            fit.sag = fit
                .sag
                .max(crate::distance::point_to_segment(node.point, chord).distance);
            fit.length += last.distance(node.point);
            last = node.point;
        }
        // Across a jump of the parameters, all three nodes may lie at the ends of the step.
        let halfway = self.surface.at(from.uv + step / 2.0).point;
        let off_chord = crate::distance::point_to_segment(halfway, [from.point, to.point]).distance;
        let gap = inner
            .iter()
            .map(|(_, foot)| foot.distance)
            .fold(0.0, f64::max);
        if off_chord > 2.0 * (fit.sag + fit.stray + gap) + 1e-13 * self.scales.size {
            fit.stray = fit.stray.max(off_chord);
        }
        fit.length += last.distance(to.point);
        let is_short = |axis: usize| {
            let range = &self.surface.ranges[axis];
            let is_near_pole = self.surface.ranges[1 - axis].poles != [false; 2];
            !(range.is_periodic || is_near_pole) || step[axis].abs() <= 0.3 * range.width()
        };
        // Next to a pole the parameters may swing round unseen, so legs get shorter towards it.
        let is_at_pole = |end: &&SurfacePoint| {
            8.0 * end.du.length() < metric.du.length() || 8.0 * end.dv.length() < metric.dv.length()
        };
        fit.is_straight = fit.stray <= (1e-13 * self.scales.size).max(1e-2 * gap);
        let is_near =
            fit.is_straight || (fit.stray <= STRAY * fit.length && !at_ends.iter().any(is_at_pole));
        fit.is_gentle = is_near && is_short(0) && is_short(1);
        fit
    }

    /// A gap that may be reported is measured at its widest, not at the nearest sample.
    fn sharpened(&self, gap: EdgeGap, path: &EdgePath) -> EdgeGap {
        if !(self.scales.uncertainty / 2.0..self.scales.gross_gap).contains(&gap.distance) {
            return gap;
        }
        let range =
            [-0.25, 0.25].map(|by| (gap.station + by * gap.within).clamp(0.0, path.last_station()));
        let nearness = |at| {
            -self
                .surface
                .foot_near(path.point(at), gap.uv, self.scales.snap())
                .distance
        };
        let (station, least) = search::lowest(range, 10, nearness);
        // A far larger value comes from a search that went astray.
        match (gap.distance..2.0 * gap.distance).contains(&-least) {
            true => EdgeGap {
                station,
                distance: -least,
                ..gap
            },
            false => gap,
        }
    }

    /// Links the end of one coedge to the start of the next, which is the same place in space.
    fn join(&mut self, [from, to]: [Node; 2], ring: usize, trace: &mut Trace) {
        trace.widest_break = trace.widest_break.max(from.point.distance(to.point));
        if from.uv == to.uv {
            return;
        }
        let point = |share: f64| self.surface.at(from.uv.lerp(to.uv, share)).point;
        let (start, end) = (point(0.0), point(1.0));
        let allowed = 2.0 * start.distance(end)
            + (8.0 * self.scales.negligible(self.trusted)).max(self.scales.widest_gap);
        self.is_lost |= [0.3, 0.6]
            .iter()
            .any(|&share| point(share).distance(start) > allowed);
        trace.include(to.uv, DVec2::ZERO);
        trace.legs.push(Leg::link([from.uv, to.uv], ring));
    }
}

/// How well a straight line in the parameters stands for a piece of an edge.
#[derive(Default)]
struct Fit {
    length: f64,
    /// The farthest that the edge is from that line, in space and in each parameter.
    stray: f64,
    bulge: DVec2,
    /// The farthest that the edge is from its chord.
    sag: f64,
    is_gentle: bool,
    is_straight: bool,
}

impl Trace {
    pub fn include(&mut self, uv: DVec2, around: DVec2) {
        let [low, high] = self.rectangle;
        self.rectangle = [low.min(uv - around), high.max(uv + around)];
    }

    /// Each pair is a point of an edge and its foot. It returns the second.
    fn add_strip(
        &mut self,
        [a, foot_a]: [DVec3; 2],
        after @ [b, foot_b]: [DVec3; 2],
    ) -> [DVec3; 2] {
        let centre = (a + b + foot_a + foot_b) / 4.0;
        let area = (b - foot_a).cross(foot_b - a) / 2.0;
        self.strip += (centre / 4.0).extend(1.0 / 3.0) * centre.dot(area);
        after
    }

    pub fn shift(&mut self, by: DVec2) {
        self.rectangle = self.rectangle.map(|corner| corner + by);
        let nodes = self.legs.iter_mut().flat_map(|leg| &mut leg.ends);
        nodes.for_each(|node| node.uv += by);
    }

    pub fn centre(&self) -> DVec2 {
        self.rectangle[0].midpoint(self.rectangle[1])
    }
}
