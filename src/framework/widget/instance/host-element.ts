import { reflectComponentType, Type } from '@angular/core';

const NAMESPACES: Readonly<Record<string, string | undefined>> = {
  svg: 'http://www.w3.org/2000/svg',
  math: 'http://www.w3.org/1998/Math/MathML',
};

/** Matches `[name]`, `[name="value"]` or `.className` in a selector, and captures those three parts. */
const ATTRIBUTE_OR_CLASS = /\[([^\]=]+)(?:="([^\]]*)")?\]|\.([^.[]+)/g;

/**
 * Creates the host element that Angular would create for a component, with the tag, attributes and classes of its first
 * selector. Creating the element ahead lets it be in the page when the component's constructor runs.
 */
export function hostElementFor(component: Type<unknown>, document: Document): Element {
  const selector = reflectComponentType(component)?.selector ?? '';
  // The first selector ends at the first comma that is not inside an attribute's brackets.
  const [firstSelector = ''] = selector.replace(/:not\([^)]*\)/g, '').match(/^(\[[^\]]*\]|[^,[])*/) ?? [];
  const tag = /^[^.[]+/.exec(firstSelector)?.[0].toLowerCase() ?? 'div';
  const namespace = NAMESPACES[tag];
  const element = namespace ? document.createElementNS(namespace, tag) : document.createElement(tag);
  for (const [, name, value, className] of firstSelector.matchAll(ATTRIBUTE_OR_CLASS)) {
    if (className) element.classList.add(className);
    else element.setAttribute(name, value ?? '');
  }
  return element;
}
