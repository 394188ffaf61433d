//! Division with remainder: long, by halves, and by Newton's iteration.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §2.4 and §9.1; Burnikel and Ziegler (1998).
//! Cost: by degree n with a quotient of degree k: O(k·n) long, O(⌈k/n⌉·M(n)) by Newton, and log n times that by halves.

use kernel::{Context, Error, Result};

use super::{Convolution, Dense, DenseRing};
use crate::ring::{Euclidean, Ring};

/// A quotient and a remainder.
pub type Division<E> = (Dense<E>, Dense<E>);

/// Divides by the leading coefficient of the divisor, where it can.
type NextDigit<'a, E> = &'a dyn Fn(&E) -> Result<Option<E>>;

/// Leaves the remainder in the low `deg g` places of `f` and the quotient above it. False if a digit fails.
fn divide_in_place<R: Convolution>(
    ring: &R,
    f: &mut [R::Element],
    g: &[R::Element],
    next_digit: NextDigit<R::Element>,
    context: &Context,
) -> Result<bool> {
    let degree = g.len() - 1;
    let digits = f.len().saturating_sub(degree);
    let crossovers = ring.crossovers();
    if digits.min(degree) < crossovers.split_division {
        if digits.min(degree) >= crossovers.dot_division {
            return divide_by_dots(ring, f, g, next_digit, context);
        }
        for shift in (0..digits).rev() {
            context.poll()?;
            if !ring.is_zero(&f[shift + degree]) {
                let Some(digit) = next_digit(&f[shift + degree])? else { return Ok(false) };
                ring.try_add_scaled(&mut f[shift..], &g[..degree], &ring.negate(&digit), context)?;
                f[shift + degree] = digit;
            }
        }
        return Ok(true);
    }
    if digits >= degree {
        let half = digits / 2;
        return Ok(divide_in_place(ring, &mut f[half..], g, next_digit, context)?
            && divide_in_place(ring, &mut f[..half + degree], g, next_digit, context)?);
    }
    // The quotient depends only on the top of the divisor.
    let ignored = g.len() - digits;
    if !divide_in_place(ring, &mut f[ignored..], &g[ignored..], next_digit, context)? {
        return Ok(false);
    }
    let product = ring.polynomial_product(&f[degree..], &g[..ignored], context)?;
    subtract_from(ring, f, &product, context)?;
    Ok(true)
}

/// [`divide_in_place`], with one dot product and so one reduction for each place.
fn divide_by_dots<R: Convolution>(
    ring: &R,
    f: &mut [R::Element],
    g: &[R::Element],
    next_digit: NextDigit<R::Element>,
    context: &Context,
) -> Result<bool> {
    let degree = g.len() - 1;
    let falling: Vec<_> = g[..degree].iter().rev().cloned().collect();
    for place in (0..f.len()).rev() {
        context.poll()?;
        let first = degree.max(place + 1);
        let rest =
            ring.try_subtract(&f[place], &ring.try_dot(&f[first..], &falling[first - place - 1..], context)?, context)?;
        let Some(entry) = (if place < degree { Some(rest) } else { next_digit(&rest)? }) else { return Ok(false) };
        f[place] = entry;
    }
    Ok(true)
}

/// `target[i] -= terms[i]` over the shorter of the two.
pub(super) fn subtract_from<R: Ring>(
    ring: &R,
    target: &mut [R::Element],
    terms: &[R::Element],
    context: &Context,
) -> Result<()> {
    for (rest, term) in target.iter_mut().zip(terms) {
        *rest = ring.try_subtract(rest, term, context)?;
    }
    Ok(())
}

fn trimmed<R: Ring>(ring: &R, mut list: Vec<R::Element>) -> Dense<R::Element> {
    list.truncate(super::trimmed_length(ring, &list));
    Dense(list)
}

