//! A solid, checked and measured once, that can then be placed any number of times.

use glam::{DMat3, DVec3};
use rayon::prelude::*;

use super::analysis::ShellAnalysis;
use super::boundary::Boundary;
use super::checked_shell::CheckedShell;
use super::checks::{voids_apart, voids_inside};
use super::defect::Defect;
use super::facet::Facet;
use super::point_cloud::PointCloud;
use super::shell::Shell;
use super::working_frame::WorkingFrame;
use crate::bounds::bounds;
use crate::index::MOST_RESULTS;
use crate::{Measures, Similarity};

pub struct Polyhedron {
    frame: WorkingFrame,
    pub(super) checked_shells: Vec<CheckedShell>,
    /// `None` unless all faces are known.
    surface: Option<Extent>,
    /// The volume and its centroid. `None` unless all shells are closed.
    mass: Option<(f64, DVec3)>,
}

struct Extent {
    area: f64,
    length: f64,
    cloud: PointCloud,
}

impl Polyhedron {
    /// Checks and measures a solid: its outer shell, and then its voids.
    pub fn new(shells: Vec<Shell>, uncertainty: f64) -> (Self, Vec<Defect>) {
        let points = shells.iter().flat_map(|shell| shell.points.iter().copied());
        let frame = WorkingFrame::around(bounds(points).unwrap_or_default());
        let tolerance = frame.tolerance(uncertainty);
        let examine = |mut shell: Shell| {
            frame.bring_in(&mut shell);
            ShellAnalysis::of(shell, tolerance)
        };
        let shells: Vec<ShellAnalysis> = shells.into_par_iter().map(examine).collect();
        let restore = |fault: Defect| Defect {
            near: frame.original(fault.near),
            measured: fault.measured.scaled(frame.unit),
            ..fault
        };
        let faults = faults(&shells).into_iter().map(restore).collect();
        let (surface, mass) = (extent(&shells), mass(&shells));
        let checked = |(index, shell)| CheckedShell::of(shell, index > 0);
        let polyhedron = Self {
            frame,
            checked_shells: shells.into_iter().enumerate().map(checked).collect(),
            surface,
            mass,
        };
        (polyhedron, faults)
    }

    /// Takes no time for each face.
    pub fn measures(&self, motion: &Similarity) -> Measures {
        let motion = self.after_frame(motion);
        let (scale, surface) = (motion.scale, self.surface.as_ref());
        Measures {
            volume: self.mass.map(|(volume, _)| volume * scale * scale * scale),
            centroid: self.mass.map(|(_, centroid)| motion.point(centroid)),
            area: surface.map(|surface| surface.area * scale * scale),
            length: surface.map(|surface| surface.length * scale),
            bounds: surface.map(|surface| surface.cloud.bounds(&motion)),
        }
    }

    /// Each face in its place, with its normal away from the material, and its number of loops.
    pub fn faces(&self, motion: &Similarity) -> impl Iterator<Item = (Facet, usize)> {
        let motion = self.after_frame(motion);
        self.checked_shells.iter().flat_map(move |checked| {
            checked.facets.iter().enumerate().map(move |(face, facet)| {
                let placed = Facet {
                    centroid: motion.point(facet.centroid),
                    normal: motion.direction(facet.normal),
                    area: facet.area * motion.scale * motion.scale,
                };
                (placed, checked.shell.loops_of_face(face).len())
            })
        })
    }

    /// The motion from working coordinates.
    pub(super) fn after_frame(&self, motion: &Similarity) -> Similarity {
        *motion * Similarity::new(DMat3::IDENTITY, self.frame.unit, self.frame.origin)
    }
}

fn faults(shells: &[ShellAnalysis]) -> Vec<Defect> {
    let mut faults = Vec::new();
    for (index, shell) in shells.iter().enumerate() {
        let own = shell.faces.faults.iter().chain(&shell.faults);
        faults.extend(own.map(|fault| Defect {
            place: fault.place.in_shell(index),
            other: fault.other.map(|other| other.in_shell(index)),
            ..*fault
        }));
    }
    if shells.len() > 1 {
        let boundary = Boundary::of(shells);
        let meetings = voids_apart::check(&boundary);
        // A list that was cut short does not tell which voids are clear.
        if meetings.len() < MOST_RESULTS {
            voids_inside::check(&boundary, &meetings, &mut faults);
        }
        faults.extend(meetings);
    }
    faults
}

fn extent(shells: &[ShellAnalysis]) -> Option<Extent> {
    if !shells.iter().all(|shell| shell.shell.whole) {
        return None;
    }
    let facets = shells.iter().flat_map(|shell| &shell.faces.facets);
    let vertices = shells
        .iter()
        .flat_map(|shell| &shell.topology.vertices.points);
    Some(Extent {
        area: facets.map(|facet| facet.area).sum(),
        length: shells.iter().map(|shell| shell.topology.length).sum(),
        cloud: PointCloud::of(vertices.copied().collect())?,
    })
}

fn mass(shells: &[ShellAnalysis]) -> Option<(f64, DVec3)> {
    let (outer, voids) = shells.split_first()?;
    let hollow: f64 = voids.iter().map(|void| void.sides.volume).sum();
    let hollow_moment: DVec3 = voids.iter().map(|void| void.sides.moment).sum();
    let volume = outer.sides.volume - hollow;
    (volume > 0.0 && shells.iter().all(|shell| shell.encloses))
        .then(|| (volume, (outer.sides.moment - hollow_moment) / volume))
}
