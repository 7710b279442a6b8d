// Which CSS properties set the same thing, so that the later one wins.

import type { Piece } from '../span';

/** More than CSS has. Each declaration is compared with this many at most. */
const MAX_PROPERTIES = 1000;
const VARIABLE = /[$@][\w-]+/g;
const SIDE = '(?:top|right|bottom|left|(?:block|inline)(?:-start|-end)?)';

/** What a shorthand sets, where that is not simply every property that starts with its name. */
const LONGHANDS: Readonly<Record<string, string>> = {
  all: '.*',
  border: `border-(?:${SIDE}|width|style|color|image)(?:-(?:width|style|color|source|slice|outset|repeat))?`,
  'border-top': 'border-top-(?:width|style|color)',
  'border-bottom': 'border-bottom-(?:width|style|color)',
  'border-width': `border-${SIDE}-width`,
  'border-style': `border-${SIDE}-style`,
  'border-color': `border-${SIDE}-color`,
  'border-radius': 'border-.*-radius',
  color: '',
  columns: 'column-(?:width|count)',
  flex: 'flex-(?:grow|shrink|basis)',
  'flex-flow': 'flex-(?:direction|wrap)',
  font: 'font-(?!smoothing).*|line-height',
  gap: '(?:grid-)?(?:row|column)-gap|grid-gap',
  grid: 'grid-(?:template|auto).*',
  'grid-area': 'grid-(?:row|column)(?:-start|-end)?',
  'grid-gap': '(?:grid-)?(?:row|column)-gap',
  inset: 'top|right|bottom|left|inset-.*',
  outline: 'outline-(?:width|style|color)',
  overflow: 'overflow-(?:x|y|block|inline)',
  'overflow-wrap': 'word-wrap',
  'place-content': '(?:align|justify)-content',
  'place-items': '(?:align|justify)-items',
  'place-self': '(?:align|justify)-self',
  stroke: '',
  fill: '',
  transform: '',
  'white-space': 'white-space-collapse|text-wrap.*',
};

/** Gives each declaration of one rule, in their order, its key and the names that tie it to the others. */
export function declarationReader(
  isSelection: boolean,
): (text: string) => Pick<Piece, 'key' | 'defines' | 'uses'> {
  const earlier = new Set<string>();
  return (text) => {
    const key = text.slice(0, text.indexOf(':')).trim();
    const isVariable = /^(?:[$@]|--)/.test(key);
    // With a vendor's prefix, it is the same property.
    const name = isVariable ? key : key.toLowerCase().replace(/^(?:-\w+-|[*_])/, '');
    // Whoever selects a shorthand below its longhand wants it above.
    const follows = (other: string): boolean =>
      sets(other, name) || overlap(other, name) || (!isSelection && sets(name, other));
    const properties = isVariable ? [] : [...earlier].filter(follows);
    if (!isVariable && earlier.size < MAX_PROPERTIES) earlier.add(name);
    return { key, defines: [name], uses: [...(text.slice(key.length).match(VARIABLE) ?? []), ...properties] };
  };
}

function sets(shorthand: string, property: string): boolean {
  if (!Object.hasOwn(LONGHANDS, shorthand)) return property.startsWith(`${shorthand}-`);
  return new RegExp(`^(?:${LONGHANDS[shorthand]})$`).test(property);
}

/** Neither sets all of the other, yet both set something: `border-top` and `border-color`, or a logical and a physical side. */
function overlap(a: string, b: string): boolean {
  const isSide = (name: string): boolean => new RegExp(`^border-${SIDE}$`).test(name);
  const isAspect = (name: string): boolean => /^border-(?:width|style|color)$/.test(name);
  if ((isSide(a) && isAspect(b)) || (isSide(b) && isAspect(a))) return true;
  const physical = (name: string): string =>
    name
      .replace(/inline(?:-start|-end)?|left|right/, 'x')
      .replace(/block(?:-start|-end)?|top|bottom/, 'y')
      .replace(/^inset-/, '');
  return /inline|block/.test(a) !== /inline|block/.test(b) && physical(a) === physical(b);
}
