//! A colouring from its ideal: by one Gröbner basis where that is small, and else by reduction and branching.
//! Source: Bayer (1982); Adams and Loustaunau, An Introduction to Gröbner Bases, chapter 2.
//! Cost: a lexicographic basis in at most 16 variables, or up to k^n branches for n vertices and k colours.

use algebra::mpoly::MonomialOrder::Lex;
use algebra::solve::coloring::{Coloring, Event, Factors, Graph};

use crate::prelude::*;
use crate::value::Factorization;

/// An edge's polynomial is written out for up to this many colours.
const WRITTEN_COLORS: u32 = 3;
/// A basis is taken at once for this many vertices. With more, what is given is first used to fix some.
const UNREDUCED_VERTICES: usize = 12;

pub struct Problem {
    pub graph: Graph,
    pub names: Vec<Symbol>,
    /// How a reader would name each clique.
    pub clique_names: Vec<Line>,
    /// Vertices with their colours.
    pub given: Vec<(usize, u32)>,
    /// What is added to a colour when it is written: 1 in a sudoku.
    pub offset: u32,
}

impl Problem {
    pub fn solve(&self, trace: &mut Trace, context: &Context) -> Result<Option<Coloring>> {
        self.show_ideal(trace, context);
        let mut generators = vec![Factors::all(self.graph.colors); self.names.len()];
        self.given.iter().for_each(|&(i, color)| generators[i] = generators[i].gcd(Factors::linear(color)));
        if let Some(vertex) = generators.iter().position(|f| f.degree() == 0) {
            note!(trace, "coloring-no-common-root", variable = &self.names[vertex]);
            return Ok(None);
        }
        if self.graph.is_small(&generators) && generators.len() <= UNREDUCED_VERTICES {
            return self.by_basis(&generators, Vec::from_iter(0..generators.len()), trace, context);
        }
        note!(trace, "coloring-edge-rule");
        if !self.given.is_empty() {
            heading!(trace, "coloring-reduce");
        }
        let known = (0..generators.len()).filter(|&vertex| generators[vertex].degree() == 1).collect();
        if !self.graph.reduce(&mut generators, known, &mut |event| self.show(event, trace)) {
            return Ok(None);
        }
        let free: Vec<_> = (0..generators.len()).filter(|&vertex| generators[vertex].degree() > 1).collect();
        if free.is_empty() {
            note!(trace, "coloring-linear-basis");
            return Ok(Some(Coloring {
                colors: generators.iter().filter_map(|f| f.root()).collect(),
                is_unique: true,
            }));
        }
        if self.graph.is_small(&generators) {
            return self.by_basis(&generators, free, trace, context);
        }
        heading!(trace, "coloring-branch");
        let found = self.graph.search(generators, &mut |event| self.show(event, trace), context)?;
        match &found {
            None => note!(trace, "coloring-no-branch"),
            Some(coloring) if coloring.is_unique => note!(trace, "coloring-one-branch"),
            Some(_) => note!(trace, "coloring-many-zeros"),
        }
        Ok(found)
    }

    fn factored(&self, name: Symbol, f: Factors) -> Value {
        let space = Space::new(Domain::Rationals, [name]);
        let factors = f.roots().map(|color| (space.owned_dense(Factors::linear(color).expanded(self.offset)), 1));
        Factorization { value: space.owned_dense(f.expanded(self.offset)), unit: 1.into(), factors: factors.collect() }
            .into()
    }

    fn linear(&self, vertex: usize, color: u32) -> Value {
        self.factored(self.names[vertex].clone(), Factors::linear(color)).plain().clone()
    }

    fn show_ideal(&self, trace: &mut Trace, context: &Context) {
        let (graph, names) = (&self.graph, &self.names);
        heading!(trace, "coloring-ideal");
        step!(trace, "F(x) = {}", self.factored(Symbol::new("x"), Factors::all(graph.colors)); "coloring-colors");
        step!(trace, "F(x_i)"; "coloring-vertices", count = names.len());
        step!(trace, "(F(x_i) - F(x_j))/(x_i - x_j)"; "coloring-edges", count = graph.edges().count());
        if let Some((i, j)) = graph.edges().next().filter(|_| trace.is_on() && graph.colors <= WRITTEN_COLORS) {
            let space = Space::new(Domain::Rationals, [names[i].clone(), names[j].clone()]);
            let edge = space.value(graph.edge_polynomial(&space.ring(context), 0, 1, self.offset));
            step!(trace, "{}", ask(edge); "coloring-edge", from = &names[i], to = &names[j]);
        }
        if !self.given.is_empty() {
            let linear = |&(vertex, color): &(usize, u32)| self.linear(vertex, color);
            note!(trace, "coloring-given", generators = Hole::joined(self.given.iter().map(linear), ", "));
        }
    }

    fn show(&self, event: Event, trace: &mut Trace) {
        let name = |vertex: usize| &self.names[vertex];
        match event {
            Event::Reduced(vertex, f) => match f.root() {
                Some(color) => {
                    step!(trace, "{} = {}", name(vertex), ask(color + self.offset); "coloring-forced");
                }
                None => step!(trace, "1 = 0"; "coloring-blocked", vertex = name(vertex)),
            },
            Event::Only { vertex, color, clique } => {
                step!(trace, "{} = {}", name(vertex), ask(color + self.offset);
                    "coloring-only-place", clique = self.clique_names[clique].clone());
            }
            Event::Missing { color, clique } => {
                step!(trace, "1 = 0"; "coloring-no-place", clique = self.clique_names[clique].clone(), color = color + self.offset);
            }
            Event::Branch { vertex, generator, color } => {
                let generator = || self.factored(name(vertex).clone(), generator);
                note!(
                    trace,
                    "coloring-try",
                    generator = generator(),
                    vertex = name(vertex),
                    color = color + self.offset
                );
            }
            Event::Solved { has_twin } => {
                note!(trace, "coloring-zero-found");
                if has_twin {
                    note!(trace, "coloring-swap");
                }
            }
        }
    }

