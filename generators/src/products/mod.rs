//! Assemblies of products (part 44). Each part has the carrier's tetrahedron, in a size of its own.
//!
//! Each component gets a ball of its own in its assembly, so nothing overlaps.

mod mutations;
mod write;

use glam::DVec3;
use serde_json::{Value, json};

use crate::assembly::{Ball, mapping_origin};
use crate::case_builder::{numbers, tidy};
use crate::choices::{Choices, PLAIN};
use crate::frame::{Frame, Space};
use crate::mass::{Mass, bounds};
pub(crate) use mutations::MUTATIONS;

/// The corners of the context `carrier` at size 1. The first has the right angles.
const CORNERS: [DVec3; 4] = [
    DVec3::new(10.0, 10.0, 10.0),
    DVec3::new(50.0, 10.0, 10.0),
    DVec3::new(10.0, 35.0, 10.0),
    DVec3::new(10.0, 10.0, 25.0),
];

/// No assembly gets a further component that would give it more solids than this.
const MOST_SOLIDS: usize = 24;

/// Products, each of which uses only earlier ones. The last is an assembly, and a root.
struct ProductTree<'a> {
    products: Vec<Product<'a>>,
    /// The scale of the carrier, about which each part's own varies.
    size: f64,
}

struct Product<'a> {
    /// The scale of its carrier. An assembly and an empty part have none.
    solid: Option<f64>,
    usages: Vec<Usage<'a>>,
    ball: Ball,
    choices: Choices<'a>,
}

struct Usage<'a> {
    child: usize,
    /// The placement in the child that goes onto `at` in the parent.
    from: Frame,
    at: Frame,
    choices: Choices<'a>,
}

pub(crate) fn valid(choices: Choices) -> Value {
    let tree = ProductTree::generate(choices);
    let mut keys = tree.write(choices);
    keys["expect"] = tree.expect();
    keys
}

impl<'a> ProductTree<'a> {
    fn generate(choices: Choices<'a>) -> Self {
        let size = choices.pick(&[(PLAIN, 1.0), ("small", 0.05), ("large", 40.0)]);
        let mut tree = Self {
            products: Vec::new(),
            size,
        };
        for choices in choices.one_or_more("several-parts", 3) {
            tree.add_part(Some(size * choices.real(1.0, 0.5..2.0)), choices);
        }
        if choices.chance("empty-part", 0.3) {
            tree.add_part(None, choices.at("empty"));
        }
        let mut unused: Vec<usize> = (0..tree.products.len()).collect();
        let loose = choices.chance("several-roots", 0.3).then(|| {
            tree.add_part(Some(size), choices.at("loose"));
            tree.products.len() - 1
        });
        let mut levels = choices.some(["nested", "deeply-nested"], 6);
        levels.push(choices.at("top"));
        for (level, &choices) in levels.iter().enumerate() {
            // The loose part stands where it is, so the root keeps clear of it.
            let taken = loose.filter(|_| level + 1 == levels.len());
            let room = taken.map(|loose| tree.products[loose].ball);
            let mut children: Vec<_> = (unused.drain(..).enumerate())
                .map(|(index, child)| (child, choices.at("component").nth(index)))
                .collect();
            let usable = Vec::from_iter(
                (0..tree.products.len())
                    .rev()
                    .filter(|&at| Some(at) != loose),
            );
            for choices in choices.some(["reused", "reused-often"], 2) {
                let child = choices.one_of(&usable);
                let all = children.iter().map(|(child, _)| *child).chain([child]);
                if all.map(|child| tree.solids(child).len()).sum::<usize>() <= MOST_SOLIDS {
                    children.push((child, choices));
                }
            }
            unused.push(tree.products.len());
            tree.add_assembly(children, room, choices);
        }
        tree
    }

    fn add_part(&mut self, solid: Option<f64>, choices: Choices<'a>) {
        let around = Frame::around(&CORNERS.map(|corner| corner * solid.unwrap_or(self.size)));
        self.products.push(Product {
            solid,
            usages: Vec::new(),
            ball: Ball {
                centre: around.origin,
                radius: around.scale,
            },
            choices,
        });
    }

    fn add_assembly(
        &mut self,
        children: Vec<(usize, Choices<'a>)>,
        taken: Option<Ball>,
        choices: Choices<'a>,
    ) {
        let centre = [130.0, -17.5, 87.5].map(|plainest| choices.real(plainest, -200.0..200.0));
        let mut ball = taken.unwrap_or(Ball::empty(DVec3::from(centre) * self.size));
        let usages = children.into_iter().map(|(child, choices)| {
            let own = self.products[child].ball;
            let from = mapping_origin(Space::Full, 50.0 * self.size, choices);
            let centre = ball.reserve(own.radius, Space::Full, choices);
            let turn = Frame::turned(Space::Full, "rotation", choices);
            Usage {
                child,
                from,
                at: turn.taking(from.inverse().point(own.centre), centre),
                choices,
            }
        });
        let usages = usages.collect();
        self.products.push(Product {
            solid: None,
            usages,
            ball,
            choices,
        });
    }

    /// For each solid of a product, the frame from the carrier at size 1 to the product.
    fn solids(&self, product: usize) -> Vec<Frame> {
        let product = &self.products[product];
        let mut solids = Vec::from_iter(product.solid.map(|size| Frame::at(DVec3::ZERO, size)));
        for usage in &product.usages {
            let motion = usage.at.after(&usage.from.inverse());
            solids.extend(
                self.solids(usage.child)
                    .iter()
                    .map(|solid| motion.after(solid)),
            );
        }
        solids
    }

    fn expect(&self) -> Value {
        let usages = || self.products.iter().flat_map(|product| &product.usages);
        let roots = (0..self.products.len()).filter(|&at| usages().all(|usage| usage.child != at));
        let solids: Vec<Frame> = roots.flat_map(|root| self.solids(root)).collect();
        let mut expected = measures(&solids);
        expected["solids"] = json!(solids.len());
        if solids.len() > 1 {
            expected["each_solid"] = solids.chunks(1).map(measures).collect();
        }
        expected["products"] = json!("$products");
        expected
    }
}

fn measures(solids: &[Frame]) -> Value {
    let [corner, x, y, z] = CORNERS;
    let carrier = Mass::new(
        (x - corner).cross(y - corner).dot(z - corner) / 6.0,
        (corner + x + y + z) / 4.0,
    );
    let volume: Mass = solids.iter().map(|frame| carrier.placed(frame, 3)).sum();
    let corners = solids
        .iter()
        .flat_map(|frame| CORNERS.map(|corner| frame.point(corner)));
    json!({
        "volume": tidy(volume.amount),
        "centroid": numbers(volume.centroid()),
        "bounds": bounds(corners),
    })
}
