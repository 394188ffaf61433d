//! The paths for structured input, each against the general one on seeded input.

use fastrand::Rng;

use crate::support::run;

fn holds(script: &str) {
    let output = run(script);
    assert!(output.contains("true") && !output.contains("false"), "{script}\n{output}");
}

fn list(random: &mut Rng, length: usize, mut item: impl FnMut(&mut Rng) -> String) -> String {
    format!("[{}]", Vec::from_iter((0..length).map(|_| item(random))).join(", "))
}

fn dense(random: &mut Rng, degree: usize, bits: u32) -> String {
    let rest = list(random, degree, |random| random.i64(-(1 << bits)..1 << bits).to_string());
    format!("poly(concat([{}], {rest}))", random.i64(1..1 << bits))
}

#[test]
fn short_factorizations_agree_with_the_methods() {
    let mut random = Rng::with_seed(21);
    for round in 0..200 {
        let (bits, count) = (random.choice([1, 2, 6, 14]).unwrap(), random.usize(1..5));
        let mut factors =
            Vec::from_iter((0..count).map(|_| dense(&mut random.fork(), random.usize(1..=8 / count), bits)));
        factors.extend((round % 5 == 0).then(|| factors[0].clone()));
        let (f, prime) = (factors.join("*"), random.choice([2, 3, 7, 101, (1_u64 << 59) - 55]).unwrap());
        holds(&format!(
            "f = {f}\ntext(factor(f)) == text(factor(f, method: zassenhaus))\nuse GF({prime})\ng = x*f + 1\n\
             degree(g) < 1 or text(factor(g)) == text(factor(g, method: cantorzassenhaus))\n\
             degree(f + x) < 1 or prod(p^e for (p, e) in factor((f + x)^2)) == monic(f + x)^2"
        ));
    }
}

#[test]
fn minors_agree_with_elimination() {
    let mut random = Rng::with_seed(22);
    let entry = |random: &mut Rng| format!("{}*{} + {}", random.i8(-2..3), random.char('a'..='d'), random.i8(-1..2));
    for ring in ["Q", "GF(3)", "Q(I)"].iter().cycle().take(12) {
        let (size, degrees) = (random.usize(1..5), [random.usize(4..6), random.usize(4..6)]);
        let rows = list(&mut random, size, |random| list(random, size, entry));
        let [f, g] = degrees.map(|length| list(&mut random, length, entry));
        holds(&format!(
            "use {ring}\nA = {rows}\ndet(A) == det(A, method: bareiss)\n\
             (f, g) = [x^len(L) + sum(L[k]*x^(k - 1) for k in 1..len(L)) for L in [{f}[2..-1], {g}[2..-1]]]\n\
             at(h) = subs(h, a = 1, b = 2, c = 5, d = -1)\nat(resultant((a + 1)*f, g, x)) == resultant(2*at(f), at(g))"
        ));
    }
}

#[test]
fn work_over_number_fields_agrees_with_the_definitions() {
    let mut random = Rng::with_seed(23);
    for (ring, root) in
        [("Q(I)", "I"), ("Q(sqrt(2), sqrt(-3))", "(sqrt(2) + sqrt(-3))"), ("Q[a]/(2a^3 - a - 7)", "a"), ("GF(27)", "a")]
    {
        let entry = |random: &mut Rng| format!("{}/{}*{root} + {}", random.i8(1..9), random.i8(1..3), random.i8(-9..9));
        let [f, g] = [7, 6].map(|length| list(&mut random, length, entry));
        let rows = list(&mut random, 12, |random| list(random, 12, entry));
        holds(&format!(
            "use {ring}\nf = poly({f})\ng = poly({g})\nresultant(f, g) == resultant(f, g, method: euclid)\n\
             resultant(f*(x - {root}), g*(x - {root})) == 0\nh = f^5*g^7\nh(2) == f(2)^5*g(2)^7\n\
             all(xgcd(p, q) == xgcd(p, q, method: euclid) for (p, q) in [(f, g), (g*(x - 1), f*(x - 1)), (f*g, g), (0, g)])\n\
             A = {rows}\nB = A*A\nall(B[k] == A[k]*A for k in 1..12)"
        ));
    }
}

