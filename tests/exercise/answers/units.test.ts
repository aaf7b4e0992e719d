import { expect, test } from "vitest";
import { expectVerdicts, mark } from "./support.ts";

test.each([
  [
    "kPa",
    101.325,
    ["760 mm Hg", "760 mm-Hg", "760 mmhg", "760 mm of mercury", "76 cm Hg", "29.92 in Hg", "29.92 inHg"],
    [],
  ],
  [
    "kPa",
    101.325,
    ["760 millimetres of mercury", "29.92 inches of mercury", "760 Torr", "760000 mTorr", "760 torr"],
    [],
  ],
  [
    "mm Hg",
    760.5,
    ["101.4 kPa", "1034 cm H2O", "1034 cm H₂O", "10.34 m H2O", "407 in H2O", "1034 cmH2O"],
    ["760 mm"],
  ],
  ["Sv", 0.02, ["2 rem", "2000 mrem", "2000 millirem", "20 millisieverts", "0.02 Sievert"], ["20 rem"]],
  ["Gy", 0.5, ["50 rad", "50 rads", "50000 mrad", "0.05 krad", "50 cGy", "0.5 gray"], ["0.5 rad", "50°"]],
  ["rad", 50, ["50 rad", "0.5 Gy"], ["50 Gy"]],
  ["rad", 0.5, ["28.65°", "500 mrad"], []],
  ["rad/s", 2, ["2 1/s", "2 rad s^-1"], []],
  ["Bq", 74000, ["2 µCi", "2 uCi", "2 microcuries", "74 kilobecquerel", "4440000 dpm"], ["2 mCi"]],
  ["C/kg", 0.000516, ["2 R", "2000 mR", "2 roentgen"], []],
  ["var", 1500, ["1.5 kvar", "1.5 kVAr", "1.5 kVAR", "1500 VAR", "1500 VA"], ["15 kvar"]],
  ["Pa s", 0.001, ["1 cP", "1 centipoise", "1 mPa·s"], []],
  ["m^2/s", 0.000001, ["1 cSt"], []],
  ["mEq/L", 140, ["0.14 Eq/L", "140 meq/l"], ["140 mmol/L"]],
  ["mOsm/kg", 290, ["0.29 Osm/kg", "290 mosmol/kg"], []],
  ["MeV/c^2", 938.3, ["1.6727e-27 kg", "0.9383 GeV/c²", "1.0073 u"], []],
  ["m^-1", 2.5, ["2.5 D", "2.5 dioptres", "2.5 dpt"], []],
  ["ly", 4.2, ["4.2 light years", "1.288 parsecs"], []],
  ["mol/L", 0.05, ["50 millimolar", "0.05 molar", "0.05 mol dm-3", "0.05 mol.dm-3"], []],
  [
    "M^-0.5/s",
    2.5,
    [
      "2.5 M^-0.5 s^-1",
      "2.5 M^(-1/2)/s",
      "2.5 M^{-1/2} s^{-1}",
      "2.5 M^-1/2 s^-1",
      "2.5 M-0.5 s-1",
      "2.5 M^-0,5/s",
    ],
    ["2.5 M^-1/s", "2.5 M^0.5/s"],
  ],
  [
    "M^-0.5/s",
    2.5,
    ["2.5 L^0.5 mol^-0.5 s^-1", "2.5 (L/mol)^0.5/s", "0.07906 mM^-0.5/s", "150 M^-½/min"],
    [],
  ],
  ["MPa m^0.5", 30, ["30 MPa√m", "30 MPa sqrt(m)", "948.7 N/mm^1.5", "948.7 N mm^(-3/2)"], ["30 MPa m"]],
  ["nV/Hz^0.5", 4, ["4 nV/√Hz"], []],
  ["s/m^(1/3)", 0.013, ["0.013 s m^(-1/3)"], ["0.013 s/m"]],
])("%s, with the key %d", (unit, key, correct, incorrect) =>
  expectVerdicts(`type: quantity, unit: "${unit}", tolerance: 0.1%`, key, { correct, incorrect }),
);

test.each([
  ["type: quantity, unit: mol/L", 0.05, "0.1 M", false],
  ["type: number", 0.149, "0.1", false],
  ["type: number, decimals: 3", 0.019, "0.01", false],
  ["type: number", 1 / 3, "0.3", true],
  ["type: quantity, unit: m", 1234.5, "1.2 km", true],
])("{%s}: whether %d is close to %s", async (settings, key, typed, isClose) => {
  const { verdict, message } = await mark(settings, key, typed);
  expect([verdict, /close|round/.test(message)]).toEqual(["incorrect", isClose]);
});
