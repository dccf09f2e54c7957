import type { Menu } from "./session";

/** The option `distance` away from the selected one. Past an end, it is the other end if `wrap` is set. */
export function neighbour({ options, selected }: Menu, distance: number, wrap: boolean): number {
  if (selected < 0) return distance > 0 ? 0 : options.length - 1;
  const index = selected + distance;
  if (options.at(index)) return index;
  return index < 0 === wrap ? options.length - 1 : 0;
}
