//! Real roots, polynomial systems and colourings, step by step.
