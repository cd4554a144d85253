import { describe, expect, it } from 'vitest';
import { run } from '../../support/run';
import { differs, exceeds, unguardedPins } from './trials';

function within(values, prefix) {
  const own = Object.entries(values).filter(([id]) => id.startsWith(prefix));
  return Object.fromEntries(own.map(([id, value]) => [id.slice(prefix.length), value]));
}

/** A head or a nut is 1.5 d across, and a screw's hole needs half its diameter of metal toward the bore. */
function castingFaults(v) {
  const caps = Object.keys(v).flatMap((id) => /^capCircle(\w+)$/.exec(id)?.[1] ?? []);
  return [
    exceeds('a nut on the flange', 1.75 * (v.coverBolt ?? v.flangeBolt), v.flangeWidth),
    exceeds('a nut on the foot', 1.75 * v.foundationBolt, v.footWidth),
    ...caps.flatMap((i) => {
      const [D, circle, screw] = [v[`D${i}`], v[`capCircle${i}`], v[`capScrew${i}`]];
      const bore = v[`sleeve${i}`] ?? D;
      return [
        exceeds('a screw by the bore', bore + 2 * screw, circle),
        exceeds('a head on the cap', circle + 1.5 * screw, v[`capDiameter${i}`]),
        exceeds('heads side by side', 1.75 * screw, circle * Math.sin(Math.PI / v[`capScrews${i}`])),
        exceeds('the cap’s wall', 2 * v[`capWall${i}`], D),
        exceeds('the bearing in its sleeve', D, bore),
      ];
    }),
  ];
}

function bathFaults(v, area) {
  return [
    differs('the area', v.bathArea, area),
    differs('the level', v.level, v.sump + v.dip),
    exceeds('the floor’s gap', v.floorGap, v.sump),
  ];
}

describe('a pin makes no impossible housing', () => {
  it('in the housing’s calculator', () => {
    const requests = [{}, { rules: 'chernavsky' }, { coverFastener: 'screws', T: 3000, bores: [{ D: 160 }] }];
    expect(unguardedPins('housing', requests, castingFaults, { also: /^capScrews/ })).toEqual([]);
  });

  it.each([
    [{ coverBolt: 6 }, 'coverBoltProportion'],
    [{ foundationBoltExact: 6 }, 'foundationBoltProportion'],
    [{ flange: 2 }, 'flangeProportion'],
    [{ capScrew1: 3 }, 'capScrewProportion1'],
    [{ foundationBolts: 1 }, 'boltsHoldFeet'],
    [{ capScrews1: 1 }, 'screwsHoldCap1'],
    [{ dowel: 40 }, 'flangeHoldsDowel'],
  ])('or one too weak to hold: %j', (pins, check) => {
    expect(run('housing', {}, pins).notPassed).toEqual([check]);
  });

  it('in the oil’s calculator', () => {
    const requests = [{}, { textbook: 'dunaev', power: 15 }, { stage: 'worm-below', stageFast: 'cylindrical' }];
    expect(unguardedPins('lubrication', requests, (v) => bathFaults(v, v.bathLength * v.bathWidth))).toEqual([]);
  });

  it('in a drive', () => {
    const faultsOf = (values) => [
      ...castingFaults(within(values, 'housing.')),
      ...bathFaults(within(values, 'oil.'), values['layout.innerLength'] * values['layout.innerWidth']),
      differs('the bore of the last cap', values['housing.DII'], values['shaft2.D']),
      differs('the floor’s gap', values['oil.floorGap'], values['housing.floorGap']),
    ];
    const requests = [{ textbook: 'dunaev', scheme: ['coupling', 'bevel', 'chain'], power: 4, rpm: 120 }];
    expect(unguardedPins('drive', requests, faultsOf, { only: /^(housing|oil)\./ })).toEqual([]);
  });
});
