// Works a formula out as a reader would, sharing no code with \tidy. NaN where any part is undefined.
const VALUES = { x: 0.73, y: -1.9, "\\pi": Math.PI };
const FUNCTIONS = { "\\sin": Math.sin, "\\cos": Math.cos, f: (t) => t * t + 7, "\\sqrt": Math.sqrt };
const CLOSERS = { "(": ")", "{": "}", "\\lvert": "\\rvert" };

export function worked(tex: string): number {
  const tokens = tex.replace(/\\left|\\right/g, "").match(/[\d.]+|\\[a-z]+|\S/g);
  let isUndefined = false;
  const checked = (value) => {
    isUndefined ||= !(Math.abs(value) < 1e9) || (value !== 0 && Math.abs(value) < 1e-9);
    return value;
  };
  const startsFactor = () => tokens.length > 0 && !/^([-+/)}]|\\(cdot|times|div|rvert))$/.test(tokens[0]);
  const signed = (next) =>
    /^[-+]$/.test(tokens[0]) ? (tokens.shift() === "-" ? -1 : 1) * signed(next) : next();
  const base = () => {
    const token = tokens.shift();
    if (token in CLOSERS) {
      const value = sum();
      if (tokens.shift() !== CLOSERS[token]) throw new Error(`${token} is not closed in ${tex}`);
      return token === "\\lvert" ? Math.abs(value) : value;
    }
    if (token in FUNCTIONS) return checked(FUNCTIONS[token](tokens[0] in CLOSERS ? base() : signed(beside)));
    if (token === "\\frac") return checked(base() / base());
    if (!(token in VALUES) && !/^\d/.test(token)) throw new Error(`${token} is no value in ${tex}`);
    return VALUES[token] ?? Number(token);
  };
  const power = () => {
    const value = base();
    return tokens[0] === "^" && tokens.shift() ? checked(value ** base()) : value;
  };
  const beside = () => {
    const isNumber = /^\d/.test(tokens[0]);
    const value = power();
    if (/^\d/.test(tokens[0] ?? "")) throw new Error(`a number is stuck on in ${tex}`);
    const isMixed = isNumber && /^\\frac\{\d+\}\{\d+\}/.test(tokens.slice(0, 7).join(""));
    isUndefined ||= isMixed;
    return startsFactor() ? value * beside() : value;
  };
  const product = () => {
    let value = beside();
    while (/^(\/|\\(cdot|times|div))$/.test(tokens[0]))
      value = checked(/\/|div/.test(tokens.shift()) ? value / signed(beside) : value * signed(beside));
    return value;
  };
  const sum = () => {
    let value = signed(product);
    while (/^[-+]$/.test(tokens[0])) value += signed(product);
    return checked(value);
  };
  const value = sum();
  if (tokens.length > 0) throw new Error(`${tokens[0]} is left over in ${tex}`);
  return isUndefined ? Number.NaN : value;
}
