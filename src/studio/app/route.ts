// An address is `#/SCREEN/STEP/…`. The screen gets the steps.
import { Signal } from "./signal.ts";

function stepsIn(hash: string): string[] {
  try {
    return hash.split("/").slice(1).filter(Boolean).map(decodeURIComponent);
  } catch {
    return [];
  }
}

export const route = new Signal(stepsIn(location.hash));
addEventListener("hashchange", () => (route.value = stepsIn(location.hash)));

export interface ScreenProps {
  steps: string[];
}

export function go(address: string, { replace = false } = {}): void {
  if (replace) location.replace(address);
  else location.hash = address;
}
