// The platform's side of SCORM 1.2. Any of its calls may fail or throw, and none may stop the page.

type Call = "LMSInitialize" | "LMSGetValue" | "LMSSetValue" | "LMSCommit" | "LMSFinish";
type Api = Record<Call, (...texts: string[]) => unknown>;
type Values = Record<string, string>;

export interface Interaction {
  id: string;
  response: string;
  key?: string;
  /** Absent where nothing marks it. */
  credit?: number;
  points: number;
}

export interface Standing {
  /** A percentage. */
  score?: number;
  /** Every blank has been checked. */
  isChecked: boolean;
  /** They have all the points that there are, too. */
  isSolved: boolean;
}

const STATUS = "cmi.core.lesson_status";
const UNSTARTED = /^(not attempted)?$/;
const LONGEST_FIELD = 255;
/** For an interaction's fields, valid values that no real one has. */
const STAND_INS: Values = {
  id: "_",
  type: "likert",
  time: "00:00:00.1",
  weighting: "-1",
  result: "unanticipated",
};

function apiAbove(start: Window | null): Api | undefined {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const api = (frame as unknown as { API?: Api }).API;
      if (api) return api;
    } catch {
      // A frame of another origin. The platform's may be above it.
    }
  }
  return undefined;
}

function clockTime(seconds: number): string {
  const parts = [Math.min(9999, seconds / 3600), (seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":");
}

/** After any other status than `incomplete`, Moodle opens the next visit as a review, or as a new attempt. */
function statusOf({ score, isChecked, isSolved }: Standing, mastery: number): string {
  if (isChecked && score !== undefined && score >= mastery) return "passed";
  return isSolved ? "completed" : "incomplete";
}

function fieldsOf({ id, response, key, credit, points }: Interaction): Values {
  const cut = (text: string) =>
    text
      .replace(/\s+/g, " ")
      .trim()
      .slice(0, LONGEST_FIELD)
      .replace(/\p{Cs}$/u, "");
  const now = new Date();
  return {
    id: id
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .replace(/[^\w.-]/g, "_")
      .slice(0, LONGEST_FIELD),
    type: "fill-in",
    time: clockTime(3600 * now.getHours() + 60 * now.getMinutes() + now.getSeconds()),
    weighting: String(Math.min(100, Number(points.toFixed(4)))),
    ...(key && !key.includes("\n") && { "correct_responses.0.pattern": cut(key) }),
    student_response: cut(response),
    result:
      credit === undefined ? "neutral" : credit === 1 ? "correct" : credit === 0 ? "wrong" : String(credit),
  };
}

export class Platform {
  /** Undefined where no platform answers. */
  readonly learner: string | undefined;
  readonly #api = apiAbove(window) ?? apiAbove(window.top?.opener);
  readonly #started = Date.now();
  /** What the platform is known to have stored. */
  readonly #stored: Values = {};
  /** The fields of the interactions that it has not stored yet. */
  #unsent: Values = {};
  #hasFailed = false;

  constructor() {
    // A page that is reloaded inside its frame is refused here, and can go on all the same.
    this.#call("LMSInitialize", "");
    this.learner = this.get("cmi.core.student_id") || undefined;
  }

  get(name: string): string {
    return this.#call("LMSGetValue", name);
  }

  /** Platforms differ in what they keep of these, so a refusal is no failure. */
  record(interaction: Interaction): void {
    const index = Number(this.get("cmi.interactions._count")) || 0;
    for (const [field, value] of Object.entries(fieldsOf(interaction))) {
      const name = `cmi.interactions.${index}.${field}`;
      if (this.#set(name, value)) this.#unsent[name] = value;
    }
  }

  /** Whether the platform has it now. Without `data` there is no work, and nothing is replaced. */
  save(data: string | undefined, standing: Standing): boolean {
    if (!this.learner) return false;
    const { score } = standing;
    const status = statusOf(standing, Number.parseFloat(this.get("cmi.student_data.mastery_score")));
    const values: Values = {
      ...(data && { "cmi.suspend_data": data }),
      // Without it, the next visit would not resume this attempt.
      "cmi.core.exit": "suspend",
      ...((data || UNSTARTED.test(this.get(STATUS))) && { [STATUS]: status }),
      ...(score !== undefined && {
        "cmi.core.score.min": "0",
        "cmi.core.score.max": "100",
        "cmi.core.score.raw": String(score),
      }),
    };
    this.#stampTime();
    if (this.#hasFailed) this.#goBack(values);
    else
      for (const name of Object.keys(values))
        this.#stored[name] ??= name.endsWith("exit") ? "" : this.get(name);
    const areSet = Object.entries(values).map(([name, value]) => this.#set(name, value));
    this.#hasFailed = !(this.#commit() && areSet.every(Boolean));
    if (this.#hasFailed) return false;
    Object.assign(this.#stored, values);
    this.#unsent = {};
    return true;
  }

  finish(): void {
    if (!this.learner) return;
    this.#stampTime();
    this.#call("LMSFinish", "");
  }

  #stampTime(): void {
    this.#set("cmi.core.session_time", clockTime((Date.now() - this.#started) / 1000));
  }

  /** Moodle sends only what changed since it last tried, whether or not that arrived. So it must change again. */
  #goBack(values: Values): void {
    const lost = Object.keys(values).filter((name) => values[name] !== this.#stored[name]);
    for (const name of lost) {
      const stored = this.#stored[name] ?? "";
      this.#set(name, name === STATUS && UNSTARTED.test(stored) ? "browsed" : stored);
    }
    const unsent = Object.entries(this.#unsent);
    for (const [name] of unsent) this.#set(name, STAND_INS[name.replace(/.*\./, "")] ?? "");
    if (lost.length + unsent.length > 0) this.#commit();
    for (const [name, value] of unsent) this.#set(name, value);
  }

  /** Some platforms say yes at once, and send later. */
  #commit(): boolean {
    return this.#call("LMSCommit", "") === "true" && navigator.onLine;
  }

  #set(name: string, value: string): boolean {
    return this.#call("LMSSetValue", name, value) === "true";
  }

  #call(name: Call, ...texts: string[]): string {
    try {
      return String(this.#api?.[name](...texts) ?? "");
    } catch {
      return "";
    }
  }
}
