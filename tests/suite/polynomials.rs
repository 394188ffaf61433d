//! What the functions on polynomials and matrices show: steps, odd arguments and errors.

use insta::assert_snapshot;
use ruffini::{Format, Interpreter};

use crate::support::{fail, run};

/// Each line with its output or its error, all in one interpreter.
pub fn session(lines: &str) -> String {
    let mut interpreter = Interpreter::new();
    let mut outcome = |line: &str| match interpreter.run(line, Format::Plain) {
        Ok(output) => output,
        Err(error) => {
            format!("error: {error}\n{}", error.hint().map(|hint| format!("hint: {hint}\n")).unwrap_or_default())
        }
    };
    lines.lines().map(|line| format!("> {}\n{}", line.trim(), outcome(line.trim()))).collect()
}

#[test]
fn division_steps() {
    assert_snapshot!(session(
        "steps divmod(2x^4 - 3x^3 + 5x + 1, x^2 - x + 6)
        steps divmod(2x^4 + 3x^3 + 5x + 1, 3x^3 + x + 6) mod 7
        steps divmod(x^3 + a*x + b, 3x^2 + a, x)
        steps pseudodiv(x^3 + 1, 2x - 1)
        steps ruffini(x^5 + x^4 + x^3 + 2x^2 + 1, -2)"
    ));
}

#[test]
fn remainder_sequence_steps() {
    assert_snapshot!(session(
        "f = x^8 + x^6 - 3x^4 - 3x^3 + 8x^2 + 2x - 5
        g = 3x^6 + 5x^4 - 4x^2 - 9x + 21
        steps gcd(f, g)
        steps gcd(f, g, method: subresultant)
        steps gcd(6x^2-6, 4x^2+8x+4, method: primitive)
        steps gcd(x^2-1, x^3+1, method: monic) mod 5
        steps gcd(x^3y - xy^3, 2x^2 + 4xy + 2y^2)
        steps xgcd(x^3 - x + 3, x^3 + x^2 + 1)
        steps xgcd(x^3 - x + 3, 2x^2 + 1, method: subresultant)
        steps lcm(x^2-1, 2x+2)"
    ));
}

#[test]
fn modular_gcd_steps() {
    assert_snapshot!(session(
        "f = x^8 + x^6 - 3x^4 - 3x^3 + 8x^2 + 2x - 5
        g = 3x^6 + 5x^4 - 4x^2 - 9x + 21
        steps gcd(f, g, method: bigprime, depth: 2)
        steps gcd(6(30x^2 - 7x + 11)(2x^3 + 5), 4(30x^2 - 7x + 11)(10x - 3)^2, method: early)
        steps gcd(x^3 + 5x - 1, x - 1, method: modular, primes: [5, 7])
        steps factorbound(f)"
    ));
}

#[test]
fn resultant_steps() {
    assert_snapshot!(session(
        "f = x^8 + x^6 - 3x^4 - 3x^3 + 8x^2 + 2x - 5
        g = 3x^6 + 5x^4 - 4x^2 - 9x + 21
        steps resultant(x^2+2x+3, 4x+5)
        steps resultant(x^3+2x+3, 4x^2+5, method: euclid)
        steps subresultants(x^3+p*x+q, 3x^2+p, x)
        steps subresultants(f, g, method: euclid)
        steps discriminant(a*x^2+b*x+c, x, depth: 2, method: sylvester)
        steps isstable(24x^4 + 22x^3 + 29x^2 + 16x + 5)"
    ));
}

#[test]
fn interpolation_steps() {
    assert_snapshot!(session(
        "steps interpolate([(1, 2), (2, 5), (4, 6), (5, 5)]) mod 7
        steps interpolate([(0, 1), (1, 8), (2, 23)], method: lagrange)
        steps interpolate([(0, 1), (1, 8), (2, 23)], method: crt)
        steps differences([46, 77, 116, 163, 218])
        steps apart((x^4+1)/(x*(x-1)^2), method: inverses)"
    ));
}

#[test]
fn product_steps() {
    assert_snapshot!(session(
        "steps multiply(x^3 + 2x + 1, 3x^2 - 5)
        steps multiply(x^3 + 2x + 1, 3x^2 - 5, method: karatsuba)
        steps multiply(x^3 + 2x + 1, 3x^2 - 5, method: fft)
        steps multiply(x + a, x - b, method: fft)
        steps ifft([10, 7, 15, 6], 4) mod 17"
    ));
}

#[test]
fn matrix_steps() {
    assert_snapshot!(session(
        "steps det([[0,2,1],[3,4,5],[6,1,1]], method: gauss)
        steps det([[x,2,1],[3,x,5],[6,0,x]], method: laplace)
        steps inverse([[1,2],[3,4]], method: gauss)
        steps kernel([[1,2,3],[2,4,7]])
        steps inverse([[2, 3], [13, 2]], method: gauss) mod 26
        steps det([[4, 3, 1], [6, 2, 0], [0, 1, 5]], method: gauss) mod 12"
    ));
}

