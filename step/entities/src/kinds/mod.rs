//! A constant for each entity, and under the same name a constant for each of its own attributes.
//!
//! `FACE_SURFACE` is a [`Kind`](crate::Kind), and `FACE_SURFACE::SAME_SENSE` an
//! [`Attribute`](crate::Attribute). The facts are those of AP242, edition 1.

/// Declares entities, numbered on from where the file before ended.
///
/// `NAME "SHORT NAME": SUPERTYPE + SUPERTYPE { ATTRIBUTE: "type", … }` may be followed by
/// `derives […]`, the inherited attributes that a file gives as `*`, and by `narrows […]`, those
/// that get a narrower type. See `table::notation` for how a type is written.
macro_rules! entities {
    (
        from $start:expr;
        $(
            $name:ident $($short:literal)? $(: $first:ident $(+ $more:ident)*)?
            { $($attribute:ident: $type:literal),* $(,)? }
            $(derives [$($derived_in:ident::$derived:ident),*])?
            $(narrows [$($narrowed_in:ident::$narrowed:ident: $narrow_type:literal),*])?;
        )*
    ) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Position { $($name,)* }

        pub(super) const END: u16 = $start + [$(Position::$name),*].len() as u16;

        $(
            #[doc = concat!("The entity `", stringify!($name), "`.")]
            pub const $name: crate::Kind = crate::Kind($start + Position::$name as u16);

            #[doc = concat!("The attributes that `", stringify!($name), "` itself declares.")]
            #[allow(non_snake_case, non_camel_case_types, clippy::upper_case_acronyms, dead_code)]
            pub mod $name {
                enum Position { $($attribute,)* }
                $(
                    #[doc = concat!("Of type `", $type, "`.")]
                    pub const $attribute: crate::Attribute = crate::Attribute {
                        owner: super::$name,
                        position: Position::$attribute as u8,
                    };
                )*
            }
        )*

        pub(super) const ROWS: &[super::Row] = &[$(
            super::Row {
                name: stringify!($name),
                short_name: concat!($($short)?),
                supertypes: &[$(super::$first $(, super::$more)*)?],
                attributes: &[$((stringify!($attribute), $type)),*],
                derives: &[$($(super::$derived_in::$derived),*)?],
                narrows: &[$($((super::$narrowed_in::$narrowed, $narrow_type)),*)?],
            },
        )*];
    };
}

mod curves;
pub(crate) mod exclusive;
mod placements;
mod products;
mod representation;
mod styles;
mod surface_styles;
mod surfaces;
mod topology;
pub(crate) mod types;
mod units;
mod windows;

pub use curves::*;
pub use placements::*;
pub use products::*;
pub use representation::*;
pub use styles::*;
pub use surface_styles::*;
pub use surfaces::*;
pub use topology::*;
pub use units::*;
pub use windows::*;

use crate::{Attribute, Kind};

/// How many entities there are.
pub(crate) const COUNT: usize = products::END as usize;

/// The number of the first entity of product data. All after it are product data too.
pub(crate) const FIRST_OF_PRODUCTS: u16 = windows::END;

/// The entities that are only ever instantiated with a subtype.
pub(crate) const ABSTRACT: &[Kind] = &[CAMERA_MODEL, DOCUMENT_REFERENCE];

/// One entity as it is declared.
pub(crate) struct Row {
    pub name: &'static str,
    pub short_name: &'static str,
    pub supertypes: &'static [Kind],
    pub attributes: &'static [(&'static str, &'static str)],
    pub derives: &'static [Attribute],
    pub narrows: &'static [(Attribute, &'static str)],
}

/// All rows, in the order of their numbers.
pub(crate) fn rows() -> impl Iterator<Item = &'static Row> {
    let areas = [
        representation::ROWS,
        units::ROWS,
        placements::ROWS,
        curves::ROWS,
        surfaces::ROWS,
        topology::ROWS,
        styles::ROWS,
        surface_styles::ROWS,
        windows::ROWS,
        products::ROWS,
    ];
    areas.into_iter().flatten()
}
