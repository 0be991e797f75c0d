//! Shaded presentations (part 518) of solids and wireframes.

mod camera;
mod elements;
mod mutations;
mod styles;
mod tree;
mod window;

use serde_json::{Value, json};

use crate::assembly::{Assembly, shape_name};
use crate::case_builder::CaseBuilder;
use crate::choices::Choices;
use crate::faceted::Solid;
use crate::wires::EdgeBased;
use elements::Shown;
pub(crate) use mutations::MUTATIONS;
use tree::Tree;
use window::Window;

const PRESENTATION: &str = "presentation";

/// The placement from which, and to which, the presentation maps the shape.
const ORIGIN: &str = "presentation.origin";

/// A presentation that has been written.
struct Scene {
    builder: CaseBuilder,
    root: String,
    expected: Value,
}

pub(crate) fn valid(choices: Choices) -> Value {
    let Scene {
        builder,
        root,
        expected,
    } = Scene::generate(choices.flag("window"), choices);
    let mut keys = builder.into_keys(&root);
    keys["expect"] = expected;
    keys
}

impl Scene {
    fn generate(has_window: bool, choices: Choices) -> Self {
        match choices.chance("wireframe", 0.5) {
            true => Self::of::<EdgeBased>(has_window, choices),
            // The standard does not say which side of a face is positive if its surface disagrees.
            false => Self::of::<Solid>(has_window, choices.excluding("same-sense-false")),
        }
    }

    fn of<P: Shown>(has_window: bool, choices: Choices) -> Self {
        let assembly = Assembly::<P>::generate(choices);
        let (mut builder, root) = (assembly.write(choices), shape_name(assembly.root_level()));
        // The bounds also tell the judge the model's size, on which the tolerance of places depends.
        let mut expected = json!({"bounds": assembly.expect()["bounds"]});
        let mut window = Window::default();
        if has_window {
            let shown;
            (window, shown) = Window::generate(&mut builder, choices.at("window"));
            expected["windows"] = json!([shown]);
        }
        let tree = Tree::generate(&assembly, &window.views, &mut builder, choices.at("styles"));
        let styles = tree.expect(&assembly);
        if !styles.is_empty() {
            expected["styles"] = styles.into();
        }
        builder.add(
            ORIGIN,
            json!({"axis2_placement_3d": {"location": [0, 0, 0]}}),
        );
        let shape = builder.add("presentation.shape", map_in_place(json!(root)));
        let mut items: Vec<String> = std::iter::once(shape)
            .chain(tree.names())
            .chain(window.cameras)
            .collect();
        if choices.writing().flag("reversed-items") {
            items.reverse();
        }
        builder.keep(
            PRESENTATION,
            json!({"mechanical_design_shaded_presentation_representation": {"items": items}}),
        );
        Self {
            builder,
            root,
            expected,
        }
    }
}

/// A mapped item that moves nothing.
fn map_in_place(representation: Value) -> Value {
    let map = json!({"representation_map": {"mapping_origin": ORIGIN, "mapped_representation": representation}});
    json!({"mapped_item": {"mapping_source": map, "mapping_target": ORIGIN}})
}
