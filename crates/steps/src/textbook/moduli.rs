//! The moduli and roots of unity of a product by residues or by transforms, and the way back from residues.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §5.4, §8.2 and §8.3.
//! Cost: O(n log n) ring operations to check a root of order n, and k products a coefficient for k moduli.

use algebra::classical::fourier::{fourier_prime, is_principal_root};
use rug::ops::RemRounding;

use crate::prelude::*;

/// The order of a chosen root is sought up to this, or else to twice the length that is needed.
const MAX_ORDER: usize = 1 << 12;

/// What the user has chosen for a product. A method makes its own choice where a list is empty.
#[derive(Default)]
pub struct Chosen {
    /// Above 1, and coprime in pairs.
    pub moduli: Vec<Integer>,
    /// Constants: one for each modulus, or one for the ring of the coefficients.
    pub roots: Vec<Value>,
    /// The base of the digits.
    pub base: Option<u32>,
    /// The result is wanted only modulo this.
    pub wanted_modulo: Option<Value>,
}

/// A ring with a principal root of unity, whose order has an inverse there.
pub struct Root {
    pub ring: Domain,
    pub element: Scalar,
    pub order: usize,
}

fn place(ring: &Domain) -> Message {
    match ring.is_residues() {
        true => message!("place-modulo", modulus = Value::from(ring.characteristic())),
        false => message!("place-ring", ring = Value::from(Structure::Domain(ring.clone()))),
    }
}

impl Root {
    /// Checks a root that must have at least this order.
    pub fn chosen(ring: Domain, given: &Value, least: usize, context: &Context) -> Result<Self> {
        let element = given.mapped_into(&ring, context)?.as_constant().cloned();
        let element = element.ok_or_else(|| error!(Argument, "root-not-in-ring", root = given))?;
        let (limit, mut power, mut order) = (MAX_ORDER.max(2 * least), element.clone(), 1);
        while !ring.is_one(&power) {
            context.poll()?;
            // Outside a finite ring the powers of a root of unity do not grow.
            if order == limit || !ring.is_finite() && power.bits() > 4096 + 64 * element.bits() {
                return Err(error!(Undefined, "root-has-no-order", root = given, place = place(&ring), limit));
            }
            (power, order) = (ring.multiply(&power, &element), order + 1);
        }
        if order < least {
            return Err(error!(Undefined, "root-order-below", root = given, order, place = place(&ring), least));
        }
        // The odd part of the order is summed term by term.
        let words = f64::from(ring.characteristic().significant_bits()) / 64.0;
        check_products(order as f64 * (order >> order.trailing_zeros()) as f64 * (20.0 + words * words), "fft")?;
        if !is_principal_root(&ring, &element, order, context)?
            || ring.try_inverse(&ring.small(order as i64), context)?.is_none()
        {
            return Err(error!(Undefined, "root-not-principal", root = given, order, place = place(&ring)));
        }
        Ok(Self { ring, element, order })
    }

    /// The least root of this order, a power of two, in a finite field whose units number a multiple of it.
    pub fn least(ring: Domain, order: usize, context: &Context) -> Result<Self> {
        let exponent = (ring.size() - 1u8) / order;
        // In an extension, every element of the prime field may be a square.
        let mut index = if ring.degree() > 1 { ring.characteristic() } else { Integer::from(1) };
        let root = loop {
            let power = ring.try_power(&ring.element(&index), &exponent, context)?;
            if order == 1 || !ring.is_one(&ring.power(&power, order as u64 / 2)) {
                break power;
            }
            index += 1;
        };
        let square = ring.multiply(&root, &root);
        let primitive = std::iter::successors(Some(root), |power| Some(ring.multiply(power, &square)));
        let element = primitive.take(order.div_ceil(2)).min_by(Scalar::compare).unwrap_or(Scalar::ONE);
        Ok(Self { ring, element, order })
    }

    /// The same modulo a chosen number, which may not have one.
    pub fn modulo(modulus: &Integer, order: usize, context: &Context) -> Result<Self> {
        if !integer::is_prime(modulus, context)? {
            return Err(error!(Argument, "composite-modulus-needs-root", modulus));
        }
        if !Integer::from(modulus - 1).is_divisible(&order.into()) {
            let prime = fourier_prime(order.ilog2().into(), modulus, context)?;
            return Err(error!(Undefined, "modulus-has-no-root", modulus, order, prime));
        }
        Self::least(Domain::modular(modulus), order, context)
    }
}

