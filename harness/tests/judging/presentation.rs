use std::sync::Arc;

use step_ats::observation::{Element, Observation, Resolved, SideStyle, View};
use step_ats::{Description, Verdict};

use crate::judged;

fn verdict(id: &str, change: impl Fn(&mut Observation) + Sync) -> Verdict {
    judged(id, Description::new("viewer", "1", &[512, 518]), change).verdict
}

/// The verdict on one face that overrides its solid, after a change to the outside of each element.
fn with_fronts(change: impl Fn(&mut SideStyle) + Sync) -> Verdict {
    verdict("518/override/face", |observation| {
        let styles = observation.styles.iter_mut().flatten();
        let fronts = styles.filter_map(|style| style.front.as_mut());
        fronts.for_each(|front| change(Arc::make_mut(front)));
    })
}

fn views(observation: &mut Observation) -> &mut Vec<View> {
    observation.windows.as_mut().unwrap()[0]
        .views
        .as_mut()
        .unwrap()
}

#[test]
fn a_colour_may_be_rounded_to_eight_bits_but_not_to_five() {
    let rounded = |steps: f64| {
        with_fronts(|front| {
            let colour = *front.colour.unwrap().value().unwrap();
            front.colour = Some(Resolved::Value(
                colour.map(|one| (one * steps).round() / steps),
            ));
        })
    };
    assert_eq!(
        (rounded(255.0), rounded(31.0)),
        (Verdict::Pass, Verdict::Fail)
    );
}

#[test]
fn a_background_is_a_colour_like_any_other() {
    let off_by = |error: f64| {
        verdict("518/window/background", |observation| {
            let window = &mut observation.windows.as_mut().unwrap()[0];
            let colour = *window.background.unwrap().value().unwrap();
            window.background = Some(Resolved::Value(colour.map(|one| one + error)));
        })
    };
    assert_eq!(off_by(0.5 / 255.0), Verdict::Pass);
    assert_eq!(off_by(1.0 / 255.0), Verdict::Fail);
}

#[test]
fn only_what_is_left_out_is_inconclusive() {
    assert_eq!(
        with_fronts(|front| front.colour = None),
        Verdict::Inconclusive
    );
    for wrong in [Resolved::Absent, Resolved::Undefined] {
        assert_eq!(
            with_fronts(|front| front.colour = Some(wrong)),
            Verdict::Fail
        );
    }
    let unobserved = |observation: &mut Observation| observation.styles = None;
    assert_eq!(
        verdict("518/override/face", unobserved),
        Verdict::Inconclusive
    );
}

#[test]
fn a_face_is_known_by_its_centroid_and_its_normal() {
    let turned = |observation: &mut Observation| {
        for style in observation.styles.iter_mut().flatten() {
            style.normal = style.normal.map(|normal| normal.map(|ratio| -ratio));
        }
    };
    assert_eq!(verdict("518/override/face", turned), Verdict::Fail);
    let only_solids = |observation: &mut Observation| {
        let styles = observation.styles.as_mut().unwrap();
        styles.retain(|style| style.element == Some(Element::Solid));
    };
    assert_eq!(
        verdict("518/override/face", only_solids),
        Verdict::Inconclusive
    );
}

#[test]
fn a_hidden_face_may_be_left_out_but_showing_nothing_fails() {
    let keeping = |visible: Option<bool>| {
        verdict("518/invisible/face", |observation| {
            (observation.styles.as_mut().unwrap()).retain(|style| style.visible == visible);
        })
    };
    assert_eq!(
        (keeping(Some(true)), keeping(None)),
        (Verdict::Pass, Verdict::Fail)
    );
}

#[test]
fn views_may_come_in_any_order_but_none_may_be_missing_or_mixed_up() {
    let id = "518/window/two-views";
    assert_eq!(verdict(id, |seen| views(seen).reverse()), Verdict::Pass);
    assert_eq!(verdict(id, |seen| views(seen).truncate(1)), Verdict::Fail);
    let swap_cameras = |seen: &mut Observation| {
        let [one, other] = &mut views(seen)[..] else {
            panic!("two views")
        };
        std::mem::swap(&mut one.cameras, &mut other.cameras);
    };
    assert_eq!(verdict(id, swap_cameras), Verdict::Fail);
}
