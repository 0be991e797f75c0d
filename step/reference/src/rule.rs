//! The catalogue of rules.

/// A rule that a finding can name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rule {
    /// The id, such as `512.WR4` or `structure.zero-direction`.
    pub id: &'static str,
    /// What the rule requires, in plain words.
    pub explanation: &'static str,
    /// Whether it only says where this checker stops. A file that breaks it may be valid.
    pub is_limit: bool,
}

/// Declares a constant for each rule, and `RULES` with all of them. `, limit` marks a limit.
macro_rules! rules {
    (@is limit) => { true };
    (@is) => { false };
    ($($name:ident = $id:literal: $explanation:expr $(, $limit:ident)?;)*) => {
        $(
            pub(crate) const $name: crate::Rule = crate::Rule {
                id: $id,
                explanation: $explanation,
                is_limit: rules!(@is $($limit)?),
            };
        )*
        pub(crate) const RULES: &[crate::Rule] = &[$($name),*];
    };
}

/// Every rule that [`check`](crate::check) can report, those of the Part 21 reader included.
pub fn rules() -> Vec<Rule> {
    let own = [
        crate::structure::rules::RULES,
        crate::occurrences::rules::RULES,
        crate::validation::rules::RULES,
        crate::wireframe::rules::RULES,
        crate::read::rules::RULES,
        crate::faceted::rules::RULES,
        crate::advanced::rules::face::RULES,
        crate::advanced::rules::elementary::RULES,
        crate::advanced::rules::shape::RULES,
        crate::solid_rules::RULES,
        crate::presentation::rules::RULES,
    ];
    crate::source::rules().chain(own.concat()).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    #[test]
    fn no_id_comes_twice() {
        let mut seen = BTreeSet::new();
        for rule in super::rules() {
            assert!(seen.insert(rule.id), "{} is declared twice", rule.id);
        }
    }
}
