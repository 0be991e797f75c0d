//! The solids, faces, curves and points that have been met, and how each is shown.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use step_ats_entities::Entity;
use step_ats_entities::kinds::*;
use step_ats_observation::{CurveStyle, Element, PointStyle, SideStyle, Style};

use super::cascade::EffectiveStyle;
use crate::faceted;
use crate::part::Location;
use crate::presentation::appearance::{bare_curve, bare_point, bare_side};
use crate::read::Locator;
use crate::representation::Representation;
use step_ats_geometry::Similarity;

pub(super) fn element_of(entity: Entity<'_>) -> Option<Element> {
    if entity.is_any(&[ORIENTED_FACE, ORIENTED_EDGE]) {
        None
    } else if entity.is(FACE) {
        Some(Element::Face)
    } else if entity.is_any(&[EDGE, CURVE]) {
        Some(Element::Curve)
    } else if entity.is_any(&[VERTEX, POINT]) {
        Some(Element::Point)
    } else {
        entity.is(SOLID_MODEL).then_some(Element::Solid)
    }
}

/// One copy of a representation.
#[derive(Clone, Copy)]
pub(super) struct Space<'m> {
    pub representation: Representation<'m>,
    /// To the space of the presentation that is shown, in millimetres.
    pub transform: Similarity,
}

/// An element in one copy of a representation.
pub(super) struct ShownElement<'m> {
    pub entity: Entity<'m>,
    pub element: Element,
    /// The position of its [`Space`].
    pub space: usize,
    /// Whether an oriented shell or face turns it over.
    pub is_reversed: bool,
    pub effective: EffectiveStyle,
}

impl ShownElement<'_> {
    fn is_visible(&self) -> bool {
        let appearance = &self.effective.appearance;
        let has_style = match self.element {
            Element::Curve => appearance.curve.is_some(),
            Element::Point => appearance.point.is_some(),
            _ => appearance.sides.iter().any(Option::is_some) || appearance.curve.is_some(),
        };
        has_style && !self.effective.is_hidden
    }
}

/// The elements of one scene, each once however many ways lead to it.
#[derive(Default)]
pub(super) struct ShownElements<'m> {
    all: Vec<ShownElement<'m>>,
    positions: FxHashMap<(usize, usize, bool), usize>,
}

impl<'m> ShownElements<'m> {
    /// Says whether the element is new.
    pub fn add(&mut self, new: ShownElement<'m>) -> bool {
        let key = (new.space, new.entity.index(), new.is_reversed);
        let position = *self.positions.entry(key).or_insert(self.all.len());
        let Some(known) = self.all.get_mut(position) else {
            self.all.push(new);
            return true;
        };
        match (known.is_visible(), new.is_visible()) {
            (false, true) => *known = new,
            (true, false) => {}
            _ => {
                known
                    .effective
                    .appearance
                    .combine(&new.effective.appearance);
                known.effective.is_hidden |= new.effective.is_hidden;
            }
        }
        false
    }
}

/// Turns shown elements into styles.
pub(super) struct Describer<'m> {
    locations: FxHashMap<Entity<'m>, Option<Location>>,
    locators: FxHashMap<Entity<'m>, Locator<'m>>,
    bare_side: Arc<SideStyle>,
    bare_curve: Arc<CurveStyle>,
    bare_point: Arc<PointStyle>,
    pub styles: Vec<Style>,
}

impl<'m> Describer<'m> {
    pub fn new() -> Self {
        Self {
            locations: FxHashMap::default(),
            locators: FxHashMap::default(),
            bare_side: bare_side().into(),
            bare_curve: bare_curve().into(),
            bare_point: bare_point().into(),
            styles: Vec::new(),
        }
    }

    pub fn add(&mut self, met: ShownElements<'m>, spaces: &[Space<'m>], view: Option<&str>) {
        self.styles.reserve(met.all.len());
        for shown in met.all {
            let mut style = Style::default();
            style.view = view.map(str::to_owned);
            self.place(&shown, &spaces[shown.space], &mut style);
            self.dress(shown, &mut style);
            self.styles.push(style);
        }
    }

    /// The elements whose place could not be worked out.
    pub fn unplaced(&self) -> impl Iterator<Item = Entity<'m>> {
        let unplaced = self.locations.iter().filter(|(_, place)| place.is_none());
        unplaced.map(|(entity, _)| *entity)
    }

    fn place(&mut self, of: &ShownElement<'m>, space: &Space<'m>, style: &mut Style) {
        let shape = &space.representation;
        let locate = || match of.element {
            Element::Solid | Element::Face => faceted::locate(of.entity, &shape.context),
            _ => {
                let locator = self.locators.entry(shape.entity);
                locator
                    .or_insert_with(|| Locator::new(shape))
                    .locate(of.entity)
            }
        };
        if let Some(location) = self.locations.entry(of.entity).or_insert_with(locate) {
            let sign = if of.is_reversed { -1.0 } else { 1.0 };
            let normal = location
                .normal
                .map(|normal| space.transform.direction(normal * sign));
            // Adding zero turns -0 into 0.
            style.normal = normal.map(|normal| (normal + 0.0).into());
            let centroid = space.transform.point(location.centroid);
            style.centroid = centroid.is_finite().then(|| centroid.into());
        }
    }

    fn dress(&self, shown: ShownElement<'m>, style: &mut Style) {
        style.element = Some(shown.element);
        style.instance = Some(shown.entity.id());
        style.visible = Some(shown.is_visible());
        let own = shown.effective.appearance;
        match shown.element {
            Element::Curve => style.curve = own.curve.or_else(|| Some(self.bare_curve.clone())),
            Element::Point => style.point = own.point.or_else(|| Some(self.bare_point.clone())),
            _ => {
                let or_bare = |side: Option<_>| side.or_else(|| Some(self.bare_side.clone()));
                [style.front, style.back] = own.sides.map(or_bare);
                (style.curve, style.point) = (own.curve, own.point);
            }
        }
    }
}
