const COUNTS = "zero one two three four five six seven eight".split(" ");
const UNITS = ["whole number|integer", "tenth", "hundredth|cent", "thousandth"];
const MOST_CALLS = 1000;
const PLACES = new RegExp(
  String.raw`(?<![\w.])(\d|${COUNTS.join("|")})\$?[\s-]+(?:decimal|d\.?p\b|digits? after the decimal)`,
  "gi",
);
const NEAREST = new RegExp(String.raw`\bnearest\s+(?:${UNITS.map((unit) => `(${unit})`).join("|")})\b`, "gi");

/** The decimal places that a text asks for, as in "round to $4$ decimal places". Of several, the fewest. */
export function placesAskedIn(text: string): number | undefined {
  const places = [
    ...[...text.matchAll(PLACES)].map(([, count = ""]) =>
      /\d/.test(count) ? Number(count) : COUNTS.indexOf(count.toLowerCase()),
    ),
    ...[...text.matchAll(NEAREST)].map(([, ...units]) => units.findIndex(Boolean)),
  ];
  return places.length > 0 ? Math.min(...new Set(places)) : undefined;
}

/** The fewest decimal places that any call of `round` in the code keeps, where all of them are plain to see. */
export function placesKeptIn(code: string): number | undefined {
  const places = [...code.matchAll(/\b(?:a?round)\(/g)].slice(0, MOST_CALLS).map((call) => {
    let inside = code.slice(call.index + call[0].length, call.index + 1000);
    for (let depth = 0; depth < 10; depth++) inside = inside.replace(/\([^()]*\)|\[[^[\]]*\]/g, "_");
    const [first = "", second] = (inside.split(")")[0] ?? "").split(",");
    // An array's method has the places as its only argument.
    const digits = second ?? (/^\s*(\w+\s*=\s*)?\d\s*$/.test(first) ? first : "0");
    return Number(digits.replace(/.*=/, ""));
  });
  return places.length > 0 && places.every(Number.isInteger) ? Math.min(...new Set(places)) : undefined;
}
