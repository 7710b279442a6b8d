import type { Grid } from './grid';

/** By key, such as `ArrowUp` or `Ctrl+f`. Ctrl stands for Cmd too. An action is told whether Shift is down. */
export type Keys = Record<string, ((shift: boolean) => void) | undefined>;

/** How far an arrow key scrolls a file of lines sideways, in characters. */
const SIDEWAYS = 8;

/** A key that has an action here does not reach VS Code, which would run a command of its own for it too. */
export function bindKeys(target: HTMLElement, keys: Keys): void {
  target.addEventListener('keydown', (event) => {
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const hasCtrl = event.ctrlKey || event.metaKey;
    const action = keys[hasCtrl ? `Ctrl+${key}` : key];
    // Ctrl+Shift+F and its like stay VS Code's.
    if (!action || event.altKey || event.isComposing || (event.shiftKey && key.length === 1)) return;
    event.preventDefault();
    event.stopPropagation();
    action(event.shiftKey);
  });
}

/** The keys that move the cursor. With Shift they extend the selection. */
export function movingKeys(grid: Grid): Keys {
  const { position, columns, table } = grid;
  const sideways = (steps: number) => (): void => {
    if (columns.isTable) grid.goToColumn(grid.column + steps);
    else
      table.scrollLeft = Math.min(
        table.scrollLeft + steps * SIDEWAYS * grid.character.width,
        table.scrollWidth,
      );
  };
  const toFirst = (shift: boolean): void => position.moveTo(0, shift);
  const toLast = (shift: boolean): void => position.moveTo(position.cache.body.end, shift);
  return {
    ArrowUp: (shift) => position.moveBy(-1, shift),
    ArrowDown: (shift) => position.moveBy(1, shift),
    PageUp: (shift) => position.moveBy(-position.height, shift, true),
    PageDown: (shift) => position.moveBy(position.height, shift, true),
    ArrowLeft: sideways(-1),
    ArrowRight: sideways(1),
    Home: () => grid.goToColumn(0),
    End: sideways(Infinity),
    'Ctrl+Home': toFirst,
    'Ctrl+End': toLast,
    // As on macOS, whose keyboards have no Home and End.
    'Ctrl+ArrowUp': toFirst,
    'Ctrl+ArrowDown': toLast,
    'Ctrl+a': () => position.select(position.cache.body, false),
  };
}
