# The rules that work an expression down to its value.

already-simplest = ${ $expression }$ is already in its simplest form.
excluded-values = No denominator may be 0, so this holds for ${ $conditions }$.
work-modulo = Work modulo { $modulus }.
work-in-ring = Work in { $ring }.
rule-compare-sides = compare the two sides
rule-too-long = by the fast algorithm, as this is too long to write out
rule-call = the value of the function
rule-definition = put in what it stands for
rule-decimals = work with the decimals
rule-absolute-value = the absolute value is the distance from 0
rule-signs = two minus signs make a plus
rule-minus-bracket = a minus before a bracket changes every sign in it
rule-remove-brackets = remove the brackets
rule-add = add
rule-subtract = subtract
rule-sum = add and subtract
rule-like-terms = collect like terms
rule-like-radicals = collect like radicals
rule-group-like-terms = group like terms
rule-multiply = multiply
rule-multiply-terms = multiply, adding the exponents of each letter
rule-zero-factor = a product with a factor 0 is 0
rule-product-of-roots = a product of roots is the root of the product
rule-distribute = multiply each term in the bracket
rule-each-by-each = multiply each term by each term
rule-sum-times-difference = $(a + b)·(a - b) = a^2 - b^2$
rule-add-exponents = same base: add the exponents
rule-subtract-exponents = same base: subtract the exponents
rule-multiply-exponents = a power of a power: multiply the exponents
rule-power = work out the power
rule-powers = work out the powers
rule-exponent-zero = the exponent 0 gives 1
rule-negative-exponent = a negative exponent means the reciprocal
rule-fractional-exponent = the denominator of an exponent is a root
rule-power-of-fraction = raise the numerator and the denominator
rule-power-of-term = raise each factor, multiplying the exponents
rule-power-as-product = write the power as a product
rule-binomial-sum = square of a binomial: $(a + b)^2 = a^2 + 2·a·b + b^2$
rule-binomial-difference = square of a binomial: $(a - b)^2 = a^2 - 2·a·b + b^2$
rule-binomial = the binomial theorem, with the coefficients { $row }
rule-take-roots = take the roots
rule-simplify-root = simplify the root
rule-imaginary-unit = $√(-1)$ is the imaginary unit
rule-odd-root = an odd root keeps the sign
rule-root-of-fraction = take the root of the numerator and of the denominator
rule-lower-index = cancel the index of the root against the exponents
rule-find-power =
    find the largest { $degree ->
        [2] square
        [3] cube
       *[other] power with exponent { $degree }
    } that is a factor
rule-take-out-of-root = take it out of the root
rule-rationalise = rationalise: multiply above and below by { $factor }
rule-conjugate = rationalise: multiply above and below by the conjugate, { $factor }
rule-rationalise-fast = rationalise, by the fast algorithm, as no single conjugate does it
rule-factor-denominators = factor the denominators
rule-common-denominator = the least common denominator is { $denominator }
rule-join-numerators = combine the numerators
rule-multiply-fractions = multiply the numerators, and the denominators
rule-divide = divide
rule-reciprocal = to divide, multiply by the reciprocal
rule-factor-fraction = factor above and below
rule-cancel = cancel the common factor { $factor }
rule-divide-through = divide above and below by { $factor }
rule-inverse = the inverse of { $element } is { $inverse }
rule-relation = use ${ $relations }$
rule-reduce-modulo = reduce modulo { $modulus }
