// Elements are built from nodes and never from markup, so what a user typed stays text.
export const byId = id => document.getElementById(id);

function fill(node, attributes, children) {
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

export const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
export const svg = (tag, attributes = {}, ...children) => fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

/** A window that is being resized or captured can report almost none. */
export const widthOf = node => Math.max(200, node.clientWidth);
export const sentence = text => text.charAt(0).toUpperCase() + text.slice(1);

/** Adds an option for each item, under the heading of its group. */
export function addGroups(select, items, option) {
  for (const group of new Set(items.map(item => item.group))) {
    select.append(html('optgroup', { label: sentence(group) }, ...items.filter(item => item.group === group).map(option)));
  }
}
