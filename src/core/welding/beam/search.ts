import { plateThicknesses, plateWidths } from '../../catalog/plates';
import { nextSize, readGrid } from '../../sheet/read-table';
import type { Sheet } from '../../sheet/sheet';
import {
  attempt,
  areaOf,
  bestOf,
  flangeThicknesses,
  isOutweighed,
  isWithinLimit,
  sizesToTry,
  webThicknessesFor,
  WELL_USED,
  type Attempt,
  type Design,
} from '../section/search';
import { HEIGHT_MODULE, LEAST_HEIGHT, type BeamPlan } from './sizing';
import type { BeamSection } from './strength';
import { webRatios } from './tables';

const GREATEST_HEIGHT = 5000;
/** Below this height the search goes in half modules: a whole one is too coarse a step. */
const LOW_BEAM = 600;
/** Keeps a hopeless search short. */
const MOST_ATTEMPTS = 1500;
/** How many heights in a row may bring no lighter section before the search ends. */
const PATIENCE = 6;
const CURED_BY_WEB = ['shear', 'localPressure', 'webStabilityMid', 'webStabilitySupport', 'flangeWeld'];
const CURED_BY_WIDTH = ['bending', 'equivalent', 'deflection', 'overallStability'];

export interface BeamDesign extends Design {
  readonly section: BeamSection;
}

type BeamAttempt = Attempt<BeamPlan, BeamDesign>;

function heightsNear(first: number): number[] {
  const heights: number[] = [];
  for (let h = LEAST_HEIGHT; h <= GREATEST_HEIGHT; h += h < LOW_BEAM ? HEIGHT_MODULE / 2 : HEIGHT_MODULE)
    heights.push(h);
  return heights.toSorted((a, b) => Math.abs(a - first) - Math.abs(b - first));
}

/** The thinnest plate that the table of recommended webs allows at this height. */
function thinnestWeb(h: number, flangeThickness?: number): number | undefined {
  const reading = readGrid(webRatios, 'most', h);
  return 'value' in reading ? webThicknessesFor(flangeThickness).find((size) => size >= h / reading.value) : undefined;
}

/** A thicker web or a wider flange, whichever the failed checks call for and the pins allow. */
function stepUp(sheet: Sheet, { plan, result, checks }: BeamAttempt): BeamPlan | undefined {
  const failed = checks.filter((check) => !isWithinLimit(check));
  const anyOf = (names: string[]): boolean =>
    failed.some((check) => names.some((name) => sheet.idOf(name) === check.id));
  if (failed.some((check) => check.verdict === 'not-computed') || anyOf(['flangeStability'])) return undefined;
  const webThickness = plan.webThickness && nextSize(plan.webThickness, plateThicknesses);
  if (anyOf(CURED_BY_WEB)) return webThickness ? { ...plan, webThickness } : undefined;
  const { flangeWidth } = result.section;
  const leastWidth = nextSize(flangeWidth.value, plateWidths);
  return anyOf(CURED_BY_WIDTH) && leastWidth && !flangeWidth.pinned ? { ...plan, leastWidth } : undefined;
}

/**
 * Goes outward from the height that the rules gave, trying every thickness of flange at each height. It ends at the
 * first height with a well used section, or when the sections no longer get lighter.
 */
export function searchBeam(
  sheet: Sheet,
  firstHeight: number,
  build: (scratch: Sheet, plan: BeamPlan) => BeamDesign,
): BeamPlan | undefined {
  const sound: BeamAttempt[] = [];
  const isWebFree = !sheet.isPinned('webThickness', 'webEstimate');
  let attempts = 0;
  let leastArea = Infinity;
  let idleHeights = 0;
  for (const h of sizesToTry(sheet, ['h', 'hNeeded', 'webHeight'], heightsNear(firstHeight))) {
    // The rules err toward a high beam: with a sound one in hand, going far above them gains nothing.
    if (h && sound.length && h > firstHeight + 2 * HEIGHT_MODULE) continue;
    for (const flangeThickness of sizesToTry(sheet, ['flangeThickness'], flangeThicknesses)) {
      const webThickness = isWebFree ? thinnestWeb(h ?? firstHeight, flangeThickness) : undefined;
      let plan: BeamPlan | undefined = { h, flangeThickness, webThickness };
      while (plan && attempts < MOST_ATTEMPTS) {
        const tried: BeamAttempt = attempt(sheet, plan, build);
        attempts += 1;
        if (isOutweighed(tried, sound)) break;
        if (tried.holds) sound.push(tried);
        plan = tried.holds ? undefined : stepUp(sheet, tried);
      }
    }
    const best = bestOf(sound, WELL_USED);
    if (!best) continue;
    idleHeights = areaOf(best) < leastArea ? 0 : idleHeights + 1;
    leastArea = Math.min(leastArea, areaOf(best));
    if (best.result.usage >= WELL_USED || idleHeights >= PATIENCE) break;
  }
  return bestOf(sound, WELL_USED)?.plan;
}
