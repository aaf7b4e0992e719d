// The commands whose part in a formula is known. Any other may be anything, and keeps its term as it is.
const oneOf = (commands: string, others: string) =>
  new RegExp(String.raw`^(?:\\(?:${commands.trim().split(/\s+/).join("|")})|${others})$`, "u");

export const LETTER = oneOf(
  `alpha beta gamma delta (?:var)?(?:epsilon|theta|phi|pi|rho|sigma) zeta eta iota kappa lambda mu nu xi tau upsilon chi
  psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi ell hbar imath jmath`,
  String.raw`\p{L}|\\math(?:bf|it)\s*\{\s*\w\s*\}|\\(?:mathrm|text)\s*\{\s*[eij]\s*\}`,
);
/** With its argument, it is one letter. */
export const ACCENT = oneOf("vec hat bar tilde dot ddot overline overrightarrow boldsymbol bm", "(?!)");
export const FUNCTION = oneOf(
  "(?:arc)?(?:sin|cos|tan)h? cot sec csc coth ln lg log exp det arg min max gcd lim sum prod",
  String.raw`\\operatorname.*`,
);
export const SIGN = oneOf("pm mp", "[-+−]");
export const OPERATOR = oneOf("cdot times div", "[*/:×·⋅]");
/** A new formula starts after it. */
export const RELATION = oneOf(
  `leq? geq? [lg]eqslant neq? lt gt approx equiv sim simeq to mapsto in implies iff (?:Long)?[rR]ightarrow
  (?:Long)?[lL]eftrightarrow coloneqq land lor`,
  String.raw`[=<>,;≤≥≠≈]|\\(?:text|mbox)\s*\{[^{}]*\s\}`,
);
/** The formula may go on after it. */
export const BREAK = oneOf("q?quad", String.raw`&|\\\\.*`);
/** Each cell of these is a formula of its own. */
export const TABLE = /^\\begin\{(?:\w?matrix|smallmatrix|[dr]?cases)/;
export const ROUND = /^(?:\\left|\\[bB]igg?l?)?\s*(?:\(|\\lparen)$/;
/** The numerator of an operator such as d/dx. */
export const DIFFERENTIAL = /^\{\s*(?:d|\\partial|\\(?:mathrm|text)\s*\{d\})\s*(?:\^\S+)?\s*\}$/;
