//! Paths into JSON, such as `pulleys[1].centre_mm[0]`.

use serde_json::Value;

use crate::words::units::Quantity;

fn steps(path: &str) -> impl Iterator<Item = &str> {
    path.split(['.', '[']).filter(|step| !step.is_empty())
}

/// The last name in a path.
pub fn name(path: &str) -> &str {
    steps(path).filter(|step| !step.ends_with(']')).last().unwrap_or_default()
}

pub fn quantity(path: &str) -> Quantity {
    Quantity::of_name(name(path))
}

/// `[]` stands for every item of a list.
pub fn values<'a>(root: &'a Value, path: &str) -> Vec<&'a Value> {
    let take = |value: &'a Value, step: &str| match step.strip_suffix(']') {
        Some("") => value.as_array().map(|items| items.iter().collect()).unwrap_or_default(),
        Some(index) => Vec::from_iter(index.parse::<usize>().ok().and_then(|index| value.get(index))),
        None => Vec::from_iter(value.get(step)),
    };
    steps(path).fold(vec![root], |found, step| found.into_iter().flat_map(|value| take(value, step)).collect())
}

/// Groups that are left out are made on the way. `None` where the path does not fit.
pub fn place<'a>(root: &'a mut Value, path: &str) -> Option<&'a mut Value> {
    steps(path).try_fold(root, |value, step| match step.strip_suffix(']') {
        Some(index) => value.get_mut(index.parse::<usize>().ok()?),
        None => (value.is_object() || value.is_null()).then(|| &mut value[step]),
    })
}

/// Every number inside a value, with its path.
pub fn numbers(value: &Value, path: &str) -> Vec<(String, f64)> {
    match value {
        Value::Array(items) => {
            items.iter().enumerate().flat_map(|(index, item)| numbers(item, &format!("{path}[{index}]"))).collect()
        }
        Value::Object(members) => {
            members.iter().flat_map(|(name, member)| numbers(member, &join(path, name))).collect()
        }
        other => Vec::from_iter(other.as_f64().map(|number| (path.into(), number))),
    }
}

/// Whether `path` is `parent`, or something inside it.
pub fn is_within(path: &str, parent: &str) -> bool {
    path.strip_prefix(parent).is_some_and(|rest| rest.is_empty() || rest.starts_with(['.', '[']))
}

/// `parent.name`, or the one of them that is not empty.
pub fn join(parent: &str, name: &str) -> String {
    if parent.is_empty() || name.is_empty() { [parent, name].concat() } else { format!("{parent}.{name}") }
}

/// The member of an object by its name. An empty name is that of a list's bare item, which is its own value.
pub fn member<'a>(parent: &'a Value, name: &str) -> &'a Value {
    if name.is_empty() { parent } else { &parent[name] }
}
