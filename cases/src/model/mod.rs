//! Builds the model of a case from its `use`, `model`, `products`, `usages` and `edit` keys.

mod edit;
mod facet;
mod finish;
mod instance;
mod product;
mod units;
mod usage;
mod value;

use std::collections::HashMap;

use step_ats_entities::draft::Draft;

use crate::error::{Error, Place, unknown};
use crate::library::{Library, Located};
use crate::node::{Node, Scope};
use crate::source::{CaseSource, Entries};

pub(crate) use finish::Model;

/// How deep `use` and `extends` may nest. A cycle ends here too.
const MAX_DEPTH: usize = 24;
const MAX_INSTANCES: usize = 1_000_000;

/// The model of a case, and the values that its criteria may name.
pub(crate) fn build(
    case: &Located<CaseSource>,
    library: &Library,
) -> Result<(Model, Scope), Error> {
    let mut builder = ModelBuilder {
        library,
        draft: Draft::default(),
        defined: HashMap::new(),
        named: Vec::new(),
        unplaced: Default::default(),
        products: Default::default(),
        usages: Vec::new(),
        root: None,
        keep: Vec::new(),
        uses: 0,
    };
    let mut scope = builder.case(case, 0)?;
    if !builder.products.is_empty() {
        let tree = || Node::literal(&builder.tree());
        scope
            .values
            .entry("products".to_owned())
            .or_insert_with(tree);
    }
    Ok((builder.finish(&case.place)?, scope))
}

struct ModelBuilder<'a> {
    library: &'a Library,
    draft: Draft,
    /// Where each instance was defined.
    defined: HashMap<String, Place>,
    /// Each mention of an instance, to be checked when all are defined.
    named: Vec<(String, Place)>,
    /// The placements of the facets whose planes are still to be worked out from their points.
    unplaced: indexmap::IndexMap<String, facet::UnplacedFacet>,
    products: indexmap::IndexMap<String, product::ProductEntry>,
    usages: Vec<usage::UsageEntry>,
    root: Option<String>,
    keep: Vec<String>,
    /// How many uses of contexts there were.
    uses: usize,
}

impl ModelBuilder<'_> {
    fn case(&mut self, case: &Located<CaseSource>, depth: usize) -> Result<Scope, Error> {
        let Located { source, place } = case;
        let mut scope = match &source.extends {
            Some(id) => {
                let place = place.at("extends");
                self.descend(depth, &place)?;
                self.case(&*self.library.case(id, &place)?, depth + 1)?
            }
            None => Scope::default(),
        };
        scope.define(&source.values, &place.at("let"))?;
        self.add(&source.uses, &source.model, &scope, place, depth)?;
        self.add_products(&source.products, &source.usages, &scope, place)?;
        self.add_kept(&source.keep, &scope, place);
        self.choose_root(source.root.as_ref(), place)?;
        let unused = self.unreached(source.model.keys());
        self.edit(&source.edit, &scope, place)?;
        if let Some(name) = self.unreached(unused).first() {
            self.check_names()?;
            let cause =
                "the root does not lead to this instance; refer to it, or list it under `keep`";
            return Err(place.at("model").at(name).error(cause));
        }
        Ok(scope)
    }

    fn add(
        &mut self,
        uses: &Entries,
        model: &Entries,
        scope: &Scope,
        file: &Place,
        depth: usize,
    ) -> Result<(), Error> {
        for (name, value) in uses {
            let place = file.at("use").at(name);
            let prefix = format!("{}{name}.", scope.prefix);
            self.use_context(&scope.bind(value, &place)?, &prefix, &place, depth)?;
        }
        for (name, value) in model {
            let place = file.at("model").at(name);
            let node = scope.bind(value, &place)?;
            self.define(&format!("{}{name}", scope.prefix), &node, &place)?;
        }
        Ok(())
    }

    fn add_products(
        &mut self,
        products: &Entries,
        usages: &Entries,
        scope: &Scope,
        file: &Place,
    ) -> Result<(), Error> {
        let key = |name| format!("{}{name}", scope.prefix);
        for (name, value) in products {
            let place = file.at("products").at(name);
            self.define_product(&key(name), &scope.bind(value, &place)?, &place)?;
        }
        for (name, value) in usages {
            let place = file.at("usages").at(name);
            self.define_usage(&key(name), &scope.bind(value, &place)?, &place)?;
        }
        if !usages.is_empty() {
            self.settle_mapping_shapes();
        }
        Ok(())
    }

    /// `name`, or `{context: name, with: {parameter: value}}`.
    fn use_context(
        &mut self,
        node: &Node,
        prefix: &str,
        place: &Place,
        depth: usize,
    ) -> Result<(), Error> {
        self.descend(depth, place)?;
        let [name, arguments] = match node {
            Node::Word(_) => [Some(node), None],
            _ => node.fields(["context", "with"], place)?,
        };
        let name: String = name.unwrap_or(&Node::Null).parse(&place.at("context"))?;
        let contexts = &self.library.contexts;
        let known = contexts.keys().map(String::as_str);
        let context = contexts.get(&name);
        let context = context.ok_or_else(|| place.error(unknown("context", &name, known)))?;
        let source = &context.source;
        let file = context.place.used_at(place);

        let with = place.at("with");
        let arguments = arguments.unwrap_or(&Node::Null).entries(&with)?;
        let parameters = &source.parameters;
        if let Some((stray, _)) = arguments
            .iter()
            .find(|(name, _)| !parameters.contains_key(name))
        {
            return Err(with.error(unknown(
                "parameter",
                stray,
                parameters.keys().map(String::as_str),
            )));
        }
        let mut scope = Scope {
            prefix: prefix.into(),
            ..Scope::default()
        };
        for (parameter, default) in parameters {
            let node = match arguments.iter().find(|(name, _)| name == parameter) {
                Some((_, argument)) => argument.clone(),
                None => scope.bind(default, &file.at("parameters").at(parameter))?,
            };
            scope.set(parameter, node, &with.at(parameter))?;
        }
        scope.define(&source.values, &file.at("let"))?;
        self.add(&source.uses, &source.model, &scope, &file, depth + 1)?;
        self.add_products(&source.products, &source.usages, &scope, &file)?;
        self.add_kept(&source.keep, &scope, &file);
        self.edit(&source.edit, &scope, &file)
    }

    fn add_kept(&mut self, names: &[String], scope: &Scope, file: &Place) {
        for name in names {
            let name = format!("{}{name}", scope.prefix);
            self.named.push((name.clone(), file.at("keep")));
            self.keep.push(name);
        }
    }

    fn descend(&mut self, depth: usize, place: &Place) -> Result<(), Error> {
        self.uses += 1;
        if depth >= MAX_DEPTH {
            Err(place.error(format!(
                "this nests deeper than {MAX_DEPTH}: does it refer to itself?"
            )))
        } else if self.defined.len() + self.uses > MAX_INSTANCES {
            Err(place.error(format!("the model has more than {MAX_INSTANCES} instances")))
        } else {
            Ok(())
        }
    }
}
