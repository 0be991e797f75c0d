//! The tree of products.

use step_ats_observation::{Occurrence, Product};
use step_ats_reports::printable;

use super::{Page, count};

/// The most lines of the tree that are shown.
const LINES: usize = 60;

/// The most characters of a name that are shown.
const NAME: usize = 60;

/// The deepest level that is indented further.
const INDENTS: usize = 24;

/// A product, and how often the product above it uses it.
struct Branch {
    product: usize,
    depth: usize,
    uses: usize,
    unplaced: usize,
}

/// Each product's children are shown once, under its first use.
pub(super) fn write(page: &mut Page, products: &[Product]) {
    let mut is_root = vec![true; products.len()];
    for child in products.iter().flat_map(|product| &product.children) {
        is_root[child.product] = false;
    }
    let roots = (0..products.len()).rev().filter(|&it| is_root[it]);
    let mut pending: Vec<Branch> = roots
        .map(|product| Branch {
            product,
            depth: 0,
            uses: 1,
            unplaced: 0,
        })
        .collect();
    let mut is_shown = vec![false; products.len()];
    let mut lines = 0;
    while let Some(branch) = pending.pop() {
        let product = &products[branch.product];
        let is_repeated = std::mem::replace(&mut is_shown[branch.product], true);
        lines += 1;
        if lines <= LINES {
            page.line(line(product, &branch, is_repeated));
        }
        if !is_repeated {
            pending.extend(branches(&product.children, branch.depth + 1).rev());
        }
    }
    page.more(lines, LINES, "line");
    if (1..=LINES).contains(&lines) {
        page.line("");
    }
}

/// One branch for each product among the children.
fn branches(children: &[Occurrence], depth: usize) -> impl DoubleEndedIterator<Item = Branch> {
    let mut children = Vec::from_iter(children);
    children.sort_by_key(|child| child.product);
    let groups = children.chunk_by(|one, other| one.product == other.product);
    let branches = groups.map(|uses| Branch {
        product: uses[0].product,
        depth,
        uses: uses.len(),
        unplaced: uses.iter().filter(|it| it.placement.is_none()).count(),
    });
    Vec::from_iter(branches).into_iter()
}

fn line(product: &Product, branch: &Branch, is_repeated: bool) -> String {
    let lead = match (branch.depth, branch.uses) {
        (0, _) => "product".to_owned(),
        (depth, uses) => format!("{}{uses} ×", "  ".repeat(depth.min(INDENTS))),
    };
    let id = product.instance.map(|id| format!(" #{id}"));
    let name = [&product.name, &product.id].into_iter().flatten();
    let name = name.into_iter().find(|name| !name.trim().is_empty());
    let name = quoted(name.map_or("", String::as_str));
    let mut line = format!("{lead}{} {name}", id.unwrap_or_default());
    if branch.unplaced > 0 {
        line += &format!(", {} with no place", count(branch.unplaced as u64, "use"));
    }
    if let Some(file) = &product.external {
        line += &format!(", in the file {}", quoted(file));
    }
    if is_repeated && !product.children.is_empty() {
        line += ", as above";
    }
    line
}

fn quoted(name: &str) -> String {
    let start: String = name.chars().take(NAME).collect();
    let more = if start.len() < name.len() { "…" } else { "" };
    format!("'{}{more}'", printable(&start))
}
