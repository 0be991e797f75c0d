//! What a manifest can get wrong beyond its types.

use step_ats_entities::parts::Part;

use super::{INPUT, Manifest, OUTPUT, ProcessorKind, Word};
use crate::processors::claims::of_every_part;

/// The annex's smaller void is 0.35 % of its solid. A looser tolerance could hide its loss.
const LOOSEST_TOLERANCE: f64 = 1e-3;
const LOOSEST_PRECISION: f64 = 1e-5;
const LONGEST_TIMEOUT: f64 = 86_400.0;

/// A key, and what is wrong with it.
type Mistake = (&'static str, String);

/// The first mistake in a manifest that was read from `source`.
pub(super) fn find(manifest: &Manifest, source: &str) -> Result<(), Mistake> {
    safe_name(&manifest.name).map_err(|cause| ("name", cause))?;
    version_is_whole(manifest, source)?;
    keys_suit_the_kind(manifest)?;
    command_is_complete(manifest)?;
    claims_agree(manifest)?;
    numbers_are_in_range(manifest)
}

fn require(holds: bool, key: &'static str, cause: impl ToString) -> Result<(), Mistake> {
    match holds {
        true => Ok(()),
        false => Err((key, cause.to_string())),
    }
}

/// A processor's name must be a plain folder name on every system.
pub(crate) fn safe_name(name: &str) -> Result<(), String> {
    let allowed = |letter: char| letter.is_alphanumeric() || "-_+. ".contains(letter);
    let safe = name.len() <= 64
        && name.starts_with(char::is_alphanumeric)
        && !name.ends_with(['.', ' '])
        && name.chars().all(allowed);
    safe.then_some(()).ok_or_else(|| {
        format!(
            "{name:?} cannot name a folder of reports; start with a letter or digit, and go on \
             with at most 63 letters, digits, spaces and - _ + ."
        )
    })
}

/// YAML reads 2.10 as the number 2.1, which is another release.
fn version_is_whole(manifest: &Manifest, source: &str) -> Result<(), Mistake> {
    let cut = |Word(version): &Word| source.contains(&format!("version: {version}0"));
    let whole = !manifest.version.as_ref().is_some_and(cut);
    require(
        whole,
        "version",
        "put it in quotes, or YAML drops its last 0",
    )
}

fn keys_suit_the_kind(manifest: &Manifest) -> Result<(), Mistake> {
    use ProcessorKind::{Adapter, Converter, Saved, Validator};
    let claims = &manifest.claims;
    let runs = [Adapter, Converter, Validator];
    let keys: [(&str, bool, &[ProcessorKind]); 8] = [
        ("command", !manifest.command.is_empty(), &runs),
        ("output", manifest.output.is_some(), &[Converter, Saved]),
        ("folder", manifest.folder.is_some(), &[Saved]),
        (
            "rejects",
            manifest.rejects.is_some(),
            &[Converter, Validator],
        ),
        (
            "startup_timeout",
            manifest.startup_timeout.is_some(),
            &[Adapter],
        ),
        ("claims.checks_rules", manifest.checks_rules(), &runs),
        ("claims.names_rules", claims.names_rules, &[Adapter]),
        ("claims.builds", claims.builds.is_some(), &[Adapter]),
    ];
    keys.into_iter().try_for_each(|(key, used, kinds)| {
        let cause = format!("it does not go with `kind: {:?}`", manifest.kind).to_lowercase();
        require(!used || kinds.contains(&manifest.kind), key, cause)
    })
}

fn command_is_complete(manifest: &Manifest) -> Result<(), Mistake> {
    let (input, output) = match manifest.kind {
        ProcessorKind::Saved => return Ok(()),
        ProcessorKind::Adapter => (false, false),
        ProcessorKind::Validator => (true, false),
        ProcessorKind::Converter => (true, true),
    };
    let command = &manifest.command;
    let named = command.first().is_some_and(|program| !program.0.is_empty());
    require(
        named,
        "command",
        "expected a list of a program and its arguments",
    )?;
    for (placeholder, wanted) in [(INPUT, input), (OUTPUT, output)] {
        let present = command[1..].iter().any(|word| word.0.contains(placeholder));
        let cause = match wanted {
            true => format!("one argument must hold \"{placeholder}\""),
            false => format!("this kind of processor gets no {placeholder}"),
        };
        require(present == wanted, "command", cause)?;
    }
    let cause = "a converter must say what it writes: stl, obj or step";
    require(manifest.output.is_some() == output, "output", cause)
}

fn claims_agree(manifest: &Manifest) -> Result<(), Mistake> {
    let claims = &manifest.claims;
    let expected = format!("expected some of {:?}", of_every_part());
    require(!claims.parts.is_empty(), "claims.parts", &expected)?;
    for part in &claims.parts {
        let known = Part::numbered(*part).is_some_and(Part::is_tested);
        require(
            known,
            "claims.parts",
            format!("no cases for part {part}; {expected}"),
        )?;
    }
    let named_unchecked = claims.names_rules && !manifest.checks_rules();
    require(
        !named_unchecked,
        "claims.names_rules",
        "it needs `checks_rules: true`",
    )
}

fn numbers_are_in_range(manifest: &Manifest) -> Result<(), Mistake> {
    let hides = "; a looser one could hide faults";
    for (key, value, most, why) in [
        ("tolerance", manifest.tolerance, LOOSEST_TOLERANCE, hides),
        ("precision", manifest.precision, LOOSEST_PRECISION, hides),
        ("timeout", manifest.timeout, LONGEST_TIMEOUT, " seconds"),
        (
            "startup_timeout",
            manifest.startup_timeout,
            LONGEST_TIMEOUT,
            " seconds",
        ),
    ] {
        let within = value.is_none_or(|value| value > 0.0 && value <= most);
        require(
            within,
            key,
            format!("expected more than 0 and at most {most}{why}"),
        )?;
    }
    let rejects_zero = (manifest.rejects.iter().flatten()).any(|status| *status == 0);
    require(!rejects_zero, "rejects", "status 0 always accepts")
}
