//! The checks of whole shells, once each face has been trimmed.

use glam::DVec4;

use super::boundary::Boundary;
use super::checks::faces_apart::{self, Meeting};
use super::checks::manifold::{self, Uses};
use super::checks::{folds, orientation, voids_inside};
use super::defect::{Defect, DefectKind, Element};
use super::face::TrimmedFace;
use super::input::Brep;
use super::region::Surroundings;
use crate::budget::Result;

pub(super) struct ShellReport {
    /// For each face: 1 if its normal leaves its shell or that is not known, and −1 if not.
    pub outwards: Vec<f64>,
    /// For each shell: the first moment of what it encloses, extended by the volume.
    pub enclosed: Vec<Option<DVec4>>,
    /// The same for a shell that is closed but no single manifold, with its faces as written.
    pub spanned: Vec<Option<DVec4>>,
    /// Those that were known before come first.
    pub defects: Vec<Defect>,
    pub known_before: usize,
    /// The faces that cross or overlap another, and how.
    pub colliding: Vec<(usize, Meeting)>,
}

impl ShellReport {
    /// `brep` is in working coordinates.
    pub fn new(
        brep: &Brep,
        faces: &[Option<TrimmedFace>],
        uses: &Uses,
        defects: Vec<Defect>,
        around: Surroundings<'_>,
    ) -> Result<Self> {
        let mut report = Self {
            outwards: vec![1.0; faces.len()],
            enclosed: vec![None; brep.shells.len()],
            spanned: vec![None; brep.shells.len()],
            known_before: defects.len(),
            defects,
            colliding: Vec::new(),
        };
        for shell in (0..brep.shells.len()).filter(|&shell| brep.shells[shell].is_whole) {
            report.check_topology(brep, shell, faces, uses, around);
        }
        report.check_contacts(brep, faces, uses, around)?;
        Ok(report)
    }

    fn check_topology(
        &mut self,
        brep: &Brep,
        shell: usize,
        faces: &[Option<TrimmedFace>],
        uses: &Uses,
        around: Surroundings<'_>,
    ) {
        let mut found = manifold::edges(brep, shell, uses, around.paths, around.scales);
        if found.is_empty() {
            found.extend(manifold::connected(brep, shell, uses));
        }
        if !found.is_empty() {
            let is_balanced = |edge: usize| {
                2 * uses.of(edge).iter().filter(|it| it.is_forward).count() == uses.of(edge).len()
            };
            let volume = |face: &Option<TrimmedFace>| {
                Some(
                    face.as_ref()
                        .filter(|it| it.reversed.is_empty())?
                        .moments
                        .volume,
                )
            };
            if uses.edges_of(brep, shell).into_iter().all(is_balanced) {
                let sum: Option<DVec4> = faces[brep.shells[shell].faces.clone()]
                    .iter()
                    .map(volume)
                    .sum();
                self.spanned[shell] = sum.map(|sum| sum * sum.w.signum());
            }
            return self.defects.append(&mut found);
        }
        self.defects.extend(manifold::vertices(brep, shell, uses));
        if let Some(found) =
            orientation::check(brep, (shell, uses), faces, around.scales, &mut self.defects)
        {
            self.outwards[brep.shells[shell].faces.clone()].copy_from_slice(&found.outwards);
            self.enclosed[shell] = found.enclosed;
        }
    }

    /// Only shells that enclose something are searched. In the others, faces meet for that reason.
    fn check_contacts(
        &mut self,
        brep: &Brep,
        faces: &[Option<TrimmedFace>],
        uses: &Uses,
        around: Surroundings<'_>,
    ) -> Result<()> {
        let encloses = |face: usize| self.enclosed[brep.shell_of(face)].is_some();
        let boundary = Boundary::new(brep, faces, encloses, around)?;
        let tree = boundary.tree();
        let mut contacts = faces_apart::contacts(&boundary, &tree)?;
        let collisions = contacts
            .iter()
            .filter(|contact| contact.meeting != Meeting::Touch);
        self.colliding = collisions
            .flat_map(|contact| contact.faces.map(|face| (face, contact.meeting)))
            .collect();
        if self.colliding.is_empty() {
            let closed = (0..faces.len()).filter(|&face| encloses(face));
            self.defects
                .extend(closed.filter_map(|face| folds::check(face, faces, uses)));
        }
        let shells = |faces: [usize; 2]| faces.map(|face| brep.shell_of(face));
        let mut is_clear = vec![true; brep.shells.len()];
        for [a, b] in contacts
            .iter()
            .map(|contact| shells(contact.faces))
            .filter(|[a, b]| a != b)
        {
            (is_clear[a], is_clear[b]) = (false, false);
        }
        // These defects bring the faces of one shell together too.
        use DefectKind::*;
        let explains = |defect: &Defect| {
            matches!(
                defect.kind,
                LoopsTouch
                    | LoopTouchesItself
                    | NonManifoldVertex
                    | FaceFoldsBack
                    | EdgeWithoutLength
            )
        };
        if self.defects.iter().any(explains) {
            contacts.retain(|it| {
                it.meeting != Meeting::Touch || shells(it.faces)[0] != shells(it.faces)[1]
            });
        }
        self.defects.extend(faces_apart::defects(&contacts, brep));
        for void in
            (1..brep.shells.len()).filter(|&void| is_clear[void] && self.enclosed[0].is_some())
        {
            if let Some(enclosed) = self.enclosed[void] {
                self.defects.extend(voids_inside::check(
                    &boundary,
                    &tree,
                    (void, enclosed.w),
                    &self.outwards,
                )?);
            }
        }
        Ok(())
    }

    /// Whether the outer shell and its faces point outwards, and no faces collide.
    pub fn is_sound(&self) -> bool {
        let is_wrong = |defect: &Defect| match defect.kind {
            DefectKind::ShellInsideOut => defect.at == Element::Shell(0),
            kind => matches!(
                kind,
                DefectKind::FaceInward | DefectKind::ShellWithoutVolume
            ),
        };
        self.colliding.is_empty() && !self.defects.iter().any(is_wrong)
    }
}
