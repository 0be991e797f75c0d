//! The rules of product structure (part 44, with parts 41 and 43 for the shapes).

rules! {
    CYCLIC_ASSEMBLY = "44.cyclic-assembly":
        "No product is a component of itself, directly or through other products.";
    PLACEMENT_OUTSIDE_CONTEXT = "44.placement-outside-context":
        "The relationship that places a component joins a shape of the component to a shape of its \
         assembly. Each item of its transformation is in the context of its own representation.";
    USAGE_NOT_PLACED = "44.usage-not-placed":
        "A component that has geometry is placed in its assembly, by a \
         context_dependent_shape_representation or a mapped_item. A parts list needs no places, so \
         this is a warning. The totals that lack the component are not given.";
    RELATIONSHIP_REVERSED = "44.relationship-reversed":
        "In the relationship that places a component, rep_1 and transform_item_1 belong to the \
         component, and rep_2 and transform_item_2 to the assembly. Some exporters swap them. The \
         usage still makes the meaning clear, so this is a warning.";
    SHAPE_WITHOUT_PRODUCT = "44.shape-without-product":
        "Some product has each shape, through a shape_definition_representation. Importers start \
         from the products, so most of them do not show any other shape. This is a warning.";
}
