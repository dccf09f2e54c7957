import { type DependencyList, type EffectCallback, useEffect, useLayoutEffect } from "react";

/** `useLayoutEffect`, without the warning that React 18 gives for it on a server. */
export function useClientLayoutEffect(effect: EffectCallback, dependencies?: DependencyList): void {
  (typeof document === "undefined" ? useEffect : useLayoutEffect)(effect, dependencies);
}
