//! Names the seeded faults that give the same wrong answer as a real processor.

use step_ats_cases::Case;
use step_ats_observation::Observation;
use step_ats_reports::Description;

use super::{SeededFault, Specimen};
use crate::judge::agree;

/// Where more explanations than this fit, the answer points to none of them.
const MAX_EXPLANATIONS: usize = 3;

/// "behaves as if …", where one fault or a pair of them gives the processor's answer for `file`.
pub(crate) fn diagnose(
    case: &Case,
    file: Vec<u8>,
    processor: &Description,
    observed: &Observation,
) -> Option<String> {
    // Any fault that loses everything would fit an empty answer.
    let is_empty = observed.shapes.as_ref().is_none_or(Vec::is_empty);
    if is_empty || !observed.accepted || case.validity().rule().is_some() {
        return None;
    }
    let specimen = Specimen::new(file);
    if agree(case, processor, observed, &specimen.right) {
        return None;
    }
    let fits = |answer: &Observation| agree(case, processor, observed, answer);
    // Of the faults that do the same to this file, the first stands for all.
    let mut suspects: Vec<(&SeededFault, Observation)> = Vec::new();
    for fault in super::all() {
        if let Some(answer) = specimen.read_with(&[fault]) {
            let is_same = |known| agree(case, processor, &answer, known);
            if !is_same(&specimen.right) && !suspects.iter().any(|(_, known)| is_same(known)) {
                suspects.push((fault, answer));
            }
        }
    }

    let alone = suspects.iter().filter(|(_, answer)| fits(answer));
    let mut explanations: Vec<String> = alone.map(|(fault, _)| fault.as_if.to_owned()).collect();
    if explanations.is_empty() {
        for (index, (first, _)) in suspects.iter().enumerate() {
            for (second, _) in &suspects[index + 1..] {
                if specimen
                    .read_with(&[first, second])
                    .is_some_and(|answer| fits(&answer))
                {
                    explanations.push(format!("{} and {}", first.as_if, second.as_if));
                }
            }
        }
    }
    let is_telling = (1..=MAX_EXPLANATIONS).contains(&explanations.len());
    is_telling.then(|| format!("behaves as if {}", explanations.join(", or as if ")))
}
