//! The loops of a face neither cross nor touch, themselves or each other.
//!
//! Where they cross, the face has no inside, and each reader makes something else of it. Edges
//! that come near each other cross only if the winding number beside one of them changes there.

use glam::DVec3;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Measured;
use crate::brep::defect::{Defect, DefectKind, Element};
use crate::brep::input::Brep;
use crate::brep::leg::Leg;
use crate::brep::region::Surroundings;
use crate::brep::trimming::Trimming;
use crate::budget::Result;
use crate::curves::{Strand, crossings};
use crate::distance::point_to_segment;

/// Two edges, and a point at which they meet.
type Meeting = ([usize; 2], DVec3);

/// One defect for each pair of loops. `brep` is in working coordinates.
pub(in crate::brep) fn check(
    trimming: &Trimming,
    brep: &Brep,
    face: usize,
    around: Surroundings<'_>,
) -> Result<Vec<Defect>> {
    let edges: Vec<usize> = brep.faces[face]
        .edges()
        .into_iter()
        .map(|(edge, _)| edge)
        .collect();
    let near = meetings(&edges, brep, trimming.region.margin, around)?;
    let at_vertices = shared_vertices(brep, face);
    if near.is_empty() && at_vertices.is_empty() {
        return Ok(Vec::new());
    }
    let mut legs: FxHashMap<usize, Vec<&Leg>> = FxHashMap::default();
    for leg in &trimming.region.legs {
        leg.edge
            .into_iter()
            .for_each(|edge| legs.entry(edge).or_default().push(leg));
    }
    let mut found: Vec<(bool, [usize; 2], DVec3)> = Vec::new();
    let all = near
        .iter()
        .map(|it| (it, false))
        .chain(at_vertices.iter().map(|it| (it, true)));
    for (&(edges, point), is_at_vertex) in all {
        let [Some(first), Some(second)] = edges.map(|edge| legs.get(&edge)) else {
            continue;
        };
        let mut rings = [first[0].ring, second[0].ring];
        rings.sort_unstable();
        if found
            .iter()
            .any(|&(crosses, known, _)| crosses && known == rings)
        {
            continue;
        }
        around.budget.spend(found.len())?;
        let crosses = changes_side(trimming, rings, point, around)?;
        // Part 42 lets a loop come back to a vertex, and gaps may bring edges nearer than is meant.
        let touches = match is_at_vertex {
            true => rings[0] != rings[1],
            false => !meetings(
                &edges[usize::from(edges[0] == edges[1])..],
                brep,
                around.scales.touch,
                around,
            )?
            .is_empty(),
        };
        if crosses || touches {
            found.push((crosses, rings, point));
        }
    }
    let any_crosses = found.iter().any(|&(crosses, ..)| crosses);
    found.retain(|&(crosses, ..)| crosses == any_crosses);
    found.sort_by_key(|&(_, rings, _)| rings);
    found.dedup_by_key(|&mut (_, rings, _)| rings);
    let defect = |(crosses, rings, point): (bool, [usize; 2], DVec3)| {
        let [first, second] = rings.map(|ring| Element::Bound(face, trimming.rings[ring].bound));
        let kind = match (crosses, first == second) {
            (true, true) => DefectKind::LoopCrossesItself,
            (true, false) => DefectKind::LoopsCross,
            (false, true) => DefectKind::LoopTouchesItself,
            (false, false) => DefectKind::LoopsTouch,
        };
        Defect::new(kind, second, point, Measured::Length(0.0)).with(first)
    };
    Ok(found.into_iter().map(defect).collect())
}

/// Edges that cross on one face touch on its neighbours, which is no further fault.
pub(in crate::brep) fn drop_touches_beside_crossings(defects: &mut Vec<Defect>, brep: &Brep) {
    use DefectKind::*;
    let edges = |defect: &Defect| {
        let coedges = defect.at.face().map(|face| brep.faces[face].coedges());
        coedges.into_iter().flatten().map(|it| it.edge)
    };
    let crossings = defects
        .iter()
        .filter(|it| matches!(it.kind, LoopCrossesItself | LoopsCross));
    let crossed: FxHashSet<usize> = crossings.flat_map(edges).collect();
    defects.retain(|defect| {
        !matches!(defect.kind, LoopTouchesItself | LoopsTouch)
            || !edges(defect).any(|edge| crossed.contains(&edge))
    });
}