#[test]
fn polynomials_split_in_large_fields() {
    for (modulus, f, degrees) in [
        ("a^16 - 2", "x^16 - 2", "[1, 1, 2, 2, 2, 4, 4]"),
        ("a^12 - 2", "x^12 - 2", "[1, 1, 2, 2, 2, 4]"),
        ("a^12 - 2", "x^8 + 4*a^4", "[4, 4]"),
        ("a^36 - 2", "x^36 - 2", "[1, 1, 2, 2, 2, 4, 6, 6, 12]"),
        ("a^36 - a - 1", "(x^3 + a*x + 1)*(x^3 - a^2)", "[3, 3]"),
    ] {
        let script = format!(
            "use Q[a]/({modulus})\nF = factor({f})\nassert(prod(p for (p, e) in F) == {f})\n[degree(p) for (p, e) in F]"
        );
        assert_eq!(run(&script), degrees, "{f}");
    }
}

#[test]
fn orders_modulo_prime_powers_agree_with_the_powers() {
    holds(
        "all(order(a, m) == order(a, m, method: powers) for m in [1, 2, 4, 8, 64, 81, 250, 1089, 720] for a in 1..130 if gcd(a, m) == 1)",
    );
    holds("order(2, 3^2000) == 2*3^1999 and primitiveroot(40487^3) == 10 and primitiveroot(2*7^500) == 3");
}

#[test]
fn poles_with_parameters_agree_with_inverses() {
    for r in ["(x^2 + b)/(3(x - a)^3*(2x + b)^2*a)", "x^7/((a*x + 1)^2*(x^2 + b)*x)"] {
        assert_eq!(
            run(&format!("apart({r}, x)")),
            run(&format!("steps apart({r}, x, method: inverses)")).lines().last().unwrap()
        );
    }
}

#[test]
fn an_item_grows_in_place_and_its_copies_do_not() {
    let script =
        "B = [[], [[1]]]\nC = B\nfor i in 1..3 { B[1] = append(B[1], i); B[2][1] = append(B[2][1], i, 0) }\n(B, C)";
    assert_eq!(run(script), "([[1, 2, 3], [[1, 1, 0, 2, 0, 3, 0]]], [[], [[1]]])");
}

#[test]
fn a_long_list_of_integers_reads_as_any_other() {
    let items = list(&mut Rng::with_seed(24), 30, |random| (random.i128(..) >> random.u8(..127)).to_string());
    assert_eq!(run(&items), items);
    assert_eq!(run(&format!("{items}[3..5]")), run(&format!("{}[3..5]", items.replace(',', " ,"))));
    assert!(run(&items.replace(']', ", 1/2 - x]")).ends_with("-x + 1/2]"));
}

#[test]
fn sturm_counts_agree_with_isolated_roots() {
    let mut random = Rng::with_seed(25);
    for round in 0..60 {
        let [f, g] = [1 + round % 9, 1 + round % 2].map(|degree| dense(&mut random, degree, 3));
        let scale = ["1", "-2/3", "(1 - sqrt(2))"][round % 3];
        holds(&format!(
            "f = {f}*{g}^2*(x^7 - 3x + 1)\nsturm({scale}*f, -1000, 1000) == len(solve(f = 0) in R)\n\
             sturm({scale}*f, -1, 1/2) == sturm(f, -1000, 1/2) - sturm(f, -1000, -1)"
        ));
    }
}

#[test]
fn bisection_counts_what_sturms_sequence_counts() {
    let mut random = Rng::with_seed(26);
    for round in 0..30 {
        let extra = ["1", "(2x - 1)*(x + 2)*x", "(x - 1)^2", "(3x - 1)*(3000x - 1001)", "(x - 3)*(4x - 7)"][round % 5];
        let (f, (a, b)) = (dense(&mut random, 30, 6), [("-2", "3"), ("0", "1/2"), ("-7/3", "1")][round % 3]);
        holds(&format!("f = {f}*{extra}\nsturm(f, {a}, {b}) == sturm(sqrt(2)*f, {a}, {b})"));
    }
}