    /// The least zero, from the basis in some of the vertices. The others are known, and reduced by.
    fn by_basis(
        &self,
        generators: &[Factors],
        mut vertices: Vec<usize>,
        trace: &mut Trace,
        context: &Context,
    ) -> Result<Option<Coloring>> {
        // The first vertex is the least variable, so that it is read first.
        vertices.reverse();
        let space = Space::new(Domain::Rationals, Vec::from_iter(vertices.iter().map(|&i| self.names[i].clone())));
        let (ring, place) = (space.ring(context), |vertex| vertices.iter().position(|&other| other == vertex));
        let own =
            vertices.iter().enumerate().map(|(i, &vertex)| ring.sparse(generators[vertex].expanded(self.offset), i));
        let edges = self.graph.edges().filter_map(|(i, j)| place(i).zip(place(j)));
        let edges = edges.map(|(i, j)| self.graph.edge_polynomial(&ring, i, j, self.offset));
        let basis = ideal::groebner(&ring, &own.chain(edges).collect::<Vec<_>>(), Lex)?;
        heading!(trace, "coloring-basis");
        for (index, g) in basis.iter().rev().enumerate() {
            step!(trace, "g_{} = {}", index + 1, space.ordered(space.value(g.clone()), Lex));
        }
        let zeros = ideal::standard_monomials(&ring, &basis, Lex)?.map_or(0, |monomials| monomials.len());
        match zeros {
            0 => note!(trace, "coloring-ideal-holds-one"),
            1 => note!(trace, "coloring-unique"),
            _ => note!(trace, "coloring-count", zeros),
        }
        if zeros == 0 {
            return Ok(None);
        }
        heading!(trace, "coloring-read-zero");
        let mut colors: Vec<u32> = generators.iter().map(|f| f.root().unwrap_or(0)).collect();
        let mut point = vec![Scalar::ZERO; vertices.len()];
        for (variable, &vertex) in vertices.iter().enumerate().rev() {
            let own = basis.iter().rev().zip(1usize..).filter(|(g, _)| g.occurring()[0] == variable);
            let (own, numbers): (Vec<&Sparse>, Vec<_>) = own.unzip();
            let mut roots = Vec::new();
            for color in generators[vertex].roots() {
                point[variable] = ring.base.small((color + self.offset).into());
                let values = own.iter().map(|g| ring.evaluate(g, &point)).collect::<Result<Vec<_>>>()?;
                roots.extend(values.iter().all(Scalar::is_zero).then_some(color));
            }
            // With finitely many zeros, every partial one extends.
            colors[vertex] = roots[0];
            point[variable] = ring.base.small((roots[0] + self.offset).into());
            let sources = Hole::joined(numbers.into_iter().map(|number| formula!("g_{}", number)), ", ");
            let (name, color) = (&self.names[vertex], ask(roots[0] + self.offset));
            match roots.len() {
                1 => step!(trace, "{} = {}", name, color; "coloring-only-root", sources),
                count => step!(trace, "{} = {}", name, color; "coloring-least-root", count, sources),
            }
        }
        Ok(Some(Coloring { colors, is_unique: zeros == 1 }))
    }
}

pub fn graph(
    vertices: usize,
    edges: impl IntoIterator<Item = [usize; 2]>,
    colors: u32,
    cliques: Vec<Vec<usize>>,
) -> Graph {
    let mut neighbours = vec![Vec::new(); vertices];
    for [i, j] in edges {
        neighbours[i].push(j);
        neighbours[j].push(i);
    }
    for list in &mut neighbours {
        list.order();
        list.dedup();
    }
    Graph { colors, neighbours, cliques }
}

/// The cells come row by row, with 0 for an empty one. A box has `block` rows.
pub fn sudoku(cells: &[u32], block: usize) -> Problem {
    let side = block * block;
    let (mut cliques, mut clique_names) = (Vec::new(), Vec::new());
    for index in 0..side {
        let corner = index / block * block * side + index % block * block;
        cliques.push(Vec::from_iter((0..side).map(|k| index * side + k)));
        cliques.push(Vec::from_iter((0..side).map(|k| k * side + index)));
        cliques.push(Vec::from_iter((0..side).map(|k| corner + k / block * side + k % block)));
        clique_names.extend([
            words!("sudoku-row", number = index + 1),
            words!("sudoku-column", number = index + 1),
            words!("sudoku-box", number = index + 1),
        ]);
    }
    let pairs =
        |clique: &Vec<usize>| Vec::from_iter((0..side).flat_map(|j| (0..j).map(move |i| [clique[i], clique[j]])));
    let edges: Vec<_> = cliques.iter().flat_map(pairs).collect();
    let names = (0..cells.len()).map(|cell| Symbol::new(&format!("x{}{}", cell / side + 1, cell % side + 1))).collect();
    let given = cells.iter().enumerate().filter_map(|(cell, digit)| Some((cell, digit.checked_sub(1)?))).collect();
    Problem { graph: graph(cells.len(), edges, side as u32, cliques), names, clique_names, given, offset: 1 }
}
