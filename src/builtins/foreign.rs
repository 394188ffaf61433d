//! What other systems call our functions, for the hint on an unknown name.

/// Their names, in lower case and without underscores, and our form.
const COUNTERPARTS: &[(&[&str], &str)] = &[
    (&["factorial", "fact"], "n!"),
    (&["totient", "eulerphi", "euler"], "phi(n)"),
    (&["legendre", "kronecker", "legendresymbol", "jacobisymbol"], "jacobi(a, n)"),
    (&["ncr", "choose", "comb", "binom"], "binomial(n, k)"),
    (&["pow", "power", "powermod", "modpow", "modexp"], "a^e mod m"),
    (&["modinv", "modinverse", "inversemod", "invmod", "inv"], "inverse(a, m)"),
    (&["gcdext", "gcdex", "egcd", "extgcd", "extendedgcd", "igcdex"], "xgcd(a, b)"),
    (&["hcf", "gcf", "polynomialgcd"], "gcd(a, b)"),
    (&["chinese", "chineseremainder", "chrem"], "crt(residues, moduli)"),
    (&["quo", "rem", "divrem", "quorem", "remainder"], "divmod(a, b)"),
    (&["ifactor", "factorint", "factorinteger", "primefactors"], "factor(n)"),
    (&["primeq", "ispseudoprime"], "isprime(n)"),
    (&["primepi"], "len(primes(2, n))"),
    (&["numdiv", "divisorcount"], "len(divisors(n))"),
    (&["mobius", "moebiusmu"], "moebius(n)"),
    (&["znorder", "norder", "multiplicativeorder", "ord"], "order(a, m)"),
    (&["znprimroot", "primroot"], "primitiveroot(m)"),
    (&["znlog", "discretelog"], "dlog(g, h, m)"),
    (&["deriv", "derivative"], "diff(f)"),
    (&["subst", "substitute", "eval", "evaluate"], "subs(f, x = a)"),
    (&["deg", "poldegree"], "degree(f)"),
    (&["disc", "poldisc"], "discriminant(f)"),
    (&["res", "polresultant"], "resultant(f, g)"),
    (&["simplify", "cancel", "together", "normal"], "expand(f)"),
    (&["parfrac", "partfrac", "partialfractions"], "apart(f)"),
    (&["numer", "numerator"], "num(f)"),
    (&["denom", "denominator"], "den(f)"),
    (&["lagrange", "polinterpolate"], "interpolate(points)"),
    (&["horner", "synthetic"], "ruffini(f, a)"),
    (&["polroots", "nroots", "zeros"], "roots(f) in C"),
    (&["sqf", "squarefree"], "sqfree(f)"),
    (&["gb", "std", "grobner", "buchberger", "groebnerbasis"], "groebner(F)"),
    (&["matdet"], "det(M)"),
    (&["nullspace", "matker"], "kernel(M)"),
    (&["evalf", "float", "numeric"], "approx(v)"),
    (&["round"], "floor(a + 1/2)"),
    (&["product"], "prod(L)"),
    (&["range"], "a..b"),
];

pub fn counterpart(name: &str) -> Option<&'static str> {
    let name = name.to_lowercase().replace('_', "");
    COUNTERPARTS.iter().find(|(names, _)| names.contains(&name.as_str())).map(|(_, form)| *form)
}
