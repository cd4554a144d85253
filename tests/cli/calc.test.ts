import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { runCommand } from '../../src/cli/command';
import { notepadCopies, versionOne, versionOneTable, versionOneWith } from '../support/saved-files';

const folder = mkdtempSync(join(tmpdir(), 'privod-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

async function privod(...args) {
  const [log, error] = ['log', 'error'].map((name) => vi.spyOn(console, name).mockImplementation(() => undefined));
  let written = '';
  vi.spyOn(process.stdout, 'write').mockImplementation((text, done) => {
    written += text;
    done();
    return true;
  });
  const status = await runCommand(args);
  return { status, output: written || log.mock.lastCall?.[0], errors: error.mock.lastCall?.[0] };
}

async function calc(content, language = 'en') {
  const file = join(folder, 'request.json');
  writeFileSync(file, content);
  const { status, output } = await privod('calc', file, '--lang', language);
  return { status, output, answer: JSON.parse(output) };
}

const request = (given) => JSON.stringify({ calculator: 'worm-gear', given });

describe('calc', () => {
  it.each(notepadCopies)('answers a project saved as %s', async (_, bytes) => {
    const { status, answer } = await calc(bytes);
    expect(answer).toMatchObject({ values: { T2: 640, m: 8 }, problems: [], review: { z2: 'right' } });
    expect(status).toBe(0);
  });

  it.each([
    ['a newer project', versionOneWith({ version: 2 }), 'file', /newer version \(format 2\)/],
    ['a project cut short', versionOne.slice(0, 200), 'file', /cut short/],
    ['a damaged project', versionOneWith({ pins: [] }), 'file', /“pins” is damaged/],
    ['another format', versionOneWith({ format: 'other' }), 'file', /not a Privod project/],
    ['an empty file', '', 'file', /empty/],
    ['plain text', 'T2 = 500', 'file', /is not JSON/],
    ['too much data', Buffer.alloc(2 ** 24 + 1, ' '), 'file', /16\sMB/],
    ['a list too long', `[${'0,'.repeat(100_000)}0]`, 'file', /more than 100\D000 requests/],
    ['too many objects', `{"a":[${'{},'.repeat(1e6)}0]}`, 'file', /more than 10⁶ objects/],
    ['a misspelt field', '{"calculator":"worm-gear","pin":{"m":8}}', 'pin', /calculator, given and pins/],
    ['an input outside given', '{"calculator":"worm-gear","T2":500}', 'T2', /inside the field given/],
    ['__proto__', '{"calculator":"worm-gear","given":{"__proto__":{"T2":1}}}', '__proto__', /no input/],
    ['an ambiguous number', request({ T2: '1,440' }), 'T2', /1440 or 1\.440/],
    ['a unit of another kind', request({ T2: '4 kW' }), 'T2', /another quantity/],
  ])('refuses %s and gives no values', async (_, content, id, message) => {
    const { status, answer } = await calc(content);
    expect(answer.problems).toEqual([{ id, message: expect.stringMatching(message) }]);
    expect([status, answer.values]).toEqual([1, {}]);
  });

  it('answers the project of a file that carries a group’s table', async () => {
    expect(await calc(versionOneTable)).toMatchObject({ status: 0, answer: { values: { T2: 640 } } });
  });

  it('reads 1,440 as a fraction in Russian, and hints at the unit', async () => {
    const { answer } = await calc(request({ T2: '1,440' }), 'ru');
    expect(answer.values.T2).toBe(1.44);
    expect(answer.hints).toEqual([{ id: 'T2', message: expect.stringMatching(/\d\u00a0Н·м\. Проверьте единицы/) }]);
  });

  it('answers the rest of a list that has bad items', async () => {
    const { status, answer } = await calc(`[${versionOneWith({ version: 2 })}, null, ${request({ T2: '1 440' })}]`);
    expect(answer.map(({ values }) => values.T2)).toEqual([undefined, undefined, 1440]);
    expect(status).toBe(1);
  });

  it.each([0, 1, 3])('lays out a list of %i as one JSON text', async (length) => {
    const { output, answer } = await calc(`[${Array(length).fill(request({ T2: 'a\nb' }))}]`);
    expect(answer).toHaveLength(length);
    expect(output).toBe(`${JSON.stringify(answer, null, 2)}\n`);
  });

  it('does not take the commas of a text for requests', async () => {
    const { answer } = await calc(JSON.stringify([`"${','.repeat(200_000)}\\`, {}]));
    expect(answer).toHaveLength(2);
  });

  it('waits for its reader, and stops when the reader has gone', async () => {
    const file = join(folder, 'list.json');
    writeFileSync(file, `[${request({})}, ${request({})}, null]`);
    const write = vi.spyOn(process.stdout, 'write').mockReturnValue(false);
    const run = runCommand(['calc', file]);
    await vi.waitUntil(() => write.mock.calls.length, { timeout: 60_000 });
    await new Promise(setImmediate);
    expect(write).toHaveBeenCalledTimes(1);
    write.mock.lastCall[1](new Error('EPIPE'));
    expect(await run).toBe(0);
    expect(write).toHaveBeenCalledTimes(1);
  });

  it.each([
    ['answers more than its heap would hold', 60_000, 60_000],
    ['refuses a list that its heap could not parse', 3_000_000, 1],
  ])('%s', async (_, length, answers) => {
    const args = ['--max-old-space-size=96', '--import', 'tsx', 'src/cli/main.ts', 'calc', '-'];
    const child = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'ignore'] });
    const closed = once(child, 'close');
    child.stdin.end(`[${'{},'.repeat(length - 1)}{}]`);
    let count = 0;
    for await (const line of createInterface(child.stdout)) if (line.includes('"problems"')) count += 1;
    expect([count, ...(await closed)]).toEqual([answers, 1, null]);
  });

  it('names a file that cannot be read', async () => {
    const { status, output } = await privod('calc', join(folder, 'none.json'));
    expect(status).toBe(1);
    expect(JSON.parse(output).problems[0].message).toMatch(/Не удалось прочитать файл .*none\.json/);
  });
});

describe('the command line', () => {
  it.each(['calc', 'calc a b', 'calc a --lang de', 'a.json', '--port 70000', '--port x', '--colour'])(
    'answers “%s” with its usage',
    async (line) => {
      expect(await privod(...line.split(' '))).toMatchObject({ status: 2, errors: expect.stringContaining('Usage') });
    },
  );

  it('tells its version', async () => {
    expect(await privod('--version')).toMatchObject({ status: 0, output: expect.stringMatching(/^\d+\.\d+\.\d+$/) });
  });
});
