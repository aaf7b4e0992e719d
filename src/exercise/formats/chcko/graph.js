// The drawing calls that items expect from chcko's /static/graph.js. This runs in an item's frame.
(() => {
  const SIZE = 400;
  const UNIT = 40;
  const COLOURS = ["#0072b2", "#c44e00", "#007a5a", "#9a3f97"];
  let board;
  let family;
  let curves = 0;

  const element = (tag, properties, ...children) => {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  };
  const axis = (scale) => ({ pos: (n) => SIZE / 2 + scale * n, num: (p) => (p - SIZE / 2) / scale });

  function drawAxes(context) {
    context.save();
    Object.assign(context, { font: "11px sans-serif", textAlign: "center", textBaseline: "middle" });
    for (let n = -4; n <= 4; n++) {
      const at = SIZE / 2 + n * UNIT;
      context.fillStyle = "#0002";
      context.fillRect(at - 0.5, 0, 1, SIZE);
      context.fillRect(0, at - 0.5, SIZE, 1);
      context.fillStyle = "#444";
      if (n !== 0) context.fillText(String(n), at, SIZE / 2 + 11);
      if (n !== 0) context.fillText(String(-n), SIZE / 2 - 11, at);
    }
    context.fillRect(SIZE / 2 - 0.5, 0, 1, SIZE);
    context.fillRect(0, SIZE / 2 - 0.5, SIZE, 1);
    context.restore();
  }

  /** Gives the last point that is well inside, as the place for a label. */
  function drawCurve({ context, axes }, f, colour, width) {
    Object.assign(context, { strokeStyle: COLOURS[colour % COLOURS.length], lineWidth: width });
    context.beginPath();
    let label = [20, 25];
    let before = Number.NaN;
    for (let x = 0; x <= SIZE; x += 0.25) {
      const y = Math.max(-SIZE, Math.min(2 * SIZE, axes.y.pos(f(axes.x.num(x)))));
      // A leap across the whole board is a pole, and NaN a gap.
      if (Math.abs(y - before) <= SIZE) context.lineTo(x, y);
      else context.moveTo(x, y);
      if (x > 20 && x < SIZE - 20 && y > 25 && y < SIZE - 20) label = [x, y];
      before = y;
    }
    context.stroke();
    return label;
  }

  function createCS(number, id) {
    const canvas = element("canvas", { id: `canvas${number}`, width: 2 * SIZE, height: 2 * SIZE });
    canvas.style.cssText = `width:${SIZE}px;max-width:100%;background:white;vertical-align:top`;
    document.getElementById(id)?.append(canvas);
    const context = canvas.getContext("2d");
    context.scale(2, 2);
    const made = {
      canvas,
      context,
      axes: { x: axis(UNIT), y: axis(-UNIT) },
      showAxes: () => drawAxes(context),
    };
    board = Object.assign(made, { show: (...curve) => drawCurve(made, ...curve) });
    board.showAxes();
    return board;
  }

  function addCurve() {
    const values = Object.keys(family.params).map((name) => [
      name,
      document.getElementById(name).valueAsNumber,
    ]);
    board.show(family.createfunc(Object.fromEntries(values)), curves++, 2);
  }

  function redraw() {
    board.context.clearRect(0, 0, SIZE, SIZE);
    board.showAxes();
    addCurve();
  }

  function choose(name) {
    [family] = functions[name];
    const fields = Object.entries(family.params).map(([id, [value, min, max, step]]) =>
      element(
        "label",
        {},
        `${id} `,
        element("input", { id, type: "number", value, min, max, step, onchange: addCurve }),
        element("br"),
      ),
    );
    document
      .getElementById("params")
      .replaceChildren(...fields, element("button", { onclick: redraw }, "-1-"));
  }

  /** No typesetter runs in a frame, and these formulas need only powers and indices. */
  function withoutTex(formula) {
    return formula
      .replace(/([\^_])(\{[^{}]*\}|\w)/g, (_, sign, part) =>
        sign === "^" ? `<sup>${part}</sup>` : `<sub>${part}</sub>`,
      )
      .replace(/\\(?:[()]|math[a-z]+|text)?|[{}]/g, "");
  }

  function createRadios(id) {
    const choices = Object.entries(functions).map(([name, [, formula]]) => {
      const radio = element("input", {
        id: name,
        type: "radio",
        name: "family",
        onclick: () => choose(name),
      });
      return element(
        "label",
        {},
        radio,
        ` ${name} `,
        element("span", { innerHTML: withoutTex(formula) }),
        element("br"),
      );
    });
    const panel = element("div", {}, ...choices, element("div", { id: "params" }));
    panel.style.cssText = "display:inline-block;padding:0.5em";
    document.getElementById(id)?.append(panel);
  }

  function fillFields(name, values) {
    document.getElementById(name).click();
    for (const [id, value] of values) document.getElementById(id).value = value;
    redraw();
  }

  Object.assign(window, { createCS, createRadios, fillFields });
})();
