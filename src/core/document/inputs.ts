import { checkSameHeader } from '../detect/same-header';
import { optionsForFurtherInputs } from '../detect/structure';
import { RiffleError } from '../errors';
import type { SortOptions } from '../options/options';
import { leadOf, placeOf, readDocument, type Document, type TextContext } from './document';

/** One of several texts, with its own context. */
export interface InputText extends TextContext {
  readonly text: string;
}

const BRACKETED = /^\ufeff?\s*[[{][^]*[\]}]\s*$/;

/** Reads the inputs of a merge by the unit of the first. Each is one run of records, or has none. */
export function readInputs(inputs: readonly InputText[], options: SortOptions): Document[] {
  // Two JSON documents are merged by their members, but two single blocks as blocks.
  const entersSingleBlock = inputs.every(({ text }) => BRACKETED.test(text));
  const documents: Document[] = [];
  for (const { text, ...context } of inputs) {
    const lead = leadOf(documents);
    const settled = lead ? optionsForFurtherInputs(options, lead.structure) : options;
    const document = readDocument(text, settled, context, entersSingleBlock);
    if (document.groups.length > 1) {
      throw new RiffleError(
        'input',
        'A merge takes one sorted list from each input, and a second list starts here.',
        {
          place: placeOf(document, document.groups[1], 0),
        },
      );
    }
    const place = { file: context.file, line: context.firstLine ?? 1 };
    if (lead?.structure.columns)
      checkSameHeader(document.structure, place, lead.structure, lead.context.file);
    documents.push(document);
  }
  return documents;
}

/** What stands before and after a document's records. */
export function frameOf({ text, groups: [group] }: Document): [before: string, after: string] {
  return group ? [text.slice(0, group.start), text.slice(group.end)] : [text, ''];
}
