//! Finds the pairs of items that may touch.

use super::boxes::Tilted;
use super::{Items, Node, TASK, Tree, subtrees};

/// A search stops after this many results, so that a heap of faces that all cross each other
/// does not take quadratic time.
pub(crate) const MOST_RESULTS: usize = 1000;

/// A sparse item is asked about subtrees of more nodes than this.
const WORTH_ASKING: usize = 3;

impl Tree {
    /// What `test` finds on pairs of distinct items. The order does not depend on the threads.
    pub fn pairs<T: Send>(
        &self,
        items: &(impl Items + ?Sized),
        test: impl Fn(usize, usize) -> Option<T> + Sync,
    ) -> Vec<T> {
        let search = PairSearch {
            test,
            most: MOST_RESULTS,
            one_tree: Some(&|item, region| items.misses(item, region)),
        };
        let mut found = Vec::new();
        search.within(&self.nodes, &mut found);
        found
    }

    /// The first thing that `test` finds on an item of this tree and an item of the other.
    pub fn first_pair<T: Send>(
        &self,
        other: &Self,
        test: impl Fn(usize, usize) -> Option<T> + Sync,
    ) -> Option<T> {
        let search = PairSearch {
            test,
            most: 1,
            one_tree: None,
        };
        let mut found = Vec::new();
        if !self.nodes.is_empty() && !other.nodes.is_empty() {
            search.between(&self.nodes, &other.nodes, &mut found);
        }
        found.pop()
    }
}

/// [`Items::misses`].
type Misses<'a> = &'a (dyn Fn(usize, &Tilted) -> bool + Sync);

struct PairSearch<'a, F> {
    test: F,
    most: usize,
    /// Present within one tree. Only there do items share hubs.
    one_tree: Option<Misses<'a>>,
}

impl<T: Send, F: Fn(usize, usize) -> Option<T> + Sync> PairSearch<'_, F> {
    fn within(&self, nodes: &[Node], found: &mut Vec<T>) {
        if nodes.len() <= 1 {
            return;
        }
        let (first, second) = subtrees(nodes);
        self.both(
            nodes.len(),
            found,
            |found| self.within(first, found),
            |found| self.within(second, found),
        );
        self.between(first, second, found);
    }

    #[inline(always)]
    fn between(&self, a: &[Node], b: &[Node], found: &mut Vec<T>) {
        if a[0].upright.overlaps(&b[0].upright) {
            self.descend(a, b, found);
        }
    }

    fn descend(&self, a: &[Node], b: &[Node], found: &mut Vec<T>) {
        let tight = a[0].tight.is_some() || b[0].tight.is_some();
        if found.len() >= self.most || (tight && !self.tightly_overlap(a, b)) {
            return;
        }
        if let ([a], [b]) = (a, b) {
            return found.extend((self.test)(a.item as usize, b.item as usize));
        }
        let (first, second) = if splits_first(a, b) {
            let (first, second) = subtrees(a);
            ((first, b), (second, b))
        } else {
            let (first, second) = subtrees(b);
            ((a, first), (a, second))
        };
        self.both(
            a.len().min(b.len()),
            found,
            |found| self.between(first.0, first.1, found),
            |found| self.between(second.0, second.1, found),
        );
    }

    #[inline(always)]
    fn both(
        &self,
        nodes: usize,
        found: &mut Vec<T>,
        first: impl FnOnce(&mut Vec<T>) + Send,
        second: impl FnOnce(&mut Vec<T>) + Send,
    ) {
        if nodes < 2 * TASK {
            first(found);
            return second(found);
        }
        let mut more = Vec::new();
        rayon::join(|| first(found), || second(&mut more));
        found.append(&mut more);
        found.truncate(self.most);
    }

    fn tightly_overlap(&self, a: &[Node], b: &[Node]) -> bool {
        let (whole_a, whole_b) = (a[0].tilted(), b[0].tilted());
        let Some(misses) = self.one_tree else {
            return whole_a.overlaps(&whole_b);
        };
        let fan = |node: &Node| node.tight.as_ref().and_then(|tight| tight.fan);
        let overlap = match (fan(&a[0]), fan(&b[0])) {
            (Some((hub, rim_a)), Some((other, rim_b))) if hub == other => {
                let rim = |whole: Tilted, corners| Tilted { corners, ..whole };
                rim(whole_a, rim_a).overlaps(&whole_b) || rim(whole_b, rim_b).overlaps(&whole_a)
            }
            _ => whole_a.overlaps(&whole_b),
        };
        let shuns = |leaf: &Node, other: &[Node], region: &Tilted| {
            let is_sparse = leaf.tight.as_ref().is_some_and(|tight| tight.is_sparse);
            is_sparse && other.len() > WORTH_ASKING && misses(leaf.item as usize, region)
        };
        overlap && !shuns(&a[0], b, &whole_b) && !shuns(&b[0], a, &whole_a)
    }
}

/// Whether to split `a` rather than `b`: the one that is much larger, or else has more items.
fn splits_first(a: &[Node], b: &[Node]) -> bool {
    if a.len() == 1 || b.len() == 1 {
        return a.len() > 1;
    }
    let (size_a, size_b) = (a[0].upright.size(), b[0].upright.size());
    size_a > 2.0 * size_b || (size_b <= 2.0 * size_a && a.len() >= b.len())
}
