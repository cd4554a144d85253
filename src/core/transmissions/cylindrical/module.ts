import type { Check, Quantity, Trial } from '../../sheet/entry';
import type { Revision } from '../../sheet/iterate';
import { roundTo } from '../../sheet/read-table';
import type { Sheet } from '../../sheet/sheet';
import { term } from '../../sheet/term';
import { iterateUnpinned } from '../gear/iterate-unpinned';
import { steelsOf } from '../gear/materials';
import { common, type Pair } from '../gear/pair';
import { bendingUsage, checkBending, checkContact, checkPeak, type Bending, type Peak } from '../gear/strength';
import { FIRST_ROW_MODULES, modules, SECOND_ROW_MODULES } from '../gear/tables';
import type { Demand } from './centre-distance';
import { plusMinus, type Task } from './fields';
import { findDiameters, type Geometry } from './geometry';
import { bendingStress, contactStress, formFactors, meshForces, type Forces } from './stresses';
import { countTeeth, RATIO_AIM, type Toothing } from './teeth';

export const TOOTH_STEPS = ['betaMin', 'zSumExact', 'zSum', 'z1', 'z2', 'beta', 'epsilonBeta', 'x1', 'x2', 'z1Min'];
const MODULES_BY_PREFERENCE = [...FIRST_ROW_MODULES, ...SECOND_ROW_MODULES];
/** Finer teeth than this share of the centre distance are sensitive to wear and to errors, so they are tried last. */
const USUAL_MODULE_SHARE = 0.01;
/** With a shifted profile the pinion may have 12 teeth where the largest module is reckoned for 17. */
const SHIFT_GAIN = 17 / 12;

/** The sizes and load factors that the module is chosen for. */
export interface Body {
  readonly aw: Quantity;
  readonly b: Pair<Quantity>;
  readonly v: Quantity;
  readonly grade: Quantity;
  readonly KH: Quantity;
  readonly KF: Quantity;
}

export interface Meshed {
  readonly geometry: Geometry;
  readonly toothing: Toothing;
  readonly forces: Forces;
  readonly contact: Check;
  readonly bending: Bending;
  readonly peak: Peak;
}

export interface ModuleChoice extends Meshed {
  readonly mMin: Quantity;
  readonly mMax: Quantity;
  /** The module lies in its range, needs no correction and gives a ratio that is close enough. */
  readonly isRegular: boolean;
}

interface ModulePlan {
  readonly m: number;
  readonly untried: readonly number[];
  /** What to return to if no module does better. */
  readonly fallback: number;
  readonly isFallbackSound?: boolean;
}

export function workThrough(
  sheet: Sheet,
  task: Task,
  demand: Demand,
  body: Body,
  m: Quantity,
  toothing: Toothing,
): Meshed {
  const { aw, b, grade, KH, KF } = body;
  const { teeth, isInternal } = task;
  const diameters = findDiameters(sheet, task, aw, m, toothing);
  const geometry: Geometry = { teeth, isInternal, aw, m, b, z: toothing.z, beta: toothing.beta, ...diameters };
  const levers = [aw, b[1], ...steelsOf(demand.materials)];

  common(sheet).heading('contact');
  const sigmaH = contactStress(sheet, geometry, toothing, task.T1, KH);
  const contact = checkContact(sheet, sigmaH, demand.sigmaHAllow, levers);
  const forces = meshForces(sheet, geometry, toothing, task.T1);

  common(sheet).heading('bending');
  const YFS = formFactors(sheet, task, toothing);
  const sigmaF = bendingStress(sheet, geometry, term`${KF} * ${forces.tangential}`, YFS[1], grade);
  const bending = checkBending(sheet, sigmaF, { YFS, m, limits: demand.limits }, [m, ...levers]);
  return {
    geometry,
    toothing,
    forces,
    contact,
    bending,
    peak: checkPeak(sheet, task, contact.actual, bending, [m, ...levers]),
  };
}

/** A fast stage that keeps within the slow one's module may use the ratio's whole tolerance: the slow one makes it up. */
function isRatioClose({ mostModule = 0 }: Task, { geometry, toothing: { ratio } }: Meshed): boolean {
  return ratio.check.actual.value <= RATIO_AIM || (geometry.m.value <= mostModule && ratio.check.verdict === 'pass');
}

