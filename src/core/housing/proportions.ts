import { optionField, type Fields, type Given } from '../input/field';
import { figureKind, type Quantity } from '../sheet/entry';
import { guard } from '../sheet/guard';
import type { Sheet } from '../sheet/sheet';
import { bearingCapFigure, designCap, type BearingCap, type SleeveNeed } from './caps';
import { guardNuts, type Casting } from './casting';
import { castByChernavsky, type ReducerKind } from './chernavsky';
import { castByDunaev, coverFasteners } from './dunaev';
import { foundationBoltCount } from './tables';

export const housingFields = {
  rules: optionField(['dunaev', 'chernavsky'], 'dunaev', {
    label: 'housing:fields.rules',
    labels: 'housing:options.rules',
  }),
  coverFastener: optionField(coverFasteners, 'bolts', {
    label: 'housing:steps.coverFastener',
    labels: 'housing:options.coverFastener',
    when: { rules: ['dunaev'] },
    advanced: true,
  }),
} satisfies Fields;

export interface BearingBore {
  /** Ends the ids and the symbols of its cap's steps. */
  readonly index: string;
  readonly D: Quantity;
  readonly sleeve?: SleeveNeed;
}

export interface HousingNeeds {
  /** The output torque. */
  readonly T: Quantity;
  /** The slow stage's centre distance, or the outer cone distance of a reducer with a bevel stage alone. */
  readonly distance: Quantity;
  readonly isBevel: boolean;
  /** The slow stage is a worm pair, for which Chernavsky has thicker walls. */
  readonly isWorm?: boolean;
  readonly stageCount: number;
  readonly bearingBores: readonly BearingBore[];
  /** From the gears to the walls. */
  readonly gap: Quantity;
}

export interface Housing extends Casting {
  readonly caps: readonly BearingCap[];
}

export const housingWallFigure = figureKind<Casting>('housing:figures.wall');

export function distanceLabel(kind: ReducerKind): string {
  return kind === 'bevel' ? 'coneDistance' : 'distance';
}

/** Adds what both sets of rules share to a casting: the count of foundation bolts, the caps and the pictures. */
export function completeHousing(sheet: Sheet, casting: Casting, a: Quantity, bores: readonly BearingBore[]): Housing {
  guardNuts(sheet, casting);
  guard(sheet, 'floorBelowGap', casting.floorGap, '>=', casting.gap);
  const bolts = sheet.lookup('foundationBolts', '', foundationBoltCount, [a], { integer: true });
  guard(sheet, 'boltsHoldFeet', bolts, '>=', 4);
  const caps = bores.map(({ index, D, sleeve }) => {
    const own = sheet.indexed(index);
    own.heading('cap');
    const cap = designCap(own, D, sleeve);
    own.figure(bearingCapFigure, cap, 'inline');
    return cap;
  });
  sheet.figure(housingWallFigure, casting);
  sheet.headline(casting.wall, casting.jointBolt, casting.foundationBolt);
  return { caps, ...casting };
}

function kindOf({ isBevel, isWorm, stageCount }: HousingNeeds): ReducerKind {
  if (isWorm) return 'worm';
  if (stageCount > 1) return 'two-stage';
  return isBevel ? 'bevel' : 'one-stage';
}

export function designHousing(parent: Sheet, needs: HousingNeeds, options: Given<typeof housingFields>): Housing {
  const sheet = parent.within({ namespace: 'housing' });
  const kind = kindOf(needs);
  sheet.heading('given');
  sheet.remark(options.rules);
  const T = options.rules === 'dunaev' ? sheet.carry('T', needs.T) : undefined;
  const a = sheet.carry('distance', needs.distance, { label: distanceLabel(kind) });
  const gap = sheet.carry('gap', needs.gap);
  const bores = needs.bearingBores.map((bore) => ({ ...bore, D: sheet.indexed(bore.index).carry('D', bore.D) }));
  const casting = T ? castByDunaev(sheet, T, gap, options.coverFastener) : castByChernavsky(sheet, kind, a, gap);
  return completeHousing(sheet, casting, a, bores);
}
