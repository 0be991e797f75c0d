//! Describes a case to a person who tests a system by hand.

use std::collections::HashSet;
use std::fmt::Write;

use serde_json::Value;
use step_ats_cases::{Case, Validity};
use step_ats_observation::Product;
use step_ats_reports::printable;

use crate::judge::number;

pub(crate) fn of(case: &Case) -> String {
    let (title, source) = (printable(case.title()), printable(case.source()));
    let mut text = format!("{}\n\n{title}\nSource: {source}\n\n", case.id());
    let _ = match case.validity() {
        Validity::Violates { rule, .. } => writeln!(
            text,
            "The file breaks {}. A system that checks rules must reject it. No system may crash or hang on it.",
            printable(rule)
        ),
        Validity::Warns { rule, .. } => writeln!(
            text,
            "The file is irregular ({}). A system may accept or reject it, but may not crash or hang on it.",
            printable(rule)
        ),
        _ => writeln!(
            text,
            "The file is valid, and must be accepted. Lengths are in millimetres."
        ),
    };
    for group in case.criteria().chunk_by(|a, b| a.expected == b.expected) {
        let purposes: Vec<&str> = group
            .iter()
            .map(|one| one.purpose.as_deref().unwrap_or("Expected"))
            .collect();
        let _ = writeln!(text, "\n{}", printable(&purposes.join(", ")));
        if group[0].expected.item_name.is_some() {
            text.push_str("  Only for a system that keeps a solid's plain name:\n");
        }
        let values = serde_json::to_value(&group[0].expected).unwrap_or_default();
        for (key, value) in values.as_object().into_iter().flatten() {
            if let ("products", Some(products)) = (key.as_str(), &group[0].expected.products) {
                let _ = write!(
                    text,
                    "  products, each use as `instance: product`:\n{}",
                    tree(products)
                );
                continue;
            }
            let _ = match value
                .as_array()
                .filter(|members| members.iter().any(Value::is_object))
            {
                Some(members) => {
                    let lines: String = members
                        .iter()
                        .map(|member| format!("\n    - {}", words(member)))
                        .collect();
                    writeln!(text, "  {key}:{lines}")
                }
                None => writeln!(text, "  {key}: {}", words(value)),
            };
        }
    }
    text
}

/// One line for each root and each use. A sub-assembly's components are listed at its first use.
fn tree(products: &[Product]) -> String {
    let children = products.iter().flat_map(|product| &product.children);
    let used: HashSet<usize> = children.map(|child| child.product).collect();
    let roots = (0..products.len()).filter(|position| !used.contains(position));
    let mut pending: Vec<_> = roots.rev().map(|root| (0, None, root)).collect();
    let (mut text, mut shown) = (String::new(), HashSet::new());
    while let Some((depth, instance, position)) = pending.pop() {
        let product = &products[position];
        text.push_str(&"  ".repeat(depth + 2));
        text.extend(instance.map(|name| format!("{}: ", printable(name))));
        text.push_str(&printable(product.name.as_deref().unwrap_or("(any name)")));
        if shown.insert(position) {
            let children = product.children.iter().rev();
            pending.extend(children.map(|child| (depth + 1, child.name.as_deref(), child.product)));
        } else if !product.children.is_empty() {
            text.push_str(", with the same components as above");
        }
        text.push('\n');
    }
    text
}

fn words(value: &Value) -> String {
    match value {
        Value::Number(value) => number(value.as_f64().unwrap_or_default()),
        Value::String(text) => printable(text).into_owned(),
        Value::Array(members) => format!(
            "({})",
            members.iter().map(words).collect::<Vec<_>>().join(", ")
        ),
        Value::Object(entries) => {
            let entries = entries
                .iter()
                .map(|(key, value)| format!("{key} {}", words(value)));
            format!("{{{}}}", entries.collect::<Vec<_>>().join(", "))
        }
        other => other.to_string(),
    }
}
