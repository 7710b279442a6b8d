// Pages are built from nodes and never from markup, so a person's text cannot become anything but text.

type Child = Node | string | false | undefined;
type Properties<Made> = Partial<Omit<Made, 'style'>>;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Properties<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

export function div(className: string, ...children: Child[]): HTMLDivElement {
  return element('div', { className }, ...children);
}

export function span(className: string, ...children: Child[]): HTMLSpanElement {
  return element('span', { className }, ...children);
}

/** Sets CSS variables, from which the style sheet works out the geometry. */
export function withVariables<Styled extends HTMLElement>(
  styled: Styled,
  values: Record<string, number>,
): Styled {
  for (const [name, value] of Object.entries(values)) styled.style.setProperty(`--${name}`, String(value));
  return styled;
}

/** A picture that is one path, and that screen readers pass over. */
export function drawing(className: string, viewBox: string, outline: string): SVGSVGElement {
  const namespace = 'http://www.w3.org/2000/svg';
  const svg = document.createElementNS(namespace, 'svg');
  const attributes = { class: className, viewBox, preserveAspectRatio: 'none', 'aria-hidden': 'true' };
  for (const [name, value] of Object.entries(attributes)) svg.setAttribute(name, value);
  svg.appendChild(document.createElementNS(namespace, 'path')).setAttribute('d', outline);
  return svg;
}
