//! Tests through the stable interface: a project goes in and its answers come out.

mod architecture;
mod ball_reducer;
mod belt_basis;
mod belt_choice;
mod belt_contour;
mod belt_design;
mod belt_design_sketches;
mod belt_levers;
mod belt_load;
mod belt_measures;
mod belt_properties;
mod belt_refusals;
mod belt_sections;
mod belt_service;
mod belt_stock;
mod belt_tensioner;
mod cardan;
mod cardan_duty;
mod cardan_hitch;
mod cardan_joints;
mod cardan_supports;
mod cardan_whirl;
#[cfg(feature = "cli")]
mod command_line;
mod crosses;
#[path = "../../src/evidence.rs"]
mod evidence;
mod families;
mod flat_belt;
mod limits;
mod order;
mod pivot;
mod project_file;
mod record;
mod record_files;
mod record_noise;
mod record_tables;
mod record_units;
mod report;
mod spring;
mod support;
mod synthesis;
mod tube_section;
mod wave;
mod wave_design;