#[test]
fn parts_of_odd_arguments() {
    assert_snapshot!(session(
        r#"poly([])
        poly([1,2,3], 5)
        poly([x, 1])
        poly([1,2,3], a) in GF(4)
        poly([a,1,0], a) in GF(4)
        poly([1/2, sqrt(2)], t)
        poly([1/x,1], y)
        coeffs(0)
        coeffs(5)
        coeffs(x*y)
        coeffs(a^2+1, a) in GF(8)
        coeffs(x^(10^9))
        coeffs(1/x)
        coeffs(x/y + 1, x)
        coeff(a*x^2+b, x^2)
        coeff(x^2+3, 1)
        coeff(x^2+3, 2)
        coeff(x^(10^9)+1, x^(10^9))
        coeff(0, x)
        terms(0)
        terms(5)
        terms(x^2+3x) mod 3
        degree(5)
        degree(x, y)
        degree(1/x)
        degree(x^20) mod 7
        lc(0)
        lt(x*y^2+x^2, order: lex)
        lc((a+1)x^2) in GF(4)
        collect(0, x)
        collect(a*x^2 - b*x^2 - x/2 + y - 1, x)
        monic(0)
        monic(2x+1) mod 4
        monic(2x+1) in Z
        monic(a*x+1, x)
        content(0)
        primitive(0)
        content(-2x-4)
        primitive(-2x-4)
        content(12)
        primitive(2x+4) mod 5
        content(2x+4) mod 6
        primitive(2a*x+4) in Z[a]/(a^2+1)
        content(0, x)
        primitive(x*y+y, y)
        diff(5)
        diff(x*y)
        diff(x^5, 2)
        diff(x^5, x, 0)
        diff(x^5, -1)
        diff(x^(10^9), x, 10^8)
        diff(1/x, x, 10^9) mod 7
        diff((x+1)/(x-1))
        diff([x])
        cyclotomic(0)
        cyclotomic(1)
        cyclotomic(3, a) in GF(4)
        num(x/2+1)
        den(3) mod 5
        den(x/2) mod 5
        den(sqrt(2)/3)
        num("a")
        apart(x)
        apart(1/(x^2+1)) in C
        apart(1/(x^4+1)) in R
        apart(1/(x^3-2)) in R
        apart(1/(x^2+1)) mod 5
        apart(1/(x*y))
        apart(1/((x+a)(x+b)), x)
        apart((3x+5)/((2x-1)^2*(x^2+x+1)))"#
    ));
}

#[test]
fn divisors_of_odd_arguments() {
    assert_snapshot!(session(
        "divmod(x, 0)
        divmod(x^2+1, 2)
        divmod(3, x)
        divmod(x^2, 2x+1) mod 4
        divmod(x^2, 2x+1) in Z
        divmod(x^2*y+1, x*y-1)
        divmod(x^2*y+1, x*y-1, x)
        divmod(x^(10^7), x-3)
        divmod(sqrt(2), 2)
        pseudodiv(x, 0)
        pseudodiv(1, x)
        steps pseudodiv(x^2, 2x+1) mod 4
        ruffini(0, 1)
        ruffini(5, 1)
        ruffini(x^2+1, x-1)
        ruffini(x^2+1, t)
        ruffini(x^2+1, I)
        ruffini(x^2+1, 1/2) mod 5
        ruffini(x^(10^6), 10)
        gcd(x^(10^9)-1, x^(10^6)-1)
        gcd([x^2-1, x-1, 2x-2])
        gcd(-2x)
        gcd(x, 1/x)
        gcd(x/2, x^2/3)
        gcd(2x, 4) in Q
        gcd(6, 4, method: subresultant)
        gcd(0, 0, method: early)
        gcd(2x+2, x^2-1) mod 4
        gcd(x*y, x) mod 4
        gcd(x, x+1, primes: [4])
        gcd(x, x+1, method: euclid, primes: [5])
        gcd((x-1000)(x+1), (x-1000)(x+2), method: bigprime, bound: 1)
        gcd((x-1000)(x+1), (x-1000)(x+2), bound: 2)
        gcd(x^2-2, x-sqrt(2), method: encarnacion)
        gcd(x^2-1, x-a, method: modular) in Q[a]/(a^2-1)
        gcd(3+i, 2) in Z[i]/(i^2+1)
        gcd(x^2+1, 2x-2i) in Z[i]/(i^2+1)
        gcd(x^4-2, x^2-b^2, method: modular) in Q[a,b]/(a^2-2, b^2-a)
        gcd(x^2-1, x-1, method: encarnacion)
        lcm(0, x)
        lcm(2x, 3x^2, y)
        lcm(2x, 3x^2) in Q
        xgcd(0, 0*x, method: monic)
        xgcd(2x, 0)
        xgcd(2x, 4)
        xgcd(x^2+a, x+b, x)
        xgcd(2x, x+1) in Z
        prs(0, 0)
        prs(x, 0)
        prs(0, x)
        prs(x, x^2+1, method: subresultant)
        prs(x^3+p*x+q, 3x^2+p, x, method: subresultant)
        resultant(0, x)
        resultant(2, 3)
        resultant(2, x^3)
        resultant(x+y, x)
        resultant(2x+1, 2x^2+3, method: euclid) mod 4
        resultant(x^2+1, a+x, a) in Q[a]/(a^2-2)
        sylvester(0, x)
        sylvester(x^5000, x)
        subresultants(2, 3)
        discriminant(5)
        discriminant(3x+1)
        discriminant(x^3+x+1) mod 3
        discriminant(2x^3+x^2+1) mod 3
        gcd(x^2y - y, x*y + y, x)
        gcd([x^2y - y, x*y + y, x])"
    ));
}

