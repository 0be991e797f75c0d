//! The application protocols that can carry a case's file.

use std::fmt;
use std::str::FromStr;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use step_ats_entities::parts::{Part, Protocol};

/// The EXPRESS schema that a file declares, and whose product data it holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "UPPERCASE")]
#[non_exhaustive]
pub enum Schema {
    /// ISO 10303-242, edition 1.
    #[default]
    #[serde(alias = "ap242")]
    Ap242,
    /// ISO 10303-214, edition 3.
    #[serde(alias = "ap214")]
    Ap214,
    /// ISO 10303-203, edition 1.
    #[serde(alias = "ap203")]
    Ap203,
}

impl Schema {
    /// Every schema.
    pub const ALL: &[Schema] = &[Self::Ap242, Self::Ap214, Self::Ap203];

    /// Whether the schema has the top-level entity of a part. It is not known to lack an unknown part.
    pub fn carries(self, part: u16) -> bool {
        let protocol = match self {
            Self::Ap242 => Protocol::Ap242,
            Self::Ap214 => Protocol::Ap214,
            Self::Ap203 => Protocol::Ap203,
        };
        Part::numbered(part).is_none_or(|part| part.facts().protocols.contains(&protocol))
    }
}

impl fmt::Display for Schema {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::Ap242 => "AP242",
            Self::Ap214 => "AP214",
            Self::Ap203 => "AP203",
        })
    }
}

impl FromStr for Schema {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let named = |schema: &&Schema| schema.to_string().eq_ignore_ascii_case(name);
        let schema = Self::ALL.iter().find(named).copied();
        schema.ok_or_else(|| format!("unknown schema `{name}`; expected AP242, AP214 or AP203"))
    }
}
