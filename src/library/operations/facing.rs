//! Facing has the laws of turning. The model allows for the falling speed, so the handbook's factor for it is left out.

use super::turning;
use crate::library::operation::Operation;
use crate::problem::Id::*;

pub const OPERATION: Operation =
    Operation { id: "facing", sizes: &[(Diameter, 50.0), (Depth, 1.0)], ..turning::OPERATION };
