//! The named types that the attributes use: a name, then what it stands for.

/// An indented line continues the one before it.
pub(crate) const NAMED: &str = "\
absorbed_dose_measure = real
acceleration_measure = real
amount_of_substance_measure = real
area_measure = real
capacitance_measure = real
celsius_temperature_measure = real
conductance_measure = real
context_dependent_measure = real
count_measure = number
descriptive_measure = string
dimension_count = integer > 0
dose_equivalent_measure = real
electric_charge_measure = real
electric_current_measure = real
electric_potential_measure = real
energy_measure = real
force_measure = real
frequency_measure = real
identifier = string
illuminance_measure = real
inductance_measure = real
label = string
length_measure = real
luminous_flux_measure = real
luminous_intensity_measure = real
magnetic_flux_density_measure = real
magnetic_flux_measure = real
mass_measure = real
message = string
non_negative_length_measure = length_measure >= 0
numeric_measure = number
parameter_value = real
plane_angle_measure = real
positive_length_measure = non_negative_length_measure > 0
positive_plane_angle_measure = plane_angle_measure > 0
positive_ratio_measure = ratio_measure > 0
power_measure = real
pressure_measure = real
radioactivity_measure = real
ratio_measure = real
resistance_measure = real
solid_angle_measure = real
text = string
thermodynamic_temperature_measure = real
time_measure = real
u_direction_count = integer > 1
v_direction_count = integer > 1
velocity_measure = real
volume_measure = real
b_spline_curve_form = enumeration polyline_form circular_arc elliptic_arc parabolic_arc
    hyperbolic_arc unspecified
b_spline_surface_form = enumeration plane_surf cylindrical_surf conical_surf spherical_surf
    toroidal_surf surf_of_revolution ruled_surf generalised_cone quadric_surf
    surf_of_linear_extrusion unspecified
central_or_parallel = enumeration central parallel
knot_type = enumeration uniform_knots quasi_uniform_knots piecewise_bezier_knots unspecified
marker_type = enumeration dot x plus asterisk ring square triangle
null_style = enumeration null
preferred_surface_curve_representation = enumeration curve_3d pcurve_s1 pcurve_s2
shading_curve_method = enumeration constant_colour linear_colour
shading_surface_method = enumeration constant_shading colour_shading dot_shading normal_shading
si_prefix = enumeration exa peta tera giga mega kilo hecto deca deci centi milli micro nano pico
    femto atto
si_unit_name = enumeration metre gram second ampere kelvin mole candela radian steradian hertz
    newton pascal joule watt coulomb volt farad ohm siemens weber tesla henry degree_celsius lumen
    lux becquerel gray sievert
source = enumeration made bought not_known
surface_side = enumeration positive negative both
transition_code = enumeration discontinuous continuous cont_same_gradient
    cont_same_gradient_same_curvature
trimming_preference = enumeration cartesian parameter unspecified
area_or_view = select presentation_area presentation_view
axis2_placement = select axis2_placement_2d axis2_placement_3d
camera_model_d3_multi_clipping_interection_select = select camera_model_d3_multi_clipping_union
    plane
character_style_select = select character_glyph_style_stroke character_glyph_style_outline
    text_style_for_defined_font
characterized_definition = select characterized_object characterized_product_definition
    shape_definition
characterized_product_definition = select product_definition product_definition_relationship
curve_font_or_scaled_curve_font_select = select curve_style_font_select
    curve_style_font_and_scaling
curve_or_render = select curve_style curve_style_rendering
curve_style_font_select = select curve_style_font pre_defined_curve_font
    externally_defined_curve_font
direction_count_select = select u_direction_count v_direction_count
document_reference_item = select product product_definition product_definition_formation
    product_definition_relationship property_definition representation representation_item
    shape_aspect
fill_style_select = select fill_area_style_colour externally_defined_tile_style
    fill_area_style_tiles externally_defined_hatch_style fill_area_style_hatching
geometric_set_select = select curve point surface
invisibility_context = select draughting_model presentation_representation presentation_set
invisible_item = select draughting_callout presentation_layer_assignment representation
    styled_item
item_identified_representation_usage_definition = select product_definition_relationship
    property_definition shape_aspect shape_aspect_relationship
item_identified_representation_usage_select = select representation_item list_representation_item
    set_representation_item
layered_item = select presentation_representation representation_item
marker_select = select marker_type pre_defined_marker
measure_value = select absorbed_dose_measure dose_equivalent_measure radioactivity_measure
    acceleration_measure amount_of_substance_measure area_measure celsius_temperature_measure
    context_dependent_measure count_measure descriptive_measure capacitance_measure
    electric_charge_measure conductance_measure electric_current_measure
    electric_potential_measure energy_measure magnetic_flux_density_measure force_measure
    frequency_measure illuminance_measure inductance_measure length_measure luminous_flux_measure
    luminous_intensity_measure magnetic_flux_measure mass_measure numeric_measure
    non_negative_length_measure parameter_value plane_angle_measure positive_length_measure
    positive_plane_angle_measure positive_ratio_measure power_measure pressure_measure
    ratio_measure resistance_measure solid_angle_measure thermodynamic_temperature_measure
    time_measure velocity_measure volume_measure
pcurve_or_surface = select pcurve surface
presentation_size_assignment_select = select presentation_view presentation_area area_in_set
presentation_style_select = select point_style curve_style surface_style_usage symbol_style
    fill_area_style text_style externally_defined_style null_style
product_definition_or_reference = select product_definition generic_product_definition_reference
rendering_properties_select = select surface_style_reflectance_ambient surface_style_transparent
represented_definition = select general_property property_definition
    property_definition_relationship shape_aspect shape_aspect_relationship
shape_definition = select product_definition_shape shape_aspect shape_aspect_relationship
shell = select vertex_shell wire_shell open_shell closed_shell
size_select = select positive_length_measure measure_with_unit descriptive_measure
source_item = select identifier message
style_context_select = select group presentation_layer_assignment presentation_set representation
    representation_item representation_relationship
styled_item_target = select geometric_representation_item mapped_item representation
    topological_representation_item
surface_side_style_select = select surface_side_style pre_defined_surface_side_style
surface_style_element_select = select surface_style_fill_area surface_style_boundary
    surface_style_silhouette surface_style_segmentation_curve surface_style_control_grid
    surface_style_parameter_line surface_style_rendering
symbol_style_select = select symbol_colour
transformation = select item_defined_transformation functionally_defined_transformation
trimming_select = select cartesian_point parameter_value
unit = select derived_unit named_unit
";
