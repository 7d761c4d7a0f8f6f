//! Trees, put together from the leaves up.

use std::collections::BTreeSet;

use super::leaf::LocalNode;

/// A part of a proof by cases. Each node is listed before its two subtrees.
pub(super) struct Subtree {
    pub nodes: Vec<LocalNode>,
    /// How many rhombi and triangles its nodes name.
    pub size: usize,
    /// The splits above it that it relies on.
    pub premises: BTreeSet<usize>,
}

impl Subtree {
    pub fn leaf(node: LocalNode, premises: impl Iterator<Item = usize>) -> Subtree {
        Subtree { size: node.size(), premises: premises.collect(), nodes: vec![node] }
    }

    /// Puts a chain of splits above this subtree. Each comes with its rhombus and its subtree for the
    /// case OUT, and the lowest comes first. A split is left out if nothing below relies on it.
    pub fn below(mut self, splits: impl IntoIterator<Item = (usize, Subtree)>) -> Subtree {
        let mut above = Vec::new();
        for (rhombus, mut outside) in splits {
            if self.premises.contains(&rhombus) {
                above.push(LocalNode::Split(rhombus));
                self.nodes.append(&mut outside.nodes);
                self.premises.extend(outside.premises);
                self.premises.remove(&rhombus);
                self.size += 1 + outside.size;
            }
        }
        self.nodes.splice(..0, above.into_iter().rev());
        self
    }
}
