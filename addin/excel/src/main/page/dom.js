// The page builds its elements with these alone, so a user's text is never read as HTML.
Bilant.element = (tag, properties, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};

Bilant.find = (id, type) => {
  const element = document.getElementById(id);
  if (!(element instanceof type)) {
    throw new Error(`the page has no ${type.name} called ${id}`);
  }
  return element;
};

/** A message of the engine, which writes code between backquotes. */
Bilant.prose = (text) => text.split(/`([^`]*)`/).map((part, i) => (i % 2 ? Bilant.element("code", {}, part) : part));
