//! Level curves of values on a grid, by marching squares.

use std::collections::BTreeMap;

/// The curves on which `values`, in rows of `columns`, equal `level`. Their points are (column, row).
pub fn contours(values: &[f64], columns: usize, level: f64) -> Vec<Vec<(f64, f64)>> {
    // A side of a cell is named by its two nodes, so that neighbouring cells agree on it.
    type Side = (usize, usize);
    let mut links: BTreeMap<Side, Vec<Side>> = BTreeMap::new();
    for node in (0..values.len().saturating_sub(columns)).filter(|node| (node + 1) % columns != 0) {
        let above = node + columns;
        let nodes = [values[node], values[node + 1], values[above], values[above + 1]];
        let under = nodes.iter().filter(|value| **value < level).count();
        if under == 0 || under == 4 || nodes.iter().any(|value| !value.is_finite()) {
            continue;
        }
        let sides = [(node, node + 1), (node + 1, above + 1), (above, above + 1), (node, above)];
        let crossed: Vec<Side> =
            sides.into_iter().filter(|(a, b)| (values[*a] < level) != (values[*b] < level)).collect();
        for pair in crossed.chunks_exact(2) {
            links.entry(pair[0]).or_default().push(pair[1]);
            links.entry(pair[1]).or_default().push(pair[0]);
        }
    }
    let point = |(a, b): Side| {
        let share = (level - values[a]) / (values[b] - values[a]);
        let (column, row) = ((a % columns) as f64, (a / columns) as f64);
        if b == a + 1 { (column + share, row) } else { (column, row + share) }
    };
    let mut curves = Vec::new();
    // Open curves from one of their ends; what is left is closed.
    while let Some(start) = links.iter().find(|link| link.1.len() == 1).or(links.iter().next()).map(|link| *link.0) {
        let (mut curve, mut next) = (Vec::new(), Some(start));
        while let Some(side) = next {
            curve.push(point(side));
            next = links.remove(&side).and_then(|others| others.into_iter().find(|other| links.contains_key(other)));
        }
        curves.push(curve);
    }
    curves
}
