//! Products, gcds, resultants and factors in several variables.

use insta::assert_snapshot;

use crate::support::{fail, run};

#[test]
fn gcds_keep_the_content_over_the_integers_and_are_monic_over_fields() {
    assert_snapshot!(run("gcd(6(x + y)^2*(x*z - 1), -4(x + y)*(x*z - 1)^2*z)"), @"2*x^2*z + 2*x*y*z - 2*x - 2*y");
    assert_snapshot!(run("gcd((2x*y + 1)*(x - y), (2x*y + 1)*(x + y)) in Q"), @"x*y + 1/2");
    assert_snapshot!(run("gcd(x^2 + y^2 + z^2, x*y + y^2 + y*z) mod 2"), @"x + y + z (mod 2)");
    assert_snapshot!(run("use GF(4); gcd(x^3 + y^3, x^2 + a*y^2)"), @"x + (a + 1)*y");
    assert_snapshot!(run("gcd(x^2 - 2y^2, (x + sqrt(2)*y)*(x + z))"), @"x + sqrt(2)*y");
}

#[test]
fn high_powers_cost_nothing_where_they_deflate_or_stand_apart() {
    assert_snapshot!(run("n = 10^9; gcd(x^(2n) - y^2, x^(3n) + y^3)"), @"x^1000000000 + y");
    assert_snapshot!(run("n = 10^9; gcd((x^n + z)*(y + 1), y^2 - 1)"), @"y + 1");
    assert_snapshot!(run("n = 10^9; gcd(x^n - 1, x^(n + 7) - 1)"), @"x - 1");
    assert_snapshot!(run("n = 10^9; gcd((x^n + 1)*(2x - 3), (2x - 3)*(x^511 + 1)*(x - 5))"), @"2*x - 3");
    assert_snapshot!(run("n = 10^9; gcd(x^n + x + 1, x^3 - 1) mod 5"), @"1");
    assert_snapshot!(run("n = 10^9; factor(x^n*y + x + 1)"), @"x^1000000000*y + x + 1");
    assert_snapshot!(run("n = 2^30; factor(x^n + y^n + 1) mod 2"), @"(x + y + 1)^1073741824 (mod 2)");
}

#[test]
fn rational_functions_cancel() {
    assert_snapshot!(run("1/((x - y)*(x - z)) + 1/((y - x)*(y - z)) + 1/((z - x)*(z - y))"), @"0");
    assert_snapshot!(run("(x^3 - y^3)/(2x^2 - 2y^2)"), @"(x^2 + x*y + y^2)/(2*x + 2*y)");
}

#[test]
fn leading_coefficients_are_shared_out() {
    assert_snapshot!(run("factor(-(6y^2*z*x^2 + y + 1)*((4y + 4z)*x^2 + z^2*y^2 - 1)/3)"), @"-1/3*(y^2*z^2 + 4*x^2*y + 4*x^2*z - 1)*(6*x^2*y^2*z + y + 1)");
    let vandermonde = "det([[v^k for k in 0..5] for v in [x1, x2, x3, x4, x5, x6]])";
    assert_eq!(run(&format!("len(factor({vandermonde}))")), "15");
}

#[test]
fn images_that_always_split_do_not_mislead() {
    // The minimal polynomial of sqrt(y) + sqrt(z) + t splits at every point of a finite field.
    for ring in ["Q", "GF(3)", "GF(32003)"] {
        assert_eq!(run(&format!("isirreducible(((x - t)^2 - y^3 - z^3)^2 - 4y^3*z^3) in {ring}")), "true");
    }
    assert_eq!(run("isirreducible(x^100 + y^100 + x*y + 1) mod 101"), "true");
}

#[test]
fn conjugates_stay_together_in_a_small_field() {
    let norm = "(x*y + z)^2 + (x*y + z)*(y*z + 1) + (y*z + 1)^2";
    assert_eq!(run(&format!("use GF(2); len(factor(({norm})*(x^2*y + z^2 + y^2*x)))")), "2");
    assert_eq!(run(&format!("use GF(2); len(factor({norm}))")), "1");
    assert_eq!(run(&format!("use GF(4); len(factor({norm}))")), "2");
}