#[test]
fn minors_over_number_fields_agree_with_elimination() {
    let mut random = Rng::with_seed(27);
    for (ring, root) in [
        ("Q(I)", "I"),
        ("Q[a]/(3a^3 - a - 7)", "a^2"),
        ("Q[a, b]/(a^2 - 2, b^2 - a)", "b"),
        ("GF(125)", "a"),
        ("GF(16)", "a"),
    ] {
        let entry = |random: &mut Rng| {
            format!("{}/{}*{root} + {}", random.i8(1..9), [1, 3][random.usize(..2)], random.i8(-9..9))
        };
        let [f, g, h] = [10, 9, 4].map(|length| list(&mut random, length, entry));
        let rows = list(&mut random, 6, |random| list(random, 6, entry));
        holds(&format!(
            "use {ring}\nA = {rows} in {ring}\nA[1][1] = 0\ndet(A) == det(A, method: bareiss)\n\
             charpoly(A) == det(x*identity(6) - A)\nA[2] = [0*c for c in A[2]]\ndet(A) == 0\n\
             (f, g, h) = (poly({f}), poly({g}), poly({h}))\nresultant(f, h) == resultant(f, h, method: euclid)\n\
             all(xgcd(p, q) == xgcd(p, q, method: euclid) for (p, q) in [(f, g), (h, f), (f*h, h*(x - 2)), (f*h, h)])"
        ));
    }
}

#[test]
fn unequal_degrees_agree_with_euclid() {
    let mut random = Rng::with_seed(28);
    for round in 0..24 {
        let [f, g, h] = [9 + 6 * round, 1 + round % 5, round % 3].map(|degree| dense(&mut random, degree, 4));
        holds(&format!(
            "(f, g, h) = ({f}/3, {g}, {h})\nresultant(f, g) == resultant(f, g, method: euclid)\n\
             all(xgcd(p, q) == xgcd(p, q, method: euclid) for (p, q) in [(f*h, g*h), (g, f), (f*g, g)])"
        ));
    }
}

#[test]
fn logarithms_modulo_prime_powers_are_the_least() {
    holds(
        "first(g, h, m) = { p = 1; for k in 0..m { if p == h { return k }; p = p*g % m }; m }\n\
         all(dlog(g, g^k % m, m) == first(g, g^k % m, m) for m in [4, 8, 256, 243, 500, 1029, 720] \
         for g in 1..40 if gcd(g, m) == 1 for k in [0, 1, 5, 18, 64, 97])",
    );
    holds("all(dlog(5, powmod(5, 7^90, p^400), p^400) == 7^90 for p in [2, 3, 101])");
    for unsolvable in ["dlog(5, 3, 2^70)", "dlog(10, 4, 3^50)", "dlog(2, 11, 15)"] {
        assert!(crate::support::fail(unsolvable).contains("no"), "{unsolvable}");
    }
    holds("all(len(S) == 2 and all(r^2 % 7^k == 2 for r in S) for k in 1..70 for S in [sqrtmod(2, 7^k)])");
}

#[test]
fn long_substitutions_agree_with_their_terms() {
    let mut random = Rng::with_seed(29);
    for (round, ring) in ["Q", "GF(2)", "GF(101)", "Z/12", "GF(9)", "GF(2^89 - 1)"].iter().cycle().take(24).enumerate()
    {
        let f = if round < 18 { dense(&mut random, 33 + 9 * round, 8) } else { "x^90 + 3x^41 + 1".to_owned() };
        holds(&format!(
            "use {ring}\nf = {f}\n\
             all(subs(f, x = g) == sum(c*g^(len(C) - k) for C in [coeffs(f)] for k in 1..len(C) for c in [C[k]]) for g in [x + 3, y^3 - 5y + 1, 1/7, 0*x + 5])"
        ));
    }
}

#[test]
fn minimal_polynomials_vanish_and_are_least() {
    for (modulus, element, degree) in
        [("2a^9 - a - 1", "a^4/3 + a", 9), ("a^12 - 2", "a^4 + 1", 3), ("a^4", "a^2 + 1", 2), ("a^3 - a", "a + 2", 3)]
    {
        holds(&format!("use Q[a]/({modulus})\nm = minpoly({element})\nm({element}) == 0 and degree(m) == {degree}"));
    }
}

