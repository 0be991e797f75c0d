//! What is cut into a body or set on it: through holes, pockets, bosses and voids.

use glam::DVec3;

use super::room::Site;
use super::shell::{Loop, Shell, reversed};
use super::{Solid, bodies, outline};
use crate::choices::{Choices, PLAIN};
use crate::frame::{Frame, Space};

/// The radius of the smallest room that is used.
const LEAST_ROOM: f64 = 0.015;

/// How many points of a hole's axis are measured for their clearance.
const PROBES: usize = 12;

impl Shell {
    /// Opens the site's face along an outline, which is given in the site's frame.
    pub(super) fn open(&mut self, site: &Site, outline: &[DVec3]) -> Loop {
        let ring = self.add_points(outline.iter().map(|&corner| site.frame.point(corner)));
        self.faces[site.face].push(reversed(&ring));
        ring
    }

    /// A boss where `top` is above the face, and a pocket where it is below.
    pub(super) fn emboss(&mut self, site: &Site, outline: &[DVec3], top: &[DVec3]) {
        let base = self.open(site, outline);
        let top = self.add_points(top.iter().map(|&corner| site.frame.point(corner)));
        self.add_cap(&base, &top);
    }
}

impl Solid {
    /// Gives a face an inner loop, if there is room.
    pub(super) fn carve(&mut self, choices: Choices) -> Option<()> {
        let site = self
            .site(choices.at("site"))
            .filter(|site| site.frame.scale > LEAST_ROOM)?;
        let width = choices.real(0.6, 0.4..0.75);
        let outline: Vec<DVec3> = outline::generate(choices)
            .iter()
            .map(|&corner| corner * width)
            .collect();
        let Some(side) = choices.pick(&[
            (PLAIN, Some(-1.0)),
            ("boss", Some(1.0)),
            ("through-hole", None),
            ("through-hole", None),
        ]) else {
            return self.drill(site, &outline);
        };
        let top = bodies::top(
            &outline,
            side * choices.real(0.5, 0.2..0.65),
            &[0.0, 1.0, 1.0, 0.6],
            choices,
        );
        self.outer.emboss(&site, &outline, &top);
        Some(())
    }

    /// A hole from the site straight down to the next face, as wide as the way is clear.
    fn drill(&mut self, mut site: Site, outline: &[DVec3]) -> Option<()> {
        let shell = &mut self.outer;
        let (start, inward) = (site.frame.origin, -site.frame.axes.z_axis);
        let (exit, depth) = shell.first_hit(start, inward)?;
        let (normal, step) = (shell.normal(exit), depth / PROBES as f64);
        let probe = |index: usize| {
            shell.clearance(
                start + inward * step * (index as f64 + 0.5),
                &[site.face, exit],
            )
        };
        let clear = (0..PROBES).map(probe).fold(depth / 2.0, f64::min) - step / 2.0;
        site.frame.scale = clear * normal.dot(inward);
        if site.frame.scale < LEAST_ROOM {
            return None;
        }
        let entry = shell.open(&site, outline);
        let end = start + inward * depth;
        let through = |&corner: &DVec3| {
            let point = site.frame.point(corner);
            point + inward * (end - point).dot(normal) / inward.dot(normal)
        };
        let far = shell.add_points(outline.iter().map(through));
        shell.add_walls(&entry, &far);
        shell.faces[exit].push(far);
        Some(())
    }

    /// Adds a void, if there is room.
    pub(super) fn hollow(&mut self, choices: Choices) -> Option<()> {
        let room = self
            .cavity(choices.at("room"))
            .filter(|room| room.scale > LEAST_ROOM)?;
        let body = bodies::generate(choices);
        let reach = body
            .points
            .iter()
            .map(|point| point.length())
            .fold(0.0, f64::max);
        let scale = room.scale * choices.real(0.8, 0.5..0.99) / reach;
        let place = Frame {
            origin: room.origin,
            scale,
            ..Frame::turned(Space::Full, "turned-item", choices)
        };
        self.voids.push(body.moved(|point| place.point(point)));
        Some(())
    }
}
