//! The faces of a solid meet only at the edges and vertices that they share.
//!
//! A solid that passes through itself has no inside, and Boolean operations and meshers fail on it.
//! Two faces meet along a curve. Either that curve ends on an edge of one of them, or it is closed
//! and lies within both. So each edge is probed against the faces near it, and so is each curved
//! patch. A crossing counts only if the probe goes on to a clear depth on both sides.

use glam::DVec3;
use smallvec::{SmallVec, smallvec};

use crate::Sets;
use crate::brep::defect::{Defect, DefectKind, Element};
use crate::brep::face::TrimmedFace;
use crate::brep::input::Brep;
use crate::brep::patch::Patch;
use crate::brep::probe::Gauge;
use crate::brep::region::{Location, Surroundings};
use crate::budget::Result;
use crate::index::{Items, Tree};
use crate::polyhedra::Measured;

/// A place where two faces meet.
#[derive(Clone, Copy, Debug)]
pub(in crate::brep) struct Contact {
    pub faces: [usize; 2],
    near: DVec3,
    /// How far one was followed through the other. It is 0 if they only touch.
    depth: f64,
}

impl Contact {
    pub fn crosses(&self) -> bool {
        self.depth > 0.0
    }
}

/// A piece of an edge between two stations.
struct Stretch {
    edge: usize,
    stations: [f64; 2],
    /// Its ends come first.
    hull: SmallVec<[DVec3; 5]>,
    sag: f64,
}

/// The faces of a solid, cut up for a search. `brep` is in working coordinates.
pub(in crate::brep) struct Boundary<'a> {
    pub brep: &'a Brep,
    pub faces: &'a [Option<TrimmedFace>],
    pub around: Surroundings<'a>,
    /// They are the first items of the tree.
    pub patches: Vec<Patch>,
    stretches: Vec<Stretch>,
    faces_of_edges: Vec<SmallVec<[usize; 2]>>,
    /// In rising order.
    vertices_of_faces: Vec<Vec<usize>>,
}

impl Items for Boundary<'_> {
    fn count(&self) -> usize {
        self.patches.len() + self.stretches.len()
    }

    fn points(&self, item: usize) -> &[DVec3] {
        match self.patches.get(item) {
            Some(patch) => &patch.corners,
            None => &self.stretches[item - self.patches.len()].hull,
        }
    }
}

impl<'a> Boundary<'a> {
    /// Takes only the faces for which `is_wanted` holds.
    pub fn new(
        brep: &'a Brep,
        faces: &'a [Option<TrimmedFace>],
        is_wanted: impl Fn(usize) -> bool,
        around: Surroundings<'a>,
    ) -> Result<Self> {
        let (mut patches, mut stretches) = (Vec::new(), Vec::new());
        let mut faces_of_edges = vec![SmallVec::new(); brep.edges.len()];
        let mut vertices_of_faces = vec![Vec::new(); faces.len()];
        for (index, face) in faces
            .iter()
            .enumerate()
            .filter(|(index, _)| is_wanted(*index))
        {
            let Some(face) = face else { continue };
            patches.extend(Patch::all(
                index,
                &face.region,
                around.scales.widest_gap,
                around.budget,
            )?);
            brep.faces[index]
                .coedges()
                .for_each(|coedge| faces_of_edges[coedge.edge].push(index));
            vertices_of_faces[index].extend(brep.vertices_of(index));
            vertices_of_faces[index].sort_unstable();
            vertices_of_faces[index].dedup();
        }
        for (edge, path) in around
            .paths
            .iter()
            .enumerate()
            .filter(|(edge, _)| !faces_of_edges[*edge].is_empty())
        {
            let Some(path) = path.as_ref().filter(|path| path.has_length()) else {
                continue;
            };
            around
                .budget
                .spend(8 * path.stations.len() * path.path.cost())?;
            let stretch =
                |pair: &[f64]| Stretch::new(edge, [pair[0], pair[1]], |at| path.point(at));
            stretches.extend(path.stations.windows(2).map(stretch));
        }
        Ok(Self {
            brep,
            faces,
            around,
            patches,
            stretches,
            faces_of_edges,
            vertices_of_faces,
        })
    }

    pub fn tree(&self) -> Tree {
        Tree::new(self, self.around.scales.touch)
    }

    /// The list is cut short if it would be very long. Crossings are never left out for touches.
    pub fn contacts(&self, tree: &Tree) -> Result<Vec<Contact>> {
        let search = |only_crossings: bool| {
            let wanted = |contact: &Contact| contact.crosses() || !only_crossings;
            tree.pairs(self, |a, b| {
                self.contact(a.min(b), a.max(b))
                    .map(|it| it.filter(wanted))
                    .transpose()
            })
        };
        let mut found = search(false);
        if found.len() >= crate::index::MOST_RESULTS {
            found.extend(search(true));
        }
        found.into_iter().collect()
    }