fn by_digits<R: Convolution>(
    ring: &R,
    Dense(mut f): Dense<R::Element>,
    g: &Dense<R::Element>,
    next_digit: NextDigit<R::Element>,
    context: &Context,
) -> Result<Option<Division<R::Element>>> {
    if !divide_in_place(ring, &mut f, &g.0, next_digit, context)? {
        return Ok(None);
    }
    let quotient = f.split_off(g.degree().min(f.len()));
    Ok(Some((trimmed(ring, quotient), trimmed(ring, f))))
}

/// ⌊x^(deg g + length − 1)/g⌋: the first `length` terms of 1/g in falling powers, by Newton's iteration.
pub(super) fn reciprocal<R: Convolution>(
    ring: &R,
    g: &[R::Element],
    inverse: &R::Element,
    length: usize,
    context: &Context,
) -> Result<Vec<R::Element>> {
    if length == 1 {
        return Ok(vec![inverse.clone()]);
    }
    let high = reciprocal(ring, g, inverse, length.div_ceil(2), context)?;
    context.poll()?;
    let missing = length - high.len();
    // From the top, g·high reads 1, then zeros, then the error.
    let product = ring.polynomial_product(&g[g.len().saturating_sub(length)..], &high, context)?;
    let from_top = |place: usize| product.len().checked_sub(place + 1).map(|index| ring.negate(&product[index]));
    let error: Vec<_> =
        (high.len()..length).rev().map(|place| from_top(place).unwrap_or_else(|| ring.zero())).collect();
    let mut series = ring.polynomial_product(&error, &high[high.len() - missing..], context)?.split_off(missing - 1);
    series.extend(high);
    Ok(series)
}

/// Takes the quotient in blocks, each from one reciprocal. Blocks of half the divisor balance the two costs.
fn by_newton<R: Convolution>(
    ring: &R,
    Dense(mut f): Dense<R::Element>,
    g: &Dense<R::Element>,
    inverse: &R::Element,
    context: &Context,
) -> Result<Division<R::Element>> {
    let degree = g.degree();
    let mut digits = f.len() - degree;
    let block = digits.div_ceil(digits.div_ceil(if digits > 2 * degree { degree } else { degree / 2 + 2 }));
    let series = reciprocal(ring, &g.0, inverse, block, context)?;
    while digits > 0 {
        context.poll()?;
        let count = block.min(digits);
        digits -= count;
        let (rest, top) = f[digits..digits + degree + count].split_at_mut(degree);
        top.swap_with_slice(&mut ring.polynomial_product(top, &series[block - count..], context)?[count - 1..]);
        let product = ring.polynomial_product(top, &g.0[..degree], context)?;
        subtract_from(ring, rest, &product, context)?;
    }
    let quotient = f.split_off(degree);
    Ok((trimmed(ring, quotient), trimmed(ring, f)))
}

/// The default of [`Convolution::polynomial_division`].
pub fn by_unit_leading<R: Convolution>(
    ring: &R,
    f: Dense<R::Element>,
    g: &Dense<R::Element>,
    inverse: &R::Element,
    context: &Context,
) -> Result<Division<R::Element>> {
    if f.len().saturating_sub(g.degree()).min(g.degree()) >= ring.crossovers().newton_division {
        return by_newton(ring, f, g, inverse, context);
    }
    let is_monic = ring.is_one(inverse);
    let next_digit =
        |top: &R::Element| Ok(Some(if is_monic { top.clone() } else { ring.try_multiply(top, inverse, context)? }));
    Ok(by_digits(ring, f, g, &next_digit, context)?.expect("a unit divides everything"))
}

/// The default of [`Convolution::polynomial_quotient`].
pub fn exact<R: Convolution>(
    ring: &R,
    f: &Dense<R::Element>,
    g: &Dense<R::Element>,
    context: &Context,
) -> Result<Option<Dense<R::Element>>> {
    let leading = &g.0[g.degree()];
    let division = match ring.try_inverse(leading, context)? {
        Some(inverse) => Some(ring.polynomial_division(f.clone(), g, &inverse, context)?),
        None => by_digits(ring, f.clone(), g, &|top| ring.divide_exact(top, leading, context), context)?,
    };
    Ok(division.and_then(|(quotient, remainder)| remainder.is_zero().then_some(quotient)))
}

