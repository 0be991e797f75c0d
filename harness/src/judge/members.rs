//! Judges the single solids and faces of a shape, which a processor lists in any order.

use step_ats_cases::{ExpectedFace, ExpectedSolid};
use step_ats_observation::{Face, Solid};
use step_ats_reports::{Check, Verdict};

use super::check::point;
use super::{CheckKey, Judge, matching};

impl Judge<'_> {
    pub(super) fn each_solid(
        &self,
        expected: Option<&[ExpectedSolid]>,
        observed: Option<&[Solid]>,
    ) -> Option<Check> {
        let show = |solids: &[_]| format!("the {} listed", solids.len());
        self.compare(
            CheckKey::EachSolid,
            expected,
            observed,
            show,
            |expected, observed| {
                if expected.len() != observed.len() {
                    return (Verdict::Fail, observed.len().to_string());
                }
                pair("solid", expected, observed, |one, other| {
                    self.solid(one, other)
                })
            },
        )
    }

    pub(super) fn has_faces(
        &self,
        expected: Option<&[ExpectedFace]>,
        observed: Option<&[Face]>,
    ) -> Option<Check> {
        let show = |faces: &[_]| format!("the {} listed", faces.len());
        self.compare(
            CheckKey::HasFaces,
            expected,
            observed,
            show,
            |expected, observed| {
                pair("face", expected, observed, |one, other| {
                    self.face(one, other)
                })
            },
        )
    }

    fn solid(&self, expected: &ExpectedSolid, observed: &Solid) -> Vec<Check> {
        let checks = [
            self.centroid(expected.centroid, observed.centroid),
            self.amount(CheckKey::Volume, 3, expected.volume, observed.volume),
            self.amount(CheckKey::Area, 2, expected.area, observed.area),
            self.bounds(expected.bounds, observed.bounds),
            self.count(CheckKey::Shells, expected.shells, observed.shells),
            self.count(CheckKey::Faces, expected.faces, observed.faces),
        ];
        checks.into_iter().flatten().collect()
    }

    fn face(&self, expected: &ExpectedFace, observed: &Face) -> Vec<Check> {
        let direction = |expected, observed| {
            (
                self.tolerance.direction(expected, observed),
                point(observed),
            )
        };
        let checks = [
            self.centroid(Some(expected.centroid), observed.centroid),
            self.compare(
                CheckKey::Normal,
                Some(expected.normal),
                observed.normal,
                point,
                direction,
            ),
            self.amount(CheckKey::Area, 2, expected.area, observed.area),
            self.count(CheckKey::Loops, expected.loops, observed.loops),
        ];
        checks.into_iter().flatten().collect()
    }
}

/// Pairs the members, and says how the closest candidate differs from one that found no partner.
/// The first of a pair's checks is the one that identifies a member.
pub(super) fn pair<E, O>(
    noun: &str,
    expected: &[E],
    observed: &[O],
    checks: impl Fn(&E, &O) -> Vec<Check>,
) -> (Verdict, String) {
    let verdicts = |checks: &[Check]| checks.iter().map(|check| check.verdict).collect::<Vec<_>>();
    let compare =
        |one: usize, other: usize| Verdict::of(verdicts(&checks(&expected[one], &observed[other])));
    let (verdict, Some(unpaired)) = matching::pair(expected.len(), observed.len(), compare) else {
        return (Verdict::Pass, "all of them".to_owned());
    };
    let candidates = observed
        .iter()
        .map(|other| checks(&expected[unpaired], other));
    let closest = candidates
        .min_by_key(|checks| verdicts(checks))
        .unwrap_or_default();
    let Some(name) = closest.first() else {
        return (verdict, format!("no {noun}"));
    };
    let member = format!("{noun} with {} {}", name.key, name.expected);
    let differing = closest.iter().filter(|check| check.verdict > Verdict::Pass);
    let differences: Vec<String> = differing
        .map(|check| format!("{} {} for {}", check.key, check.observed, check.expected))
        .collect();
    let words = if name.verdict == Verdict::Fail {
        format!("no {member}")
    } else if differences.is_empty() {
        format!("one {member} too few")
    } else {
        format!("the {member} has {}", differences.join(", "))
    };
    (verdict, words)
}
