//! Trees, put together from the leaves up.

use std::collections::BTreeSet;

use super::leaf::Twig;

pub(super) struct Subtree {
    pub twigs: Vec<Twig>,
    pub size: usize,
    /// The splits above it that it relies on.
    pub premises: BTreeSet<usize>,
}

impl Subtree {
    pub fn leaf(twig: Twig, premises: impl Iterator<Item = usize>) -> Subtree {
        Subtree { size: twig.size(), premises: premises.collect(), twigs: vec![twig] }
    }

    /// This subtree below a chain of splits, each with its rhombus and its subtree for OUT. They come
    /// from the nearest up, and those that nothing below relies on are left out.
    pub fn below(mut self, splits: impl IntoIterator<Item = (usize, Subtree)>) -> Subtree {
        let mut above = Vec::new();
        for (rhombus, mut outside) in splits {
            if self.premises.contains(&rhombus) {
                above.push(Twig::Split(rhombus));
                self.twigs.append(&mut outside.twigs);
                self.premises.extend(outside.premises);
                self.premises.remove(&rhombus);
                self.size += 1 + outside.size;
            }
        }
        self.twigs.splice(..0, above.into_iter().rev());
        self
    }
}
