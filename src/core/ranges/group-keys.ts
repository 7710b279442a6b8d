import { KeyWriter } from '../key-writer';
import { DEFAULTS } from '../options/options';
import type { Conventions } from '../orders/conventions';
import type { Encoder, Order } from '../orders/order';
import { ORDERS, type OrderName } from '../orders/table';
import type { ReadingOptions } from './options';
import { appendText } from './output';

/** In a group's name, what stands between two fields. No field holds this or the byte 0. */
export const FIELD_MARK = '\x01';
export const FIELD_MARK_BYTE = 1;
/** A field that the order cannot read goes last. */
const UNREAD = 0xff;

export interface LabelOrder {
  readonly by: OrderName;
  /** For each field. */
  readonly conventions: readonly Conventions[];
}

/** Undefined for byte order. `labels` are the fields of the first rows. */
export function labelOrderOf(
  { list, by = list ? 'list' : 'bytes', dateOrder }: ReadingOptions,
  labels: readonly (readonly string[])[],
): LabelOrder | undefined {
  if (by === 'bytes') return undefined;
  const conventions = (labels.at(0) ?? ['']).map((_, field) => {
    const sniffer = (ORDERS[by] as Order).sniffer?.({ list, dateOrder });
    for (const fields of labels) if (fields[field]) sniffer?.add(fields[field]);
    return { list, dateOrder, ...sniffer?.conclude().conventions };
  });
  return { by, conventions };
}

/** Gives each group a prefix-free key. It ends with the name, so that groups which the order finds equal stay apart. */
export class GroupKeys {
  private readonly encoders: readonly Encoder[];

  constructor(order: LabelOrder | undefined) {
    const settings = { locale: DEFAULTS.locale, ignoreCase: false };
    this.encoders = order?.conventions.map((own) => ORDERS[order.by].encoder({ ...own, ...settings })) ?? [];
  }

  /** Returns where in `key` the name begins. A 0 ends it. */
  append(name: KeyWriter, key: KeyWriter): number {
    if (this.encoders.length > 0) this.appendOrder(name, key);
    const nameAt = key.length;
    const { bytes, length } = name;
    const out = key.reserve(length + 1);
    for (let i = 0; i < length; i++) out[nameAt + i] = bytes[i];
    out[nameAt + length] = 0;
    key.length = nameAt + length + 1;
    return nameAt;
  }

  of(group: string): Uint8Array {
    const [name, key] = this.scratch;
    name.length = key.length = 0;
    appendText(group, name);
    this.append(name, key);
    return key.bytes.slice(0, key.length);
  }

  private readonly scratch = [new KeyWriter(), new KeyWriter()];

  private appendOrder({ bytes, length }: KeyWriter, key: KeyWriter): void {
    let from = 0;
    for (const encode of this.encoders) {
      let to = from;
      while (to < length && bytes[to] !== FIELD_MARK_BYTE) to++;
      const keyAt = key.length;
      if (!encode(bytes, from, to, key)) {
        key.length = keyAt;
        key.push(UNREAD);
      }
      from = Math.min(to + 1, length);
    }
  }
}
