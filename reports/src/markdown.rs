//! Markdown for the summary of a CI job.

use crate::comparison::Comparison;
use crate::tally::Standing;
use crate::text::{count, line};
use crate::{CaseResult, Changes, Results, Verdict, parts};

/// Failures are told in full until the text has this many bytes. GitHub refuses more than 1 MiB.
const ROOM_FOR_FAILURES: usize = 300_000;

pub(crate) fn run(results: &Results, changes: Option<&Changes>) -> String {
    let mut text = format!("## step-ats: {}\n\n", escape(&results.label()));
    text += &format!("**{}**\n\n", results.conclusion());
    text += &paragraphs(results.caveats());
    if let Some(changes) = changes {
        text += &paragraphs([changes.conclusion()]);
        for (title, list) in changes.lists() {
            text += &paragraphs(title.map(|title| format!("{title}:")));
            let items = list.iter().map(|it| format!("{}: {it}", it.id));
            text.extend(items.map(|item| format!("- {}\n", escape(&item))));
            text += "\n";
        }
        text += &paragraphs(changes.note());
    }
    let rows = results.parts().into_iter().map(|part| {
        let title = escape(&parts::title(part.id));
        vec![title, standing(part.standing), part.tally.to_string()]
    });
    text += &table(["part", "verdict", "cases"].map(String::from).into(), rows);
    text + &purposes(results) + &failures(results)
}

/// The purposes of each group, by verdict.
fn purposes(results: &Results) -> String {
    let mut rows = Vec::new();
    for group in results.groups() {
        let mut purposes = group.purposes;
        let tone = |purpose| Standing::from(purpose).tone();
        purposes.sort_by_key(|&it| (std::cmp::Reverse(it.verdict), tone(it)));
        for alike in purposes.chunk_by(|&a, &b| tone(a) == tone(b)) {
            let verdict = match tone(alike[0]) {
                "partial" => "pass, of only some cases".to_owned(),
                _ => standing(alike[0].verdict.into()),
            };
            let ids: Vec<String> = alike.iter().map(|it| escape(&it.id)).collect();
            rows.push(vec![escape(&group.title), verdict, ids.join(", ")]);
        }
    }
    let head = ["group", "verdict", "purposes and rules"].map(String::from);
    folded("Test purposes and rules", &table(head.into(), rows))
}

fn failures(results: &Results) -> String {
    let mut text = String::new();
    let mut untold = 0;
    for case in results.cases_with(Verdict::Fail) {
        if text.len() < ROOM_FOR_FAILURES {
            text += &failure(case, results);
        } else {
            untold += 1;
        }
    }
    if untold > 0 {
        text += &format!("The HTML report has {untold} more.\n\n");
    }
    match results.tally().fail {
        0 => String::new(),
        failed => folded(&count(failed, "failure"), &text),
    }
}

fn failure(case: &CaseResult, results: &Results) -> String {
    let title = escape(&format!("{} {}", case.id, case.title));
    let mut text = format!("#### {}\n", title.trim_end());
    for (label, line) in case.account(results) {
        text += &match label {
            "" => format!("<br>{}", escape(&line)),
            _ => format!("\n- **{label}:** {}", escape(&line)),
        };
    }
    text + "\n\n"
}

pub(crate) fn comparison(comparison: &Comparison<'_>) -> String {
    let mut text = format!("## {}\n\n", escape(&comparison.title()));
    text += &paragraphs(comparison.caveats());
    let escaped = |row: Vec<String>| row.iter().map(|cell| escape(cell)).collect();
    let mut overview = comparison.overview().into_iter().map(escaped);
    text += &table(overview.next().unwrap_or_default(), overview);

    let head: Vec<String> = escaped([vec![String::new()], comparison.columns()].concat());
    for (index, section) in comparison.sections().into_iter().enumerate() {
        let rows = section.rows.into_iter().map(|row| {
            let cells = row.cells.into_iter().map(standing);
            [escape(&row.id)].into_iter().chain(cells).collect()
        });
        let table = table(head.clone(), rows);
        text += &match index {
            0 => table,
            _ => folded(&section.title, &table),
        };
    }
    text
}

fn standing(standing: Standing) -> String {
    match standing.verdict {
        Some(Verdict::Fail) => format!("**{standing}**"),
        _ => standing.to_string(),
    }
}

fn paragraphs(sentences: impl IntoIterator<Item = String>) -> String {
    let paragraphs = sentences.into_iter().map(|it| escape(&it) + "\n\n");
    paragraphs.collect()
}

/// The cells must be escaped.
fn table(head: Vec<String>, rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let rule = vec!["---".to_owned(); head.len()];
    let rows = [head, rule].into_iter().chain(rows);
    let lines = rows.map(|cells| format!("| {} |\n", cells.join(" | ")));
    lines.collect::<String>() + "\n"
}

fn folded(title: &str, body: &str) -> String {
    let title = escape(title);
    format!("<details><summary>{title}</summary>\n\n{body}</details>\n\n")
}

/// Text that makes no markup, link, mention or formula. Character references, unlike backslashes,
/// work in a table's cell and inside an HTML element too.
fn escape(text: &str) -> String {
    let text = line(text);
    let mut escaped = String::with_capacity(text.len());
    for (index, character) in text.char_indices() {
        let (before, after) = (&text[..index], &text[index + character.len_utf8()..]);
        let in_word =
            before.ends_with(char::is_alphanumeric) && after.starts_with(char::is_alphanumeric);
        let is_markup = match character {
            '_' => !in_word,
            ':' => after.starts_with(|next: char| next == '/' || next.is_alphabetic()),
            '.' => before.ends_with("www"),
            '-' | '+' => before.is_empty(),
            _ => r"\`*[]<>|~&#$@".contains(character),
        };
        match character {
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            _ if is_markup => escaped.push_str(&format!("&#{};", u32::from(character))),
            _ => escaped.push(character),
        }
    }
    escaped
}
