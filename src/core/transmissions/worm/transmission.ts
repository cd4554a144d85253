import { flagField, type Fields } from '../../input/field';
import type { Quantity } from '../../sheet/entry';
import { term } from '../../sheet/term';
import type { ToothedStage, Transmission } from '../stage';
import { constructWorm, constructWormWheel } from './construction';
import { designWorm, wormMembers } from './design';
import { wormOptionFields } from './fields';

export interface WormStage extends ToothedStage {
  readonly efficiency: Quantity;
  readonly diameterFactor: Quantity;
  /** It has lost a comparison of materials, so its shafts need not be designed. */
  readonly isLost: boolean;
  /** Writes the worm's construction, with its heading, once its shaft and bearings are known. */
  constructWorm(shaft: Quantity, bearingBore: Quantity): Quantity | undefined;
}

const fields = { ...wormOptionFields, fitClosely: flagField(true, { advanced: true }) } satisfies Fields;

export const wormTransmission: Transmission<WormStage, typeof fields> = {
  namespace: 'worm',
  fields,
  design(sheet, load, options, { leastSize, leastQ }) {
    const design = designWorm(sheet, load, { ...options, leastAw: leastSize, leastQ });
    const { sizing, geometry } = design;
    return {
      uActual: sizing.uActual,
      members: wormMembers(design),
      distance: geometry.aw,
      size: geometry.aw,
      module: sizing.m,
      speed: geometry.vs,
      contact: design.stresses.contact,
      diameterFactor: sizing.q,
      isLost: design.isLost,
      efficiency: design.heat.eta,
      pinionSteel: design.materials.worm.value === 'improved' ? '45' : '40XN',
      leastRoot: sheet.conventions.wholeSizes
        ? (bore) => term`1.7 * ${bore} + 2 * max(2 * ${sizing.m}, 10) + 3`
        : undefined,
      constructWorm(shaft, bearingBore) {
        sheet.heading('wormConstruction');
        return constructWorm(sheet, design, shaft, bearingBore);
      },
      constructWheel({ bore, hubLength }) {
        sheet.heading('wheelConstruction');
        const seat = { bore: sheet.carry('bore', bore), hubLength: sheet.carry('hubLength', hubLength) };
        return constructWormWheel(sheet, load, design, seat, options.rimJoint);
      },
    };
  },
};
