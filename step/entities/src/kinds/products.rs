//! Products, assemblies, their properties and the documents that they refer to (parts 41 and 44).

entities! {
    from super::windows::END;

    APPLICATION_CONTEXT "APPCNT" { APPLICATION: "label" };
    APPLICATION_CONTEXT_ELEMENT "APCNEL" { NAME: "label", FRAME_OF_REFERENCE: "application_context" };
    PRODUCT_CONTEXT "PRDCNT": APPLICATION_CONTEXT_ELEMENT { DISCIPLINE_TYPE: "label" };
    MECHANICAL_CONTEXT "MCHCNT": PRODUCT_CONTEXT {};
    PRODUCT_DEFINITION_CONTEXT "PRDFCN": APPLICATION_CONTEXT_ELEMENT { LIFE_CYCLE_STAGE: "label" };
    DESIGN_CONTEXT "DSGCNT": PRODUCT_DEFINITION_CONTEXT {};
    PRODUCT "PRDCT" {
        ID: "identifier",
        NAME: "label",
        DESCRIPTION: "optional text",
        FRAME_OF_REFERENCE: "set 1.. product_context",
    };
    PRODUCT_DEFINITION_FORMATION "PRDFFR" {
        ID: "identifier",
        DESCRIPTION: "optional text",
        OF_PRODUCT: "product",
    };
    PRODUCT_DEFINITION_FORMATION_WITH_SPECIFIED_SOURCE "PDFWSS": PRODUCT_DEFINITION_FORMATION {
        MAKE_OR_BUY: "source",
    };
    PRODUCT_DEFINITION "PRDDFN" {
        ID: "identifier",
        DESCRIPTION: "optional text",
        FORMATION: "product_definition_formation",
        FRAME_OF_REFERENCE: "product_definition_context",
    };
    PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS "PDWAD": PRODUCT_DEFINITION {
        DOCUMENTATION_IDS: "set 1.. document",
    };
    PRODUCT_DEFINITION_RELATIONSHIP "PRDFRL" {
        ID: "identifier",
        NAME: "label",
        DESCRIPTION: "optional text",
        RELATING_PRODUCT_DEFINITION: "product_definition_or_reference",
        RELATED_PRODUCT_DEFINITION: "product_definition_or_reference",
    };
    PRODUCT_DEFINITION_USAGE "PRDFUS": PRODUCT_DEFINITION_RELATIONSHIP {};
    ASSEMBLY_COMPONENT_USAGE "ASCMUS": PRODUCT_DEFINITION_USAGE {
        REFERENCE_DESIGNATOR: "optional identifier",
    };
    NEXT_ASSEMBLY_USAGE_OCCURRENCE "NAUO": ASSEMBLY_COMPONENT_USAGE {};
    QUANTIFIED_ASSEMBLY_COMPONENT_USAGE "QACU": ASSEMBLY_COMPONENT_USAGE {
        QUANTITY: "measure_with_unit",
    };
    PROPERTY_DEFINITION "PRPDFN" {
        NAME: "label",
        DESCRIPTION: "optional text",
        DEFINITION: "characterized_definition",
    };
    PRODUCT_DEFINITION_SHAPE "PRDFSH": PROPERTY_DEFINITION {};
    PROPERTY_DEFINITION_REPRESENTATION "PRDFRP" {
        DEFINITION: "represented_definition",
        USED_REPRESENTATION: "representation",
    };
    SHAPE_DEFINITION_REPRESENTATION "SHDFRP": PROPERTY_DEFINITION_REPRESENTATION {};
    CONTEXT_DEPENDENT_SHAPE_REPRESENTATION "CDSR" {
        REPRESENTATION_RELATION: "shape_representation_relationship",
        REPRESENTED_PRODUCT_RELATION: "product_definition_shape",
    };
    SHAPE_ASPECT "SHPASP" {
        NAME: "label",
        DESCRIPTION: "optional text",
        OF_SHAPE: "product_definition_shape",
        PRODUCT_DEFINITIONAL: "logical",
    };
    ITEM_IDENTIFIED_REPRESENTATION_USAGE "IIRU" {
        NAME: "label",
        DESCRIPTION: "optional text",
        DEFINITION: "item_identified_representation_usage_definition",
        USED_REPRESENTATION: "representation",
        IDENTIFIED_ITEM: "item_identified_representation_usage_select",
    };
    GEOMETRIC_ITEM_SPECIFIC_USAGE: ITEM_IDENTIFIED_REPRESENTATION_USAGE {};
    CHARACTERIZED_OBJECT "CHROBJ" { NAME: "label", DESCRIPTION: "optional text" };
    DOCUMENT_TYPE "DCMTYP" { PRODUCT_DATA_TYPE: "label" };
    DOCUMENT "DCMNT" {
        ID: "identifier",
        NAME: "label",
        DESCRIPTION: "optional text",
        KIND: "document_type",
    };
    DOCUMENT_FILE "DCMFL": DOCUMENT + CHARACTERIZED_OBJECT {};
    DOCUMENT_REFERENCE "DCMRFR" { ASSIGNED_DOCUMENT: "document", SOURCE: "label" };
    APPLIED_DOCUMENT_REFERENCE "APDCRF": DOCUMENT_REFERENCE {
        ITEMS: "set 1.. document_reference_item",
    };
}
