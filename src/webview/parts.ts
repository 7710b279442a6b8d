// What the pages have in common.
import { div, drawing, element, span } from './dom';

const ICONS = {
  first: 'M3 3h1.5v10H3zM13 3v10L5.5 8z',
  back: 'M10.2 2.7l1.1 1.1L7.1 8l4.2 4.2-1.1 1.1L4.9 8z',
  play: 'M4.5 2.5v11L13.5 8z',
  pause: 'M4 3h3v10H4zM9 3h3v10H9z',
  forward: 'M5.8 2.7L4.7 3.8 8.9 8l-4.2 4.2 1.1 1.1L11.1 8z',
  last: 'M11.5 3H13v10h-1.5zM3 3v10l7.5-5z',
  up: 'M8 2.3l4.9 4.9-.8.8-3.55-3.55V14h-1.1V4.45L3.9 8l-.8-.8z',
  down: 'M8 13.7l4.9-4.9-.8-.8-3.55 3.55V2h-1.1v9.55L3.9 8l-.8.8z',
  plus: 'M7.25 3h1.5v4.25H13v1.5H8.75V13h-1.5V8.75H3v-1.5h4.25z',
  minus: 'M3 7.25h10v1.5H3z',
  fit: 'M1 3h1.5v10H1zM13.5 3H15v10h-1.5zM3.5 8l3-3v2.25h3V5l3 3-3 3V8.75h-3V11z',
};

type Icon = keyof typeof ICONS;

/** A page that is on show. */
export interface Page {
  readonly nodes: readonly Node[];
  /** Gets the focus when the page opens. */
  readonly start?: HTMLElement;
}

export function heading(
  title: string,
  subtitle: string,
  notes: readonly string[],
  ...tools: Node[]
): HTMLElement {
  return element(
    'header',
    {},
    div('titles', element('h1', {}, title), element('p', { className: 'subtitle' }, subtitle)),
    div('tools', ...tools),
    notes.length > 0 && element('p', { className: 'notes', role: 'note' }, notes.join(' ')),
  );
}

export function iconButton(icon: Icon, label: string, key: string, onclick: () => void): HTMLButtonElement {
  const button = element('button', { className: 'icon', onclick });
  setIcon(button, icon, label, key);
  return button;
}

export function setIcon(button: HTMLButtonElement, icon: Icon, label: string, key: string): void {
  Object.assign(button, { ariaLabel: label, title: `${label} (${key})` });
  button.replaceChildren(drawing('glyph', '0 0 16 16', ICONS[icon]));
}

/** Calls the action of a key, unless a modifier makes it one of VS Code's. */
export function handleKey(event: KeyboardEvent, actions: Record<string, (() => void) | undefined>): void {
  const action = actions[event.key];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
}

/** A line that says which keys do what. */
export function keyHints(...hints: [keys: string[], meaning: string][]): HTMLElement {
  const hintOf = ([keys, meaning]: (typeof hints)[number]): Node =>
    span('hint', ...keys.map((key) => element('kbd', {}, key)), meaning);
  return div('hints', ...hints.map(hintOf));
}
