//! Lists the faces of the solids that a file shows.

use step_ats_observation::MeasuredFace;

use super::work::{self, Work};
use super::{Instance, Measurer};
use crate::findings::{Cause, Findings};
use crate::read::shells::{faces, shells};

impl Measurer<'_, '_> {
    /// Each copy of each face, in its place in the total. It is `None` if the total lacks a piece
    /// or a unit, or past the limit on work.
    pub(super) fn each_face(&self, findings: &mut Findings) -> Option<Vec<MeasuredFace>> {
        let graph = self.graph;
        let mut roots = graph.roots.iter().map(|&root| graph.nodes[root].below);
        if !graph.has_all_roots || roots.any(|it| it.lacks_a_piece || it.has_unknown_unit) {
            return None;
        }
        let (mut listed, mut work) = (Vec::new(), Work::default());
        for instance in self.instances(&self.root_starts())? {
            if self.add_faces(&instance, &mut work, &mut listed).is_none() {
                let reason = "the list of faces, which is past the limit on work";
                findings.omit(
                    Cause::Aside,
                    graph.sources[instance.source].items[0],
                    reason,
                );
                return None;
            }
        }
        Some(listed)
    }

    fn add_faces(
        &self,
        copy: &Instance,
        work: &mut Work,
        all: &mut Vec<MeasuredFace>,
    ) -> Option<()> {
        let solid = self.graph.sources[copy.source].items[0];
        let body = self.bodies[copy.source].as_deref()?;
        work.spend(body.weight())?;
        for shell in shells(solid).flatten() {
            work.spend(work::COPY)?;
            for face in faces(shell) {
                work.spend(work::COPY + work::of_face(face))?;
                let own = body.face(face, &copy.motion).unwrap_or_default();
                let mut listed = MeasuredFace::default();
                (listed.instance, listed.solid) = (face.id(), solid.id());
                (listed.area, listed.centroid, listed.bounds) =
                    (own.area, own.centroid, own.bounds);
                all.push(listed);
            }
        }
        Some(())
    }
}