#[test]
fn factors_over_number_fields() {
    assert_snapshot!(run("factor(x^2*z^2 + (y + 1)^2) in Q(I)"), @"(x*z - I*y - I)*(x*z + I*y + I)");
    assert_snapshot!(run("use Q[a]/(a^3 - 2); factor(x^3 - 2(y + 1)^3*z^3)"), @"-2*(y*z - 1/2*a^2*x + z)*(y^2*z^2 + 1/2*a^2*x*y*z + 2*y*z^2 + 1/2*a*x^2 + 1/2*a^2*x*z + z^2)");
    assert_eq!(run("use Q(sqrt(2), sqrt(3)); len(factor((x*y + 1)^4 - 10(x*y + 1)^2*z^2 + z^4))"), "4");
}

#[test]
fn square_free_parts_in_characteristic_p() {
    assert_snapshot!(run("sqfree((x + y)^4*(x^3 + y)*(y^3 + x)*(x*y + 1)^3*z) mod 3"), @"(x + y)^4*(x*y + 1)^3*(x^3*y^3*z + x^4*z + y^4*z + x*y*z) (mod 3)");
}

#[test]
fn implicit_equations() {
    assert_snapshot!(run("resultant(x*(1 + t^3) - 3t, y*(1 + t^3) - 3t^2, t)"), @"-27*x^3 - 27*y^3 + 81*x*y");
    assert_snapshot!(run("resultant(t^3*x + y, t^4 + x*t + 1, t) mod 6"), @"5*x^6*y + 3*x^4*y^2 + 3*x^2*y^3 + x^4 + y^4 (mod 6)");
}

#[test]
fn dense_and_sparse_products_have_the_right_values() {
    let at = "x = 2, y = -3, z = 5, t = 7";
    assert_eq!(run(&format!("f = (1 + x + y + z + t)^9; subs(f*(f + 1), {at}) == 12^9*(12^9 + 1)")), "true");
    assert_eq!(run("f = (1 + x + 2y^2 + 3z^5)^8; g = (1 + z + 2y^3 + 3x^5)^8; f*g/g == f"), "true");
}

#[test]
fn refusals() {
    assert!(fail("factor(x^2 - y^2) mod 8").contains("no unique factorization"));
    for script in [
        "(x + y + z + t + 1)^5000",
        "gcd(x^(10^12) + y^2 + x*y + 1, x^5 + y^(10^12) + x + y)",
        "factor(x^(10^9) + y^(10^9) + x*y + 1)",
        "resultant(x^(10^9) + y, x^(10^9) + x + z, x)",
    ] {
        assert!(fail(script).contains("limit"), "{script}");
    }
}

#[test]
fn a_large_leading_coefficient_does_not_blow_up_the_grid() {
    let common = "h = (x1*x3*x6*x7*x9 - 3x4*x6*x8*x10 + x6 + 7x1*x3*x10 - 3x3*x6*x7*x9 - 7x2 - x2*x5*x6*x7 - 7x1*x5*x7*x10)^2
        h = h*(x2*x4*x7*x8 - x1*x5*x7 + x1*x2*x4*x8*x10 - 7x4*x10 - 4x1*x5*x6*x8*x9*x10 + 2x2*x6*x7*x8 - 3x3*x4 - x2*x3*x4*x7)^2";
    let cofactors = "f = x2*x3*x6*x7*x10 - 7x2*x5*x9*x10 - 9x7 + 6x1*x8*x9 + 8x2*x3*x7*x8 + x3*x6*x10 - 9x1*x2*x4*x5*x8
        f = f*(x3*x4*x7*x8*x9*x10 - x2*x5*x8 + 4x3*x4*x7 + 3x1*x2*x5*x8*x9 - x1*x2*x5*x7*x8*x9 + 6x5 + x2*x3*x5*x7*x10)
        g = x2*x3*x6*x8 - 8x2*x6*x9 + 7x3*x9*x10 + 4x6*x7*x10 + 4x2*x3*x4*x5*x7*x8 + 3x1*x3*x7*x8*x9*x10 - x3";
    assert_eq!(run(&format!("{common}\n{cofactors}\ngcd(f*h, g*h) == h")), "true");
}

#[test]
fn a_variable_may_occur_only_in_pth_powers() {
    let parts = ["x^3 + 2*y^3 + 2*x^2", "x^6 + x^3*y^3 + y^6 + x^5 + 2*x^2*y^3 + x^4 + x"];
    let product = format!("({})*({})", parts[0], parts[1]);
    assert_eq!(run(&format!("factor({product}) mod 3")), format!("{product} (mod 3)"));
}
