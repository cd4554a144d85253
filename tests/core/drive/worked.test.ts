import { describe, expect, it } from 'vitest';
import { expectValues, run } from '../../support/run';

/** The figures were worked out apart from the product, by the books' methods, and are kept to five digits. */
function expectFigures({ values }, part, figures) {
  const pairs = figures
    .trim()
    .split(/\s+/)
    .map((figure) => figure.split('='));
  expectValues(values, Object.fromEntries(pairs.map(([name, value]) => [part + name, Number(value)])), 0.002);
}

describe('worked examples', () => {
  it('a helical pair with a short life under a stepped load', () => {
    const given = {
      T1: 420,
      n1: 110,
      u: 3.15,
      life: 5000,
      spectrum: [
        { torque: 1, time: 0.2 },
        { torque: 0.6, time: 0.5 },
        { torque: 0.3, time: 0.3 },
      ],
      psiBa: 0.4,
    };
    const answer = run('cylindrical-gear', given, { m: 2.5, z1: 33 });
    expectFigures(
      answer,
      '',
      `
        sigmaHAllow1=633.72 sigmaHAllow2=642.04 sigmaHAllow=637.89 sigmaFAllow1=293.9 sigmaFAllow2=279.68
        awMin=172.64 aw=175 b2=71 KHFinal=1.2753 KF=1.3235 mMin=1.8588 zSum=138 z2=105 d1=83.696 d2=266.3
        da1=88.696 df1=77.446 Ft=10036 Fr=3705.9 sigmaH=632.04 sigmaF1=164.97 sigmaF2=157.7 beta=9.6963
        Fa=1714.9`,
    );
    expect(answer.checks).toMatchObject({ contact: 'pass', bending: 'pass' });
  });

  it('a spur pair of improved steel and grade 8', () => {
    const given = { T1: 60, n1: 1440, u: 3.15, life: 10000, teeth: 'spur', psiBa: 0.4 };
    const answer = run('cylindrical-gear', given, { m: 2, z1: 31 });
    expectFigures(
      answer,
      '',
      `
        sigmaHAllow1=462.27 sigmaHAllow2=425.89 sigmaHAllow=425.89 sigmaFAllow1=293.9 sigmaFAllow2=255.81
        awMin=127.33 aw=130 b2=53 KHFinal=1.2399 KF=1.4937 mMin=0.71746 zSum=130 z2=99 d1=62 d2=198 da1=66
        df1=57 Ft=1935.5 Fr=704.46 sigmaH=420.43 sigmaF1=103.37 sigmaF2=97.925`,
    );
    expect(answer.checks).toMatchObject({ contact: 'pass', bending: 'pass' });
  });

  it('a bevel pair', () => {
    const given = { T1: 70, n1: 720, u: 2.5, life: 15000 };
    const answer = run('bevel-gear', given, { z1: 24, me: 4.5, b: 41, x1: 0.34 });
    expectFigures(
      answer,
      '',
      `
        sigmaHAllow=427.1 de1Min=102.04 z2=60 delta1=21.801 de1=108 de2=270 Re=145.4 dm1=92.773 dm2=231.93
        dae1=119.2 dae2=272.21 dfe1=100.81 Ft=1509.1 Fr1=509.97 Fa1=203.99 sigmaH=394.8 sigmaF1=59.392
        sigmaF2=60.305`,
    );
    expect(answer.checks).toMatchObject({ contact: 'pass', bending: 'pass' });
  });

  it('a bevel pair whose wheel is rounded down to a standard size', () => {
    const answer = run('bevel-gear', { T1: 70, n1: 720, u: 2.52, life: 15000 }, { de2: 225, z1: 25, b: 35 });
    expectFigures(answer, '', 'de1=89.286 Re=121.03 dm2=192.47 sigmaH=517.87');
    expect(answer.checks.contact).toBe('fail');
  });

  it('an open bevel pair', () => {
    const given = { T1: 150, n1: 140, u: 2.5, life: 10000 };
    const answer = run('open-bevel-gear', given, { me: 5, b: 38, x1: 0.37 });
    expectFigures(
      answer,
      '',
      `
        z2=50 delta1=21.801 de1=100 de2=250 Re=134.63 dm1=85.887 dm2=214.72 dae1=112.72 dae2=252.34 dfe1=92.294
        Ft=3493 Fr1=1180.4 Fa1=472.16 sigmaH=616.82 sigmaF1=166.39 sigmaF2=169.17`,
    );
    expect(answer.checks).toMatchObject({ bending: 'pass' });
  });

  it('a V-belt of section B', () => {
    const given = { P1: 9, n1: 950, u: 3.15, shifts: '2', loadClass: 'heavy' };
    const answer = run('v-belt', given, { d1: 180, d2: 560, L: 2500, P0: 3.56, CL: 1.03, section: 'B', Cu: 1 });
    expectFigures(
      answer,
      '',
      `
        uActual=3.1585 a=640.63 wrap=146.19 v=8.9535 passes=3.5814 Calpha=0.90857 zMin=3.9021 z=4 F0=329.23
        Ft=1005.2 shaftLoad=2520 B=82`,
    );
    expect(answer.checks).toMatchObject({ traction: 'pass', wrap: 'pass' });
  });

  it('a steep flat belt on two shifts', () => {
    const given = { P1: 7.5, n1: 1450, u: 2, shifts: '2', slope: 70, fabric: 'B-800' };
    const answer = run('flat-belt', given, { d1: 250, d2: 500, a: 1800 });
    expectFigures(
      answer,
      '',
      `
        uActual=2.0202 v=18.98 L=4786.8 wrap=172.08 Ft=395.14 pAllow=1.8892 bMin=69.721 b=71 F0=575.1
        shaftLoad=1721.2 sigmaMax=4.6147 beltLife=5958.1`,
    );
    expect(answer.checks).toMatchObject({ traction: 'pass', life: 'pass' });
  });

  it('a level chain under a steady load', () => {
    const given = { P1: 4, n1: 240, u: 2, loadClass: 'light' };
    const answer = run('roller-chain', given);
    expectFigures(
      answer,
      '',
      `
        Ke=1.625 z1=25 z2=50 t=25.4 d1=202.66 d2=404.52 De1=213.92 links=118 a=1017.3 v=2.54 Ft=1570.7 p=14.203
        pAllow=23.544 impacts=3.3898 Ff=155.69 s=34.421 shaftLoad=1882`,
    );
    expect(answer.checks).toMatchObject({ pressure: 'pass', safety: 'pass' });
  });

  it('a keyway under a loose hub', () => {
    const given = { d: 36, M: 90, T: 200, pressFit: false };
    const answer = run('shaft-section', given);
    expectFigures(
      answer,
      '',
      `
        W=4011.6 Wk=8592 KSigmaD=2.6511 KTauD=2.8006 SSigma=6.8933 STau=6.8129 S=4.8456 ST=6.5926`,
    );
    expect(answer.checks).toMatchObject({ fatigue: 'pass', static: 'pass' });
  });

  it('a fillet of a reversing shaft', () => {
    const given = {
      d: 40,
      M: 200,
      T: 300,
      notch: 'fillet',
      largerDiameter: 48,
      radius: 2,
      pressFit: false,
      reversing: true,
    };
    const answer = run('shaft-section', given);
    expectFigures(
      answer,
      '',
      `
        W=6283.2 Wk=12566 KSigmaD=2.4518 KTauD=2.3129 SSigma=5.2534 STau=4.1654 S=3.2639 ST=5.7984`,
    );
    expect(answer.checks).toMatchObject({ fatigue: 'pass', static: 'pass' });
  });

  it('a helical reducer between a V-belt and a chain', () => {
    const given = {
      scheme: ['v-belt', 'helical', 'chain'],
      power: 4,
      rpm: 45,
      life: 20000,
      spectrum: [
        { torque: 1, time: 0.3 },
        { torque: 0.7, time: 0.7 },
      ],
    };
    const answer = run('drive', given, {
      motor: 'АИР112M4',
      'helical1.m': 1.5,
      'helical1.z1': 35,
      'shaft2.bearing': '211',
      'vBelt1.section': 'A',
      'vBelt1.d1': 100,
      'vBelt1.d2': 265,
      'vBelt1.L': 1250,
      'vBelt1.P0': 1.47,
      'vBelt1.Cu': 1,
      'vBelt1.CL': 0.92,
      'shaft2.xA': 10.5,
      'shaft2.xB': 125.5,
      'shaft2.x1': 68,
      'shaft2.x2': 219.5,
    });
    expectFigures(answer, '', 'Prequired=4.7146');
    expectFigures(
      answer,
      'vBelt1.',
      `
        uActual=2.6904 a=327.95 wrap=151.32 v=7.4979 passes=5.9983 Calpha=0.92397 zMin=4.6114 z=5 F0=122.7
        Ft=628.79 shaftLoad=1188.8 B=80`,
    );
    expectFigures(
      answer,
      'helical1.',
      `
        sigmaHAllow1=483.98 sigmaHAllow2=453.67 sigmaHAllow=469.07 sigmaFAllow1=293.9 sigmaFAllow2=255.81
        awMin=143.57 aw=145 b2=60 KHFinal=1.2945 KF=1.3704 mMin=0.75504 zSum=191 z1=35 z2=156 d1=53.141
        d2=236.86 da1=56.141 df1=49.391 Ft=3024.2 Fr=1114.2 sigmaH=460.58 sigmaF1=101.89 sigmaF2=97.877
        beta=8.9107 Fa=474.15`,
    );
    expectFigures(
      answer,
      'chain1.',
      `
        Ke=2.0312 z1=23 z2=61 t=31.75 d1=233.17 d2=616.76 De1=247.32 links=122 a=1255.3 v=1.4534 Ft=2979.8
        p=23.102 pAllow=27.591 impacts=1.5009 Ff=280.77 shaftLoad=3541.4`,
    );
    expectFigures(
      answer,
      'shaft2.',
      `
        RAy=2825.9 RBy=-7481.5 RAz=-1512.1 RBz=-1512.1 RA=3205 RB=7632.7 M1=184.29 MB=332.89`,
    );
    expectFigures(answer, 'shaft2.bearing.', 'life=16442');
    expectFigures(
      answer,
      'shaft2.sectionB.',
      `
        W=16334 Wk=32668 KSigmaD=4.6989 KTauD=2.8026 SSigma=4.2813 STau=14.902 S=4.1148 ST=10.878`,
    );
    expect(answer.notPassed).toEqual([]);
  });

  it('a bevel and helical reducer', () => {
    const given = { scheme: ['coupling', 'bevel', 'helical', 'coupling'], power: 5, rpm: 80, life: 13140 };
    const answer = run('drive', given, {
      motor: 'АИР132M6',
      'helical1.m': 2,
      'helical1.z1': 38,
      'bevel1.z1': 25,
      'bevel1.me': 3.6,
      'bevel1.b': 43,
      'bevel1.x1': 0.36,
      'shaft2.bearing': '7206А',
      'shaft2.dSeat': 38,
      'shaft2.xA': 14.3,
      'shaft2.xB': 235.7,
      'shaft2.x1': 128.25,
      'shaft2.x2': 67.25,
    });
    expectFigures(
      answer,
      'bevel1.',
      `
        sigmaHAllow=428.71 de1Min=88.255 z2=79 delta1=17.56 de1=90 de2=284.4 Re=149.15 dm1=77.027 dm2=243.4
        dae1=99.336 dae2=285.79 dfe1=84.234 Ft=1429.4 Fr1=496.02 Fa1=156.97 sigmaH=418.6 sigmaF1=69.878
        sigmaF2=71.037`,
    );
    expectFigures(
      answer,
      'helical1.',
      `
        sigmaHAllow1=492.89 sigmaHAllow2=458.37 sigmaHAllow=475.94 sigmaFAllow1=293.9 sigmaFAllow2=255.81
        awMin=181.92 aw=185 b2=60 KHFinal=1.2866 KF=1.353 mMin=1.0689 zSum=183 z1=38 z2=145 d1=76.831 d2=293.17
        da1=80.831 df1=71.831 Ft=4347.3 Fr=1599.6 sigmaH=464.86 sigmaF1=108.16 sigmaF2=104.73 beta=8.4325
        Fa=644.48`,
    );
    expectFigures(
      answer,
      'shaft2.',
      `
        RAy=756.37 RBy=686.25 RAz=-4001.3 RBz=-1775.4 RA=4072.2 RB=1903.4 M1=204.52 M2=221.56`,
    );
    expectFigures(answer, 'shaft2.bearing.', 'FaA=1250.6 FaB=1399 PrA=5293.8 PrB=3899.7 life=25442');
    expectFigures(
      answer,
      'shaft2.section1.',
      `
        W=4778.6 Wk=10166 KSigmaD=4.3389 KTauD=2.8304 SSigma=2.2079 STau=9.9707 S=2.1556 ST=6.6448`,
    );
    expect(answer.notPassed).toEqual([]);
  });
});
