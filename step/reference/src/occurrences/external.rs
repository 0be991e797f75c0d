//! Finds the products whose shape is in another file. That file is never opened.

use rustc_hash::{FxHashMap, FxHashSet};
use step_ats_entities::kinds::*;
use step_ats_entities::{Entity, Model};

use super::product_data::ProductData;
use super::{Graph, Role};
use crate::findings::{Cause, Findings};

const EXTENSIONS: [&str; 4] = ["stp", "step", "p21", "stpz"];

/// A product is external if it refers to a file, is meant to have a shape, and has none here.
pub(super) fn mark<'m>(
    graph: &mut Graph<'m>,
    model: &'m Model<'m>,
    data: &ProductData<'m>,
    findings: &mut Findings,
) {
    let files = files(model);
    if files.is_empty() {
        return;
    }
    let components: FxHashSet<_> = data.usages.iter().map(|usage| usage.child).collect();
    for node in graph.nodes.iter_mut().filter(|node| node.is_product()) {
        let shapes = data.shapes_of(node.entity);
        let mut holders = std::iter::once(&node.entity).chain(shapes);
        if let Some(name) = holders.find_map(|holder| files.get(holder))
            && node.bodies.is_empty()
            && node.edges.is_empty()
            && (components.contains(&node.entity) || !shapes.is_empty())
        {
            let reason = format!("the external reference to '{name}' was not followed");
            findings.omit(Cause::OtherFile, node.entity, reason);
            node.is_whole = false;
            node.role = Role::Product {
                external: Some(name.clone()),
            };
        }
    }
    graph.sum_up();
}

/// The name of the first file that each product or representation is linked to.
fn files<'m>(model: &'m Model<'m>) -> FxHashMap<Entity<'m>, String> {
    let mut files = FxHashMap::default();
    let named = |document| Some((document, file_name(document)?));
    let names: FxHashMap<_, _> = model.instances_of(DOCUMENT).filter_map(named).collect();
    if names.is_empty() {
        return files;
    }
    for link in model.entities() {
        let (documents, holders) = if link.is(PRODUCT_DEFINITION) {
            (references(link), vec![link])
        } else if link.is(DOCUMENT_REFERENCE) {
            (references(link), references(link))
        } else if let Some(property) = link.entity(PROPERTY_DEFINITION_REPRESENTATION::DEFINITION) {
            let document = property.entity(PROPERTY_DEFINITION::DEFINITION);
            (Vec::from_iter(document), references(link))
        } else {
            continue;
        };
        if let Some(name) = documents.iter().find_map(|it| names.get(it)) {
            for holder in holders {
                files.entry(holder).or_insert_with(|| name.clone());
            }
        }
    }
    files
}

/// AP203 has no document_file, so there a plain document names the file in one of its texts.
fn file_name(document: Entity<'_>) -> Option<String> {
    const LONGEST: usize = 256;
    let texts = [DOCUMENT::ID, DOCUMENT::NAME, DOCUMENT::DESCRIPTION];
    let mut texts = texts.into_iter().filter_map(|text| document.string(text));
    let named = texts.find(|text| {
        let extension = text.rsplit_once('.').map_or("", |(_, extension)| extension);
        EXTENSIONS
            .iter()
            .any(|it| it.eq_ignore_ascii_case(extension))
    });
    let any = || document.string(DOCUMENT::ID).unwrap_or_default();
    let name = named.or_else(|| document.is(DOCUMENT_FILE).then(any))?;
    Some(name.chars().take(LONGEST).collect())
}

fn references(entity: Entity<'_>) -> Vec<Entity<'_>> {
    let mut all = Vec::new();
    entity.for_each_reference(|used| all.push(used));
    all
}
