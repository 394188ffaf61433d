//! The steps of the methods on integers, as a student reads them.

use crate::support::run;

fn board(calls: &[&str]) -> String {
    calls.iter().map(|call| format!("> {call}\n{}\n\n", run(&format!("steps {call}")))).collect()
}

#[test]
fn numerals() {
    insta::assert_snapshot!(board(&[
        "base(43981, 16)",
        "base(0b10101111011000001010100, 16, method: grouping)",
        "frombase(\"3241\", 5)",
        "complement(-21, 2, width: 8)",
        "complement(-520, 10, method: complement)",
        "fromcomplement(\"999416\", 10, diminished: true)",
    ]));
}

#[test]
fn arithmetic_in_columns() {
    insta::assert_snapshot!(board(&[
        "add(0xAF, 0x7C, base: 16)",
        "subtract(635, 4002)",
        "subtract(13, 6, base: 2, diminished: true)",
        "multiply(1234, -5078)",
        "divmod(0o37142, 0o65, base: 8)",
        "divmod(-10235, -17)",
    ]));
}

#[test]
fn fast_products() {
    insta::assert_snapshot!(board(&[
        "multiply(1234, 5678, method: karatsuba)",
        "multiply(123, 45, method: modular)",
        "multiply(123, 45, method: ntt)",
        "multiply(1234, 5678, method: schonhage)",
    ]));
}

#[test]
fn divisibility() {
    insta::assert_snapshot!(board(&[
        "lcm(12, -18, 10, method: euclid)",
        "gcd(360, 84, method: factors)",
        "xgcd(1005, 450)",
        "contfrac(67/30)",
        "factor(12108)",
        "factor(32204, method: rho)",
        "factor(5959, method: fermat)",
        "isprime(221)",
        "isprime(2047, method: millerrabin)",
        "divisors(180)",
        "phi(360)",
        "sigma(28)",
    ]));
}

#[test]
fn residues() {
    insta::assert_snapshot!(board(&[
        "inverse(391, 1542)",
        "inverse(x + 1, x^3 + x + 1) mod 2",
        "3^100 mod 7",
        "powmod(27, 3636, 100, method: euler)",
        "powmod(2, 1000, 12, method: euler)",
        "primitiveroot(41)",
        "order(4, 21, method: divisors)",
        "dlog(3, 14, 17, method: babygiant)",
        "jacobi(219, 383)",
    ]));
}

#[test]
fn congruences() {
    insta::assert_snapshot!(board(&[
        "solve(17x + 4 = 2x + 16 mod 21)",
        "solve(x = 2 mod 6, x = 5 mod 9)",
        "solve(x = 2 mod 6, x = 6 mod 9)",
        "crt([1, 2, 3], [2, 5, 7], method: gauss)",
        "crt([1, 2, 3], [2, 5, 7], method: garner)",
        "solve(2x + 3y = 1 mod 7, x - y = 5 mod 7)",
        "solve(x^2 + x + 7 = 0 mod 189)",
    ]));
}

#[test]
fn linear_equations() {
    insta::assert_snapshot!(board(&[
        "solve(105x + 465y = 195) in Z",
        "solve(8x - 20y = 135) in Z",
        "solve(6x + 10y + 15z = 23) in Z",
        "solve((x^2 + 1)u + (x + 1)v = x) in GF(3)[x]",
    ]));
}
