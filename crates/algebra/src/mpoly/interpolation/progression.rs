//! Images at the points of a geometric progression, along which each term is a geometric progression too.
//! Source: folklore, as in Hu and Monagan (2016); the baby and giant steps are our own variation.
//! Cost: O(n·t) field operations to start, for t terms in n variables, and O(t) for each image.

use std::ops::Range;

use kernel::parallel::map_indices;
use kernel::{Context, Result};

use super::{BlackBox, Cells, scale_by_monomials};
use crate::mpoly::Sparse;
use crate::mpoly::modular::ImageField;

/// Terms that are stepped together, so that the table of their powers stays in the first cache.
const BLOCK_TERMS: usize = 256;
/// The images that are held at once. Each term costs twice the square root of this in full products.
const BATCH_IMAGES: usize = 256;
/// About how many products of words an image costs, to tell when threads pay.
const IMAGE_WORK: usize = 5000;

/// One input on its way along the progression.
struct TermValues<E> {
    cells: Cells,
    /// Terms of one cell each.
    blocks: Vec<(usize, Range<usize>)>,
    ratios: Vec<E>,
    /// The values of the terms at the next point.
    values: Vec<E>,
}

impl<E: Clone> TermValues<E> {
    fn new<F: ImageField<Element = E>>(field: &F, f: &Sparse<E>, first_free: usize, ratio: &[E]) -> Self {
        let cells = Cells::of(f, first_free);
        let mut blocks: Vec<(usize, Range<usize>)> = Vec::new();
        for term in 0..f.len() {
            match blocks.last_mut() {
                Some((cell, terms)) if *cell == cells.cell(f, term) && terms.len() < BLOCK_TERMS => terms.end += 1,
                _ => blocks.push((cells.cell(f, term), term..term + 1)),
            }
        }
        let mut ratios = vec![field.one(); f.len()];
        scale_by_monomials(field, &mut ratios, f, first_free, ratio);
        Self { cells, blocks, ratios, values: Vec::new() }
    }

    /// The next `giant·baby` images. With baby steps tabulated, each value of a block is a dot product.
    fn advance<F: ImageField<Element = E>>(
        &mut self,
        field: &F,
        [giant, baby]: [usize; 2],
        context: &Context,
    ) -> Result<Vec<Vec<E>>> {
        let mut images = vec![vec![field.zero(); self.cells.len()]; giant * baby];
        let mut table = Vec::new();
        for (cell, terms) in &self.blocks {
            context.poll()?;
            let (ratios, values) = (&self.ratios[terms.clone()], &mut self.values[terms.clone()]);
            let length = ratios.len();
            table.clear();
            table.resize(length, field.one());
            table.extend_from_slice(ratios);
            for step in 1..baby {
                table.extend_from_within(step * length..);
                field.multiply_each(&mut table[(step + 1) * length..], ratios);
            }
            for images in images.chunks_mut(baby) {
                for (image, powers) in images.iter_mut().zip(table.chunks(length)) {
                    field.add_assign(&mut image[*cell], &field.dot(values, powers));
                }
                field.multiply_each(values, &table[baby * length..]);
            }
        }
        Ok(images)
    }
}

/// The results of a black box at t·r, t·r², …, for a ratio r and a shift t that starts as 1.
pub struct Progression<'a, F: ImageField> {
    black_box: &'a BlackBox<'a, F>,
    inputs: Vec<TermValues<F::Element>>,
}

impl<'a, F: ImageField> Progression<'a, F> {
    pub fn new(black_box: &'a BlackBox<'a, F>, ratio: &[F::Element]) -> Self {
        let field = &black_box.ring.base;
        let inputs = black_box.inputs.iter().map(|f| TermValues::new(field, f, black_box.first_free, ratio)).collect();
        let mut progression = Self { black_box, inputs };
        progression.restart(&vec![field.one(); ratio.len()]);
        progression
    }

    pub fn restart(&mut self, shift: &[F::Element]) {
        let field = &self.black_box.ring.base;
        for (input, f) in self.inputs.iter_mut().zip(self.black_box.inputs) {
            input.values.clone_from(&f.coefficients);
            field.multiply_each(&mut input.values, &input.ratios);
            scale_by_monomials(field, &mut input.values, f, self.black_box.first_free, shift);
        }
    }

    /// Appends `count` results, or a few more, to the sequences, of which there is one for each cell.
    pub fn extend(&mut self, sequences: &mut Vec<Vec<F::Element>>, count: usize) -> Result<bool> {
        let BlackBox { ring, operation, .. } = self.black_box;
        let cells: usize = self.inputs.iter().map(|input| input.cells.len()).sum();
        let mut left = count;
        while left > 0 {
            let baby = left.min(BATCH_IMAGES).isqrt();
            let giant = left.min(BATCH_IMAGES).div_ceil(baby);
            let held = giant * baby * cells + sequences.len() * (left + sequences.first().map_or(0, Vec::len));
            ring.context.check_bytes((held * size_of::<F::Element>()) as f64)?;
            ring.context.report(|| message!("progress-sparse-interpolation", done = count - left, count));
            let images = self.inputs.iter_mut().map(|input| input.advance(&ring.base, [giant, baby], ring.context));
            let images = images.collect::<Result<Vec<_>>>()?;
            let result = |point: usize| operation(images.iter().map(|images| images[point].clone()).collect());
            for cells in map_indices(giant * baby, IMAGE_WORK, &result)? {
                let Some(cells) = cells else { return Ok(false) };
                sequences.resize(cells.len(), Vec::new());
                sequences.iter_mut().zip(cells).for_each(|(sequence, value)| sequence.push(value));
            }
            left = left.saturating_sub(giant * baby);
        }
        Ok(true)
    }
}
