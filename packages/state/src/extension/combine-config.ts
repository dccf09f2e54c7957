import { describe } from "../errors";

/**
 * Merges option objects, as a facet's `combine` often must. An option that none of them sets comes from
 * `defaults`. Two different values for one option are an error, unless `combine` has a function to merge them.
 */
export function combineConfig<Config extends object>(
  configs: readonly Partial<Config>[],
  defaults: Partial<Config>,
  combine: { [P in keyof Config]?: (first: Config[P], second: Config[P]) => Config[P] } = {},
): Config {
  const merged: Record<string, unknown> = {};
  for (const config of configs) {
    for (const [name, value] of Object.entries(config)) {
      const earlier = Object.hasOwn(merged, name) ? merged[name] : undefined;
      if (earlier === undefined) merged[name] = value;
      else if (value === undefined || value === earlier) continue;
      else if (Object.hasOwn(combine, name)) merged[name] = (combine as any)[name](earlier, value);
      else
        throw new Error(
          `Config merge conflict for field ${name}: ${describe(earlier)} and ${describe(value)}`,
        );
    }
  }
  for (const name in defaults) if (merged[name] === undefined) merged[name] = defaults[name];
  return merged as Config;
}