    pub fn face(&self, patch: &Patch) -> Option<&'a TrimmedFace> {
        self.faces[patch.face].as_ref()
    }

    fn contact(&self, first: usize, second: usize) -> Result<Option<Contact>> {
        let Some(patch) = self.patches.get(first) else {
            return self.around.budget.spend(1).map(|()| None);
        };
        match self.patches.get(second) {
            Some(other) => self.between_patches(patch, other),
            None => self.of_edge(&self.stretches[second - self.patches.len()], patch),
        }
    }

    fn of_edge(&self, stretch: &Stretch, patch: &Patch) -> Result<Option<Contact>> {
        let (own, scales) = (&self.faces_of_edges[stretch.edge], self.around.scales);
        self.around.budget.spend(2 + own.len())?;
        let is_near = !own.contains(&patch.face) && patch.may_meet(&stretch.hull, scales.touch);
        let clipped = is_near.then(|| {
            patch.clip(
                [stretch.hull[0], stretch.hull[1]],
                stretch.sag + scales.touch,
            )
        });
        let (Some(shares), Some(face), Some(path)) = (
            clipped.flatten(),
            self.face(patch),
            &self.around.paths[stretch.edge],
        ) else {
            return Ok(None);
        };
        let [from, to] = stretch.stations;
        let range = if stretch.hull.len() == 2 {
            shares.map(|it| from + it * (to - from))
        } else {
            [from, to]
        };
        let margins = own
            .iter()
            .filter_map(|&it| Some(self.faces[it].as_ref()?.region.margin));
        let margin = margins.fold(face.region.margin, f64::max);
        let shared = self.brep.edges[stretch.edge].vertices.into_iter();
        let shared = shared.filter(|vertex| {
            self.vertices_of_faces[patch.face]
                .binary_search(vertex)
                .is_ok()
        });
        let shared: SmallVec<[DVec3; 2]> =
            shared.map(|vertex| self.brep.vertices[vertex]).collect();

        let gauge = Gauge::new(face, patch, self.around);
        let mut best: Option<Contact> = None;
        for station in gauge.along(|at| path.point(at), range) {
            let (point, velocity) = path.path.at_station(station);
            let from_shared = shared
                .iter()
                .map(|it| it.distance(point))
                .fold(f64::INFINITY, f64::min);
            if from_shared <= 4.0 * margin {
                continue;
            }
            let probe = |distance: f64| {
                let at = station + distance / velocity.length();
                Ok((0.0..=path.last_station())
                    .contains(&at)
                    .then(|| path.point(at)))
            };
            // An edge may leave a face that it starts on along a tangent.
            let touching = Touching {
                inside: from_shared > path.length / 3.0,
                at_border: shared.is_empty(),
            };
            let depth = self.depth(face, &gauge, point, margin, touching, probe)?;
            best = deeper(
                best,
                depth.map(|depth| Contact {
                    faces: [own[0], patch.face],
                    near: point,
                    depth,
                }),
            );
        }
        gauge.pay(path.path.cost())?;
        Ok(best)
    }

    fn between_patches(&self, one: &Patch, other: &Patch) -> Result<Option<Contact>> {
        let touch = self.around.scales.touch;
        self.around.budget.spend(4)?;
        let is_plane = |patch: &Patch| {
            self.face(patch)
                .is_none_or(|face| face.region.surface.is_plane())
        };
        let is_near = || one.may_meet(&other.corners, touch) && other.may_meet(&one.corners, touch);
        if one.face == other.face || (is_plane(one) && is_plane(other)) || !is_near() {
            return Ok(None);
        }
        // The nine points of the smaller say most, and the height above a plane is the simplest.
        let probes_one = is_plane(other) || (!is_plane(one) && one.size() <= other.size());
        let (patch, target) = if probes_one {
            (one, other)
        } else {
            (other, one)
        };
        let (Some(own), Some(face)) = (self.face(patch), self.face(target)) else {
            return Ok(None);
        };
        let mut lists = [patch.face, target.face].map(|face| &self.vertices_of_faces[face]);
        lists.sort_by_key(|list| list.len());
        self.around.budget.spend(lists[0].len() / 4)?;
        let are_apart = lists[0]
            .iter()
            .all(|vertex| lists[1].binary_search(vertex).is_err());
        let (surface, margin) = (
            &own.region.surface,
            own.region.margin.max(face.region.margin),
        );

        let gauge = Gauge::new(face, target, self.around);
        let mut best: Option<Contact> = None;
        for uv in gauge.across(surface, patch, are_apart) {
            let at = surface.at(uv);
            let height = gauge.height(at.point);
            let is_inside = |point, uv| {
                Ok(own.region.locate_within(margin, point, uv, self.around)? == Location::Inside)
            };
            if height.foot.distance > 2.0 * touch || !is_inside(at.point, uv)? {
                continue;
            }
            let steepest = at.step_for(height.normal);
            let step = steepest / at.along(steepest).length();
            let probe = |distance: f64| {
                let place = uv + distance * step;
                let is_in_range =
                    (0..2).all(|axis| surface.ranges[axis].limited(place[axis]) == place[axis]);
                let point = surface.at(place).point;
                Ok((place.is_finite() && is_in_range && is_inside(point, place)?).then_some(point))
            };
            let touching = Touching {
                inside: are_apart,
                at_border: false,
            };
            let depth = self.depth(face, &gauge, at.point, margin, touching, probe)?;
            best = deeper(
                best,
                depth.map(|depth| Contact {
                    faces: [patch.face, target.face],
                    near: at.point,
                    depth,
                }),
            );
        }
        gauge.pay(surface.cost())?;
        Ok(best)
    }

    /// How deep a probe goes through a face at a point: 0 for a touch, and `None` for no contact.
    /// `probe` gives its point at a signed distance from there, as far as it reaches.
    fn depth(
        &self,
        face: &TrimmedFace,
        gauge: &Gauge<'_>,
        point: DVec3,
        margin: f64,
        touching: Touching,
        probe: impl Fn(f64) -> Result<Option<DVec3>>,
    ) -> Result<Option<f64>> {
        let scales = self.around.scales;
        let foot = gauge.height(point).foot;
        let locate = |margin, foot: crate::surfaces::Foot| {
            face.region
                .locate_within(margin, foot.at.point, foot.uv, self.around)
        };
        if foot.distance > 2.0 * scales.touch {
            return Ok(None);
        }
        match locate(margin, foot)? {
            Location::Inside => {}
            Location::Border if touching.at_border && margin <= 2.0 * scales.touch => {
                return Ok(Some(0.0));
            }
            _ => return Ok(None),
        }
        let enough = scales.uncertainty + margin;
        let mut reached = [0.0_f64; 2];
        for direction in [1.0, -1.0] {
            gauge.height(point);
            let mut distance = enough;
            while let Some(point) = probe(direction * distance)?.filter(|_| distance < scales.size)
            {
                let height = gauge.height(point);
                if height.foot.distance > 1.1 * height.value.abs() + margin
                    || locate(margin, height.foot)? == Location::Outside
                {
                    break;
                }
                let side = usize::from(height.value < 0.0);
                reached[side] = reached[side].max(height.value.abs());
                distance *= 1.5;
            }
        }
        let depth = reached[0].min(reached[1]);
        Ok(if depth > enough {
            Some(depth)
        } else {
            touching.inside.then_some(0.0)
        })
    }
}

