import type { InputText } from '../../../core/document/inputs';
import { WRAP_OPTIONS, wrapLists } from '../../../core/regions/wrap';
import { withReader } from '../grammar-files';

export function wrap(pieces: readonly InputText[]): Promise<Awaited<ReturnType<typeof wrapLists>>[]> {
  return Promise.all(pieces.map(async (piece) => wrapLists(await withReader(piece, WRAP_OPTIONS))));
}
