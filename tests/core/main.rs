//! Tests through the stable interface: a project goes in and its answers come out.

mod belt_contour;
mod belt_properties;
mod belt_refusals;
mod belt_tensioner;
mod cardan;
#[cfg(feature = "cli")]
mod command_line;
mod project_file;
mod support;
mod wave;