impl<R: Convolution> DenseRing<R> {
    /// The `q` and `r` with lc(g)^(deg f − deg g + 1)·f = q·g + r, in any ring; `(0, f)` if deg f < deg g.
    pub fn pseudo_divide(
        &self,
        f: &Dense<R::Element>,
        g: &Dense<R::Element>,
        context: &Context,
    ) -> Result<Division<R::Element>> {
        let [mut quotient, remainder] = self.pseudo_digits(f, g, true, context)?;
        let (ring, mut power) = (&self.base, self.base.one());
        for digit in &mut quotient {
            context.poll()?;
            *digit = ring.try_multiply(digit, &power, context)?;
            power = ring.try_multiply(&power, &g.0[g.degree()], context)?;
        }
        Ok((self.polynomial(quotient), self.polynomial(remainder)))
    }

    /// The `r` of [`Self::pseudo_divide`].
    pub fn pseudo_remainder(
        &self,
        f: &Dense<R::Element>,
        g: &Dense<R::Element>,
        context: &Context,
    ) -> Result<Dense<R::Element>> {
        self.pseudo_digits(f, g, false, context).map(|[_, remainder]| self.polynomial(remainder))
    }

    /// The digits of the quotient, each without its power of lc(g), and the remainder.
    fn pseudo_digits(
        &self,
        f: &Dense<R::Element>,
        g: &Dense<R::Element>,
        keeps_digits: bool,
        context: &Context,
    ) -> Result<[Vec<R::Element>; 2]> {
        let (leading, lower) = g.0.split_last().ok_or_else(Error::division_by_zero)?;
        let (ring, mut f) = (&self.base, f.0.clone());
        let digits = f.len().saturating_sub(lower.len());
        // A coefficient is scaled only once the divisor reaches it.
        let (mut power, is_monic) = (ring.one(), ring.is_one(leading));
        for shift in (0..digits).rev() {
            context.poll()?;
            f[shift] = ring.try_multiply(&f[shift], &power, context)?;
            power = ring.try_multiply(&power, leading, context)?;
            let (window, top) = f[shift..].split_at_mut(lower.len());
            for c in window.iter_mut().filter(|_| !is_monic) {
                *c = ring.try_multiply(c, leading, context)?;
            }
            ring.try_add_scaled(window, lower, &ring.negate(&top[0]), context)?;
            if !keeps_digits {
                f.pop();
            }
        }
        Ok([f.split_off(lower.len().min(f.len())), f])
    }

    /// Zero stays zero.
    pub fn monic(&self, f: &Dense<R::Element>, context: &Context) -> Result<Dense<R::Element>> {
        match f.leading() {
            Some(leading) if !self.base.is_one(leading) => {
                self.try_scale(f, &self.base.reciprocal(leading, context)?, context)
            }
            _ => Ok(f.clone()),
        }
    }

    /// Quotient and remainder, in the place of `f`.
    pub fn divide(
        &self,
        f: Dense<R::Element>,
        g: &Dense<R::Element>,
        context: &Context,
    ) -> Result<Division<R::Element>> {
        self.base.polynomial_division(f, g, &self.base.reciprocal(&self.leading(g), context)?, context)
    }
}

impl<R: Convolution> Euclidean for DenseRing<R> {
    fn divide_with_remainder(
        &self,
        f: &Self::Element,
        g: &Self::Element,
        context: &Context,
    ) -> Result<Division<R::Element>> {
        self.divide(f.clone(), g, context)
    }

    fn normalizing_unit(&self, f: &Self::Element, context: &Context) -> Result<Self::Element> {
        f.leading().map_or_else(|| Ok(self.one()), |leading| Ok(self.constant(self.base.reciprocal(leading, context)?)))
    }

    fn normalize(&self, f: &Self::Element, context: &Context) -> Result<Self::Element> {
        self.monic(f, context)
    }
}
