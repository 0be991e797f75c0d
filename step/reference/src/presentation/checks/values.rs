//! The rules of the colours, fonts and styles under part 518.

use step_ats_entities::kinds::*;
use step_ats_entities::{Attribute, Datum, Entity, Kind, Model};

use crate::Rule;
use crate::findings::{Findings, with_article};
use crate::presentation::appearance::{COLOURS, sides_of};
use crate::presentation::rules::*;
use crate::presentation::tree::target_of;

const FONTS: [&str; 5] = [
    "continuous",
    "chain",
    "chain double dash",
    "dashed",
    "dotted",
];

pub(super) fn check(model: &Model<'_>, findings: &mut Findings) {
    for entity in model.entities() {
        if entity.is(COLOUR_RGB) {
            for &component in COLOUR_RGB.own_attributes() {
                is_a_fraction(COLOUR_RANGE, entity, component, findings);
            }
        } else if entity.is(SURFACE_STYLE_TRANSPARENT) {
            let transparency = SURFACE_STYLE_TRANSPARENT::TRANSPARENCY;
            is_a_fraction(TRANSPARENCY_RANGE, entity, transparency, findings);
        } else if entity.is(DRAUGHTING_PRE_DEFINED_COLOUR) {
            is_named(
                COLOUR_NAME,
                entity,
                &COLOURS.map(|(name, _)| name),
                findings,
            );
        } else if entity.is(DRAUGHTING_PRE_DEFINED_CURVE_FONT) {
            is_named(FONT_NAME, entity, &FONTS, findings);
        } else if entity.is(STYLED_ITEM) {
            check_styled_item(entity, findings);
        } else if let Some(what) = repeated_in(entity) {
            findings.error(
                REPEATED_STYLE,
                entity,
                format!("this holds more than one {what}"),
            );
        }
    }
}

fn is_a_fraction(rule: Rule, entity: Entity<'_>, attribute: Attribute, findings: &mut Findings) {
    if let Some(value) = entity
        .real(attribute)
        .filter(|value| !(0.0..=1.0).contains(value))
    {
        let message = format!("{attribute} must be from 0 to 1, but is {value}");
        findings.error(rule, entity, message).measured(value);
    }
}

fn is_named(rule: Rule, entity: Entity<'_>, names: &[&str], findings: &mut Findings) {
    let name = entity
        .get(PRE_DEFINED_ITEM::NAME)
        .map(|name| name.string().unwrap_or_default());
    if let Some(name) = name.filter(|name| !names.contains(&name.as_ref())) {
        let message = format!(
            "the name must be one of {}, but is '{name}'",
            names.join(", ")
        );
        findings.error(rule, entity, message);
    }
}

fn check_styled_item(item: Entity<'_>, findings: &mut Findings) {
    let assignments = || item.entities(STYLED_ITEM::STYLES);
    let is_general =
        |one: Entity<'_>| one.is_classified() && !one.is(PRESENTATION_STYLE_BY_CONTEXT);
    if assignments().count() > 1 && assignments().any(is_general) {
        let message = "of several assignments, each must be a presentation_style_by_context";
        findings.error(REPEATED_STYLE, item, message);
    }
    let unstylable = [STYLED_ITEM, CAMERA_MODEL, LIGHT_SOURCE];
    if let Some(target) = target_of(item).filter(|target| target.is_any(&unstylable)) {
        let found = with_article(&target.type_name());
        findings.error(
            UNSTYLABLE_ITEM,
            item,
            format!("{target} is {found}, which takes no style"),
        );
    }
}

/// What a set of styles holds twice.
fn repeated_in(holder: Entity<'_>) -> Option<String> {
    if holder.is(PRESENTATION_STYLE_ASSIGNMENT) {
        let styles = PRESENTATION_STYLE_ASSIGNMENT::STYLES;
        let may_repeat = [SURFACE_STYLE_USAGE, EXTERNALLY_DEFINED_STYLE];
        repeated_side(holder).or_else(|| repeated_kind(holder, styles, &may_repeat))
    } else if holder.is(SURFACE_SIDE_STYLE) {
        repeated_kind(holder, SURFACE_SIDE_STYLE::STYLES, &[])
    } else if holder.is(SURFACE_STYLE_RENDERING_WITH_PROPERTIES) {
        repeated_kind(
            holder,
            SURFACE_STYLE_RENDERING_WITH_PROPERTIES::PROPERTIES,
            &[],
        )
    } else if holder.is(FILL_AREA_STYLE) {
        let fills = holder.entities(FILL_AREA_STYLE::FILL_STYLES);
        let second = fills.filter(|fill| fill.is(FILL_AREA_STYLE_COLOUR)).nth(1);
        second.map(Entity::type_name)
    } else {
        let counts = holder.members(SURFACE_STYLE_PARAMETER_LINE::DIRECTION_COUNTS);
        let mut names = counts.filter_map(Datum::named_type).map(|named| named.name);
        let first = names.next()?;
        names.any(|name| name == first).then(|| first.to_owned())
    }
}

fn repeated_kind(holder: Entity<'_>, styles: Attribute, may_repeat: &[Kind]) -> Option<String> {
    holder.members(styles).nth(1)?;
    let mut seen = rustc_hash::FxHashSet::default();
    let mut styles = holder
        .entities(styles)
        .filter(|style| style.is_shape_data());
    let twice = styles.find(|style| !style.is_any(may_repeat) && !seen.insert(style.kinds()));
    twice.map(Entity::type_name)
}

fn repeated_side(assignment: Entity<'_>) -> Option<String> {
    let usages = || {
        assignment
            .entities(PRESENTATION_STYLE_ASSIGNMENT::STYLES)
            .map(sides_of)
    };
    let is_repeated = |side: &usize| usages().filter(|sides| sides[*side]).count() > 1;
    let side = (0..2).find(is_repeated)?;
    Some(format!(
        "style for the {} side",
        ["positive", "negative"][side]
    ))
}
