//! The rules of part 518, and of the entities under it.

mod area;
mod cameras;
mod items;
mod shown;
mod styles;
mod values;

pub(super) use shown::styled_items_are_shown;

use step_ats_entities::{Entity, Model};

use crate::findings::Findings;
use crate::representation::Representation;
use crate::structure::{ContentCheck, Soundness};

/// All but IP1, which needs to know what each view shows.
pub(super) fn all<'m>(
    model: &'m Model<'m>,
    soundness: &'m Soundness,
    areas: &[Entity<'m>],
    presentations: &[Entity<'m>],
) -> Findings {
    let mut findings = Findings::default();
    let mut contents = ContentCheck::new(soundness);
    area::check(areas, soundness, &mut contents, &mut findings);
    for &presentation in presentations {
        let presentation = Representation::new(presentation, soundness);
        contents.check(&presentation, None, &mut findings);
        items::check(&presentation, &mut findings);
    }
    styles::check(presentations, &mut findings);
    values::check(model, &mut findings);
    cameras::check(model, &mut findings);
    findings
}
