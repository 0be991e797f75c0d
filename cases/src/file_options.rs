//! The `file` key of a case: how its model is written, which changes nothing in the model.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use step_ats_entities::draft::{Draft, placeholders};

use crate::error::unknown;

/// How the model is written.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(rename = "Form")]
pub(crate) struct FileOptions {
    /// The first instance id. The default is 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    first_id: Option<u64>,
    /// The step from one id to the next. The default is 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    id_step: Option<std::num::NonZeroU64>,
    /// A seed, with which the ids are dealt out and the instances put in another order.
    #[serde(skip_serializing_if = "Option::is_none")]
    shuffle: Option<u64>,
    /// Whether entities go by their short names.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    short_names: bool,
    /// Changes to the text, in order.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    replace: Vec<Replacement>,
    /// Text that the file holds once changed. The file is cut off after it.
    #[serde(skip_serializing_if = "Option::is_none")]
    end_after: Option<String>,
    /// Whether all letters are put in lower case.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    lower_case: bool,
    /// The most characters on a line. Longer lines are broken there, even inside a token.
    #[serde(skip_serializing_if = "Option::is_none")]
    wrap: Option<std::num::NonZeroUsize>,
    /// What ends each line. The default is a line feed.
    #[serde(skip_serializing_if = "Option::is_none")]
    line_end: Option<String>,
    /// The encoding, such as `utf-16le`, `windows-1251` or `shift_jis`. The default is UTF-8.
    #[serde(skip_serializing_if = "Option::is_none")]
    encoding: Option<String>,
}

/// Stands for the name in FILE_SCHEMA, which depends on the processor.
const SCHEMA: &str = "{file/schema}";
/// The most bytes that a replacement may make a file grow to.
const LONGEST: usize = 1 << 26;

/// A change to the text. In both texts, `{name}` stands for an instance's `#id`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Replacement {
    /// Text that the file must hold.
    find: String,
    /// What takes its place.
    with: String,
    /// Whether every match is replaced, and not only the first.
    #[serde(default)]
    all: bool,
    /// How many times `with` is written. The default is once.
    #[serde(skip_serializing_if = "Option::is_none")]
    times: Option<usize>,
}

impl FileOptions {
    /// The bytes of the file. `frame` puts the header and the end around the instances.
    pub(crate) fn write(
        &self,
        draft: &Draft,
        schema: &str,
        frame: impl Fn(String) -> String,
    ) -> Result<Vec<u8>, String> {
        let mut ids = self
            .ids(draft.iter().len())
            .ok_or("the ids do not fit in 64 bits")?;
        self.shuffle(&mut ids, 1);
        let mut lines = draft.lines(&ids, self.short_names);
        self.shuffle(&mut lines, 2);
        let mut text = frame(lines.join("\n"));
        let filled = |text: &str| with_ids(&text.replace(SCHEMA, schema), draft, &ids);
        for change in &self.replace {
            let (find, with) = (filled(&change.find)?, filled(&change.with)?);
            end_of(&find, &text)?;
            let matches = if change.all {
                text.matches(&find).count()
            } else {
                1
            };
            let times = change.times.unwrap_or(1);
            if with.len().saturating_mul(times).saturating_mul(matches) > LONGEST {
                return Err(format!(
                    "the file would have more than {} MiB",
                    LONGEST >> 20
                ));
            }
            text = text.replacen(&find, &with.repeat(times), matches);
        }
        if let Some(last) = &self.end_after {
            text.truncate(end_of(&filled(last)?, &text)?);
        }
        encode(self.lay_out(text), self.encoding.as_deref())
    }

    fn lay_out(&self, mut text: String) -> String {
        if self.lower_case {
            text.make_ascii_lowercase();
        }
        if let Some(width) = self.wrap {
            let wrapped = |line: &str| {
                let characters: Vec<char> = line.chars().collect();
                Vec::from_iter(characters.chunks(width.get()).map(String::from_iter)).join("\n")
            };
            text = Vec::from_iter(text.split('\n').map(wrapped)).join("\n");
        }
        match &self.line_end {
            Some(line_end) => text.replace('\n', line_end),
            None => text,
        }
    }

    fn ids(&self, count: usize) -> Option<Vec<u64>> {
        let (first, step) = (
            self.first_id.unwrap_or(1),
            self.id_step.map_or(1, u64::from),
        );
        (0..count as u64)
            .map(|index| index.checked_mul(step)?.checked_add(first))
            .collect()
    }

    /// A Fisher-Yates shuffle on SplitMix64, written out so that a seed means the same forever.
    fn shuffle<T>(&self, items: &mut [T], stream: u64) {
        let Some(seed) = self.shuffle else { return };
        let mut state = seed.wrapping_mul(4).wrapping_add(stream);
        for last in (1..items.len()).rev() {
            state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
            let mixed = (state ^ (state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
            let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
            items.swap(last, ((mixed ^ (mixed >> 31)) % (last as u64 + 1)) as usize);
        }
    }
}

fn end_of(find: &str, text: &str) -> Result<usize, String> {
    let start = text.find(find).filter(|_| !find.is_empty());
    start
        .map(|start| start + find.len())
        .ok_or_else(|| format!("the file does not hold the text {find:?}"))
}

fn encode(text: String, label: Option<&str>) -> Result<Vec<u8>, String> {
    let Some(label) = label else {
        return Ok(text.into_bytes());
    };
    let encoding = Encoding::for_label_no_replacement(label.as_bytes());
    let encoding = encoding.ok_or_else(|| format!("{label:?} is no known encoding"))?;
    if encoding == UTF_16LE || encoding == UTF_16BE {
        let order = if encoding == UTF_16LE {
            u16::to_le_bytes
        } else {
            u16::to_be_bytes
        };
        return Ok(text.encode_utf16().flat_map(order).collect());
    }
    match encoding.encode(&text) {
        (bytes, _, false) => Ok(bytes.into_owned()),
        _ => Err(format!("the file has a character that {label} lacks")),
    }
}

fn with_ids(text: &str, draft: &Draft, ids: &[u64]) -> Result<String, String> {
    let mut stray = None;
    let text = placeholders::replace(text, |name| match draft.position(name) {
        Some(position) => format!("#{}", ids[position]),
        None => stray.insert(name).to_string(),
    });
    stray.map_or(Ok(text), |name| {
        Err(unknown(
            "instance",
            name,
            draft.iter().map(|(name, _)| name),
        ))
    })
}
