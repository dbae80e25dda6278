import type { SvgNode } from '../../../shared/presentation/drawing/svg.ts';

const SVG = 'http://www.w3.org/2000/svg';

type Content = SvgNode['content'];

function patch(element: Element, before: SvgNode, after: SvgNode): void {
  for (const name in before.attributes) {
    if (after.attributes[name] === undefined && before.attributes[name] !== undefined) element.removeAttribute(name);
  }
  for (const name in after.attributes) {
    const value = after.attributes[name];
    if (value !== undefined && value !== before.attributes[name]) element.setAttribute(name, String(value));
  }
  patchContent(element, before.content, after.content);
}

function created(node: SvgNode): Element {
  const element = document.createElementNS(SVG, node.tag);
  patch(element, { tag: node.tag, attributes: {} }, node);
  return element;
}

/** Makes an element that holds `before` hold `after`. What has only moved is kept, and so not styled and shaped anew. */
export function patchContent(parent: Element, before: Content = [], after: Content = []): void {
  if (typeof after === 'string') {
    if (after !== before) parent.textContent = after;
    return;
  }
  if (typeof before === 'string') return parent.replaceChildren(...after.map(created));
  let child = parent.firstElementChild;
  for (let i = 0; child; i++) {
    const next: Element | null = child.nextElementSibling;
    if (i >= after.length) child.remove();
    else if (after[i].tag === before[i].tag) patch(child, before[i], after[i]);
    else child.replaceWith(created(after[i]));
    child = next;
  }
  for (const node of after.slice(before.length)) parent.append(created(node));
}
