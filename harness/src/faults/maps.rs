//! Faults in reading placements, operators and mapped items.

use glam::DVec3;
use step_ats_entities::Attribute;
use step_ats_entities::draft::{Instance, Value};
use step_ats_entities::kinds::{CARTESIAN_TRANSFORMATION_OPERATOR as OPERATOR, *};

use super::frame::{AXES, Frame, location_of};
use super::rewrite::{clear, members, named};
use super::{Model, SeededFault};

const ORIGIN: Attribute = REPRESENTATION_MAP::MAPPING_ORIGIN;
const TARGET: Attribute = MAPPED_ITEM::MAPPING_TARGET;

pub(super) const FAULTS: &[SeededFault] = &[
    SeededFault::new("inverts-scale", "the scale were inverted", |model| {
        model.change_real(OPERATOR::SCALE, f64::recip)
    }),
    SeededFault::new("ignores-scale", "the scale were ignored", |model| {
        model.set(OPERATOR::SCALE, Value::Unset)
    }),
    SeededFault::new("ignores-mirror", "the mirror were ignored", |model| {
        model.each(OPERATOR, make_right_handed)
    }),
    SeededFault::new(
        "divides-by-scale",
        "an operator moved the shape and then divided by its scale",
        |model| {
            model.each(OPERATOR, divide_by_scale);
        },
    ),
    SeededFault::new(
        "inverts-operator",
        "an operator were applied backwards",
        |model| model.each(OPERATOR, invert),
    ),
    SeededFault::new("ignores-operator", "an operator were ignored", |model| {
        model.each(OPERATOR, reset)
    }),
    SeededFault::new(
        "ignores-origin-axes",
        "the axes of a map's origin were ignored",
        |model| {
            change_frames(model, ORIGIN, |frame, _| clear(frame, &AXES));
        },
    ),
    SeededFault::new(
        "ignores-map-origin",
        "a map's origin were ignored",
        |model| change_frames(model, ORIGIN, reset),
    ),
    SeededFault::new(
        "origin-not-inverted",
        "a map's origin were applied, not undone",
        |model| change_frames(model, ORIGIN, invert),
    ),
    SeededFault::new(
        "origin-after-target",
        "a map's origin were undone after its target was applied",
        undo_origin_last,
    ),
    SeededFault::new(
        "ignores-target-axes",
        "the axes of a mapped item's target were ignored",
        |model| {
            change_frames(model, TARGET, |frame, _| clear(frame, &AXES));
        },
    ),
    SeededFault::new(
        "ignores-map-target",
        "a mapped item's target were ignored",
        |model| change_frames(model, TARGET, reset),
    ),
    SeededFault::new(
        "ignores-nested-maps",
        "maps inside a mapped representation were ignored",
        drop_nested_maps,
    ),
    SeededFault::new(
        "one-copy-for-each-map",
        "a map were used only once",
        drop_later_copies,
    ),
    SeededFault::new(
        "ignores-mapped-items",
        "mapped items were ignored",
        |model| {
            model.drop_members(REPRESENTATION::ITEMS, MAPPED_ITEM);
        },
    ),
    SeededFault::new("wrong-default-axis", "the default axis were -Z", |model| {
        default_to(model, AXIS2_PLACEMENT_3D::AXIS, |_| Some(DVec3::NEG_Z));
    }),
    SeededFault::new(
        "wrong-default-ref-direction",
        "the default ref_direction for an axis along X were Z",
        |model| {
            default_to(model, AXIS2_PLACEMENT_3D::REF_DIRECTION, |frame| {
                (frame.axes.z_axis.abs() == DVec3::X).then_some(DVec3::Z)
            });
        },
    ),
    SeededFault::new(
        "ignores-ref-direction",
        "ref_direction were ignored",
        |model| {
            model.set(AXIS2_PLACEMENT_3D::REF_DIRECTION, Value::Unset);
        },
    ),
    SeededFault::new(
        "ignores-2d-rotation",
        "the direction of a 2D placement were ignored",
        |model| {
            model.set(AXIS2_PLACEMENT_2D::REF_DIRECTION, Value::Unset);
        },
    ),
    SeededFault::new(
        "placement-moves-shape",
        "a placement among the items moved the whole shape",
        move_by_placement,
    ),
];

/// Changes a copy of each origin or target, since a plane or a curve may use it too.
fn change_frames(model: &mut Model, attribute: Attribute, change: fn(&mut Instance, &mut Model)) {
    model.each(attribute.owner(), |owner, model| {
        let frame = model
            .at(owner, attribute)
            .filter(|frame| frame.is(PLACEMENT) || frame.is(OPERATOR));
        if let Some(frame) = frame.cloned() {
            let mut changed = frame.clone();
            change(&mut changed, model);
            if changed != frame {
                owner.set(attribute, model.add(changed));
            }
        }
    });
}

