// Starts a frame's page. A frame inherits the site's ban on inline scripts, from which only this one is exempt.
(() => {
  const bytes = Uint8Array.from(atob(document.currentScript.dataset.page), (sign) => sign.charCodeAt(0));
  const asFile = (script, attributes, code) =>
    /json|template|\ssrc=/i.test(attributes)
      ? script
      : `<script${attributes} src="${URL.createObjectURL(new Blob([code], { type: "text/javascript;charset=utf-8" }))}"><\u002fscript>`;

  addEventListener("click", (event) => {
    const [, code] =
      /^\s*javascript:(.*)/is.exec(event.target.closest("a")?.getAttribute("href") ?? "") ?? [];
    if (code === undefined) return;
    event.preventDefault();
    new Function(code)();
  });
  const bindHandlers = () => {
    for (const element of document.querySelectorAll("*")) {
      for (const { name, value } of [...element.attributes].filter(({ name }) => name.startsWith("on"))) {
        element.removeAttribute(name);
        element[name] = new Function("event", value);
      }
    }
  };
  new MutationObserver(bindHandlers).observe(document, { childList: true, subtree: true });

  const root = document.documentElement;
  const reportHeight = () => parent.postMessage({ frameHeight: root.offsetHeight }, "*");
  new ResizeObserver(reportHeight).observe(root);
  addEventListener("message", reportHeight);
  document.write(new TextDecoder().decode(bytes).replace(/<script\b([^>]*)>(.*?)<\/script\s*>/gis, asFile));
})();
