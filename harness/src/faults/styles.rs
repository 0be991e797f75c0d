//! Faults in reading styles, cameras and lights.

use step_ats_entities::draft::Value;
use step_ats_entities::kinds::*;

use super::{Model, SeededFault};

pub(super) const FAULTS: &[SeededFault] = &[
    SeededFault::new(
        "ignores-overrides",
        "overriding styles were ignored",
        |model| {
            model.drop_members(REPRESENTATION::ITEMS, OVER_RIDING_STYLED_ITEM);
        },
    ),
    SeededFault::new(
        "ignores-face-styles",
        "only whole solids had styles",
        |model| {
            model.keep_members(REPRESENTATION::ITEMS, |item, model| {
                !model
                    .at(item, STYLED_ITEM::ITEM)
                    .is_some_and(|styled| styled.is(FACE))
            });
        },
    ),
    SeededFault::new(
        "ignores-copy-styles",
        "the style of a mapped copy were ignored",
        |model| {
            model.keep_members(REPRESENTATION::ITEMS, |item, model| {
                !model
                    .at(item, STYLED_ITEM::ITEM)
                    .is_some_and(|styled| styled.is(MAPPED_ITEM))
            });
        },
    ),
    SeededFault::new(
        "ignores-style-context",
        "a style by context applied everywhere",
        |model| {
            model.demote(PRESENTATION_STYLE_BY_CONTEXT, PRESENTATION_STYLE_ASSIGNMENT);
        },
    ),
    SeededFault::new(
        "first-style-only",
        "only the first style of an assignment were read",
        |model| {
            model.keep_first(PRESENTATION_STYLE_ASSIGNMENT::STYLES);
        },
    ),
    SeededFault::new(
        "ignores-invisibility",
        "invisibility were ignored",
        |model| model.forget(INVISIBILITY),
    ),
    SeededFault::new(
        "inverts-transparency",
        "transparency were opacity",
        |model| {
            model.change_real(SURFACE_STYLE_TRANSPARENT::TRANSPARENCY, |value| 1.0 - value);
        },
    ),
    SeededFault::new(
        "ignores-transparency",
        "transparency were ignored",
        |model| {
            model.change_real(SURFACE_STYLE_TRANSPARENT::TRANSPARENCY, |_| 0.0);
        },
    ),
    SeededFault::new("ignores-side", "every style were for both sides", |model| {
        model.set(SURFACE_STYLE_USAGE::SIDE, Value::enumeration("both"));
    }),
    SeededFault::new("swaps-sides", "the two sides were swapped", |model| {
        let [positive, negative] = ["positive", "negative"].map(Value::enumeration);
        let opposites = [(&positive, &negative), (&negative, &positive)];
        model.change(SURFACE_STYLE_USAGE::SIDE, |side| {
            Some(opposites.iter().find(|pair| pair.0 == side)?.1.clone())
        });
    }),
    SeededFault::new("swaps-red-and-blue", "red and blue were swapped", |model| {
        model.swap(COLOUR_RGB::RED, COLOUR_RGB::BLUE)
    }),
    SeededFault::new(
        "linear-colours",
        "colours were converted from sRGB to linear and not back",
        to_linear,
    ),
    SeededFault::new(
        "ignores-colour-names",
        "every predefined colour were black",
        |model| {
            model.each(PRE_DEFINED_COLOUR, |colour, _| {
                colour.set(PRE_DEFINED_ITEM::NAME, Value::text("black"))
            });
        },
    ),
    SeededFault::new(
        "ignores-specular",
        "specular reflectance were ignored",
        |model| {
            model.demote(
                SURFACE_STYLE_REFLECTANCE_AMBIENT_DIFFUSE_SPECULAR,
                SURFACE_STYLE_REFLECTANCE_AMBIENT_DIFFUSE,
            );
        },
    ),
    SeededFault::new("ignores-curve-width", "every curve were 1 wide", |model| {
        model.change_real(CURVE_STYLE::CURVE_WIDTH, |_| 1.0)
    }),
    SeededFault::new(
        "ignores-curve-font",
        "every predefined curve font were continuous",
        |model| {
            model.each(PRE_DEFINED_CURVE_FONT, |font, _| {
                font.set(PRE_DEFINED_ITEM::NAME, Value::text("continuous"))
            });
        },
    ),
    SeededFault::new(
        "swaps-dash-and-gap",
        "a font's dashes and gaps were swapped",
        |model| {
            model.swap(
                CURVE_STYLE_FONT_PATTERN::VISIBLE_SEGMENT_LENGTH,
                CURVE_STYLE_FONT_PATTERN::INVISIBLE_SEGMENT_LENGTH,
            );
        },
    ),
    SeededFault::new("ignores-marker", "every marker were a dot", |model| {
        model.set(
            POINT_STYLE::MARKER,
            Value::typed("marker_type", Value::enumeration("dot")),
        );
    }),
    SeededFault::new(
        "ignores-background",
        "the background colour were ignored",
        |model| model.forget(BACKGROUND_COLOUR),
    ),
    SeededFault::new(
        "ignores-set-size",
        "the size of a presentation set were ignored",
        |model| model.forget(AREA_IN_SET),
    ),
    SeededFault::new(
        "always-parallel",
        "every projection were parallel",
        |model| {
            model.set(VIEW_VOLUME::PROJECTION_TYPE, Value::enumeration("parallel"));
        },
    ),
    SeededFault::new(
        "ignores-hidden-line-flag",
        "hidden lines were always removed",
        |model| {
            model.set(
                CAMERA_MODEL_D3_WITH_HLHSR::HIDDEN_LINE_SURFACE_REMOVAL,
                true,
            );
        },
    ),
    SeededFault::new(
        "first-light-only",
        "only a camera's first light were read",
        |model| {
            model.keep_first(CAMERA_MODEL_WITH_LIGHT_SOURCES::SOURCES);
        },
    ),
    SeededFault::new(
        "swaps-attenuations",
        "a light's two attenuations were swapped",
        |model| {
            model.swap(
                LIGHT_SOURCE_POSITIONAL::CONSTANT_ATTENUATION,
                LIGHT_SOURCE_POSITIONAL::DISTANCE_ATTENUATION,
            );
        },
    ),
];

fn to_linear(model: &mut Model) {
    for channel in [COLOUR_RGB::RED, COLOUR_RGB::GREEN, COLOUR_RGB::BLUE] {
        model.change_real(channel, |value| match value {
            ..=0.04045 => value / 12.92,
            _ => ((value + 0.055) / 1.055).powf(2.4),
        });
    }
}
