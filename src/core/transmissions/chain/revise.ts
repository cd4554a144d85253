import { chainsByStrands } from '../../catalog/chains';
import type { Value } from '../../sheet/entry';
import type { Revision } from '../../sheet/iterate';
import type { Sheet } from '../../sheet/sheet';
import type { ChainChecks } from './checks';
import type { Geometry } from './geometry';
import type { ChainOptions, Service } from './service';
import { MOST_TEETH, type ChainPlan, type Sizing, type Teeth } from './sizing';
import { lubrications, oddTeeth, oiledUpTo, type Lubrication } from './tables';

/** Two more teeth gain too little to be worth a trial. */
const MORE_TEETH = 4;

export type ChainTrial = Service & Teeth & Sizing & Geometry & ChainChecks;

export function trialValues({ lubrication, strands, z1, tMin, chain, pressure }: ChainTrial): Value[] {
  return [lubrication, strands, z1, tMin, chain, pressure.actual];
}

/** Smaller sprockets for a short span: fewer teeth, then more strands of a finer pitch. */
export function otherChains(plan: ChainPlan, { z1, z2 }: ChainTrial): ChainPlan[] {
  const fewer = z1.pinned || z2.pinned ? [] : oddTeeth.values.filter((teeth) => teeth < z1.value).toReversed();
  return chainsByStrands.flatMap(({ rows }, index) =>
    [undefined, ...fewer].flatMap((teeth) =>
      rows.map(({ pitch }, row) => ({
        ...plan,
        teeth,
        strands: index ? index + 1 : undefined,
        leastPitch: row ? pitch : undefined,
      })),
    ),
  );
}

function moreStrands({ strands }: ChainTrial, options: ChainOptions): ChainPlan | undefined {
  const isFree = !strands.pinned && !options.strands && strands.value < chainsByStrands.length;
  return isFree ? { strands: strands.value + 1 } : undefined;
}

function moreTeeth({ z1, z2, uActual }: ChainTrial): ChainPlan | undefined {
  const most = Math.min(z1.value + MORE_TEETH, (MOST_TEETH - 1) / uActual.value);
  const leastTeeth = oddTeeth.values.findLast((teeth) => teeth > z1.value && teeth <= most);
  return leastTeeth && !z1.pinned && !z2.pinned ? { leastTeeth } : undefined;
}

function betterOil(sheet: Sheet, { lubrication }: ChainTrial, options: ChainOptions): Lubrication | undefined {
  if (options.lubrication || !lubrication.value || sheet.isPinned('lubrication', 'kl', 'Ke')) return undefined;
  return lubrications[lubrications.indexOf(lubrication.value) + 1];
}

/** A larger pitch first; when the pitches run out, more strands, then more teeth, then better oiling. */
export function reviseChain(
  sheet: Sheet,
  options: ChainOptions,
  plan: ChainPlan,
  trial: ChainTrial,
): Revision<ChainPlan> | undefined {
  const { lubrication, tMin, chain, t, v, pressure, safety } = trial;
  const values = trialValues(trial);
  const oil = betterOil(sheet, trial, options);
  const isWeak = pressure.verdict === 'fail' || safety.verdict === 'fail';
  const isFree = !sheet.isPinned('chain', 't', 'p', 'pAllow', 's', 'sAllow');
  if (isWeak && isFree) {
    const leastPitch = chain.catalog.rows.find((row) => row.pitch > t.value)?.pitch ?? Infinity;
    const change = Number.isFinite(leastPitch) ? { leastPitch } : heavierDrive(trial, options, oil);
    return change && { plan: { ...plan, ...change }, values };
  }
  if (chain.state === 'problem' && isFree && !tMin.pinned) {
    const change = heavierDrive(trial, options, oil);
    return change && { plan: { ...plan, ...change }, values, reason: sheet.say('reasons.noPitch') };
  }
  if (!oil || !lubrication.value || !(v.value > oiledUpTo[lubrication.value])) return undefined;
  // Better oiling lowers the service factor, so the choice of the chain starts over.
  return { plan: { lubrication: oil }, values, reason: sheet.say('reasons.speed', { v }) };
}

function heavierDrive(trial: ChainTrial, options: ChainOptions, oil: Lubrication | undefined): ChainPlan | undefined {
  const change = moreStrands(trial, options) ?? moreTeeth(trial) ?? (oil && { lubrication: oil });
  return change && { ...change, leastPitch: undefined };
}
