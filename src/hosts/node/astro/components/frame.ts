// Runs in the notes. It fits each of psetgen's frames to its content, and gives it the notes' light or dark mode.

const SCHEME = /\(prefers-color-scheme:\s*(dark|light)\)/g;
const [ALWAYS, NEVER] = ["(min-width: 0px)", "(max-width: 0px)"];
const conditions = new WeakMap<MediaList, string>();

/** Sites switch modes in many ways, but all have light text in the dark. */
function isDark(element: Element): boolean {
  const canvas = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
  canvas.fillStyle = getComputedStyle(element).color;
  canvas.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0] = canvas.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.6 * green + 0.1 * blue > 128;
}

/** The page's styles, the course's own among them, ask for the device's mode. This answers for it. */
function applyScheme(rules: CSSRuleList, scheme: string): void {
  for (const { media, cssRules } of rules as Iterable<Partial<CSSMediaRule>>) {
    if (media) {
      const condition = conditions.get(media) ?? media.mediaText;
      conditions.set(media, condition);
      media.mediaText = condition.replace(SCHEME, (_, asked) => (asked === scheme ? ALWAYS : NEVER));
    }
    if (cssRules) applyScheme(cssRules, scheme);
  }
}

class CourseFrame extends HTMLElement {
  get frame(): HTMLIFrameElement | null {
    return this.querySelector("iframe");
  }

  connectedCallback(): void {
    this.addEventListener("load", () => this.follow(), { capture: true });
    this.follow();
  }

  follow(): void {
    const { frame } = this;
    const page = frame?.contentDocument;
    if (!frame || page?.URL === "about:blank" || page?.readyState === "loading") return;
    if (page) {
      const scheme = isDark(this) ? "dark" : "light";
      for (const { cssRules } of page.styleSheets) applyScheme(cssRules, scheme);
      const root = page.documentElement;
      root.style.colorScheme = frame.style.colorScheme = scheme;
      root.classList.add("in-notes");
      root.classList.toggle("homework", "homework" in this.dataset);
    }
    frame.contentWindow?.postMessage("measure", "*");
    this.dataset.ready = "";
  }
}

const all = () => [...document.querySelectorAll<CourseFrame>("psetgen-frame")];

function followAll(): void {
  for (const each of all()) each.follow();
}

customElements.define("psetgen-frame", CourseFrame);
addEventListener("message", ({ source, data }) => {
  const frame = all().find((each) => each.frame?.contentWindow === source)?.frame;
  if (frame && data?.subject === "lti.frameResize") frame.style.height = `${Number(data.height)}px`;
});
const observer = new MutationObserver(followAll);
for (const element of [document.documentElement, document.body])
  observer.observe(element, { attributes: true });
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", followAll);
addEventListener("transitionend", ({ propertyName, target }) => {
  if (propertyName === "color" && all().some((each) => (target as Node).contains(each))) followAll();
});

export {};
