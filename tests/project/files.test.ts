import { readFileSync } from 'node:fs';
import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { readLocale } from '../../src/cli/locales';
import { answerRequest } from '../../src/core/request';
import { readProject, readProjectFile, writeProject } from '../../src/project/format';
import { packProject, unpackProject } from '../../src/project/link';
import { SEED } from '../support/run';
import { notepadCopies, versionOne, versionOneWith } from '../support/saved-files';

const { format, version, ...project } = JSON.parse(versionOne);
const causeOf = (reading) => reading.problem?.key.replace('app:load.', '');
const readBytes = (bytes) => readProjectFile(new Blob([bytes]));
const causes = readLocale('en').app.load;

describe('a project file', () => {
  it('of version 1 opens whole and is written back the same', () => {
    expect(readProject(versionOne)).toEqual({ project });
    expect(JSON.parse(writeProject(project))).toEqual({ format, version, ...project });
  });

  it.each(notepadCopies)('opens the same from %s', async (_, bytes) => {
    expect(await readBytes(bytes)).toEqual({ project });
  });

  it('is called cut short wherever it is cut', () => {
    const text = versionOne.trim();
    const found = Array.from({ length: text.length - 1 }, (_, end) => causeOf(readProject(text.slice(0, end + 1))));
    expect(new Set(found)).toEqual(new Set(['notJson']));
  });

  it.each([
    ['empty', '', 'empty'],
    ['a Word document', 'PK\x03\x04\x14\x00', 'foreign'],
    ['a list', `[${versionOne}]`, 'foreign'],
    ['without a version', versionOneWith({ version: '1' }), 'damaged'],
    ['over a megabyte', versionOne.padEnd(2 ** 20 + 1), 'tooLarge'],
    ['a list too long', versionOneWith({ given: { spectrum: Array(501).fill({}) } }), 'tooMany'],
    ['too many pins', versionOneWith({ pins: { ...Array(10001).fill(1) } }), 'tooMany'],
    ['nested without end', versionOne.replace('45', '['.repeat(1e5) + ']'.repeat(1e5)), 'damaged'],
    ['aimed at a prototype', versionOne.replace('"n2"', '"__proto__"'), 'damaged'],
  ])('is refused when %s', async (_, text, cause) => expect(causeOf(await readBytes(text))).toBe(cause));

  it('opens without its name', () => {
    expect(readProject(versionOneWith({ name: null }))).toEqual({ project: { ...project, name: '' } });
  });

  it('keeps an unknown input for the user to see, whatever its name', () => {
    const given = { constructor: 1, toString: 2, torque: 3 };
    const { problems } = answerRequest(readProject(versionOneWith({ given })).project, 'ru');
    expect(problems.filter(({ message }) => message.key === 'input:unknownField').map(({ id }) => id)).toEqual(
      Object.keys(given),
    );
  });

  it('gives a project or a cause, whichever bytes are spoiled', async () => {
    const bytes = Buffer.from(versionOne);
    const spoils = fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(spoils, async (changes) => {
      const spoiled = Buffer.from(bytes);
      for (const [at, byte] of changes) spoiled[at] = byte;
      const reading = await readBytes(spoiled);
      if (reading.problem) expect(causes).toHaveProperty(causeOf(reading));
      else expect(readProject(writeProject(reading.project))).toEqual(reading);
    });
    await fc.assert(property, { seed: SEED, numRuns: 500 });
  });

  it('is refused or answered in finite numbers, whatever stands in its fields', () => {
    const keys = fc.constantFrom('T2', 'u', 'spectrum', 'scheme', 'pull', 'regime', 'm', 'constructor', '__proto__');
    const record = (values) => fc.dictionary(keys, values, { maxKeys: 2 });
    const fields = fc.record({
      calculator: fc.constantFrom('worm-gear', 'drive', 'toString'),
      given: record(fc.jsonValue({ maxDepth: 2 })),
      pins: record(fc.oneof(fc.double(), fc.string())),
    });
    const property = fc.property(fields, (change) => {
      const reading = readProject(versionOneWith(change));
      if (reading.problem) return causeOf(reading) in causes;
      const { values } = answerRequest(reading.project, 'ru');
      return Object.values(values).every((value) => typeof value === 'string' || Number.isFinite(value));
    });
    fc.assert(property, { seed: SEED, numRuns: 150 });
  });
});

describe('a link', () => {
  beforeEach(() => {
    for (const name of ['CompressionStream', 'DecompressionStream']) vi.stubGlobal(name, undefined);
    return () => vi.unstubAllGlobals();
  });

  it('of the first release opens whole', () => {
    const link = readFileSync(new URL('fixtures/version-1.link.txt', import.meta.url), 'utf8');
    expect(unpackProject(link)).toEqual({ project });
  });

  it('is read by zlib, and reads what zlib packs, however long', () => {
    const pins = fc.dictionary(fc.stringMatching(/^[a-z]\d{1,9}$/), fc.integer(), { maxKeys: 3000, size: 'max' });
    const property = fc.property(pins, fc.nat(9), (pins, level) => {
      const long = { ...project, pins };
      expect(String(inflateSync(Buffer.from(packProject(long), 'base64url')))).toBe(writeProject(long));
      expect(unpackProject(deflateSync(writeProject(long), { level }).toString('base64url'))).toEqual({
        project: long,
      });
    });
    fc.assert(property, { seed: SEED, numRuns: 20 });
  });

  it('opens wherever the edge of a slice falls in its checksum', () => {
    for (let size = 1000; size < 1030; size += 1) {
      const text = Buffer.alloc(size, ' ').fill(versionOne, 0, Buffer.byteLength(versionOne));
      expect(unpackProject(deflateSync(text, { level: 0 }).toString('base64url'))).toEqual({ project });
    }
  });

  it('is refused when a digit is changed and the rest still unpacks', () => {
    const stored = deflateSync(versionOne, { level: 0 });
    stored.write('9', stored.indexOf('45'));
    expect(causeOf(unpackProject(stored.toString('base64url')))).toBe('brokenLink');
  });

  it('carries the whole project in signs that need no escaping', () => {
    const packed = packProject(project);
    expect(packed).toMatch(/^[\w-]{100,500}$/);
    expect(unpackProject(packed)).toEqual({ project });
    expect(unpackProject(`${packed.slice(0, 70)}\n${packed.slice(70)}).`)).toEqual({ project });
  });

  it('never gives another project when it is cut or a sign is changed', () => {
    const packed = packProject(project);
    for (let at = 0; at < packed.length - 1; at += 3) {
      expect(causeOf(unpackProject(packed.slice(0, at)))).toBe('brokenLink');
      const reading = unpackProject(packed.slice(0, at) + (packed[at] === 'A' ? 'B' : 'A') + packed.slice(at + 1));
      if (causeOf(reading) !== 'brokenLink') expect(reading).toEqual({ project });
    }
  });

  it('passes the checks of a file', () => {
    expect(causeOf(unpackProject(deflateSync(versionOneWith({ version: 2 })).toString('base64url')))).toBe('newer');
  });

  it('is not unpacked past the limit', () => {
    // Its tail is missing, so unpacking all of it would end in another message.
    const bomb = deflateSync(Buffer.alloc(2 ** 26, ' ')).subarray(0, -100);
    expect(causeOf(unpackProject(bomb.toString('base64url')))).toBe('tooLarge');
  });
});
