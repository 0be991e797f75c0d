//! An edit against each rule of part 518.

use serde_json::{Value, json};

use super::styles::{self, Appearance, SurfaceCurve};
use super::window::{AREA, SIZE};
use super::{ORIGIN, PRESENTATION, Scene, map_in_place};
use crate::choices::Choices;
use crate::family::Recipe;
use crate::frame::Space;
use crate::mutation::Breach;

const DIMENSIONS: &[&str] = &["structure.dimension-mismatch"];

pub(crate) struct SceneMutation {
    pub breach: Breach,
    needs_window: bool,
    edit: fn(&mut Scene, Choices),
}

const fn mutation(
    rule: &'static str,
    may: &'static [&'static str],
    edit: fn(&mut Scene, Choices),
) -> SceneMutation {
    SceneMutation {
        breach: Breach::of(rule, may),
        needs_window: false,
        edit,
    }
}

impl SceneMutation {
    /// For a rule that only a scene with a window can break.
    const fn in_window(self) -> Self {
        Self {
            needs_window: true,
            ..self
        }
    }
}

pub(crate) const MUTATIONS: &[SceneMutation] = &[
    mutation("518.area.WR1", &[], |scene, _| {
        scene.add_item(AREA, json!([7, 8]))
    })
    .in_window(),
    mutation("518.area.WR2", &[], |scene, _| {
        scene.add_item("view0", json!([7, 8]))
    })
    .in_window(),
    mutation("518.area.WR3", &[], |scene, choices| {
        scene.builder.edit(
            SIZE,
            json!({choices.one_of(&["size_in_x", "size_in_y"]): choices.one_of(&[-200, 0])}),
        );
    })
    .in_window(),
    mutation("518.area.WR4", DIMENSIONS, |scene, _| {
        scene.builder.edit(
            SIZE,
            json!({"placement": {"axis2_placement_3d": {"location": [0, 0, 0]}}}),
        );
    })
    .in_window(),
    mutation("518.area.WR5", DIMENSIONS, flat_camera).in_window(),
    mutation("518.representation.WR1", &[], |scene, choices| {
        scene.add_item(
            PRESENTATION,
            choices.one_of(&[json!("item0"), json!([1, 2, 3])]),
        );
    }),
    mutation("518.representation.WR2", &[], |scene, _| {
        scene.add_item(
            PRESENTATION,
            map_in_place(json!({"representation": {"items": [ORIGIN]}})),
        );
    }),
    mutation("518.representation.WR3", &[], |scene, choices| {
        let inner =
            json!({"mechanical_design_shaded_presentation_representation": {"items": [ORIGIN]}});
        scene.style(
            map_in_place(inner),
            assignment(styles::paint(&scene.builder, choices).written),
        );
    }),
    mutation("518.representation.WR4", &[], |scene, choices| {
        let fill =
            styles::fill(styles::colour(choices).written)["surface_style_fill_area"]["fill_area"]
                .take();
        scene.add_style(choices.one_of(&[fill, json!({"raw": "NULL_STYLE(.NULL.)"})]));
    }),
    mutation("518.representation.WR5", &[], |scene, choices| {
        let styles = styles::paint(&scene.builder, choices).written;
        scene.style(json!("item0"), json!({"presentation_style_by_context": {"styles": styles, "style_context": {"group": {}}}}));
    }),
    mutation("518.representation.WR6", &[], |scene, choices| {
        scene.add_style(bad_marker(scene, choices))
    }),
    mutation("518.representation.WR7", &[], |scene, choices| {
        scene.add_style(bad_pen(scene, choices))
    }),
    mutation("518.representation.WR8", &[], |scene, _| {
        scene.add_style(json!({"surface_style_usage": {"side": "both", "style": {"pre_defined_surface_side_style": {"name": "matt"}}}}));
    }),
    // The schema's select allows no other kind, so the type is wrong too.
    mutation(
        "518.representation.WR9",
        &["structure.attribute-type"],
        |scene, _| {
            scene.add_side_style(json!({"surface_style_transparent": {"transparency": 0.5}}));
        },
    ),
    mutation("518.representation.WR10", &[], |scene, _| {
        scene.add_side_style(styles::fill(bad_colour()))
    }),
    mutation("518.representation.WR11", &[], |scene, choices| {
        bad_surface_curve(SurfaceCurve::ParameterLines, scene, choices)
    }),
    mutation("518.representation.WR12", &[], |scene, choices| {
        bad_surface_curve(SurfaceCurve::ControlGrid, scene, choices)
    }),
    mutation("518.representation.WR13", &[], |scene, choices| {
        bad_surface_curve(SurfaceCurve::Silhouette, scene, choices)
    }),
    mutation("518.representation.WR14", &[], |scene, choices| {
        bad_surface_curve(SurfaceCurve::Segmentation, scene, choices)
    }),
    mutation("518.representation.WR15", &[], |scene, choices| {
        bad_surface_curve(SurfaceCurve::Boundary, scene, choices)
    }),
    mutation("518.representation.WR16", &[], |scene, _| {
        scene.add_side_style(json!({"surface_style_rendering": {"rendering_method": "normal_shading", "surface_colour": bad_colour()}}));
    }),
    mutation("518.representation.IP1", &[], style_what_is_not_shown).in_window(),
];

