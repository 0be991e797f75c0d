//! What a check is about. Results store it as text; all that decides by it uses this type.

use step_ats_reports::Check;

macro_rules! keys {
    ($($key:ident = $name:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum CheckKey { $($key,)* }

        impl CheckKey {
            const ALL: &[Self] = &[$(Self::$key),*];

            pub(crate) fn name(self) -> &'static str {
                match self { $(Self::$key => $name,)* }
            }
        }
    };
}

keys! {
    Survives = "survives",
    Accepted = "accepted",
    Rejected = "rejected",
    Errors = "errors",
    Warning = "warning",
    Output = "output",
    Mesh = "mesh",
    Solids = "solids",
    Shells = "shells",
    Faces = "faces",
    Vertices = "vertices",
    Edges = "edges",
    Curves = "curves",
    Points = "points",
    Loops = "loops",
    Volume = "volume",
    Area = "area",
    Length = "length",
    Centroid = "centroid",
    Normal = "normal",
    Bounds = "bounds",
    EachSolid = "each_solid",
    HasFaces = "has_faces",
    Styles = "styles",
    Windows = "windows",
    Tree = "tree",
    ProductNames = "product_names",
    InstanceNames = "instance_names",
    ItemName = "item_name",
}

impl CheckKey {
    /// The key of a check that the judge made, without its index.
    pub(crate) fn of(check: &Check) -> Option<Self> {
        let name = check.key.split('[').next()?;
        Self::ALL.iter().copied().find(|key| key.name() == name)
    }

    /// The name for one member of a list, such as `styles[2]`.
    pub(super) fn at(self, index: usize) -> String {
        format!("{}[{index}]", self.name())
    }

    /// Whether it lists other values, and so is wrong whenever one of those is.
    pub(crate) fn is_list(self) -> bool {
        matches!(self, Self::EachSolid | Self::HasFaces)
    }

    /// Whether a bare set of triangles or lines still shows it.
    pub(super) fn survives_tessellation(self) -> bool {
        matches!(
            self,
            Self::Volume | Self::Area | Self::Length | Self::Centroid | Self::Bounds
        )
    }

    /// Whether a writer may change it by splitting faces and curves, while it keeps the shape.
    pub(super) fn changes_by_splitting(self) -> bool {
        matches!(
            self,
            Self::Faces | Self::Vertices | Self::Edges | Self::Curves | Self::HasFaces
        )
    }
}
