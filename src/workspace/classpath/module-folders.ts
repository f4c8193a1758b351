import path from 'node:path';

/**
 * The module `core` or `shop-core` is in the folder `core`, and a last module is in the last folder that is left.
 * A module that fits several folders, or shares its folder with another, gets none.
 */
export function matchByName(modules: readonly string[], folders: readonly string[]): Map<string, string> {
  const homes = new Map<string, string>();
  const tests: ((module: string, name: string) => boolean)[] = [
    (module, name) => module === name,
    (module, name) => module.endsWith(`-${name}`),
    () => true,
  ];
  for (const test of tests) {
    const fits = (module: string, folder: string): boolean => test(module, path.basename(folder).toLowerCase());
    const taken = new Set(homes.values());
    const open = modules.filter((module) => !homes.has(module));
    for (const module of open) {
      const [home, ...others] = folders.filter((folder) => !taken.has(folder) && fits(module, folder));
      if (home && others.length === 0 && open.filter((each) => fits(each, home)).length === 1) homes.set(module, home);
    }
  }
  return homes;
}