function reviseModule(
  sheet: Sheet,
  task: Task,
  plan: ModulePlan,
  trial: Meshed,
  failed: readonly Check[],
): Revision<ModulePlan> | undefined {
  const { m, z } = trial.geometry;
  if (m.state !== 'ok') return undefined;
  const own = failed.filter((check) => check !== trial.contact && check !== trial.peak.contact);
  const error = trial.toothing.ratio.check.actual;
  const isSound = !own.length && trial.bending.check.verdict === 'pass';
  if (isSound && isRatioClose(task, trial)) return undefined;
  const isTooSteep = own.some(({ id }) => id === sheet.idOf('helix') || id === sheet.idOf('overlap'));
  const isTooWeak = bendingUsage(trial) > 1;
  const [next, ...untried] = plan.untried.filter(
    (one) => !(isTooSteep && one > m.value) && !(isTooWeak && one < m.value),
  );
  const fallback = isSound && !plan.isFallbackSound ? plan.m : plan.fallback;
  if (next === undefined && fallback === plan.m) return undefined;
  return {
    plan: { m: next ?? fallback, untried, fallback, isFallbackSound: isSound || plan.isFallbackSound },
    values: [m, ...z, error],
    reason: isSound ? sheet.say('reasons.ratio', { aim: RATIO_AIM }) : undefined,
  };
}

export function moduleRange(
  sheet: Sheet,
  task: Task,
  demand: Demand,
  { aw, b, KF }: Body,
): Record<'mMin' | 'mLeast' | 'mMax', Quantity> {
  sheet.heading('module');
  const isSpur = task.teeth === 'spur';
  const uTerm = plusMinus(task, task.u, 1);
  const Km = sheet.choose('Km', '', isSpur ? 3400 : 2800, { note: sheet.say('notes.Km') });
  const mMin = sheet.formula(
    'mMin',
    'mm',
  )`${Km} * ${KF} * ${task.T1} * ${uTerm} / (${aw} * ${b[1]} * ${demand.sigmaFAllow})`;
  const mLeast = sheet.formula('mLeast', 'mm')`max(${mMin}, ${demand.mFloor})`;
  const mMax = sheet.formula('mMax', 'mm')`2 * ${aw} / (17 * ${uTerm})`;
  return { mMin, mLeast, mMax };
}

export function checkModule(sheet: Sheet, m: Quantity, mLeast: Quantity): void {
  if (m.state === 'ok' && !modules.values.includes(m.value)) sheet.remark('moduleNotStandard', { m }, 'warning');
  common(sheet).check('module', m, '>=', mLeast, { levers: [m] });
}

/** `mayShift` admits modules that need a shifted profile, for a centre distance that cannot move. */
export function chooseModule(sheet: Sheet, task: Task, demand: Demand, body: Body, mayShift: boolean): ModuleChoice {
  const { aw, b } = body;
  const isSpur = task.teeth === 'spur';
  const { mMin, mLeast, mMax } = moduleRange(sheet, task, demand, body);
  const isFine = (m: number): number => Number(m < USUAL_MODULE_SHARE * aw.value);
  const isCoarse = (m: number): number => Number(m > (task.mostModule ?? Infinity));
  const strong = MODULES_BY_PREFERENCE.filter((m) => m >= mLeast.value).toSorted(
    (x, y) => isCoarse(x) - isCoarse(y) || isFine(x) - isFine(y),
  );
  const regular = strong.filter((m) => m <= mMax.value + 1e-9 && (!isSpur || Number.isInteger((2 * aw.value) / m)));
  const shifted = mayShift ? strong.filter((m) => m <= SHIFT_GAIN * mMax.value && !regular.includes(m)) : [];
  const [first = roundTo(mLeast.value, modules, 'up') ?? NaN, ...untried] = [...regular, ...shifted];

  const build = (view: Sheet, plan: ModulePlan, rejected: readonly Trial[]): Meshed => {
    view.trials('module', rejected);
    const rule =
      task.mostModule && !isCoarse(plan.m) ? 'notes.moduleCoaxial' : isSpur ? 'notes.moduleSpur' : 'notes.module';
    const why = regular.includes(plan.m) ? rule : 'notes.moduleOutside';
    const m = view.choose('m', 'mm', plan.m, {
      options: modules.values,
      range: regular.includes(plan.m) ? [mLeast.value, mMax.value] : undefined,
      basis: [mLeast, mMax],
      note: view.say(why),
      fault: view.say('problems.noModule'),
    });
    checkModule(view, m, mLeast);
    return workThrough(view, task, demand, body, m, countTeeth(view, task, { aw, b2: b[1], m }));
  };
  const meshed = iterateUnpinned<ModulePlan, Meshed>(
    sheet,
    ['m', ...TOOTH_STEPS],
    { m: first, untried, fallback: first },
    build,
    (...trial) => reviseModule(sheet, task, ...trial),
  );
  const isClose = isRatioClose(task, meshed);
  return { ...meshed, mMin, mMax, isRegular: isClose && regular.includes(meshed.geometry.m.value) };
}