#[test]
fn factors_from_the_prime_field_agree_with_the_method() {
    let mut random = Rng::with_seed(30);
    for ring in ["GF(4)", "GF(27)", "GF(64)", "GF(2)[a, b]/(a^2 + a + 1, b^2 + b + a)"].iter().cycle().take(16) {
        let f = dense(&mut random, 7, 3);
        holds(&format!(
            "use {ring}\nf = (x^9 + {f})*(x^6 - x - 1)^2\ntext(factor(f)) == text(factor(f, method: cantorzassenhaus))"
        ));
    }
}

#[test]
fn a_quotient_with_gaps_is_found_or_left() {
    holds("f = x^(10^7)*y - 3y^99999 + x\ng = x^777777 + x*y^(10^6) + 1\nf*g/g == f");
    holds("(x^40 - y^40)/(x - y) == sum(x^k*y^(39 - k) for k in 0..39) and den((x^40 + y)/(x - y)) == x - y");
    holds("(f, g) = (x^5*y + x^2*z^3 - 7z, x^4 + x^3*y*z + y^5)\nresultant(f, g, x) == det(sylvester(f, g, x))");
}

#[test]
fn a_part_of_a_packed_matrix_is_that_of_its_list() {
    holds(
        "A = [[i*j + j for j in 1..20] for i in 1..20]\nB = A in GF(7)\n\
         B[2:19, :] == (A[2:19, :] in GF(7)) and B[[3, 1], 2:4] == (A[[3, 1], 2:4] in GF(7)) and len(B[5:4, :]) == 0",
    );
}

#[test]
fn sets_and_lists_grow_in_place_and_their_copies_do_not() {
    let script = "S = {1/2, x}\nL = [0]\n(T, M) = (S, L)\n\
                  for k in 1..4 { S = union(S, {k^2 % 7, -1}); S = S ∪ {2^70}; L = concat(L, [k, \"a\"]) }\n\
                  S == {1/2, x, 1, 4, 2, -1, 2^70} and T == {1/2, x} and M == [0] and L[8..9] == [4, \"a\"]";
    holds(script);
    holds("S = {3 in GF(7)}\nS = union(S, {10})\nlen(S) == 1");
    holds("f = 0\nfor k in 1..200 { f += k*x^(k^2 % 211) - y }\nf == sum(k*x^(k^2 % 211) - y for k in 1..200)");
}

#[test]
fn inverses_in_one_letter_are_inverses() {
    let mut random = Rng::with_seed(33);
    for (size, ring) in (1..7).zip(["Q", "GF(3)", "Q(I)"].iter().cycle()) {
        let entry = |random: &mut Rng| format!("{}*x + {}/(x + 1)", random.i8(-1..2), random.i8(-1..2));
        let rows = list(&mut random, size, |random| list(random, size, entry));
        holds(&format!("use {ring}\nA = {rows} + x^2*identity({size})\ninverse(A) == adjugate(A)/det(A)"));
    }
    holds("inverse([[0, x], [1, 1]]) == [[-1/x, 1], [1/x, 0]]");
    assert!(crate::support::fail("inverse([[x, x^2], [1, x]])").contains("rank"));
}

#[test]
fn series_of_short_denominators_agree_with_their_products() {
    holds("all((series(f/g, 300)*g - f) % x^300 == 0 for f in [1, x^2 + 3] for g in [1 - x - x^2, 3 + x^5, 2])");
}

#[test]
fn many_square_roots_need_no_primitive_element() {
    holds(
        "f = x^9 + sum(sqrt(p) for p in primes(30))\n(d, u, v) = xgcd(f, x^3)\nu*f + v*x^3 == d\n\
         det(diagonal([sqrt(p) for p in primes(30)]))^2 == prod(primes(30))",
    );
}

#[test]
fn a_gapped_polynomial_meets_one_of_any_degree() {
    for (ring, degree) in [("GF(2)", 131_071), ("GF(2)", 3000), ("GF(9)", 40), ("Q", 3000), ("Q", 30_000)] {
        holds(&format!(
            "use {ring}\nh = x^3 + x + 1\ngcd(h*(x^200000 + x^17612 + 1), h*(x^{degree} + x^7 + 1)) % h == 0\n\
             gcd(x^300000 - 1, x^{degree}*(x^1250 - 1)) == x^1250 - 1"
        ));
    }
}

