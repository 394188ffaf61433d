### Errors, notes and steps of the built-in functions for ideals.

basis-changes-order = la base dada es para { $old }, y la nueva para { $new }; `order: { $old }` conserva el orden
s-polynomial-of-zero = 0 no tiene término principal, así que no tiene S-polinomio
reduce-used-basis = la lista no es una base de Gröbner, así que `reduce` usó su base; `divide` toma la lista tal cual

quotient-is-for-ideals = `quotient` es para ideales; el cociente de una división es `f div g`
