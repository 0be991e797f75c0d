//! Refuses a file whose solids use the same shells, faces or loops over and over.
//!
//! Each use is checked on its own, so a small file could otherwise ask for any amount of work.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use rayon::prelude::*;
use step_ats_entities::Entity;
use step_ats_entities::kinds::*;

use crate::bodies::Source;
use crate::findings::Findings;
use crate::limits;
use crate::read::shells::{length, plain_face, plain_shell, shells};
use crate::structure::rules::TOO_MANY_COPIES;

/// A shell costs about as much as this many corners, whatever is in it.
const WEIGHT_OF_A_SHELL: u64 = 16;

/// Whether these solids can be checked. If not, it says so.
pub(crate) fn can_check(solids: &[&Source<'_>], findings: &mut Findings) -> bool {
    solids.first().is_none_or(|first| {
        is_within_limit(first.holder.entity, findings, |count| {
            let fits = |solid: &&Source<'_>| shells(solid.items[0]).all(|it| count.add_shell(it));
            solids.par_iter().all(fits)
        })
    })
}

/// Whether each solid and face of the file, in any kind of shape, can be located for a
/// presentation. If not, it says so.
pub(crate) fn can_locate(presentation: Entity<'_>, findings: &mut Findings) -> bool {
    let model = presentation.model();
    is_within_limit(presentation, findings, |count| {
        let faces: Vec<_> = model.instances_of(FACE).map(Some).collect();
        let solids = model.instances_of(MANIFOLD_SOLID_BREP);
        count.add_faces(&faces) && solids.flat_map(shells).all(|shell| count.add_shell(shell))
    })
}

fn is_within_limit(
    at: Entity<'_>,
    findings: &mut Findings,
    fits: impl FnOnce(&CornerCount) -> bool,
) -> bool {
    let instances = at.model().document().len() as u64;
    let limit = limits::CORNERS + limits::CORNERS_FOR_EACH_INSTANCE * instances;
    let count = AtomicU64::new(0);
    if fits(&CornerCount { count, limit }) {
        return true;
    }
    let message = format!(
        "the file's solids use the same shells, faces or loops so often that they have more than \
         {limit} corners, the limit for a file of {instances} instances"
    );
    findings
        .error(TOO_MANY_COPIES, at, message)
        .measured(limit as f64);
    false
}

struct CornerCount {
    count: AtomicU64,
    limit: u64,
}

impl CornerCount {
    /// Each of these says whether the count is still within the limit.
    fn add(&self, corners: u64) -> bool {
        self.count.fetch_add(corners, Relaxed) + corners <= self.limit
    }

    fn add_shell(&self, shell: Option<Entity<'_>>) -> bool {
        let plain = shell.and_then(plain_shell).into_iter();
        let listed = plain.flat_map(|shell| shell.members(CONNECTED_FACE_SET::CFS_FACES));
        let faces: Vec<_> = listed.map(|face| face.entity()).collect();
        self.add(WEIGHT_OF_A_SHELL) && self.add_faces(&faces)
    }

    fn add_faces(&self, faces: &[Option<Entity<'_>>]) -> bool {
        faces.par_chunks(4096).all(|batch| self.add_batch(batch))
    }

    fn add_batch(&self, faces: &[Option<Entity<'_>>]) -> bool {
        let mut count = 0;
        for face in faces {
            count += face.and_then(corners).unwrap_or(0).max(1);
            if count > self.limit {
                break;
            }
        }
        self.add(count)
    }
}

fn corners(face: Entity<'_>) -> Option<u64> {
    let bounds = plain_face(face)?.0.members(FACE::BOUNDS);
    let sizes = bounds.map(|bound| {
        let ring = bound.entity()?.entity(FACE_BOUND::BOUND)?;
        length(ring, POLY_LOOP::POLYGON).or_else(|| length(ring, PATH::EDGE_LIST))
    });
    Some(sizes.map(|size| size.unwrap_or(0).max(1) as u64).sum())
}
