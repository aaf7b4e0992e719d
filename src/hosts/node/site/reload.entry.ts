// `psetgen dev` puts this in every page, to reload it when there is a newer build.
const build = document.querySelector<HTMLElement>("script[data-build]")?.dataset.build;

async function awaitChange(): Promise<void> {
  const newest = await fetch(new URL(".build", import.meta.url)).then(
    (response) => response.text(),
    () => undefined,
  );
  if (newest !== undefined && newest !== build) location.reload();
  else setTimeout(awaitChange, newest === undefined ? 2000 : 300);
}

void awaitChange();

export {};