/// Makes a placement or an operator the identity.
pub(super) fn reset(frame: &mut Instance, model: &mut Model) {
    clear(frame, &AXES);
    clear(frame, &[OPERATOR::SCALE]);
    let location = model
        .numbers(frame.get(location_of(frame)))
        .unwrap_or_default();
    if location.iter().any(|&value| value != 0.0) {
        frame.set(
            location_of(frame),
            model.add_point(vec![0.0; location.len()]),
        );
    }
}

pub(super) fn invert(instance: &mut Instance, model: &mut Model) {
    if let Some(frame) = Frame::of(instance, model) {
        frame.inverse().write(instance, model);
    }
}

fn divide_by_scale(operator: &mut Instance, model: &mut Model) {
    if let Some(mut frame) = Frame::of(operator, model).filter(|frame| frame.scale != 1.0) {
        frame.scale = frame.scale.recip();
        frame.location *= frame.scale;
        frame.write(operator, model);
    }
}

/// Maps each shape that no map uses onto the first placement among its items.
fn move_by_placement(model: &mut Model) {
    let maps = model
        .0
        .iter()
        .filter_map(|(_, map)| model.at(map, REPRESENTATION_MAP::MAPPED_REPRESENTATION));
    let mapped: Vec<Instance> = maps.cloned().collect();
    model.each(SHAPE_REPRESENTATION, |shape, model| {
        let mut items = members(shape, REPRESENTATION::ITEMS);
        let placement = items
            .iter()
            .filter_map(|item| model.0.follow(item))
            .find(|item| item.is(PLACEMENT));
        let Some(target) = placement.filter(|_| !mapped.contains(shape)).cloned() else {
            return;
        };
        let mut origin = target.clone();
        reset(&mut origin, model);
        let origin = model.add(origin);
        items.push(origin.clone());
        let inner = model.add(
            shape
                .clone()
                .with(REPRESENTATION::ITEMS, Value::List(items)),
        );
        let map = Instance::new(&[REPRESENTATION_MAP])
            .with(ORIGIN, origin)
            .with(REPRESENTATION_MAP::MAPPED_REPRESENTATION, inner);
        let copy = named(MAPPED_ITEM)
            .with(MAPPED_ITEM::MAPPING_SOURCE, model.add(map))
            .with(TARGET, model.add(target));
        shape.set(REPRESENTATION::ITEMS, Value::List(vec![model.add(copy)]));
    });
}

/// origin⁻¹ ∘ target in the place of target ∘ origin⁻¹.
fn undo_origin_last(model: &mut Model) {
    model.each(MAPPED_ITEM, |item, model| {
        let origin = model
            .at(item, MAPPED_ITEM::MAPPING_SOURCE)
            .and_then(|map| model.at(map, ORIGIN));
        let origin = origin.and_then(|origin| Frame::of(origin, model));
        if let (Some(origin), Some(mut target)) = (origin, model.at(item, TARGET).cloned())
            && let Some(right) = Frame::of(&target, model)
            && let wrong = origin.inverse().after(right).after(origin)
            && wrong != right
        {
            wrong.write(&mut target, model);
            item.set(TARGET, model.add(target));
        }
    });
}

/// The second axis is worked out from the other two, and not read.
fn make_right_handed(instance: &mut Instance, model: &mut Model) {
    if let Some(mut frame) =
        Frame::of(instance, model).filter(|frame| frame.axes.determinant() < 0.0)
    {
        frame.axes.y_axis = -frame.axes.y_axis;
        frame.write(instance, model);
    }
}

fn default_to(model: &mut Model, attribute: Attribute, default: fn(Frame) -> Option<DVec3>) {
    model.each(attribute.owner(), |placement, model| {
        if placement.get(attribute).is_none()
            && let Some(direction) = Frame::of(placement, model).and_then(default)
        {
            placement.set(attribute, model.add_direction(direction.to_array()));
        }
    });
}

fn drop_nested_maps(model: &mut Model) {
    model.each(REPRESENTATION_MAP, |map, model| {
        let name = map
            .get(REPRESENTATION_MAP::MAPPED_REPRESENTATION)
            .and_then(Value::as_reference);
        let part = name.and_then(|name| Some((name, model.0.get(name)?.clone())));
        if let Some((name, part)) = part.filter(|(_, part)| part.is(SHAPE_REPRESENTATION)) {
            let mut items = members(&part, REPRESENTATION::ITEMS);
            items.retain(|item| {
                !model
                    .0
                    .follow(item)
                    .is_some_and(|item| item.is(MAPPED_ITEM))
            });
            model
                .0
                .insert(name, part.with(REPRESENTATION::ITEMS, Value::List(items)));
        }
    });
}

fn drop_later_copies(model: &mut Model) {
    model.each(SHAPE_REPRESENTATION, |shape, model| {
        let mut used = std::collections::HashSet::new();
        let mut items = members(shape, REPRESENTATION::ITEMS);
        items.retain(|item| {
            let map = model
                .0
                .follow(item)
                .and_then(|item| item.get(MAPPED_ITEM::MAPPING_SOURCE));
            map.and_then(Value::as_reference)
                .is_none_or(|map| used.insert(map))
        });
        shape.set(REPRESENTATION::ITEMS, Value::List(items));
    });
}
