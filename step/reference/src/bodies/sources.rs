//! Gives each body of a file one place in a list.

use rustc_hash::FxHashMap;
use step_ats_entities::Entity;

use super::kind::{BodyKind, Setting};
use crate::representation::Representation;

/// What one body is read from.
pub(crate) struct Source<'m> {
    pub kind: BodyKind,
    /// One item, or all the wireframe models of a representation, since they may share edges.
    pub items: Vec<Entity<'m>>,
    /// The first representation that holds it. If its kind is checked, any other has the same
    /// units and uncertainty.
    pub holder: Representation<'m>,
}

/// The kind, the items and, where it matters, the meaning of their context.
type Key<'m> = (BodyKind, Vec<Entity<'m>>, Option<[u64; 4]>);

/// Collects sources. Items that several representations hold in like contexts come once.
#[derive(Default)]
pub(crate) struct Sources<'m> {
    all: Vec<Source<'m>>,
    kinds: FxHashMap<(Entity<'m>, Setting), Option<BodyKind>>,
    positions: FxHashMap<Key<'m>, usize>,
}

impl<'m> Sources<'m> {
    /// Gives the positions of the bodies among a representation's items.
    pub fn add(&mut self, holder: &Representation<'m>, items: &[Entity<'m>]) -> Vec<usize> {
        let (mut own, mut wires) = (Vec::new(), Vec::new());
        let setting = Setting::of(holder);
        for &item in items {
            let kind = self.kinds.entry((item, setting));
            match *kind.or_insert_with(|| BodyKind::of(item, setting)) {
                Some(BodyKind::Wireframe) => wires.push(item),
                Some(kind) => own.push(self.position(kind, vec![item], holder)),
                None => {}
            }
        }
        if !wires.is_empty() {
            own.push(self.position(BodyKind::Wireframe, wires, holder));
        }
        own
    }

    pub fn into_vec(self) -> Vec<Source<'m>> {
        self.all
    }

    fn position(
        &mut self,
        kind: BodyKind,
        items: Vec<Entity<'m>>,
        &holder: &Representation<'m>,
    ) -> usize {
        let context = kind.is_checked().then(|| holder.context.key());
        let key = (kind, items.clone(), context);
        *self.positions.entry(key).or_insert_with(|| {
            self.all.push(Source {
                kind,
                items,
                holder,
            });
            self.all.len() - 1
        })
    }
}