fn meetings(
    edges: &[usize],
    brep: &Brep,
    tolerance: f64,
    around: Surroundings<'_>,
) -> Result<Vec<Meeting>> {
    let with_path = edges
        .iter()
        .filter_map(|&edge| Some((edge, around.paths[edge].as_ref()?)));
    let (edges, strands): (Vec<usize>, Vec<Strand<'_>>) = with_path
        .filter(|(_, path)| path.length > 4.0 * tolerance)
        .map(|(edge, path)| {
            let vertices = [0, 1].map(|end| match path.vertex_gaps[end] <= tolerance {
                true => brep.vertices[brep.edges[edge].vertices[end]],
                false => path.path.ends()[end],
            });
            (
                edge,
                Strand {
                    path: &path.path,
                    vertices,
                },
            )
        })
        .unzip();
    let found = around
        .budget
        .lend(|work| crossings(&strands, tolerance, work))?;
    Ok(found
        .iter()
        .map(|it| ([edges[it.strand], edges[it.other]], it.at))
        .collect())
}

/// The places where loops come to one vertex more than once, other than along a seam.
fn shared_vertices(brep: &Brep, face: usize) -> Vec<Meeting> {
    let uses = brep.faces[face].edges();
    let is_seam = |edge| uses.binary_search(&(edge, 2)).is_ok();
    let coedges = brep.faces[face]
        .coedges()
        .filter(|coedge| !is_seam(coedge.edge));
    let mut starts: Vec<(usize, usize)> = coedges.map(|it| (brep.ends(it)[0], it.edge)).collect();
    starts.sort_unstable();
    let shared = starts.windows(2).filter(|pair| pair[0].0 == pair[1].0);
    shared
        .map(|pair| ([pair[0].1, pair[1].1], brep.vertices[pair[0].0]))
        .collect()
}

/// Whether the winding number beside either loop is not the same all round a point.
fn changes_side(
    trimming: &Trimming,
    rings: [usize; 2],
    point: DVec3,
    around: Surroundings<'_>,
) -> Result<bool> {
    let region = &trimming.region;
    for ring in rings {
        let legs = &region.legs[trimming.rings[ring].legs.clone()];
        around.budget.spend(legs.len())?;
        let distance =
            |leg: &Leg| point_to_segment(point, leg.ends.map(|end| end.point)).distance - leg.slack;
        let mut legs: Vec<&Leg> = legs.iter().filter(|leg| leg.edge.is_some()).collect();
        legs.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
        let mut seen = None;
        for leg in legs.into_iter().take(12) {
            for share in shares_around(
                leg,
                point,
                distance(leg) <= region.margin,
                region.margin,
                around,
            ) {
                let winding = region.winding_beside(leg, share, region.weights[ring], around)?;
                if winding.is_some() && *seen.get_or_insert(winding) != winding {
                    return Ok(true);
                }
            }
        }
    }
    Ok(false)
}

/// The middle of a leg and, if it passes the point, places at growing distances on both sides.
fn shares_around(
    leg: &Leg,
    point: DVec3,
    passes: bool,
    margin: f64,
    around: Surroundings<'_>,
) -> Vec<f64> {
    let mut shares = vec![0.47];
    let path = leg.edge.and_then(|edge| around.paths[edge].as_ref());
    if let Some(path) = path.filter(|_| passes) {
        let [from, to] = leg.ends.map(|end| end.station);
        let at = (path.station_near(point, [from, to]) - from) / (to - from);
        let steps =
            std::iter::successors(Some(4.0 * margin / leg.length()), |step| Some(4.0 * step));
        let steps = steps.take_while(|&step| step < 1.0).take(24);
        shares.extend(
            steps
                .flat_map(|step| [at - step, at + step])
                .filter(|it| (0.0..1.0).contains(it)),
        );
    }
    shares
}