#[test]
fn transforms_and_sizes_of_odd_arguments() {
    assert_snapshot!(session(
        "interpolate([])
        interpolate([(1,2)])
        interpolate([(1,2),(1,2)])
        interpolate([(1,2),(3,2)]) mod 4
        interpolate([(1,2),(8,3)]) mod 7
        interpolate([1,2,3])
        interpolate([(a,1),(b,0)])
        interpolate([(0,x)])
        interpolate([(0,0),(2,1)]) in Z
        differences([])
        differences([1])
        differences([3,3])
        differences([x,y,z])
        differences([1,2,4,8]) mod 5
        fft([], 1)
        fft([1,2,3], 2)
        fft([1,2], -1)
        fft([a,b], -1)
        fft([1,2,3], 2) mod 7
        ifft([1,0], 1) mod 2
        fft([1,0,1], a) in GF(4)
        fourierprime(0)
        fourierprime(10^9)
        multiply(x+a, x+1, method: fft) in GF(4)
        multiply(x+sqrt(2), x+1, method: fft)
        multiply(x+1, x+1, method: ntt)
        height(0)
        height(3I*x + 1 + I)
        length([1])
        norm2(0)
        norm2(3x+4)
        norm2(0.15x, digits: 1)
        norm2(x) mod 5
        bombieri(0)
        gcdbound(x^2, x^3)
        gcdbound(0, x)
        gcdbound(x/2, x)
        factorbound(5)
        isstable(0)
        isstable(-3)
        isstable(x+1+I)
        isstable(x^2+1)"
    ));
}

#[test]
fn odd_matrices() {
    assert_snapshot!(session(
        "det([])
        det([[]])
        det([[1,2]])
        det([1,2])
        det([[1],[1,2]])
        det([[1/x, 1],[1, x]])
        det([[2,x],[x,2]]) mod 4
        rank([])
        rank([[]])
        rank([[2]]) mod 4
        rref([[x,1],[1,x]])
        kernel([[0,0]])
        kernel([[1,0],[0,1]])
        kernel([[x,1]])
        transpose([])
        inverse([])
        inverse([[1,2],[2,4]])
        inverse([[2,3],[3,2]]) mod 6
        steps inverse([[2,3],[3,2]], method: gauss) mod 6
        inverse([[a,b],[c,d]])
        inverse([[2,0],[0,1]]) in Z
        hnf([])
        hnf([[1/2]])
        hnf([[0,0],[0,-3]])
        hnf([[2,4]]) mod 5"
    ));
}

#[test]
fn a_long_list_of_terms_acts_as_any_list() {
    let script = "f = poly([k for k in 1..20000]); T = terms(f)
        [len(T), T[2], sum(T) == f, len(append(T, 1)), T == [t for t in T], (T mod 7)[8]]";
    assert_eq!(run(script), "[20000, 2*x^19998, true, 20001, true, x^19992 (mod 7)]");
}

#[test]
fn hopeless_sequences_are_refused_and_sparse_ones_are_not() {
    let pair = "f = poly([k^3 % 101 for k in 1..61]); g = poly([k^5 % 103 for k in 1..60])";
    assert!(fail(&format!("{pair}; gcd(f, g, method: pseudo)")).contains("limit"));
    assert_eq!(run("gcd(x^1000 - 1, x^600 - 1, method: pseudo)"), "x^200 - 1");
}

#[test]
fn a_discriminant_modulo_m_is_the_residue_of_the_whole_one() {
    let script = "F = [a*x^n + b*x^(n - 1) + 7x^2 + 9x + c for n in 4..6 for a in [2, 3, 4, 6] for b in [0, 3, 4, 8] for c in [1, 10]]
        [f for f in F if lift(discriminant(f) mod 12) != discriminant(f) % 12]";
    assert_eq!(run(script), "[]");
}
