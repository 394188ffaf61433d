//! What a decomposition did, for a board to tell. The ideals on the way are numbered from 0, the given one.

use crate::ideal::Basis;
use crate::mpoly::Sparse;

/// How an ideal comes from an earlier one.
pub enum Origin {
    Sum(Vec<Sparse>),
    /// The saturation by a polynomial, of the ideal with some others added.
    Saturation(Sparse, Vec<Sparse>),
}

/// Why an ideal is split no further.
#[derive(Clone, PartialEq)]
pub enum Verdict {
    Empty,
    /// It holds the part with this number.
    Holds(usize),
    /// It holds this polynomial, whose zeros another branch has.
    Repeats(Sparse),
    /// No component has fewer dimensions than this.
    TooSmall(usize),
    Linear,
    Irreducible,
    SquareFree,
    SquareFreeLeads,
    /// Over the rational functions in the free variables, the quotient is a field of this degree.
    Field {
        free: Vec<usize>,
        degree: usize,
    },
    /// Over the rational functions in the free variables, its zeros are simple.
    SimpleZeros {
        free: Vec<usize>,
    },
}

pub enum Event {
    Start(Basis),
    Derived {
        number: usize,
        parent: usize,
        origin: Origin,
        basis: Basis,
    },
    /// The ideal holds this product. With an element, that is its minimal polynomial over the free variables.
    Factored {
        number: usize,
        factors: Vec<(Sparse, usize)>,
        element: Option<Sparse>,
    },
    /// Some of the polynomials of the ideal have repeated factors.
    Repeated {
        number: usize,
    },
    ZeroDivisor {
        number: usize,
        divisor: Sparse,
    },
    Settled {
        number: usize,
        verdict: Verdict,
    },
    Met {
        intersection: Basis,
    },
    /// The witness is in all the components so far and not in the ideal, whose quotient by it is the colon.
    Witness {
        witness: Sparse,
        colon: Basis,
    },
    /// A component is what belongs to the prime in the ideal with these powers added.
    Primary {
        prime: Basis,
        is_embedded: bool,
        powers: Vec<(Sparse, usize)>,
        component: Basis,
    },
}

impl Event {
    /// Whether it shows a product in the ideal with no factor in it.
    pub fn is_split(&self) -> bool {
        matches!(self, Self::Factored { .. } | Self::Repeated { .. } | Self::ZeroDivisor { .. })
    }
}

#[derive(Default)]
pub struct Log(Option<Vec<Event>>);

impl Log {
    pub fn new(is_on: bool) -> Self {
        Self(is_on.then(Vec::new))
    }

    pub fn events(&self) -> &[Event] {
        self.0.as_deref().unwrap_or_default()
    }

    pub(super) fn is_on(&self) -> bool {
        self.0.is_some()
    }

    pub(super) fn record(&mut self, event: impl FnOnce() -> Event) {
        if let Some(events) = &mut self.0 {
            events.push(event());
        }
    }
}
