//! The limits past which a file is refused, or some work is left out. Each is far above what real files need.

/// The longest chain of instances in which each refers to the next, and the most levels of an
/// assembly.
pub const REFERENCE_DEPTH: usize = 10_000;

/// The most copies that mapped items may make in one file, each shape that holds them counted.
/// The same holds for the copies that usages and mapped items make under the root products.
pub const MAPPED_COPIES: u64 = 1_000_000;

/// The most elements to measure in all those copies together. A solid counts as about 100.
pub const COPIED_ELEMENTS: u64 = 200_000_000;

/// The most elements to measure for the products of a file. The same holds for its validation
/// properties, and for its list of faces. Past this, the measures are left out.
pub const PIECE_ELEMENTS: u64 = 200_000_000;

/// The most items to read for the validation properties of a file: stated values, and the items of
/// shape aspects. Past this, the properties are left out.
pub const VALIDATION_ITEMS: usize = 500_000;

/// The most views, solids, faces, curves and points that the presentations of one file may show.
pub const SHOWN_ELEMENTS: u64 = 1_000_000;

/// The most corners that the loops of a file's solids may have, each use of a loop counted, on top
/// of [`CORNERS_FOR_EACH_INSTANCE`].
pub const CORNERS: u64 = 2_000_000;

/// What each instance of a file adds to [`CORNERS`]. Real files have about one corner to three
/// instances.
pub const CORNERS_FOR_EACH_INSTANCE: u64 = 4;

/// The most steps of work for the curved solids of a file, on top of
/// [`CURVED_STEPS_FOR_EACH_INSTANCE`]. A step is about one evaluation of a circle. Past this, the
/// solids are listed as not checked.
pub const CURVED_STEPS: usize = 50_000_000;

/// What each instance of a file adds to [`CURVED_STEPS`].
pub const CURVED_STEPS_FOR_EACH_INSTANCE: usize = 10_000;
