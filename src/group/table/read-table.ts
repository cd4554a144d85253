import { say, type Message } from '../../core/sheet/message';
import { decodeText } from '../../text/decode';
import { Refusal, sizeProblem, type TableSheet } from './grid';
import { readText } from './read-text';
import { readXls, readZipped } from './read-workbook';

export type TableReading = { readonly sheets: readonly TableSheet[] } | { readonly problem: Message };

const ZIP_MARK = [0x50, 0x4b, 3, 4];
const XLS_MARK = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1];
/** PDF, RTF, XML, HTML and binary files. */
const FOREIGN = /^(%PDF|\{\\rtf|\s*<(\?xml|!doctype|html|table|meta))|\0\0/i;

function sheetsOf(source: string | Uint8Array): TableSheet[] {
  if (typeof source === 'string') return [readText(source)];
  const startsWith = (mark: readonly number[]): boolean => mark.every((byte, index) => source[index] === byte);
  if (startsWith(ZIP_MARK)) return readZipped(source);
  if (startsWith(XLS_MARK)) return readXls(source);
  const text = decodeText(source);
  if (FOREIGN.test(text)) throw new Refusal(say('class:refusals.otherFormat'));
  return [readText(text)];
}

/** The one way in for a table: pasted text, or the bytes of a file whatever its name. */
export function readTable(source: string | Uint8Array): TableReading {
  const problem = sizeProblem(source.length);
  if (problem) return { problem };
  try {
    const sheets = sheetsOf(source).filter(({ cells }) => cells.length > 1);
    return sheets.length ? { sheets } : { problem: say('class:refusals.empty') };
  } catch (error) {
    return { problem: error instanceof Refusal ? error.reason : say('class:refusals.damaged') };
  }
}
