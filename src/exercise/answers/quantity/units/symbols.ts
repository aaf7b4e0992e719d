// What one word of a unit can mean. mathjs knows most units; the tables add what students also write.
import { create, type FactoryFunctionMap, unitDependencies } from "mathjs";
import { toFraction } from "../../../../model/decimal.ts";
import { type Measure, ONE, raised, times } from "./measure.ts";

const math = create({ unitDependencies } as FactoryFunctionMap);

const DIMENSIONS = "mass length time current temperature light amount angle information".split(" ");

/** Each is a size and a product of mathjs's units. Those in the first table take prefixes. */
const PREFIXED: Record<string, string> = {
  cal: "4.184 J",
  calorie: "4.184 J",
  M: "1 mol L^-1",
  Bq: "1 s^-1",
  Gy: "1 J kg^-1",
  Sv: "1 J kg^-1",
  Da: "1.66053906892e-27 kg",
  G: "1e-4 T",
  pc: "30856775814913673 m",
  lm: "1 cd rad^2",
  lx: "1 cd rad^2 m^-2",
  VA: "1 W",
  bps: "1 bit s^-1",
  Ci: "3.7e10 s^-1",
  rem: "0.01 J kg^-1",
  rad: "0.01 J kg^-1",
  R: "2.58e-4 C kg^-1",
  var: "1 W",
  kat: "1 mol s^-1",
  P: "0.1 Pa s",
  St: "1e-4 m^2 s^-1",
  Oe: "79.57747154594767 A m^-1",
  Mx: "1e-8 Wb",
  barn: "1e-28 m^2",
  Torr: "20265/152 Pa",
  molal: "1 mol kg^-1",
  Bd: "1 s^-1",
};
const PLAIN: Record<string, string> = {
  "%": "1/100",
  percent: "1/100",
  "‰": "1/1000",
  ppm: "1e-6",
  ppb: "1e-9",
  mph: "1 mi h^-1",
  kph: "1 km h^-1",
  kmh: "1 km h^-1",
  knot: "1852 m h^-1",
  kn: "1852 m h^-1",
  nmi: "1852 m",
  rpm: "1 cycle min^-1",
  sr: "1 rad^2",
  au: "149597870700 m",
  AU: "149597870700 m",
  ly: "9460730472580800 m",
  u: "1.66053906892e-27 kg",
  amu: "1.66053906892e-27 kg",
  Cal: "4184 J",
  micron: "1e-6 m",
  cmHg: "10 mmHg",
  inHg: "25.4 mmHg",
  mH2O: "100 cmH2O",
  inH2O: "2.54 cmH2O",
  ksi: "1000 psi",
  bpm: "1 min^-1",
  cpm: "1 min^-1",
  dpm: "1 min^-1",
  cps: "1 s^-1",
  dpt: "1 m^-1",
  D: "3.33564095198152e-30 C m",
  c: "299792458 m s^-1",
};
/** These convert to nothing else. */
const OWN_KINDS = [
  "$ USD dollar dollars",
  "€ EUR euro euros",
  "£ GBP",
  "¥ JPY",
  "CHF",
  "₽ RUB",
  "dB",
  "px",
].map((names) => names.split(" "));
/** These take prefixes, and convert to nothing else either. */
const PREFIXED_KINDS = ["Eq", "Osm", "IU", "U"];

