import { reflectComponentType, Type } from '@angular/core';

const NAMESPACES: Readonly<Record<string, string | undefined>> = {
  svg: 'http://www.w3.org/2000/svg',
  math: 'http://www.w3.org/1998/Math/MathML',
};

/**
 * The element that Angular would make for a component: its first selector's tag, attributes and classes. Made ahead, it
 * can be in the page when the constructor runs.
 */
export function hostElementFor(component: Type<unknown>, document: Document): Element {
  const selector = reflectComponentType(component)?.selector ?? '';
  const [first = ''] = selector.replace(/:not\([^)]*\)/g, '').match(/^(\[[^\]]*\]|[^,[])*/) ?? [];
  const tag = /^[^.[]+/.exec(first)?.[0].toLowerCase() ?? 'div';
  const namespace = NAMESPACES[tag];
  const element = namespace ? document.createElementNS(namespace, tag) : document.createElement(tag);
  for (const [, name, value, className] of first.matchAll(/\[([^\]=]+)(?:="([^\]]*)")?\]|\.([^.[]+)/g)) {
    if (className) element.classList.add(className);
    else element.setAttribute(name, value ?? '');
  }
  return element;
}
