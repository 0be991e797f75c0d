//! Works out a window and its views.

use step_ats_entities::Entity;
use step_ats_entities::kinds::*;
use step_ats_observation::{Colour, Resolved, View, Window};

use super::appearance::colour_of;
use super::budget::{Budget, Exhausted};
use super::camera::{self, Image, extent};
use super::conflict::agreed;
use crate::findings::Findings;
use crate::occurrences::motion_of;
use crate::representation::{Representation, mapped_by, name_of};
use crate::structure::Soundness;
use step_ats_geometry::Similarity;

/// A view or a camera takes about as much room as this many shown elements.
const VIEW_WEIGHT: usize = 4;

/// The box of each size that is given for an area, a view or a place in a set, if it is readable.
pub(super) fn boxes_of(unit: Entity<'_>) -> impl Iterator<Item = Option<Entity<'_>>> {
    let sizes = unit.used_in(PRESENTATION_SIZE::UNIT);
    sizes.map(|size| size.entity(PRESENTATION_SIZE::SIZE))
}

/// The same for the sets that hold an area.
pub(super) fn boxes_from_sets(area: Entity<'_>) -> impl Iterator<Item = Option<Entity<'_>>> {
    area.used_in(AREA_IN_SET::AREA).flat_map(boxes_of)
}

/// `show` is given each view's images, and the path to it: sets, the area, then maps and views.
pub(super) fn resolve<'m>(
    area: Entity<'m>,
    soundness: &'m Soundness,
    budget: &Budget,
    findings: &mut Findings,
    mut show: impl FnMut(&[Entity<'m>], &[Image<'m>]) -> Result<(), Exhausted>,
) -> Result<Window, Exhausted> {
    let picture = Representation::new(area, soundness);
    let millimetres = Similarity::scaling(picture.context.millimetres);
    let sets = area.used_in(AREA_IN_SET::AREA);
    let mut path: Vec<_> = sets
        .filter_map(|link| link.entity(AREA_IN_SET::IN_SET))
        .collect();
    path.push(area);
    let base = path.len();

    let mut views = Vec::new();
    let mut pending = views_in(&picture, millimetres, 1, findings);
    while let Some(placed) = pending.pop() {
        path.truncate(base + 2 * (placed.level - 1));
        budget.visit(path.len())?;
        // A cycle has been reported as a structure error.
        if path.contains(&placed.view) {
            continue;
        }
        path.extend([placed.item, placed.view]);
        let picture = Representation::new(placed.view, soundness);
        let images = picture.items_of_kind(CAMERA_IMAGE_3D_WITH_SCALE);
        let images = images.filter_map(|item| mapped_by(item).map(|shows| Image { item, shows }));
        let images: Vec<_> = images.collect();
        let view = placed.resolve(&images);
        let lights = view
            .cameras
            .iter()
            .flatten()
            .flat_map(|camera| camera.lights.iter().flatten());
        budget.show(VIEW_WEIGHT * (1 + images.len()) + lights.count())?;
        budget.visit(picture.items().count() + placed.view.users().count())?;
        views.push(view);
        show(&path, &images)?;
        pending.extend(views_in(
            &picture,
            placed.to_window,
            placed.level + 1,
            findings,
        ));
    }

    let mut window = Window::default();
    window.name = Some(name_of(area));
    window.instance = Some(area.id());
    window.size = match size(boxes_of(area), millimetres.scale) {
        Some(Resolved::Absent) => size(boxes_from_sets(area), millimetres.scale),
        own => own,
    };
    window.background = background(area);
    window.views = Some(views);
    Ok(window)
}

struct PlacedView<'m> {
    item: Entity<'m>,
    view: Entity<'m>,
    /// From the view's space and unit to the window's in millimetres.
    to_window: Similarity,
    level: usize,
}

impl PlacedView<'_> {
    fn resolve(&self, images: &[Image<'_>]) -> View {
        let cameras = images
            .iter()
            .map(|image| camera::resolve(image, &self.to_window));
        let mut view = View::default();
        view.name = Some(name_of(self.view));
        view.level = Some(self.level as u64);
        view.origin = Some(self.to_window.origin.truncate().into());
        view.size = size(boxes_of(self.view), self.to_window.scale);
        view.background = background(self.view);
        view.cameras = Some(cameras.collect());
        view
    }
}

/// The views that an area or a view maps, the last one first.
fn views_in<'m>(
    picture: &Representation<'m>,
    to_window: Similarity,
    level: usize,
    findings: &mut Findings,
) -> Vec<PlacedView<'m>> {
    let placed = picture.items().filter_map(|item| {
        let view = mapped_by(item).filter(|view| view.is(PRESENTATION_VIEW))?;
        Some(PlacedView {
            item,
            view,
            to_window: to_window * motion_of(item, picture, findings)?,
            level,
        })
    });
    let mut placed: Vec<_> = placed.collect();
    placed.reverse();
    placed
}

fn size<'m>(
    boxes: impl Iterator<Item = Option<Entity<'m>>>,
    scale: f64,
) -> Option<Resolved<[f64; 2]>> {
    agreed(boxes.map(|frame| Some(extent(frame?)?.map(|side| side * scale))))
}

fn background(picture: Entity<'_>) -> Option<Resolved<Colour>> {
    agreed(
        picture
            .used_in(BACKGROUND_COLOUR::PRESENTATION)
            .map(colour_of),
    )
}
