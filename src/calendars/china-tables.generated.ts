// Written by `npm run tables`. Do not edit.

/** The lunar year that `LUNAR_YEARS` begins with. */
export const FIRST_LUNAR_YEAR = 1900;
/** The Chinese lunar years to 2100, packed as chinese.ts describes. */
export const LUNAR_YEARS =
  '2dt5e3tp3m2yu1x27nt63l9hn2nkpn1w8ra3ctwq2hyl51nh3m34evm2ao853qwpx2t6x71z82z3fmi52kqjv1q7vt3799l2ghaq3wjo22ytr924vgt3laae2qcae1tfp13cu6s2hz8p1qbo234gb62algm3o2ej2t6xj1z7p23fo7u2njys1t809378092dms33tpqr2ys6j225i33ih7x2qctm1w9xx3cv502hykp1nhqr34fit2808d3o2eu2t6zx221ey3fn3m2ks6d1tave3a2bu2dqqd3qwlz2ys7q24yph3ih912qd3m1w7fp3cvqd2hxl61ks5z31me32atei3o2ga2t755221qq3ihci2krol1qmob378ln2dsq33qv1p2vz3h24yuh3lay12qefm1waat3cvfp2jsr13wity31kty27qut3o2qd2t7s92236a3ihzm2nl7q1qdzq34fh32dsra3tobe2vzdh24urt3l9op2qd1v1tfl73a0q32f5971ngpm31ld6281g53qwtg2w0951z98z3fo2d2kqi51qkdp34fjp2dz8q3tosy2ytut252dm3lave2qe8l1w8q63a0ra2f5bp1ngs234es227smd3o2sl2t64r1z6hj3cvcb2kqje1qe3a378tl2ec7m3tpw22ytd1251sb3ih572njjf1tisb3a0tp2f5gq1nhw234g422auxx3o3z92t6xh1z8313fmwm2hxh11qene379hl2gnte3tqj62ytra24ymu3ih5j2njo61tcr93a15h2hxs91ksk331llf2808b3o2ej2qdsr1z87u3fn1m2krqd1qmve378sq2dtw53tpqt2vz1p225kd3ih852qcve1tdph3a2ed2hyyy1nogl31ms62811q3o2fq2t7051z8aa3fnbm2ksdh1te8a34eq32axzr3qvfv2vz2z225li3ihd62qd761w9453a1xh2f5aj1knff31l7v';
/** Qingming's day in April, for 1901 to 2100. */
export const QINGMING_DAYS =
  '56655665566555655565556555655565556555655565555555555555555555555555555555545554555455545554555455545554555445544554455445544554455445544554445444544454445444544454445444544444444444444444444444444445';
/** The first year that has a notice. */
export const FIRST_NOTICE_YEAR = 2007;
/** The last year that has a notice. */
export const LAST_NOTICE_YEAR = 2027;
/** Each civil year's holidays and make-up workdays, packed as china.ts describes. */
export const NOTICES: Readonly<Record<number, readonly [string, string]>> = {
  2006: ['', 'a3a4'],
  2007: ['0001021c1d1e1f1g1h1i3c3d3e3f3g3h3i7l7m7n7o7p7q7ra3a4', '1b1j393a7j7ka2'],
  2008: ['00101112131415162m2n2o3d3e3f4e4f4g7475767k7l7m7n7o7p7q', '0w0x3g7i7j'],
  2009: ['0001020o0p0q0r0s0t0u2l2m2n3c3d3e4344457l7m7n7o7p7q7r7s', '030n0v467h7u'],
  2010: ['0001021718191a1b1c1d2k2l2m3c3d3e4k4l4m7c7d7e7l7m7n7o7p7q7r', '1e1f4i4j797f7g7t'],
  2011: ['0001020w0x0y0z1011122k2l2m3b3c3d4a4b4c7071727l7m7n7o7p7q7r', '0t162j7s7ta4'],
  2012: ['0001020l0m0n0o0p0q0r2k2l2m3b3c3d4t4u4v7l7m7n7o7p7q7r7s', '0k0s2i2j3a7k'],
  2013: ['000102131415161718192l2m2n3a3b3c4g4h4i797a7b7l7m7n7o7p7q7r', '04051a1b2o38394e4f7c7j7w'],
  2014: ['000u0v0w0x0y0z102m2o3c3d3e486y7l7m7n7o7p7q7r', '0p123f7i7v'],
  2015: ['0001021c1d1e1f1g1h1i2m2n3c4q4s6t6u6v7h7l7m7n7o7p7q7r', '03191m6w7u'],
  2016: ['00111213141516172m3d3e4g4h4i7677787m7n7o7p7q7r7s', '10184j797t7u'],
  2017: ['00010q0r0s0t0u0v0w2j2k2l3c4344457l7m7n7o7p7q7r7s', '0l0y2i427k'],
  2018: ['00191a1b1c1d1e1f2m2n2o3a3b3c4o7e7l7m7n7o7p7q7ra3a4', '151i2p397j7ka2'],
  2019: ['000y0z10111213142m3c3d3e3f4d737l7m7n7o7p7q7r', '0w0x393g7j7w'],
  2020: ['000n0o0p0q0r0s0t0u0v0w2m2n2o3d3e3f3g3h4w4x4y7m7n7o7p7q7r7s7t', '0i0x383l4z7i7v'],
  2021: ['00010215161718191a1b2k2l2m3c3d3e3f3g4i4j4k797a7b7l7m7n7o7p7q7r', '111e363j787g7t'],
  2022: ['0001020u0v0w0x0y0z102k2l2m3b3c3d3e3f494a4b7071727l7m7n7o7p7q7ra4', '0s0t2j353i7s7t'],
  2023: ['00010k0l0m0n0o0p0q2m3a3b3c3d3e4s4t4u7j7k7l7m7n7o7p7q', '0r0s343h4v7r7s'],
  2024: ['001415161718191a1b2m2n2o3d3e3f3g3h4h7677787m7n7o7p7q7r7s', '0y1c2p3a3n757k7x'],
  2025: ['000r0s0t0u0v0w0x0y2l2m2n3c3d3e3f3g4647487l7m7n7o7p7q7r7s', '0p12387i7v'],
  2026: ['000102191a1b1c1d1e1f1g1h2l2m2n3c3d3e3f3g4p4q4r7f7g7h7l7m7n7o7p7q7r', '03181m3k7a7u'],
  2027: ['0001020z10111213141516172k2l2m3c3d3e3f3g4f757l7m7n7o7p7q7r', '0u183j7g7t'],
};
