//! Sets and dictionaries, which keep their items in canonical order.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::sync::Arc;

use algebra::domain::Domain;
use kernel::{Context, Result};

use super::{Space, Value};

#[derive(Clone, Debug)]
struct Key(Value);

impl Ord for Key {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.canonical_order(&other.0)
    }
}

impl PartialOrd for Key {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Key {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Key {}

/// The ring in which the values meet, unless that is the numbers.
fn ring_of<'a>(values: impl IntoIterator<Item = &'a Value>) -> Result<Option<Domain>> {
    let mut samples: Vec<Value> = Vec::new();
    for value in values {
        value.any(&mut |inner| {
            let domain = inner.space().map(|space| &space.domain);
            if let Some(domain) = domain.filter(|domain| !domain.is_numeric())
                && samples.iter().all(|sample| sample.space().is_some_and(|space| space.domain != *domain))
            {
                samples.push(inner.clone());
            }
            false
        });
    }
    if samples.is_empty() { Ok(None) } else { Ok(Some(Space::common(&Domain::Rationals, &samples)?.domain)) }
}

/// A value in the one form that all values equal to it have in this ring.
fn key(value: &Value, ring: Option<&Domain>, context: &Context) -> Result<Value> {
    let mut culprit = None;
    value.any(&mut |inner| {
        culprit = (!inner.has_order() || inner.as_decimal().is_some()).then(|| inner.kind());
        culprit.is_some()
    });
    if let Some(kind) = culprit {
        return Err(error!(Argument, "not-a-key", kind));
    }
    match ring {
        Some(ring) => value.plain().map_leaves(&|leaf| leaf.mapped_into(ring, context), context),
        None => Ok(value.plain().clone()),
    }
}

impl Value {
    /// The values in a form in which `canonical_order` agrees with `==`.
    pub fn keys_of(values: &[Self], context: &Context) -> Result<Vec<Self>> {
        let ring = ring_of(values)?;
        values.iter().map(|value| context.poll().and_then(|()| key(value, ring.as_ref(), context))).collect()
    }

    pub fn set(items: &[Self], context: &Context) -> Result<Self> {
        let mut items = Self::keys_of(items, context)?;
        items.sort_by(Self::canonical_order);
        items.dedup_by(|a, b| a.canonical_order(b).is_eq());
        Ok(Self::Set(items.into()))
    }

    /// Whether a list, set or text has this item, or a dictionary this key. `None` if it has no items.
    pub fn contains(&self, wanted: &Self, context: &Context) -> Result<Option<bool>> {
        Ok(Some(match (self.plain(), wanted) {
            (Self::Dictionary(dictionary), _) => dictionary.get(wanted, context)?.is_some(),
            (Self::Text(text), Self::Text(part)) => text.contains(&**part),
            (Self::Set(items), _)
                if ring_of(items.first())? == ring_of([wanted])? && key(wanted, None, context).is_ok() =>
            {
                items.binary_search_by(|item| item.canonical_order(wanted)).is_ok()
            }
            (Self::Solutions(solutions), _) => return solutions.contains(wanted, context),
            (other, _) => match other.as_list() {
                Some(items) => wanted.position_in(items, context)?.is_some(),
                None => return Ok(None),
            },
        }))
    }

    pub fn position_in(&self, items: &[Self], context: &Context) -> Result<Option<usize>> {
        for (index, item) in items.iter().enumerate() {
            if item.equals(self, context)? {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Dictionary {
    entries: BTreeMap<Key, Value>,
    /// The ring of all the keys.
    ring: Option<Domain>,
}

impl Dictionary {
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    pub fn iter(&self) -> impl Iterator<Item = (&Value, &Value)> {
        self.entries.iter().map(|(key, value)| (&key.0, value))
    }

    /// The ring in which `wanted` meets the keys.
    fn ring_with(&self, wanted: &Value) -> Result<Option<Domain>> {
        let own = self.ring.as_ref().map(|ring| Value::element(ring, algebra::domain::Scalar::ZERO));
        ring_of(own.iter().chain([wanted]))
    }

    pub fn get(&self, wanted: &Value, context: &Context) -> Result<Option<&Value>> {
        let ring = self.ring_with(wanted)?;
        if ring == self.ring {
            return Ok(self.entries.get(&Key(key(wanted, ring.as_ref(), context)?)));
        }
        let keys: Vec<_> = self.iter().map(|(key, _)| key.clone()).collect();
        Ok(wanted.position_in(&keys, context)?.and_then(|index| self.entries.values().nth(index)))
    }

    /// The place of a key's value, which is `Nothing` for a new key.
    pub fn slot(&mut self, wanted: &Value, context: &Context) -> Result<&mut Value> {
        let ring = self.ring_with(wanted)?;
        if ring != self.ring {
            let moved = self.iter().map(|(old, value)| Ok((Key(key(old, ring.as_ref(), context)?), value.clone())));
            let moved = Self { entries: moved.collect::<Result<_>>()?, ring: ring.clone() };
            if moved.len() < self.len() {
                return Err(error!(Argument, "keys-collide"));
            }
            *self = moved;
        }
        context.check_length(4.0 * self.len() as f64)?;
        Ok(self.entries.entry(Key(key(wanted, self.ring.as_ref(), context)?)).or_insert(Value::Nothing))
    }

    /// A later value for a key replaces an earlier one.
    pub fn of(pairs: impl IntoIterator<Item = (Value, Value)>, context: &Context) -> Result<Self> {
        let mut dictionary = Self::default();
        for (key, value) in pairs {
            context.poll()?;
            *dictionary.slot(&key, context)? = value;
        }
        Ok(dictionary)
    }

    pub(super) fn map_values(&self, map: impl Fn(&Value) -> Result<Value>) -> Result<Value> {
        let entries = self.entries.iter().map(|(key, value)| Ok((key.clone(), map(value)?)));
        Ok(Value::Dictionary(Arc::new(Self { entries: entries.collect::<Result<_>>()?, ring: self.ring.clone() })))
    }
}
