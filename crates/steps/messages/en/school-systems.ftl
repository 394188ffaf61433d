### Systems of equations, as they are solved at school.

method-system-substitution = for a system: solve one equation for an unknown, and put that into the others; likewise for congruences with any moduli
method-system-elimination = for a system: add multiples of the equations so that unknowns cancel; for congruences, Gauss-Jordan elimination with one modulus
method-system-gauss = for a linear system: bring its matrix to echelon form, and substitute back; for congruences with coprime moduli, a sum over the cofactors M_i
method-system-cramer = for a linear system: each unknown as a quotient of determinants
method-system-groebner = for any polynomial system: a Gröbner basis in lex order, and back-substitution
system-beyond-school = Substitution and elimination do not finish this by hand, so take a Gröbner basis.

## Any method

named-equation = { $equation }: { $reason }
unknowns-to-left = { $equation } with the unknowns on the left
equation-times = { $equation } times { $factor }
equation-times-and-arranged = { $equation } times { $factor }, with the unknowns on the left
equation-divided = { $equation } divided by { $divisor }
solve-equation-for = Solve { $equation } for { $unknown }
other-terms-to-right = move the terms without { $unknown } to the right
system-divide-both-sides = divide both sides by { $divisor }
with-known-values = with the values found so far
system-equation-always-holds = { $equation } always holds, so it adds nothing.
system-equation-never-holds = { $equation } cannot hold, so the system has no solution.
system-equation-seldom-holds = { $equation } holds only where ${ $difference } = 0$, so in general there is no solution.
unknowns-take-any-value = No equation is left for ${ $free }$, where any value will do: the solutions are a family.
system-assumes = The divisions above assume ${ $conditions }$.

## Substitution

by-substitution = Substitution: one equation gives an unknown, which goes into the others.
equation-gives-unknown = { $equation } gives ${ $unknown } = { $value }$
put-unknown-into = substitute for { $unknown } in { $equation }
multiply-out-and-collect = multiply out, and collect like terms
system-substitute-back = Substitute back
substitute-back-into = Substitute back into ${ $unknown } = { $value }$
for-known-values = for ${ $point }$
take-root-of-system = Take ${ $unknown } = { $root }$
factor-equation-of-system = { $equation } is ${ $f } = 0$, and a product is 0 only if a factor is
take-factor-of-system = The case ${ $factor } = 0$
factor-of-equation = in the place of { $equation }
equation-fails-here = { $equation } is false, so this gives no solution.
product-has-no-zero-factor = the product is not 0, so neither is the divisor
system-needs-denominator = No denominator may be zero: ${ $denominator } ≠ 0$.
equation-without-denominators = { $equation } times its denominators
point-is-excluded = With ${ $point }$ a denominator is zero, so that is no solution.
only-rational-roots-count = In Q only the rational solutions count.

## Elimination

by-elimination = Elimination: add multiples of the equations so that an unknown cancels.
by-elimination-then-substitution = Elimination leaves a simpler equation, and substitution does the rest.
eliminate-unknown = Eliminate { $unknown }
combine-to-simplify = Combine two equations so that a term cancels
by-gauss = Gauss's method: row operations bring the augmented matrix to echelon form.
eliminate-below-row = Eliminate { $unknown } below row { $row }
rows-as-equations = Read the rows as equations

## Cramer's rule

by-cramer = Cramer's rule: each unknown is a quotient of two determinants.
by-diagonals = { $size ->
        [3] Sarrus's rule
       *[other] one diagonal minus the other
    }
of-the-coefficients = the coefficients
right-sides-in-column = the right sides in the column of { $unknown }
cramer-on-minor = The rule needs a determinant that is not 0. A largest one is that of ${ $unknowns }$ in ${ $equations }$. Any other unknown goes to the right side, and any other equation is checked at the end.
left-side-should-be = the left side of { $equation }, which should be { $right }
