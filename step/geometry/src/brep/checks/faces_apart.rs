//! The faces of a solid meet only at the edges and vertices that they share.
//!
//! A solid that passes through itself has no inside, and Boolean operations and meshers fail on it.
//! Two faces meet along a curve. Either that curve ends on an edge of one of them, or it is closed
//! and lies within both. So each edge is probed against the faces near it, and so is each curved
//! patch. A crossing counts only if the probe goes on to a clear depth on both sides.

use glam::DVec3;
use smallvec::SmallVec;

use crate::Measured;
use crate::Sets;
use crate::brep::boundary::{Boundary, Stretch};
use crate::brep::defect::{Defect, DefectKind, Element};
use crate::brep::face::TrimmedFace;
use crate::brep::input::Brep;
use crate::brep::patch::Patch;
use crate::brep::probe::Gauge;
use crate::brep::region::Location;
use crate::budget::Result;
use crate::index::{MOST_RESULTS, Tree};

/// A place where two faces meet.
#[derive(Clone, Copy, Debug)]
pub(in crate::brep) struct Contact {
    pub faces: [usize; 2],
    near: DVec3,
    pub meeting: Meeting,
}

/// In rising order of weight.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(in crate::brep) enum Meeting {
    Touch,
    Overlap,
    /// With the depth to which one face was followed through the other.
    Crossing(f64),
}

/// The list is cut short if it would be very long. Only touches are then left out first.
pub(in crate::brep) fn contacts(boundary: &Boundary<'_>, tree: &Tree) -> Result<Vec<Contact>> {
    let search = |with_touches: bool| {
        let is_wanted = |contact: &Contact| with_touches || contact.meeting != Meeting::Touch;
        let contact = |a: usize, b: usize| boundary.contact(a.min(b), a.max(b));
        tree.pairs(boundary, |a, b| {
            contact(a, b).map(|it| it.filter(is_wanted)).transpose()
        })
    };
    let mut found = search(true);
    if found.len() >= MOST_RESULTS {
        found.extend(search(false));
    }
    found.into_iter().collect()
}

impl Boundary<'_> {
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
            let meeting = self.meeting(face, &gauge, point, margin, touching, probe)?;
            let is_in_its_plane = |own: &usize| {
                self.faces[*own]
                    .as_ref()
                    .is_some_and(|own| own.is_coplanar_with(face, scales))
            };
            let meeting = match meeting {
                Some((Meeting::Touch, Location::Inside)) if own.iter().any(is_in_its_plane) => {
                    Meeting::Overlap
                }
                Some((meeting, _)) => meeting,
                None => continue,
            };
            best = graver(
                best,
                Contact {
                    faces: [own[0], patch.face],
                    near: point,
                    meeting,
                },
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
        let (places, coincide) = gauge.across(surface, patch, are_apart);
        for uv in places {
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
                inside: are_apart || coincide,
                at_border: false,
            };
            let meeting = match self.meeting(face, &gauge, at.point, margin, touching, probe)? {
                Some((Meeting::Touch, _)) if coincide => Meeting::Overlap,
                Some((meeting, _)) => meeting,
                None => continue,
            };
            best = graver(
                best,
                Contact {
                    faces: [patch.face, target.face],
                    near: at.point,
                    meeting,
                },
            );
        }
        gauge.pay(surface.cost())?;
        Ok(best)
    }

    /// How a probe meets a face at a point, and where on the face that is.
    /// `probe` gives its point at a signed distance from there, as far as it reaches.
    fn meeting(
        &self,
        face: &TrimmedFace,
        gauge: &Gauge<'_>,
        point: DVec3,
        margin: f64,
        touching: Touching,
        probe: impl Fn(f64) -> Result<Option<DVec3>>,
    ) -> Result<Option<(Meeting, Location)>> {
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
                return Ok(Some((Meeting::Touch, Location::Border)));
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
        let meeting = (depth > enough).then_some(Meeting::Crossing(depth));
        let meeting = meeting.or(touching.inside.then_some(Meeting::Touch));
        Ok(meeting.map(|meeting| (meeting, Location::Inside)))
    }
}

/// Where a probe that only touches a face is at fault.
#[derive(Clone, Copy)]
struct Touching {
    inside: bool,
    at_border: bool,
}

fn graver(known: Option<Contact>, new: Contact) -> Option<Contact> {
    known
        .filter(|known| known.meeting >= new.meeting)
        .or(Some(new))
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
        .filter(|it| it.meeting != Meeting::Touch)
        .map(shells)
        .collect();
    // Where shells cross they also touch here and there, and two shells have one fault at most.
    let mut keyed: Vec<_> = (contacts.iter())
        .filter(|contact| contact.meeting != Meeting::Touch || !crossing.contains(&shells(contact)))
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
    keyed.sort_by(|a, b| {
        a.0.cmp(&b.0).then(
            b.1.meeting
                .partial_cmp(&a.1.meeting)
                .unwrap_or(std::cmp::Ordering::Equal),
        )
    });
    keyed.dedup_by_key(|(key, _)| *key);
    let defect = |(_, contact): (_, &Contact)| {
        let (kind, depth) = match contact.meeting {
            Meeting::Touch => (DefectKind::FacesTouch, 0.0),
            Meeting::Overlap => (DefectKind::FacesOverlap, 0.0),
            Meeting::Crossing(depth) => (DefectKind::FacesCross, depth),
        };
        let [a, b] = contact.faces;
        Defect::new(
            kind,
            Element::Face(a.max(b)),
            contact.near,
            Measured::Length(depth),
        )
        .with(Element::Face(a.min(b)))
    };
    keyed.into_iter().map(defect).collect()
}
