//! Combinations and permutations of a multiset, in lexicographic order.
//! Source: Knuth, TAOCP 4A, §7.2.1.2 and §7.2.1.3.
//! Cost: O(k + log n) for each choice of k out of n.

use kernel::{Context, Result};

/// Moves to the next choice from an ascending pool, in lexicographic order; false after the last.
pub fn next_choice(choice: &mut [usize], pool: &[usize]) -> bool {
    let size = choice.len();
    let Some(at) = (0..size).rfind(|&at| choice[at] < pool[pool.len() - size + at]) else { return false };
    let next = pool.partition_point(|entry| *entry <= choice[at]);
    choice[at..].copy_from_slice(&pool[next..next + size - at]);
    true
}

/// Choices of items by their places, with the count of all that they hold, which is what the limit is on.
#[derive(Default)]
pub struct Choices {
    pub all: Vec<Vec<usize>>,
    size: usize,
}

impl Choices {
    fn push(&mut self, choice: &[usize], context: &Context) -> Result<()> {
        self.size += 1 + choice.len();
        self.all.push(choice.to_vec());
        context.check_length(self.size as f64).and_then(|()| context.poll())
    }

    /// Adds those of `count` entries from an ascending pool, in lexicographic order.
    pub fn combine(&mut self, pool: &[usize], count: usize, context: &Context) -> Result<()> {
        let Some(mut choice) = pool.get(..count).map(<[usize]>::to_vec) else { return Ok(()) };
        loop {
            self.push(&choice, context)?;
            if !next_choice(&mut choice, pool) {
                return Ok(());
            }
        }
    }

    /// Adds the arrangements of an ascending choice.
    pub fn arrange(&mut self, mut choice: Vec<usize>, context: &Context) -> Result<()> {
        loop {
            self.push(&choice, context)?;
            let Some(at) = choice.windows(2).rposition(|pair| pair[0] < pair[1]) else { return Ok(()) };
            let larger = choice.iter().rposition(|entry| *entry > choice[at]).unwrap_or(at);
            choice.swap(at, larger);
            choice[at + 1..].reverse();
        }
    }
}
