//! Keeps a baseline's comments when it is written again. YAML libraries drop them.

use std::collections::HashMap;

/// The key of the section that only `--bless` writes. It comes last.
const RECORD: &str = "blessed";

/// Where a comment belongs: to a case of a processor, to a processor, to the record of what was
/// blessed, or to the whole file.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Anchor<'a> {
    processor: Option<&'a str>,
    case: Option<&'a str>,
    is_record: bool,
}

impl Anchor<'_> {
    /// Follows a line into or out of the record, all of which is one place.
    fn follow_section(&mut self, line: &str) {
        if let Some(section) = key_at(line, 0) {
            let is_record = section == RECORD;
            if is_record || self.is_record {
                *self = Self {
                    is_record,
                    ..Self::default()
                };
            }
        }
    }
}

/// Puts each comment of `old` above its entry in `new`. It goes when its entry does.
///
/// `new` is freshly written YAML, indented by two spaces. `parse` tells what a text means.
pub(super) fn carry_over<T: PartialEq>(
    old: &str,
    new: &str,
    parse: impl Fn(&str) -> Option<T>,
) -> String {
    let processors: Vec<&str> = new.lines().filter_map(|line| key_at(line, 2)).collect();
    let mut comments = gather(old, &processors, parse);
    let mut text = String::new();
    let mut anchor = Anchor::default();
    for line in new.lines() {
        anchor.follow_section(line);
        match (key_at(line, 2), key_at(line, 4)) {
            _ if anchor.is_record => {}
            (Some(processor), _) => (anchor.processor, anchor.case) = (Some(processor), None),
            (_, Some(case)) => anchor.case = Some(case),
            _ => {}
        }
        let indent = &line[..line.len() - line.trim_start().len()];
        for comment in comments.remove(&anchor).unwrap_or_default() {
            text += &format!("{indent}{comment}\n");
        }
        text += &format!("{line}\n");
    }
    text
}

fn gather<'a, T: PartialEq>(
    text: &'a str,
    processors: &[&str],
    parse: impl Fn(&str) -> Option<T>,
) -> HashMap<Anchor<'a>, Vec<&'a str>> {
    let meaning = parse(text);
    let mut comments: HashMap<_, Vec<_>> = HashMap::new();
    let (mut anchor, mut waiting) = (Anchor::default(), Vec::new());
    let mut offset = 0;
    for whole_line in text.split_inclusive('\n') {
        let line = whole_line.trim_end();
        // A `#` starts a comment if the file means the same without the rest of the line.
        let without = |start| [&text[..offset + start], &text[offset + line.len()..]].concat();
        let mut marks = line.match_indices('#').map(|(start, _)| start);
        let start = marks.find(|&start| parse(&without(start)) == meaning);
        let (content, comment) = line.split_at(start.unwrap_or(line.len()));
        offset += whole_line.len();

        waiting.extend(start.map(|_| comment));
        anchor.follow_section(content);
        match key(content) {
            _ if anchor.is_record => {}
            Some(key) if processors.contains(&key) => {
                (anchor.processor, anchor.case) = (Some(key), None);
            }
            Some(key) if key.contains('/') && !key.contains(' ') => anchor.case = Some(key),
            _ => {}
        }
        if !content.trim().is_empty() {
            comments.entry(anchor).or_default().append(&mut waiting);
        }
    }
    let at_the_top = comments.entry(Anchor::default()).or_default();
    at_the_top.append(&mut waiting);
    comments
}

/// The key of a line that has just this indent.
fn key_at(line: &str, indent: usize) -> Option<&str> {
    key(line).filter(|_| line.len() - line.trim_start().len() == indent)
}

fn key(line: &str) -> Option<&str> {
    let (key, _) = line.split_once(':')?;
    Some(key.trim().trim_matches(['"', '\'']))
}
