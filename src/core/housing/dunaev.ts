import type { Quantity } from '../sheet/entry';
import { guard } from '../sheet/guard';
import type { Sheet } from '../sheet/sheet';
import { term } from '../sheet/term';
import { checkWalls, jointFlanges, remarkThreads, size, thread, type Casting } from './casting';
import { dowelSizes } from './tables';

export const coverFasteners = ['bolts', 'screws'] as const;
export type CoverFastener = (typeof coverFasteners)[number];

/** Dunaev and Lelikov size everything from the output torque. */
export function castByDunaev(sheet: Sheet, T: Quantity, gap: Quantity, fastenedBy: CoverFastener): Casting {
  sheet.heading('walls');
  const least = sheet.choose('leastWall', 'mm', 6, { range: [6, 8], note: sheet.say('notes.leastWallDunaev') });
  const wall = size(sheet, 'wall', term`max(1.3 * root(4, ${T}), ${least})`);
  const walls = { wall, coverWall: size(sheet, 'coverWall', term`max(0.9 * ${wall}, ${least})`) };
  checkWalls(sheet, walls, least);
  sheet.formula('innerRadius', 'mm')`0.5 * ${wall}`;
  sheet.formula('outerRadius', 'mm')`1.5 * ${wall}`;
  size(sheet, 'innerRib', term`0.8 * ${wall}`);
  size(sheet, 'rib', term`0.9 * ${wall}`, { note: 'ribDunaev' });
  const floorGap = size(sheet, 'floorGap', term`3 * ${gap}`, { note: 'floorGapDunaev' });

  sheet.heading('fasteners');
  const fastener = sheet.select('coverFastener', coverFasteners, fastenedBy, {
    labels: 'housing:options.coverFastener',
  });
  const jointBolt = thread(sheet, 'coverBolt', term`max(1.25 * cbrt(${T}), 10)`);
  const dowel = size(sheet, 'dowel', term`0.75 * ${jointBolt}`, { note: 'dowel', to: dowelSizes, nearest: true });
  const foundationBolt = thread(sheet, 'foundationBolt', term`1.25 * ${jointBolt}`);
  remarkThreads(sheet, 'fastenersDunaev', { jointBolt, foundationBolt, dowel });

  sheet.heading('flanges');
  const flanges = jointFlanges(sheet, walls);
  const widthFactor = sheet.choose('flangeFactor', '', fastener.value === 'screws' ? 2.1 : 2.7, {
    basis: [fastener],
    note: sheet.say('notes.flangeFactor'),
  });
  const flangeWidth = size(sheet, 'flangeWidth', term`${widthFactor} * ${jointBolt}`);
  guard(sheet, 'flangeHoldsDowel', dowel, '<=', term`0.5 * ${flangeWidth}`);
  const foot = size(sheet, 'foot', term`1.5 * ${foundationBolt}`);
  const footWidth = size(sheet, 'footWidth', term`2.4 * ${foundationBolt}`, { note: 'footWidthDunaev' });
  const isScrewed = fastener.value === 'screws';
  return { gap, floorGap, flangeWidth, foot, footWidth, jointBolt, foundationBolt, isScrewed, ...walls, ...flanges };
}
