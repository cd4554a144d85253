import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { drive } from '../../src/core/drive/calculator';
import { arc, box } from '../../src/drawing/shapes';
import { bulgedCorners } from '../../src/drawing/sheet/dxf/arcs';
import { sheetToDxf } from '../../src/drawing/sheet/dxf/document';
import { coverOf, visibleLoops, visibleRuns } from '../../src/drawing/sheet/visible';
import { needReader } from '../support/readers';
import { cadDimensionsOf, sheetsOf, textsOf } from './sheet-faults';

const python = ['python3', '/usr/bin/python3'].find(
  (command) => spawnSync(command, ['-c', 'import ezdxf']).status === 0,
);
const numberIn = (text) => Number(/\d+([.,]\d+)?/.exec(text)?.[0].replace(',', '.'));
const cover = (...corners) => coverOf(box(...corners, { fill: 'paper' }));

function readWithEzdxf(entries) {
  const folder = mkdtempSync(join(tmpdir(), 'privod-dxf-'));
  try {
    for (const entry of entries) writeFileSync(join(folder, `${entry.id}.dxf`), sheetToDxf(entry.draw()));
    return JSON.parse(execFileSync(python, [join(import.meta.dirname, 'read-dxf.py'), folder], { encoding: 'utf8' }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

describe('DXF', () => {
  it.for(['worm-chain', 'five-shafts'])(
    'of %s is read by ezdxf with no fault and true sizes',
    { timeout: 120_000 },
    (id, { skip }) => {
      needReader(python, 'python3-ezdxf', skip);
      const { entries } = sheetsOf(drive.presets.find((preset) => preset.id === id).given);
      const files = readWithEzdxf(entries);
      for (const entry of entries) {
        const { faults, units, header, texts, dimensions } = files[entry.id];
        const { scale = 1 } = entry.draw();
        expect(header).toMatchObject({ $DIMSCALE: 1 / scale, $DIMTXT: 3.5, $DIMTIH: 0, $DIMLFAC: 1, $DIMDSEP: 44 });
        expect({ faults, units }).toEqual({ faults: [], units: 4 });
        expect(texts).toContain(entry.designation);
        const measures = cadDimensionsOf(entry.draw());
        expect(dimensions).toHaveLength(measures.length);
        measures.forEach(({ label: { size, isReference }, marks }, index) => {
          const { drawn, factor, text, isLinear, parts } = dimensions[index];
          expect(parts).toBeGreaterThanOrEqual(3);
          if (isLinear) expect(drawn * factor).toBeCloseTo(size.value ?? size, isReference ? -0.01 : 4);
          // A reader may heed the factor or not, and a hidden number stands beside its dimension.
          const label = numberIn(textsOf(marks)[0]);
          if (text === ' ') expect(texts.map(numberIn)).toContain(label);
          else
            for (const length of [drawn, drawn * factor])
              expect(numberIn(text.replace('<>', length.toFixed(2)))).toBe(label);
        });
      }
      expect(files.shaft2.layers).toEqual(
        expect.arrayContaining(['OUTLINE', 'AXIS', 'HATCH', 'DIMENSIONS', 'TEXT', 'FRAME']),
      );
      expect(files.shaft2.hatches).toBeGreaterThan(0);
      expect(files.shaft2.dimensions.map(({ text }) => text)).toContain('%%c<>k6');
    },
  );

  it('cuts a line where a later part hides it', () => {
    const runs = visibleRuns(
      [
        [
          [0, 0],
          [10, 0],
        ],
      ],
      [cover(2, -1, 5, 1)],
    );
    expect(runs.map((run) => run.map(([x]) => x))).toEqual([
      [0, 2],
      [5, 10],
    ]);
  });

  it.each([
    ['a notch', [[2, 8, 5, 10]], 94],
    ['an island', [[2, 2, 5, 5]], 91],
    ['a band across', [[4, -1, 6, 11]], 80],
    [
      'two that overlap',
      [
        [-1, -1, 5, 5],
        [3, 3, 7, 7],
      ],
      63,
    ],
    ['a neighbour', [[10, 0, 20, 10]], 100],
    ['all of it', [[0, 0, 10, 10]], 0],
  ])('hatches what is left of a square under %s', (_, covers, area) => {
    const loops = visibleLoops(
      cover(0, 0, 10, 10),
      covers.map((corners) => cover(...corners)),
    );
    const twice = loops.flatMap((loop) =>
      loop.map(([x, y], index) => loop.at(index - 1)[0] * y - loop.at(index - 1)[1] * x),
    );
    expect(twice.reduce((sum, one) => sum + one / 2, 0)).toBeCloseTo(area);
  });

  it('writes the chords of an arc as one arc', () => {
    const bulges = bulgedCorners([[20, -5], ...arc([0, 0], 10, 0, 90)]).map(({ bulge }) => bulge);
    expect(bulges).toEqual([0, expect.closeTo(Math.SQRT2 - 1), 0]);
  });
});
