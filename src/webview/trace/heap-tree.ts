import type { Frame } from '../../core/trace/replay';
import type { Card } from '../../core/trace/trace';
import { div, drawing, element, span, withVariables } from '../dom';
import { t } from '../host';

/** The span of the row that is a heap, drawn as the tree that it stands for. */
export class HeapTree {
  readonly root: HTMLElement;
  private readonly nodes: HTMLElement[];
  private readonly edges = div('edges');
  private readonly levels: number;

  constructor(cards: readonly Card[]) {
    this.levels = levelOf(cards.length - 1) + 1;
    this.nodes = cards.map(({ label, tie }) =>
      span('node', label, tie !== undefined && element('sub', {}, String(tie))),
    );
    this.root = withVariables(div('tree', span('caption', t('heap')), this.edges, ...this.nodes), {
      levels: this.levels,
    });
  }

  /** `states` are the classes of the cards. */
  show({ scene, spots }: Frame, states: readonly string[]): void {
    const { start, end } = scene.marks.find(({ kind }) => kind === 'heap') ?? { start: 0, end: 0 };
    spots.forEach(({ at }, card) => {
      const node = this.nodes[card];
      node.className = `node ${states[card]}`;
      node.hidden = at < start || at >= end;
      if (!node.hidden) withVariables(node, this.placeOf(at - start));
    });
    let outline = '';
    for (let child = 1; child < end - start; child++) {
      const [from, to] = [this.placeOf((child - 1) >> 1), this.placeOf(child)];
      outline += `M${from.x} ${from.y}L${to.x} ${to.y}`;
    }
    this.edges.replaceChildren(drawing('lines', '0 0 1 1', outline));
  }

  /** The centre of a node and the room that it has, as fractions of the picture. */
  private placeOf(index: number): { x: number; y: number; room: number } {
    const level = levelOf(index);
    const room = 1 / 2 ** level;
    return { x: (index + 1.5 - 2 ** level) * room, y: (level + 0.5) / this.levels, room };
  }
}

function levelOf(index: number): number {
  return 31 - Math.clz32(index + 1);
}
