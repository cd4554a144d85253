import { calculate } from '../../src/core/calculate';
import { drive } from '../../src/core/drive/calculator';
import { searchVariants } from '../../src/core/search/search';
import { solveVariant } from '../../src/group/key/solve';
import { keptMemory, medianTime, row } from './measure.js';
import { measureSheets, threeStage } from './sheets.js';

const MOST_GROWTH = 12;

function driveWithSteps(count) {
  const spectrum = Array.from({ length: count }, (_, step) => ({ torque: 1 - step / (2 * count), time: 1 / count }));
  return () => calculate(drive, { given: { ...threeStage, regime: undefined, spectrum }, pins: {} });
}

function search(drives) {
  return () => {
    const result = searchVariants({ inputs: { given: threeStage, pins: {} }, drives });
    if (result.tried !== drives) throw new Error(`The search tried ${result.tried} drives of ${drives}`);
    return result;
  };
}

function answerKey(variants) {
  const job = { calculator: 'drive', pins: {}, language: 'ru', results: ['motor', 'helical1.aw', 'spur1.aw'] };
  return () =>
    Array.from({ length: variants }, (_, index) =>
      solveVariant({ ...job, given: { ...threeStage, pull: 3000 + (4000 * index) / variants } }),
    );
}

async function growth(what, small, large, runs, copies) {
  return [
    row(`${what}: time`, medianTime(large, runs) / medianTime(small, runs), '×', MOST_GROWTH),
    row(`${what}: memory`, (await keptMemory(large, copies)) / (await keptMemory(small, copies)), '×', MOST_GROWTH),
  ];
}

export async function measureCore() {
  return [
    ...measureSheets('Node'),
    row('Search of 1000 three-stage drives, Node, one thread', medianTime(search(1000), 1) / 1000, 's'),
    ...(await growth('20 → 200 spectrum steps', driveWithSteps(20), driveWithSteps(200), 100, 20)),
    ...(await growth('100 → 1000 searched variants', search(100), search(1000), 3, 1)),
    ...(await growth('30 → 300 variants of a group', answerKey(30), answerKey(300), 3, 4)),
  ];
}
