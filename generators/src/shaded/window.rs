//! A window with its views, some of them within others.

use glam::DVec3;
use serde_json::{Value, json};

use super::{camera, styles};
use crate::assembly::context_name;
use crate::case_builder::{CaseBuilder, numbers, tidy};
use crate::choices::Choices;
use crate::frame::{Frame, Space};

pub(super) const AREA: &str = "area";

/// The planar_box that gives the window its size.
pub(super) const SIZE: &str = "area.box";

#[derive(Default)]
pub(super) struct Window {
    /// The views that the area itself holds.
    pub views: Vec<String>,
    pub cameras: Vec<String>,
    /// What must be observed of each view.
    shown: Vec<Value>,
}

pub(super) fn flat_point(plainest: [f64; 2], choices: Choices) -> DVec3 {
    let [x, y] = plainest.map(|plainest| choices.real(plainest, 0.0..100.0));
    DVec3::new(x, y, 0.0)
}

impl Window {
    /// Writes the window, and returns it with what must be observed of it.
    pub(super) fn generate(builder: &mut CaseBuilder, choices: Choices) -> (Self, Value) {
        let context = builder.add(context_name(Space::Flat), builder.context(Space::Flat));
        let mut window = Self::default();
        let mut items = Vec::new();
        for choices in choices.one_or_more("several-views", 3) {
            let view = window.add_view(&Frame::IDENTITY, 1, builder, choices);
            items.push(format!("{view}.placed"));
            window.views.push(view);
        }
        builder.keep(
            AREA,
            json!({"mechanical_design_shaded_presentation_area": {"items": items}}),
        );

        let size = [300.0, 200.0].map(|plainest| tidy(choices.real(plainest, 200.0..700.0)));
        let [width, height] = size.map(|side| builder.length(side));
        let placement = json!({"axis2_placement_2d": {"location": [0, 0]}});
        builder.add(SIZE, json!({"planar_box": {"size_in_x": width, "size_in_y": height, "placement": placement}}));
        builder.keep(
            "area.boxes",
            json!({"representation": {"items": [SIZE], "context_of_items": context}}),
        );
        let unit = match choices.chance("area-in-set", 0.4) {
            true => json!({"area_in_set": {"area": AREA, "in_set": {"presentation_set": {}}}}),
            false => json!(AREA),
        };
        builder.keep(
            "area.size",
            json!({"presentation_size": {"unit": unit, "size": SIZE}}),
        );
        let shown = json!({"size": size, "background": background(AREA, builder, choices), "views": std::mem::take(&mut window.shown)});
        (window, shown)
    }

    /// Writes a view and `VIEW.placed`, the item that maps it, and returns the view's name.
    fn add_view(
        &mut self,
        above: &Frame,
        level: usize,
        builder: &mut CaseBuilder,
        choices: Choices,
    ) -> String {
        let name = format!("view{}", self.cameras.len());
        self.cameras.push(format!("{name}.camera"));
        let target = Frame {
            origin: flat_point([20.0, 30.0], choices),
            ..Frame::turned(Space::Flat, "turned-view", choices)
        };
        let origin = Frame::at(
            if choices.flag("shifted-view-origin") {
                flat_point([4.0, 6.0], choices)
            } else {
                DVec3::ZERO
            },
            1.0,
        );
        let to_window = above.after(&target).after(&origin.inverse());
        let [origin, target] = builder
            .in_2d(|builder| [origin, target].map(|frame| builder.placement(&frame, choices)));
        let origin = builder.add(format!("{name}.origin"), origin);
        let camera = camera::write(&name, &to_window, builder, choices.at("camera"));
        let mut items = vec![origin.clone(), format!("{name}.image")];
        if level < 3 && choices.chance("nested-view", 0.4) {
            items.push(format!(
                "{}.placed",
                self.add_view(&to_window, level + 1, builder, choices.at("inner"))
            ));
        }
        builder.add(
            &name,
            json!({"presentation_view": {"name": name, "items": items}}),
        );
        let map = json!({"representation_map": {"mapping_origin": origin, "mapped_representation": name}});
        builder.add(
            format!("{name}.placed"),
            json!({"mapped_item": {"mapping_source": map, "mapping_target": target}}),
        );
        self.shown.push(json!({
            "name": name,
            "level": level,
            "origin": numbers(to_window.origin)[..2],
            "background": background(&name, builder, choices),
            "cameras": [camera],
        }));
        name
    }
}

fn background(owner: &str, builder: &mut CaseBuilder, choices: Choices) -> Value {
    if !choices.flag("background") {
        return json!("none");
    }
    let mut colour = styles::colour(choices.at("background"));
    colour.written["background_colour"] = json!({"presentation": owner});
    builder.keep(format!("{owner}.background"), colour.written);
    colour.shown
}
