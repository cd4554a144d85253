import { createReadStream } from 'node:fs';
import type { Language } from '../core/input/parse-number';
import { isRecord } from '../core/input/read-form';
import { answerRequest, refusal, type Answer } from '../core/request';
import { say, type Message, type Problem } from '../core/sheet/message';
import { readProjectData, unparsedCause } from '../project/format';
import { tooLarge } from '../project/limits';
import { decodeText } from '../text/decode';
import { plainText } from '../text/markup';
import { loadWording } from './locales';

/** Room for a list of thousands of requests. */
const LARGEST_INPUT_BYTES = 16 * 2 ** 20;
const MOST_REQUESTS = 100_000;
const MOST_OBJECTS = 1_000_000;

function refuseFile(message: Message): Answer {
  return refusal({ id: 'file', message });
}

/** Stops reading, and gives nothing, as soon as the limit is passed. */
async function readText(file: string): Promise<string | undefined> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const part of (file === '-' ? process.stdin : createReadStream(file)) as AsyncIterable<Buffer>) {
    size += part.length;
    if (size > LARGEST_INPUT_BYTES) return undefined;
    parts.push(part);
  }
  return decodeText(Buffer.concat(parts)).trim();
}

/** Whatever names a format is a saved file, and must pass the checks that the app makes. */
function answerItem(item: unknown, language: Language): Answer {
  if (!isRecord(item) || !('format' in item)) return answerRequest(item, language);
  const reading = readProjectData(item);
  return 'problem' in reading ? refuseFile(reading.problem) : answerRequest({ ...item, ...reading.project }, language);
}

/** Counts in the text, because parsing makes some sixty bytes of every `{}`. */
function countProblem(text: string): Message | undefined {
  let [depth, items, objects, isInString] = [0, 1, 0, false];
  for (let at = 0; at < text.length; at += 1) {
    const sign = text[at];
    if (sign === '"') isInString = !isInString;
    else if (isInString) at += sign === '\\' ? 1 : 0;
    else if (sign === '{' || sign === '[') [depth, objects] = [depth + 1, objects + 1];
    else if (sign === '}' || sign === ']') depth -= 1;
    else if (sign === ',' && depth === 1) items += 1;
  }
  if (text.startsWith('[') && items > MOST_REQUESTS) return say('cli:tooManyRequests', { most: MOST_REQUESTS });
  return objects > MOST_OBJECTS ? say('cli:tooManyObjects', { most: MOST_OBJECTS }) : undefined;
}

async function readData(file: string): Promise<{ readonly data: unknown } | { readonly problem: Message }> {
  let text: string | undefined;
  try {
    text = await readText(file);
    if (text === undefined) return { problem: tooLarge(LARGEST_INPUT_BYTES) };
    const problem = countProblem(text);
    return problem ? { problem } : { data: JSON.parse(text) };
  } catch (error) {
    const params = { file, cause: (error as Error).message };
    if (text === undefined) return { problem: say('cli:unreadable', params) };
    const cause = unparsedCause(text);
    if (cause === 'empty') return { problem: say('app:load.empty') };
    return { problem: say(cause === 'foreign' ? 'cli:notJson' : 'cli:brokenProject', params) };
  }
}

/** Waits for a slow reader, and resolves to false once the reader has gone. */
function print(text: string): Promise<boolean> {
  return new Promise((resolve) => process.stdout.write(text, (error) => resolve(!error)));
}

/** Prints the answers to a file of requests, each as it comes, and resolves to the exit status. */
export async function runCalc(file: string, language: Language): Promise<number> {
  const wording = loadWording(language);
  const inWords = ({ id, message }: Problem): unknown => ({ id, message: plainText(wording.text(message)) });
  let status = 0;
  const textOf = (answer: Answer): string => {
    if (answer.problems.length) status = 1;
    const worded = { ...answer, problems: answer.problems.map(inWords), hints: answer.hints?.map(inWords) };
    return JSON.stringify(worded, null, 2);
  };
  const reading = await readData(file);
  if ('problem' in reading) await print(`${textOf(refuseFile(reading.problem))}\n`);
  else if (!Array.isArray(reading.data)) await print(`${textOf(answerItem(reading.data, language))}\n`);
  else {
    for (const [index, item] of reading.data.entries()) {
      const indented = `\n${textOf(answerItem(item, language))}`.replaceAll('\n', '\n  ');
      if (!(await print((index ? ',' : '[') + indented))) return status;
    }
    await print(reading.data.length ? '\n]\n' : '[]\n');
  }
  return status;
}
