### The words around any board.

more-characters = { $count } more characters
rows-omitted = { $count } rows omitted; `full: true` shows them
table-continued = (continued)
steps-omitted = { $count } steps omitted; `full: true` shows them
operator-gcd = gcd
operator-lcm = lcm
operator-degree = deg
sign-does-not-divide = does not divide
sign-in = in
sign-intersection = meet
sign-infinity = infinity
hint-fast-path = without `steps` and `method:`, the call takes a much faster path
method-too-slow = this input is over the limit of the method `{ $method }`, which would take too long
    .hint = leave out `steps` and `method:` for the fast algorithm
teaching-method-limit = this input is over the limit of the teaching method `{ $method }`
method-does-not-apply = the method `{ $method }` does not apply to these arguments
hint-leave-method-out = leave `method:` out
hint-suitable-methods = the methods here are { $methods }
other-methods = Method: { $taken }. Other methods: { $others }.
other-methods-and-help = Method: { $taken }. Other methods: { $others }. ?{ $function } lists more.
other-methods-in-help = Method: { $taken }. ?{ $function } lists the other methods.
