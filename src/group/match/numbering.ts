import { isBareNumber, isEmpty, type Cell } from '../table/grid';
import { cellsAt, type Body } from './layout';
import { isUnit } from './units';

/** "Варианты", "Номер варианта", "Последняя цифра шифра"; but "Вариант 2" is a variant's own name. */
function isCaption(cell: Cell): boolean {
  return !/\d/.test(String(cell)) && /вариант|шифр|variant|^(№ ?)?вар\.?$|^№$/i.test(String(cell));
}

/** It holds no values, only a caption for the line that follows it. */
export function isCaptionLine(body: Body, place: number): boolean {
  const cells = new Set(cellsAt(body, place));
  const texts = cells.size ? [...cells] : [body.headers[place] ?? '', body.preamble[place] ?? ''];
  return cells.size <= 1 && texts.some(isCaption);
}

function captionedPlace(body: Body, targets: readonly (string | undefined)[]): number {
  const { headers, preamble } = body;
  const filled = [...headers.keys()].filter((place) => cellsAt(body, place).length && !isCaptionLine(body, place));
  const isCaptioned = (place: number, order: number): boolean => {
    const header = headers[place] ?? '';
    if (targets[place] || header.split(/\s*[,|()]\s*/).some((part) => !isEmpty(part) && isUnit(part))) return false;
    const before = [...headers.keys()].slice((filled[order - 1] ?? -1) + 1, place);
    return isCaption(header || (preamble[place] ?? '')) || before.some((one) => isCaptionLine(body, one));
  };
  // Past the first input, such words are a remark.
  const firstInput = targets.findIndex((target) => target && !target.startsWith('@'));
  return filled.filter((place) => firstInput < 0 || place < firstInput).find(isCaptioned) ?? -1;
}

function countingPlace(body: Body): number {
  const isFull = (cells: readonly Cell[]): boolean => cells.length === body.lines.length && cells.every(isBareNumber);
  const leading = body.headers.findIndex((_, place) => isFull(cellsAt(body, place)));
  const numbers = cellsAt(body, leading).map(Number);
  // A hidden variant leaves a gap in the count.
  const gapAt = (index: number): number => (body.lines[index]?.index ?? 0) - (body.lines[index - 1]?.index ?? 0);
  const isCounting = numbers.every((number, index) => {
    const step = number - (numbers[index - 1] ?? number - 1);
    return step === 1 || step === gapAt(index) || (numbers[index - 1] === 9 && !number);
  });
  return isCounting ? leading : -1;
}

/** The variants' numbers when no header names them: the line at a caption, or else one that counts. -1 if none. */
export function numberingPlace(body: Body, targets: readonly (string | undefined)[]): number {
  const captioned = captionedPlace(body, targets);
  return captioned < 0 ? countingPlace(body) : captioned;
}
