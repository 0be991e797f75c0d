//! The keys of the three kinds of YAML file: a case, a context and a list of purposes.

use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::Expected;
use crate::file_options::FileOptions;

/// The newest version of the format.
pub(crate) const FORMAT: u32 = 1;

pub(crate) type Entries = IndexMap<String, Value>;

fn first_format() -> u32 {
    1
}

/// A test case: a model, and what a processor must make of its file.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(title = "step-ats case")]
pub(crate) struct CaseSource {
    /// The version of this format.
    #[serde(default = "first_format")]
    pub format: u32,
    /// A path that starts with the part, such as `512/purpose/one-void`.
    pub id: String,
    /// What the file holds, in one line.
    #[serde(default)]
    pub title: String,
    /// Where the case and its expected values come from.
    #[serde(default)]
    pub source: String,
    /// The id of a case whose model this one starts from.
    #[serde(default)]
    pub extends: Option<String>,
    /// Named values, for `$name` and for formulas.
    #[serde(default, rename = "let")]
    pub values: Entries,
    /// Contexts, each under the prefix that its instances get.
    #[serde(default, rename = "use")]
    pub uses: Entries,
    /// Named instances.
    #[serde(default)]
    pub model: Entries,
    /// Products, in the place of the one that has the root as its shape.
    #[serde(default, skip_serializing_if = "Entries::is_empty")]
    pub products: Entries,
    /// Uses of one product in another.
    #[serde(default, skip_serializing_if = "Entries::is_empty")]
    pub usages: Entries,
    /// Changes to named instances.
    #[serde(default)]
    pub edit: Entries,
    /// The shape representation of the product. By default, the last one.
    #[serde(default)]
    pub root: Option<String>,
    /// Instances to write although the root does not lead to them.
    #[serde(default)]
    pub keep: Vec<String>,
    /// How the model is written.
    #[serde(default)]
    pub file: FileOptions,
    /// The rule that the file breaks, or `{rule, may}` where others may be reported too.
    #[serde(default)]
    pub violates: Option<Value>,
    /// The rule that earns the file a warning.
    #[serde(default)]
    pub warns: Option<String>,
    /// The relative error of the expected values, if it is above 1e-9.
    #[serde(default)]
    pub tolerance: Option<f64>,
    /// Expected values for each test purpose. A key may list several purposes, with commas.
    #[serde(default)]
    #[schemars(with = "IndexMap<String, Expected>")]
    pub criteria: Entries,
    /// Expected values that belong to no purpose.
    #[serde(default)]
    #[schemars(with = "Option<Expected>")]
    pub expect: Option<Value>,
}

/// A piece of a model that cases share.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ContextSource {
    #[serde(default = "first_format")]
    pub format: u32,
    pub context: String,
    #[serde(default)]
    pub title: String,
    #[serde(default)]
    pub parameters: Entries,
    #[serde(default, rename = "let")]
    pub values: Entries,
    #[serde(default, rename = "use")]
    pub uses: Entries,
    #[serde(default)]
    pub model: Entries,
    #[serde(default, skip_serializing_if = "Entries::is_empty")]
    pub products: Entries,
    #[serde(default, skip_serializing_if = "Entries::is_empty")]
    pub usages: Entries,
    #[serde(default)]
    pub edit: Entries,
    #[serde(default)]
    pub keep: Vec<String>,
}

/// Test purposes from one source, each with what the processor must do.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct PurposesSource {
    #[serde(default = "first_format")]
    pub format: u32,
    pub source: String,
    pub purposes: IndexMap<String, String>,
}

/// The JSON Schema of a case file.
pub fn json_schema() -> Value {
    let mut schema = schemars::schema_for!(CaseSource).to_value();
    if let Some(definitions) = schema.get_mut("$defs") {
        allow_formulas(definitions);
    }
    schema
}

/// Lets a formula or a named value stand wherever a number or a list is expected.
fn allow_formulas(schema: &mut Value) {
    match schema {
        Value::Object(entries) => entries.values_mut().for_each(allow_formulas),
        Value::Array(items) => items.iter_mut().for_each(allow_formulas),
        _ => {}
    }
    let is_plain = |name: &Value| matches!(name.as_str(), Some("number" | "integer" | "array"));
    let applies = match schema.get("type") {
        Some(Value::Array(names)) => names.iter().any(is_plain),
        name => name.is_some_and(is_plain),
    };
    if applies {
        let formula = serde_json::json!({"type": "string", "pattern": "^[=$]"});
        *schema = serde_json::json!({"anyOf": [schema.take(), formula]});
    }
}
