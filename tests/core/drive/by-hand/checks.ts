/** What the books compare, by the check's name. */
const COMPARISONS = {
  contact: 'sigmaH <= sigmaHAllow',
  peakContact: 'sigmaHMax <= sigmaHMaxAllow',
  peakBending: 'sigmaFMax <= sigmaFMaxAllow',
  peakBending1: 'sigmaFMax1 <= sigmaFMaxAllow1',
  peakBending2: 'sigmaFMax2 <= sigmaFMaxAllow2',
  wrap: 'wrap >= wrapAllow',
  pressure: 'p <= pAllow',
  safety: 's >= sAllow',
  impacts: 'impacts <= impactsAllow',
  passes: 'passes <= passesAllow',
  static: 'ST >= staticSafety',
  fatigue: 'S >= fatigueSafety',
  crushing: 'sigma <= sigmaAllow',
  shear: 'tau <= tauAllow',
  bushCrushing: 'sigmaBush <= sigmaBushAllow',
  pinBending: 'sigmaPin <= sigmaPinAllow',
  torque: 'designTorque <= ratedTorque',
  deflection: 'deflection <= deflectionAllow',
  outputSpeed: 'speedError <= speedTolerance',
  volume: 'volume >= volumeMin',
};

/** The checks that compare something else than the books do. */
export function strayChecks(checks) {
  const nameOf = ({ id }) => id.split('.').at(-1);
  return checks.flatMap((check) => {
    const compared = `${nameOf(check.actual)} ${check.relation} ${check.limit.id ? nameOf(check.limit) : check.limit}`;
    return (COMPARISONS[nameOf(check)] ?? compared) === compared ? [] : `${check.id} is ${compared}`;
  });
}
