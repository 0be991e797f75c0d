//! The one source of chance. Every choice has a key, a plainest outcome and the name of the feature
//! that any other outcome adds to the model.
//!
//! A choice depends on the seed and its key alone, so changing one choice leaves the others as they
//! were. That is what lets a model shrink, or lose one feature, and otherwise stay itself.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::ops::Range;

/// The name of something that a model may have, such as `void`.
pub(crate) type Feature = &'static str;

/// Makes one kind of something.
pub(crate) type Maker<T> = fn(Choices) -> T;

/// For an outcome that is as plain as any other.
pub(crate) const PLAIN: Feature = "";

/// For sizes and positions that are not the round, default ones.
pub(crate) const IRREGULAR: Feature = "irregular";

/// How many values a real number can take in its range.
const STEPS: u32 = 1000;

/// All that decides the choices.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Script {
    pub seed: u64,
    /// The seed of the choices that change how a model is written, but not what it means.
    pub writing_seed: u64,
    pub banned: BTreeSet<Feature>,
    pub fixed: BTreeMap<u64, u32>,
}

/// A choice whose outcome was not the plainest.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Draw {
    pub key: u64,
    pub value: u32,
    pub feature: Feature,
    /// Whether each lower value is simpler, and not only zero.
    pub ordered: bool,
    /// Whether it changes only how the model is written.
    pub is_rewrite: bool,
}

/// Follows a script, and records the outcomes.
pub(crate) struct Recorder<'a> {
    script: &'a Script,
    draws: RefCell<Vec<Draw>>,
    /// How often each question was asked at each place.
    asked: RefCell<HashMap<u64, u64>>,
}

impl<'a> Recorder<'a> {
    pub(crate) fn new(script: &'a Script) -> Self {
        Self {
            script,
            draws: RefCell::default(),
            asked: RefCell::default(),
        }
    }

    pub(crate) fn choices(&self) -> Choices<'_> {
        Choices {
            recorder: self,
            place: 0,
            is_rewrite: false,
            excluded: None,
        }
    }

    pub(crate) fn into_draws(self) -> Vec<Draw> {
        self.draws.into_inner()
    }
}

/// The choices at one place in a model.
#[derive(Clone, Copy)]
pub(crate) struct Choices<'a> {
    recorder: &'a Recorder<'a>,
    place: u64,
    is_rewrite: bool,
    excluded: Option<Feature>,
}

