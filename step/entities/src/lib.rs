//! The entities of STEP shapes, styles and products, with typed views and a model builder.
//!
//! One table holds each entity's supertypes, attributes and short name. Reach it by a constant in
//! [`kinds`], or by name.
//!
//! ```
//! use step_ats_entities::Kind;
//! use step_ats_entities::kinds::{FACE, FACE_SURFACE};
//!
//! assert_eq!(Kind::named("FCSRF"), Some(FACE_SURFACE));
//! assert!(FACE_SURFACE.is(FACE));
//!
//! let names: Vec<_> = FACE_SURFACE.attributes().iter().map(|a| a.name()).collect();
//! assert_eq!(names, ["name", "bounds", "face_geometry", "same_sense"]);
//! ```
//!
//! A [`Model`] reads a document's instances through that table.
//!
//! ```
//! use step_ats_entities::Model;
//! use step_ats_entities::kinds::{CIRCLE, CONIC};
//! use step_ats_part21::Document;
//!
//! let text = "ISO-10303-21;HEADER;ENDSEC;DATA;#7=CIRCLE('',$,2.5);ENDSEC;END-ISO-10303-21;";
//! let document = Document::parse(text)?;
//! let model = Model::new(&document);
//! let conic = model.instances_of(CONIC).next().unwrap();
//! assert_eq!((conic.id(), conic.real(CIRCLE::RADIUS)), (7, Some(2.5)));
//! # Ok::<(), step_ats_part21::ReadError>(())
//! ```

pub mod draft;
pub mod kinds;
mod model;
#[doc(hidden)]
pub mod parts;
mod table;

pub use model::{Datum, Entity, Model};
pub use table::{Aggregate, Attribute, Collection, Kind, KindSet, LowerBound, NamedType, Type};