#[test]
fn a_few_terms_times_many_agree_with_their_sum() {
    let mut random = Rng::with_seed(34);
    for (ring, bits) in [("Q", 3), ("Q", 62), ("Q", 90), ("GF(2)", 1), ("Z/6", 3), ("GF(9)", 2)] {
        let mut sum = |count: usize| {
            let term = |_| format!("{}*x^{}", random.i128(-(1 << bits)..1 << bits), 400_000 * random.u32(..30));
            Vec::from_iter((0..count).map(term)).join(" + ")
        };
        holds(&format!("use {ring}\nf = x + {}\ng = {}\nf*g == sum(t*g for t in terms(f))", sum(6), sum(40)));
    }
}

#[test]
fn logarithms_modulo_a_high_power_are_least() {
    for (prime, exponent) in [("2", 700), ("3", 500), ("1009", 90), ("(2^31 - 1)", 12), ("(2^61 - 1)", 5)] {
        holds(&format!(
            "m = {prime}^{exponent}\n\
             all(dlog(g, powmod(g, 7^300, m), m) == 7^300 % order(g, m) for g in [5, 11, 1 + 4*{prime}^3, m - 1])"
        ));
    }
}

#[test]
fn cyclotomic_polynomials_split_over_roots_of_unity() {
    for (own, order) in [(15, 30), (15, 20), (16, 48), (16, 12), (11, 44), (24, 36), (20, 21)] {
        holds(&format!(
            "K = Q[a]/(subs(cyclotomic({own}), x = a))\nf = cyclotomic({order}) in K\nF = factor(f)\n\
             G = factor(subs(f, x = x + 1))\n\
             expand(F) == f and {{p[1] for p in F}} == {{subs(p[1], x = x - 1) for p in G}}"
        ));
    }
}

#[test]
fn a_long_polynomial_takes_constants_and_powers_term_by_term() {
    let mut random = Rng::with_seed(35);
    for ring in ["Q", "GF(2)", "GF(2^127 - 1)", "Z/10^30", "GF(5)[a]/(a^3 + a + 1)"] {
        holds(&format!(
            "use {ring}\nf = x^50 + {}\n\
             all(subs(f, x = v) == sum(coeff(f, x^k)*v^k for k in 1..50) + coeff(f, 1) for v in [0, 7, a + 2, y, x^3, 2x])",
            dense(&mut random, 40, 20)
        ));
    }
}

#[test]
fn whole_roots_are_rounded_to_the_nearest() {
    assert_eq!(run("approx(root(2, 3), digits: 30)"), "1.25992104989487316476721060728");
    assert_eq!(run("approx(-root(4, 5)/1000, digits: 20)"), "-0.0013195079107728942594");
    assert_eq!(run("approx([5/8, -5/8, 1023/1024, 999999/2], digits: 2)"), "[0.63, -0.63, 1.0, 5.0*10^5]");
}

#[test]
fn blocks_modulo_a_long_prime_give_an_inverse() {
    let mut random = Rng::with_seed(36);
    let rows = list(&mut random, 40, |random| list(random, 40, |random| random.u128(..).to_string()));
    holds(&format!("A = {rows}\nB = A in GF(2^89 - 1)\nB*inverse(B) == B^0 and lift(det(B)) == det(A) % (2^89 - 1)"));
}

#[test]
fn a_long_polynomial_has_the_values_and_gcds_of_its_remainder() {
    let mut random = Rng::with_seed(41);
    for modulus in ["2", "7", "32003", "2^127 - 1"] {
        let (f, g, point) = (dense(&mut random, 5000, 9), dense(&mut random, 2, 9), random.i64(..));
        holds(&format!(
            "use GF({modulus})\nf = {f}\ng = x^3 + {g}\nr = divmod(f, g)[2]\n\
             subs(f, x = {point}) == divmod(f, x - ({point}))[2]\ngcd(f, g) == gcd(r, g)\ngcd(g, f*g) == g\n\
             resultant(g, f) == resultant(g, r)\nresultant(f*g, g) == 0"
        ));
    }
}