impl Chosen {
    /// For each of these moduli a root, all of one order that is at least `count`.
    pub fn roots_modulo(&self, moduli: &[Integer], count: usize, context: &Context) -> Result<Vec<Root>> {
        if !self.roots.is_empty() && self.moduli.is_empty() {
            return Err(error!(Argument, "root-needs-modulus"));
        }
        let root = |(index, modulus)| match self.roots.get(index) {
            Some(given) => Root::chosen(Domain::modular(modulus), given, count, context),
            None => Root::modulo(modulus, count.next_power_of_two(), context),
        };
        let roots = moduli.iter().enumerate().map(root).collect::<Result<Vec<_>>>()?;
        if roots.iter().any(|root| root.order != roots[0].order) {
            let orders = Value::list(roots.iter().map(|root| root.order));
            return Err(error!(Undefined, "root-orders-differ", orders));
        }
        Ok(roots)
    }
}

/// The least primes whose product is above the bound.
pub fn first_primes(bound: &Integer) -> Vec<Integer> {
    let mut range = Integer::from(1);
    let is_needed = |prime: &Integer| {
        let is_short = range <= *bound || range == 1;
        range *= prime;
        is_short
    };
    integer::primes().map(Integer::from).take_while(is_needed).collect()
}

/// The product M of the moduli, with a step that sets it beside the bound, which is written so.
pub fn range(moduli: &[Integer], (bound, written): (&Integer, Line), trace: &mut Trace) -> Integer {
    let range: Integer = moduli.iter().product();
    let reason = match range > *bound {
        true => words!("range-above-bound", bound = written),
        false => words!("range-below-bound", bound = written),
    };
    match moduli {
        [_] => step!(trace, "M = {}", &range; reason),
        _ => step!(trace, "M = {} = {}", Hole::joined(moduli, "·"), ask(&range); reason),
    }
    range
}

/// Ends the work with moduli that are not above the bound: they often serve, but only a check can tell.
pub fn confirm(is_right: bool, range: &Integer, bound: &Integer, trace: &mut Trace) -> Result<()> {
    if !is_right {
        return Err(error!(Undefined, "moduli-too-small", range, bound));
    }
    note!(trace, "product-checked");
    Ok(())
}

/// The numbers c_j with these residues, one list for each modulus: the least ones, or those of least absolute value.
pub fn recombine(
    images: &[Vec<Integer>],
    moduli: &[Integer],
    is_balanced: bool,
    context: &Context,
    trace: &mut Trace,
) -> Result<Vec<Integer>> {
    let ring = ModularRing::new(moduli.iter().product());
    let idempotent = |modulus: &Integer| {
        let cofactor = Integer::from(ring.modulus() / modulus);
        cofactor.clone().invert(modulus).expect("the moduli are coprime") * cofactor
    };
    let idempotents: Vec<Integer> = moduli.iter().map(idempotent).collect();
    let headers = moduli.iter().map(|modulus| formula!("mod {}", modulus));
    let headers = [formula!("j")].into_iter().chain(headers).chain([formula!("c_j")]).collect();
    let mut table = Table::new(trace.is_on() && moduli.len() > 1, headers);
    table.bars = vec![1, 1 + moduli.len()];
    let number = |place: usize| {
        context.poll()?;
        let residues = || images.iter().map(|image| image.get(place).cloned().unwrap_or_default());
        let sum: Integer = residues().zip(&idempotents).map(|(residue, idempotent)| residue * idempotent).sum();
        let least = sum.rem_euc(ring.modulus());
        let number = if is_balanced { ring.balanced(&least) } else { least };
        table.labelled(place, residues().map(Hole::from).chain([ask(&number)]));
        Ok(number)
    };
    let numbers = (0..images.iter().map(Vec::len).max().unwrap_or(0)).map(number).collect();
    if moduli.len() > 1 {
        heading!(trace, "transform-recombine");
    }
    trace.show(table);
    numbers
}
