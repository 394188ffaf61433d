// The signs of a compiled catalogue, shared with `build.rs`, which describes it.

const END: char = '\u{2}';
const MARK: char = '\u{1}';
/// After a message's key, for its hint.
const HINT: &str = ".hint";
/// After a selector's prefix, for the variant that is taken when no other fits.
const DEFAULT: &str = "*";