/** Other spellings, tried after the word as typed. */
const RESPELLINGS: [RegExp, string][] = [
  [/^μ/, "u"],
  [/Ω$|Ohms?$/, "ohm"],
  [/^°?(C|F)$|^°(c|f)$/, "deg$1$2"],
  [/^°K$/, "K"],
  [/^(°|Grad|degrés?|grados?|graus?|gradi|graden)$/, "deg"],
  [/^Å$/, "angstrom"],
  [/^'$/, "arcmin"],
  [/^"$/, "arcsec"],
  [/^(d|Tage?|jours?|d[íi]as?|giorn[oi]|dag|dagen)$/, "day"],
  [/^(a|y|yrs?|Jahre?|ans?|a[ñn]os?|ann[oi]|jaar|jaren)$/, "year"],
  [/^(Std|Stunden?|heures?|horas?|ore|uur|uren)$/, "h"],
  [/^(segundos?|second[oie]|seconden|Sekunden?)$/, "s"],
  [/^(minut[oi]s?|minuut|[mM]inuten)$/, "min"],
  [/^(quil[oô]|chilo|kiló)/, "kilo"],
  [/^cent[íi]/, "centi"],
  [/^mil[íi](?=[mgl])/, "milli"],
  [/litr[oi]s?$/, "litre"],
  [/^ha$/, "hectare"],
  [/^revs?$/, "cycle"],
  [/^mcg$/, "ug"],
  [/^(kgs|kilos?)$/i, "kg"],
  [/^([kcm]m|m[lLg])s$/, "$1"],
  [/^(gms?|grs?)$/, "g"],
  [/^tons?$/, "tonne"],
  [/^([mun])secs?$/, "$1s"],
  [/^pounds?$/, "lb"],
  [/^lbs?$/, "lbf"],
  [/^Btu$/, "BTU"],
  [/VAr$|VAR$|Var$/, "var"],
  [/torr$/, "Torr"],
  [/eq$/, "Eq"],
  [/osm(ol)?$|Osmol$/, "Osm"],
  [/^(IE|UI)$/, "IU"],
  [/^D$|^diopt(re|er|rie)[sn]?$/, "dpt"],
  [/[bB]ecquerels?$/, "Bq"],
  [/[cC]uries?$/, "Ci"],
  [/[gG]r[ae]ys?$/, "Gy"],
  [/[sS]ieverts?$/, "Sv"],
  [/[rR](oe|ö)ntgens?$/, "R"],
  [/[dD]altons?$/, "Da"],
  [/[gG]auss$/, "G"],
  [/parsecs?$/, "pc"],
  [/lumens?$/, "lm"],
  [/lux$/, "lx"],
  [/molar$/, "M"],
  [/poise$/, "P"],
  [/stokes$/, "St"],
  [/^debyes?$/, "D"],
  [/^b$/, "barn"],
  [/m[eè]tr[eoi]s?$/, "meter"],
  [/gramm?[aeoi]?s?$/, "gram"],
  [/^kilopascals?$/, "kPa"],
  [/^pascals?$/, "Pa"],
  [/hz$/, "Hz"],
  [/^K(?=.)/, "k"],
  [/(?<=...)s$/, ""],
  [/^([kKMGTP]i?)[bB]it$/, "$1b"],
  [/^([kKMGTP]i?)(?:[bB]yte|o|octet)$/, "$1B"],
];

function fromMathjs(name: string): Measure | undefined {
  if (!/^[A-Za-z][A-Za-z\d]*$/.test(name) || !math.Unit.isValuelessUnit(name)) return undefined;
  const [part] = math.unit(name).units;
  const size = Number(part?.unit.value);
  if (!part || !Number.isFinite(size)) return undefined;
  return {
    size: toFraction(size === 5 / 9 ? "5/9" : size).mul(
      toFraction((part.prefix as unknown as { value: number }).value),
    ),
    offset: part.unit.offset ? toFraction(part.unit.offset) : undefined,
    dimensions: Object.fromEntries(part.unit.dimensions.map((power, index) => [DIMENSIONS[index], power])),
    symbols: [],
  };
}

function defined(definition: string): Measure {
  const [size = "1", ...parts] = definition.split(" ");
  const measures = parts.map((part) => {
    const [name = "", power = "1"] = part.split("^");
    return raised(fromMathjs(name) ?? ONE, Number(power));
  });
  return measures.reduce(times, { ...ONE, size: toFraction(size) });
}

const PREFIX = /^([fpnumcdkMGT]|pico|nano|micro|milli|centi|kilo|mega|giga)?$/;

function fromTables(name: string): Measure | undefined {
  const kind = OWN_KINDS.find((names) => names.includes(name))?.[0];
  if (kind) return { ...ONE, dimensions: { [kind]: 1 } };
  if (Object.hasOwn(PLAIN, name)) return defined(PLAIN[name] ?? "");
  for (const symbol of [...Object.keys(PREFIXED), ...PREFIXED_KINDS]) {
    const prefix = name.endsWith(symbol) ? name.slice(0, -symbol.length) : undefined;
    if (prefix === undefined || !PREFIX.test(prefix)) continue;
    const scale = fromMathjs(prefix + (prefix.length > 1 ? "meter" : "m"));
    const definition = PREFIXED[symbol];
    const unit = definition ? defined(definition) : { ...ONE, dimensions: { [symbol]: 1 } };
    if (scale) return times({ ...ONE, size: scale.size }, unit);
  }
  return undefined;
}

/** A prefix's symbol before a unit's whole name, as in kWatt and mAmp. */
function mixedSpelling(word: string): Measure | undefined {
  const [, prefix, name] =
    /^([numkMG])(watt|volt|amp(?:ere)?|joule|newton|hertz|farad|henry|tesla|coulomb|gram|litre|liter)$/i.exec(
      word,
    ) ?? [];
  const [scale, unit] = [fromMathjs(`${prefix}m`), fromMathjs(name?.toLowerCase() ?? "")];
  return scale && unit && times({ ...ONE, size: scale.size }, unit);
}

function respelt(word: string): string[] {
  const spellings = [word];
  for (const [pattern, replacement] of RESPELLINGS) {
    spellings.push(
      ...spellings.filter((text) => pattern.test(text)).map((text) => text.replace(pattern, replacement)),
    );
  }
  // Slips of case that can mean only one thing. "mw" and "MM" are not among them.
  const recased = spellings.map((text) =>
    text
      .replace(/^deg[cf]$/, (name) => `deg${name.slice(3).toUpperCase()}`)
      .replace(
        /^(k?)(j|w|v|n|pa|wh)$/i,
        (_, kilo, unit) => kilo.toLowerCase() + unit[0].toUpperCase() + unit.slice(1).toLowerCase(),
      )
      .replace(/^(K[MG]|\p{L}{4,})$/u, (name) => name.toLowerCase()),
  );
  return [...new Set([...spellings, ...recased])];
}

/** The meanings of one unit's name, the likeliest first. */
export function meaningsOf(word: string): Measure[] {
  const found = respelt(word).flatMap((name) => {
    const own = fromTables(name);
    // A rad is an angle first, and else a dose.
    const measures = /rads?$/.test(name)
      ? [fromMathjs(name), own]
      : [own ?? fromMathjs(name) ?? mixedSpelling(name)];
    // C may be a coulomb too, so the echo tells which was meant.
    const symbol = /^[CF]$/.test(word) && name !== word ? `°${word}` : word;
    return measures.flatMap((measure): Measure[] =>
      measure ? [{ ...measure, symbols: [[symbol, 1]] }] : [],
    );
  });
  // A frequency counts turns, so 60 rpm is 1 Hz, and 1 Hz is 2π rad/s.
  const [first] = found;
  if (first && /(hz|hertz)$/i.test(word)) found.push(times(first, defined("1 cycle")));
  if (first && word === "rpm") found.push(times(first, defined("1 cycle^-1")));
  return found;
}
