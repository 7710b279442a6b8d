import { difference, type Difference } from '../../difference';

export interface Incremental<Parsed> {
  /** `old` is the tree of an earlier text, and how that text has changed. Undefined if a limit is passed. */
  parse(text: string, old?: { tree: Parsed; text: string; change: Difference }): Parsed | undefined;
  isSound(tree: Parsed): boolean;
  /** Frees what the garbage collector cannot. */
  dispose?(tree: Parsed): void;
}

/**
 * Parses each text with the help of the last one's tree, since a sort changes little of a document. How a parser
 * recovers from an error depends on what it reuses, so a text with an error is always parsed afresh.
 */
export function reparsing<Parsed>({
  parse,
  isSound,
  dispose,
}: Incremental<Parsed>): (text: string) => Parsed | undefined {
  let last: { tree: Parsed; text: string } | undefined;
  return (text) => {
    const old = last;
    const change = old && isSound(old.tree) ? difference(old.text, text) : undefined;
    let tree = parse(text, old && change && { ...old, change });
    if (old) dispose?.(old.tree);
    if (tree && change && !isSound(tree)) {
      dispose?.(tree);
      tree = parse(text);
    }
    last = tree && { tree, text };
    return tree;
  };
}
