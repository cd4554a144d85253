import type { Picked, Quantity } from '../sheet/entry';
import type { Sheet } from '../sheet/sheet';
import { sum } from '../sheet/term';
import type { OilStage } from './oil-stage';
import {
  FASTEST_DIPPED,
  gearViscosity,
  oilGrades,
  PLAIN_OIL_STRESS,
  wormViscosity,
  type OilFamily,
  type OilGrade,
  type OilRules,
} from './oil-tables';

function familyOf(stages: readonly OilStage[], rules: OilRules): OilFamily {
  if (stages.some(({ kind }) => kind === 'worm')) return 'worm';
  return rules === 'sheinblit' && stages.some(({ sigmaH }) => sigmaH.value > PLAIN_OIL_STRESS) ? 'doped' : 'plain';
}

function neededViscosity(sheet: Sheet, stages: readonly OilStage[], family: OilFamily, rules: OilRules): Quantity {
  const deciding = stages.filter(({ kind }) => family !== 'worm' || kind === 'worm');
  if (deciding.length < stages.length) sheet.remark('wormDecides');
  const table = family === 'worm' ? wormViscosity : gearViscosity[rules];
  const each = deciding.map(({ view, sigmaH, speed }) => view.lookup('viscosity', 'mm2/s', table, [sigmaH, speed]));
  const [only] = each;
  return only && each.length === 1 ? only : sheet.formula('meanViscosity', 'mm2/s')`${sum(each)} / ${each.length}`;
}

export function chooseGrade(sheet: Sheet, stages: readonly OilStage[], rules: OilRules): Picked<OilGrade> {
  sheet.heading('grade');
  for (const { view, speed } of stages) {
    if (speed.value > FASTEST_DIPPED) view.remark('tooFast', { speed, limit: FASTEST_DIPPED }, 'warning');
  }
  const family = familyOf(stages, rules);
  const needed = neededViscosity(sheet, stages, family, rules);
  const thickEnough = oilGrades.rows.filter(({ most }) => most >= needed.value);
  const grade = sheet.pick(
    'grade',
    oilGrades,
    thickEnough.find((row) => row.family === family),
    {
      basis: [needed],
      note: sheet.say('notes.grade'),
      fault: sheet.say('problems.noGrade'),
    },
  );
  const least = sheet.read('gradeLeast', grade, 'least');
  if (grade.pinned && least.value > 3 * needed.value) sheet.remark('tooThick', { least, needed }, 'warning');
  sheet.check('viscosity', sheet.read('gradeMost', grade, 'most'), '>=', needed, { levers: [grade] });
  return grade;
}