#[test]
fn a_power_of_the_characteristic_is_factored_through_its_root() {
    let mut random = Rng::with_seed(42);
    for (ring, power, lead) in [("GF(2)", 8, "1"), ("GF(5)", 25, "3"), ("GF(9)", 9, "a"), ("GF(8)", 2, "a")] {
        holds(&format!(
            "use {ring}\nf = subs(x*({lead}*x^5 + {} + {lead}), x = x^{power})\n\
             text(factor(f)) == text(factor(f, method: cantorzassenhaus))",
            dense(&mut random, 3, 4)
        ));
    }
    assert_eq!(run("factor(x^(2^40) + 1) mod 2").trim(), "(x + 1)^1099511627776 (mod 2)");
}

#[test]
fn a_value_at_a_point_is_that_of_one_variable_at_a_time() {
    let mut random = Rng::with_seed(43);
    for ring in ["Q", "GF(7)", "Z/12"].iter().cycle().take(18) {
        let [f, g] = [4, 3].map(|degree| dense(&mut random, degree, 9));
        let [a, b] = [random.i8(..), random.i8(-2..2)];
        holds(&format!(
            "use {ring}\nf = subs({f}, x = x*y + z)*subs({g}, x = y - z^3) + x*y*z\n\
             subs(f, z = {b}, x = {a}, y = 5) == subs(subs(subs(f, x = {a}), y = 5), z = {b})\n\
             subs(f, z = 2/5, x = {a}, y = 0) == subs(subs(subs(f, x = {a}), y = 0), z = 2/5)"
        ));
    }
}

#[test]
fn a_long_series_with_letters_has_the_values_of_those_without() {
    for (ring, formula) in [("Q", "1/sqrt(1 - 2t*x + x^2)"), ("GF(101)", "sqrt(1 + t*x + u*x^2)/(1 - x)")] {
        let known = formula.replace("t*x", "(3)*x").replace("u*x", "5*x");
        holds(&format!("use {ring}\nsubs(series({formula}, 40, x), t = 3, u = 5) == series({known}, 40)"));
    }
}

#[test]
fn a_run_of_items_is_the_items_one_by_one() {
    holds(
        "L = [k^2 for k in 1..9]\nall([L[i..j] == [L[k] for k in i..j] for i in 1..9 for j in 0..9])\n\
         all([L[i..-2] == [L[k] for k in i..8] for i in 1..10])",
    );
}

#[test]
fn long_polynomials_modulo_a_word_agree_with_those_over_the_integers() {
    let mut random = Rng::with_seed(61);
    for modulus in [2, 3, 12, 32003, (1_u64 << 61) - 1] {
        for [m, n] in [[2600, 3], [2101, 1], [300, 299], [255, 700], [513, 0]] {
            let [a, b] = [m, n].map(|degree| list(&mut random, degree, |random| random.i16(..).to_string()));
            let over_field = "sparse(p, q) = (p*(y + 1), q*(y + 1))\n(p, q) = sparse(f*(x + 1), g*(x + 1))\n\
                degree(g) < 1 or degree(f) > 999 or gcd(f*(x + 1), g*(x + 1))*(y + 1) == gcd(p, q)\n\
                gcd(f, g) == xgcd(f, g)[1]\ngcd(f*g, 5g) == g\ngcd(0, f) == f\n\
                all(resultant(p, q) == resultant(p, q, method: euclid) for (p, q) in [(f, 5g), (5g, x*f + 1), (f*g, g)])";
            holds(&format!(
                "A = concat([1], {a})\nB = concat([1], {b})\nF = poly(A)\nG = poly(B)\n\
                 wanted = [F, F*G, F*F, F + G, G - F, F - G + x*F + 2, 6F, F*(x^9000 + 1), F*y, F - x^{m}]\n\
                 use Z/{modulus}\nf = poly(A)\ng = poly(B)*x^0\n\
                 found = [f, f*g, f*f, f + g, g - f, f - g + x*f + 2, 6f, f*(x^9000 + 1), f*y, f - x^{m}]\n\
                 text(found) == text([h + 0*x for h in wanted])\ntext(f - f) == text(0*x)\ndegree(f*g) == {m} + {n}\n\
                 all(subs(f, x = k) == subs(subs(f*y, x = k), y = 1) for k in [0, 1, -7])\n\
                 divmod(f*g*x + 1, g*x) == (f, 1)\n(f*x + 1) % f == 1\n{}",
                if modulus == 12 || m > 999 && modulus > 3 { "" } else { over_field }
            ));
        }
    }
}

