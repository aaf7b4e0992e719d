type Work = () => Promise<unknown>;

/** Gives a function that does one piece of work at a time. Of those that wait, only the newest is done. */
export function newestOnly(): (work: Work) => void {
  let next: Work | undefined;
  let isBusy = false;
  const goOn = async () => {
    isBusy = true;
    for (let now = next; now; now = next) {
      next = undefined;
      await now().catch(reportError);
    }
    isBusy = false;
  };
  return (work) => {
    next = work;
    if (!isBusy) void goOn();
  };
}