impl Choices<'_> {
    /// The choices for a named part.
    pub(crate) fn at(self, name: &str) -> Self {
        Self {
            place: mix_text(self.place, name),
            ..self
        }
    }

    /// The choices for a numbered part.
    pub(crate) fn nth(self, index: usize) -> Self {
        Self {
            place: mix(self.place, index as u64),
            ..self
        }
    }

    /// The same choices, but never this feature.
    pub(crate) fn excluding(self, feature: Feature) -> Self {
        Self {
            excluded: Some(feature),
            ..self
        }
    }

    /// Where these choices are, for [`Self::moved_to`].
    pub(crate) fn place(self) -> u64 {
        self.place
    }

    pub(crate) fn moved_to(self, place: u64) -> Self {
        Self { place, ..self }
    }

    /// The choices that must not change what the model means.
    pub(crate) fn writing(self) -> Self {
        Self {
            is_rewrite: true,
            ..self.at("writing")
        }
    }

    /// True about half of the time, in the models that have the feature at all.
    pub(crate) fn flag(self, feature: Feature) -> bool {
        self.chance(feature, 0.6)
    }

    pub(crate) fn chance(self, feature: Feature, probability: f64) -> bool {
        self.decide(self.key(feature), feature, probability)
    }

    /// 0 to `most`.
    pub(crate) fn count(self, feature: Feature, most: usize) -> usize {
        self.number(feature, most, true)
    }

    /// An index into a list of this length.
    pub(crate) fn index(self, length: usize) -> usize {
        self.number(IRREGULAR, length.saturating_sub(1), false)
    }

    /// One of a list that is not empty, none of which is a feature of its own.
    pub(crate) fn one_of<T: Clone>(self, options: &[T]) -> T {
        options[self.index(options.len())].clone()
    }

    /// `plainest`, or a number in the range.
    pub(crate) fn real(self, plainest: f64, range: Range<f64>) -> f64 {
        match self.number(IRREGULAR, STEPS as usize, false) {
            0 => plainest,
            step => range.start + (range.end - range.start) * step as f64 / f64::from(STEPS),
        }
    }

    /// One of the options, which come in the order of their simplicity.
    pub(crate) fn pick<T: Copy>(self, options: &[(Feature, T)]) -> T {
        let key = self.key(options[options.len() - 1].0);
        let last = options.len() as u32 - 1;
        let value = self
            .outcome(key, (mix(self.seed(), key) % options.len() as u64) as u32)
            .min(last);
        options[self.record(key, value, options[value as usize].0, true) as usize].1
    }

    /// The choices for up to `most` parts. Any one can go without changing the others.
    pub(crate) fn some(self, [one, several]: [Feature; 2], most: usize) -> Vec<Self> {
        let mut present = Vec::new();
        for slot in (0..most).map(|index| self.at(several).nth(index)) {
            let feature = if present.is_empty() { one } else { several };
            if slot.decide(slot.place, feature, 0.45) {
                present.push(slot);
            }
        }
        present
    }

    /// As [`Self::some`], but never none.
    pub(crate) fn one_or_more(self, several: Feature, most: usize) -> Vec<Self> {
        let present = self.some([PLAIN, several], most);
        if present.is_empty() {
            vec![self.at(several).nth(0)]
        } else {
            present
        }
    }

    fn decide(self, key: u64, feature: Feature, probability: f64) -> bool {
        let drawn = self.has(feature) && fraction(mix(self.seed(), key)) < probability;
        self.record(key, self.outcome(key, drawn.into()).min(1), feature, false) == 1
    }

    fn number(self, feature: Feature, most: usize, ordered: bool) -> usize {
        let key = self.key(feature);
        let drawn = if self.has(feature) {
            mix(self.seed(), key) % (most as u64 + 1)
        } else {
            0
        };
        let value = self.outcome(key, drawn as u32).min(most as u32);
        self.record(key, value, feature, ordered) as usize
    }

    /// Each model leaves some features out altogether, so that sparse and dense ones both occur.
    fn has(self, feature: Feature) -> bool {
        let density = match feature {
            PLAIN => 1.0,
            IRREGULAR => 0.9,
            _ => 0.35 + 0.6 * fraction(mix(self.seed(), 0)),
        };
        fraction(mix_text(self.seed(), feature)) < density
    }

    fn seed(self) -> u64 {
        let script = self.recorder.script;
        if self.is_rewrite {
            script.writing_seed
        } else {
            script.seed
        }
    }

    fn key(self, question: &str) -> u64 {
        let question = mix_text(self.place, question);
        let mut asked = self.recorder.asked.borrow_mut();
        let times = asked.entry(question).or_default();
        *times += 1;
        mix(question, *times)
    }

    fn outcome(self, key: u64, drawn: u32) -> u32 {
        self.recorder
            .script
            .fixed
            .get(&key)
            .copied()
            .unwrap_or(drawn)
    }

    fn record(self, key: u64, value: u32, feature: Feature, ordered: bool) -> u32 {
        if value == 0
            || self.excluded == Some(feature)
            || self.recorder.script.banned.contains(feature)
        {
            return 0;
        }
        self.recorder.draws.borrow_mut().push(Draw {
            key,
            value,
            feature,
            ordered,
            is_rewrite: self.is_rewrite,
        });
        value
    }
}

/// Two rounds of SplitMix64's finaliser.
pub(crate) fn mix(state: u64, word: u64) -> u64 {
    let round = |value: u64| {
        let value = value.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let value = (value ^ (value >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let value = (value ^ (value >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        value ^ (value >> 31)
    };
    round(round(state) ^ word)
}

fn mix_text(state: u64, text: &str) -> u64 {
    let fnv = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    mix(state, text.bytes().fold(0xcbf2_9ce4_8422_2325, fnv))
}

fn fraction(bits: u64) -> f64 {
    (bits >> 11) as f64 / (1u64 << 53) as f64
}