impl Recipe for SceneMutation {
    fn keys(&self, choices: Choices) -> Value {
        let mut scene = Scene::generate(self.needs_window || choices.flag("window"), choices);
        (self.edit)(&mut scene, choices.at("edit"));
        let mut keys = scene.builder.into_keys(&scene.root);
        self.breach.state(&mut keys);
        keys
    }
}

impl Scene {
    fn add_item(&mut self, representation: &str, item: Value) {
        self.builder
            .edit(representation, json!({"add": {"items": [item]}}));
    }

    fn style(&mut self, item: Value, assignment: Value) {
        self.add_item(
            PRESENTATION,
            json!({"styled_item": {"styles": [assignment], "item": item}}),
        );
    }

    fn add_style(&mut self, style: Value) {
        self.style(json!("item0"), assignment(json!([style])));
    }

    fn add_side_style(&mut self, style: Value) {
        self.add_style(styles::usage("both", json!([style])));
    }
}

fn assignment(styles: Value) -> Value {
    json!({"presentation_style_assignment": {"styles": styles}})
}

fn bad_colour() -> Value {
    json!({"colour_specification": {"name": "ochre"}})
}

fn bad_marker(scene: &Scene, choices: Choices) -> Value {
    let (attribute, value) = choices.one_of(&[
        ("marker_colour", bad_colour()),
        ("marker", json!({"pre_defined_marker": {"name": "star"}})),
        ("marker_size", json!({"descriptive_measure": "large"})),
    ]);
    let mut style = styles::marker(&scene.builder, choices).written;
    style["point_style"][attribute] = value;
    style
}

fn bad_pen(scene: &Scene, choices: Choices) -> Value {
    let (attribute, value) = choices.one_of(&[
        ("curve_colour", bad_colour()),
        (
            "curve_font",
            json!({"pre_defined_curve_font": {"name": "wavy"}}),
        ),
        ("curve_width", json!({"descriptive_measure": "thin"})),
    ]);
    let mut style = styles::pen(&scene.builder, choices).written;
    style["curve_style"][attribute] = value;
    style
}

fn bad_surface_curve(curve: SurfaceCurve, scene: &mut Scene, choices: Choices) {
    let style = match choices.chance("rendered-curve", 0.4) {
        true => {
            styles::rendered_curve(
                Appearance {
                    written: bad_colour(),
                    shown: Value::Null,
                },
                choices,
            )
            .written
        }
        false => bad_pen(scene, choices),
    };
    scene.add_side_style(styles::surface_curve(curve, style));
}

fn flat_camera(scene: &mut Scene, _: Choices) {
    let window = "view0.camera.perspective_of_volume.view_window";
    let camera = scene.builder.add(
        "flat",
        json!({"camera_model_d2": {"view_window": window, "view_window_clipping": true}}),
    );
    scene
        .builder
        .keep("cameras", json!({"representation": {"items": [camera]}}));
    scene.builder.edit(
        "view0.image.mapping_source",
        json!({"mapping_origin": camera}),
    );
}

fn style_what_is_not_shown(scene: &mut Scene, choices: Choices) {
    let point = scene.builder.add("unseen.point", json!([1, 2, 3]));
    let context = scene.builder.context(Space::Full);
    scene.builder.keep(
        "unseen",
        json!({"shape_representation": {"items": [point], "context_of_items": context}}),
    );
    scene.style(
        json!(point),
        assignment(json!([styles::marker(&scene.builder, choices).written])),
    );
}