/// Where a probe that only touches a face is at fault.
#[derive(Clone, Copy)]
struct Touching {
    inside: bool,
    at_border: bool,
}

fn deeper(one: Option<Contact>, other: Option<Contact>) -> Option<Contact> {
    one.into_iter()
        .chain(other)
        .reduce(|a, b| if b.depth > a.depth { b } else { a })
}

impl Stretch {
    fn new(edge: usize, stations @ [from, to]: [f64; 2], point: impl Fn(f64) -> DVec3) -> Self {
        let [start, end] = stations.map(&point);
        let (mut hull, mut sag): (SmallVec<_>, f64) = (smallvec![start, end], 0.0);
        for share in [0.25, 0.5, 0.75] {
            let (on_edge, on_chord) = (point(from + share * (to - from)), start.lerp(end, share));
            if on_edge.distance(on_chord) > 1e-12 * start.distance(end) {
                let off = 1.6 * (on_edge - start).reject_from(end - start);
                let off = if off.is_finite() { off } else { DVec3::ZERO };
                hull.push(on_edge + 0.375 * off);
                sag = sag.max(off.length());
            }
        }
        Self {
            edge,
            stations,
            hull,
            sag,
        }
    }
}

/// One defect for each group of faces that meet each other, at its deepest place.
pub(in crate::brep) fn defects(contacts: &[Contact], brep: &Brep) -> Vec<Defect> {
    let mut groups = Sets::new(brep.faces.len());
    for &Contact { faces: [a, b], .. } in contacts {
        groups.join(a as u32, b as u32);
    }
    let shells = |contact: &Contact| {
        let [a, b] = contact.faces.map(|face| brep.shell_of(face));
        [a.min(b), a.max(b)]
    };
    let crossing: Vec<[usize; 2]> = contacts
        .iter()
        .filter(|it| it.crosses())
        .map(shells)
        .collect();
    // Where shells cross they also touch here and there, and two shells have one fault at most.
    let mut keyed: Vec<_> = (contacts.iter())
        .filter(|contact| contact.crosses() || !crossing.contains(&shells(contact)))
        .map(|contact| {
            let pair @ [a, b] = shells(contact);
            (
                (
                    pair,
                    if a == b {
                        groups.lowest(contact.faces[0] as u32)
                    } else {
                        0
                    },
                ),
                contact,
            )
        })
        .collect();
    keyed.sort_by(|a, b| a.0.cmp(&b.0).then(b.1.depth.total_cmp(&a.1.depth)));
    keyed.dedup_by_key(|(key, _)| *key);
    let defect = |(_, contact): (_, &Contact)| {
        let kind = if contact.crosses() {
            DefectKind::FacesCross
        } else {
            DefectKind::FacesTouch
        };
        let [a, b] = contact.faces;
        Defect::new(
            kind,
            Element::Face(a.max(b)),
            contact.near,
            Measured::Length(contact.depth),
        )
        .with(Element::Face(a.min(b)))
    };
    keyed.into_iter().map(defect).collect()
}