/// `steps` takes the plain way, and its last line is the result.
fn agrees_with_steps(setup: &str, call: &str) {
    let (fast, taught) = (run(&format!("{setup}\n{call}")), run(&format!("{setup}\nsteps {call}")));
    assert_eq!(fast.lines().last(), taught.lines().last(), "{setup}\n{call}");
}

#[test]
fn results_without_steps_are_those_with_them() {
    let mut random = Rng::with_seed(62);
    let fraction = |random: &mut Rng| format!("{}/{}", random.i8(-2..3), random.choice([1, 1, 5]).unwrap());
    for round in 0..24 {
        let (ring, width) = (["Q", "Q", "GF(2)", "Q(I)", "GF(49)", "GF(101)"][round % 6], random.usize(1..6));
        let (rows, terms) =
            (list(&mut random, 4, |random| list(random, width, fraction)), list(&mut random, 14, fraction));
        let setup = format!("use {ring}\nA = {rows}\nf = x*poly({terms}) + 1");
        agrees_with_steps(&setup, "image(A)");
        agrees_with_steps(&setup, &format!("multiplicity(f*(x - 3)^{round}, 3)"));
        if !ring.starts_with("GF") {
            for call in ["gramschmidt(A)", "integrate(f*(y + 1), x)", "sum(f*y, x, 2, 3n)", "pade(f*(1 + x^15), 7, 7)"]
            {
                agrees_with_steps(&setup, call);
            }
        }
    }
    holds("subs(sum(k^61, k, 1, n), n = 70) == sum(k^61 for k in 1..70)\nconvergents([-2, 1, 4]) == [-2, -1, -6/5]");
}

#[test]
fn elements_of_large_fields_obey_their_definitions() {
    for (prime, degree) in [(2, 60), (3, 24), (10007, 12)] {
        holds(&format!(
            "q = {prime}^{degree}\nuse GF(q)\nb = (a^3 + a + 2)^1001 + a^2 + 1\nb^37 == prod(b for k in 1..37)\nb^q == b\n\
             conjugates(c) = unique([c^({prime}^k) for k in 1..{degree}])\n\
             all(minpoly(c) == prod(x - d for d in conjugates(c)) for c in [b, b^((q - 1) div ({prime}^4 - 1)), 0*b, b/b])\n\
             {{r for r in roots(b*(x - b)*(x + a))}} == {{b, -a}}\nroots((x - b)^2) == [b]\n\
             all((len(roots(x^2 - a - k)) > 0) == ({prime} == 2 or (a + k)^(q div 2) == 1) for k in 0..5)\n\
             b^dlog(b, b^(7^99)) == b^(7^99)"
        ));
    }
    holds(
        "f = poly([k^2 % 7 + k*I for k in 1..14])\ng = x^5 + I\ninverse(g, f)*g % f == 1\nuse GF(5)\n\
           h = poly([k^2 % 7 for k in 1..600])\ndiff(h) == subs(diff(h*y, x), y = 1)\nuse GF(2)\n\
           h = poly([k^2 % 7 for k in 1..600])\ndiff(h) == subs(diff(h*y, x), y = 1)",
    );
}

#[test]
fn a_discriminant_over_a_finite_field_is_that_of_the_board() {
    for field in ["GF(2)", "GF(3)", "GF(7)", "GF(9)", "GF(2^127 - 1)"] {
        let script = format!(
            "use {field}
            f(n, k) = 5x^n + k*x^3 + x^2 + (k + 1)*x + k
            {{discriminant(f(n, k)) == discriminant(f(n, k), method: sylvester) for n in 4..10 for k in 0..3}}"
        );
        assert_eq!(run(&script), "{true}", "{field}");
    }
}
