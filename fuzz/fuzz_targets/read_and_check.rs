//! Reads any bytes, then checks and measures them.

#![no_main]

mod mutate;

use step_ats_part21::{Document, Rule};
use step_ats_reference::{Options, Verdict};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(document) = Document::parse(bytes) else {
        return;
    };
    // `Debug` decodes every value, also those that no check looks at.
    for record in document
        .header()
        .chain(document.instances().flat_map(|it| it.records()))
    {
        std::hint::black_box(format!("{record:?}"));
    }
    let errors = document
        .diagnostics()
        .iter()
        .filter(|diagnostic| diagnostic.is_error());
    let errors: Vec<Rule> = errors.map(|error| error.rule).collect();
    assert!(!errors.is_empty() || document.instances().all(|instance| !instance.is_broken()));

    let mut options = Options::default();
    options.detail = bytes.len().is_multiple_of(2);
    options.each_face = bytes.len().is_multiple_of(3);
    let report = step_ats_reference::check(&document, &options);
    assert!(errors.is_empty() || matches!(report.verdict, Verdict::Violates | Verdict::Unreadable));
    assert!(report.findings.iter().all(|finding| finding.line.is_some()));
});

libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, most: usize, seed: u32| {
    match mutate::one_value(&data[..size], seed).filter(|changed| changed.len() <= most) {
        Some(changed) => {
            data[..changed.len()].copy_from_slice(&changed);
            changed.len()
        }
        None => libfuzzer_sys::fuzzer_mutate(data, size, most),
    }
});
