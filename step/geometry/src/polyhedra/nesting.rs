//! Which of several closed loops or shells, none touching another, lies inside which.

/// The first thing that a ray meets.
#[derive(Clone, Copy, Debug)]
pub(super) struct Hit {
    pub item: usize,
    pub from_inside: bool,
}

/// The item that most closely surrounds each.
///
/// `hit` casts a ray upwards from an item's highest point. If it meets another from inside, that
/// one surrounds it. If from outside, the two are neighbours in the same surroundings, which are
/// known by then because the other reaches higher.
pub(super) fn parents(heights: &[f64], hit: impl Fn(usize) -> Option<Hit>) -> Vec<Option<usize>> {
    let mut order: Vec<usize> = (0..heights.len()).collect();
    order.sort_by(|&a, &b| heights[b].total_cmp(&heights[a]));
    let mut parents = vec![None; heights.len()];
    for item in order {
        parents[item] = hit(item).and_then(|hit| match hit.from_inside {
            true => Some(hit.item),
            false => parents[hit.item],
        });
    }
    parents
}
