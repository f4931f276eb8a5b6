// Two maps, drawn in lines alone, as the path data of each region.
import { readFileSync } from 'node:fs';

export const MAPS = {
  'the world': '@svg-maps/world/world.svg',
  'the counties of the USA': '@svg-maps/usa.counties/usa.counties.svg',
};

export function regionsOf(map: string): string[] {
  return Array.from(read(map).matchAll(/\sd="([^"]+)"/g), (found) => found[1]);
}

export function country(id: string): string {
  const found = new RegExp(`\\sd="([^"]+)"[^>]*\\sid="${id}"`).exec(read(MAPS['the world']));
  if (!found) throw new Error(`The world map has no path with the id "${id}".`);
  return found[1];
}

function read(map: string): string {
  return readFileSync(new URL(import.meta.resolve(map)), 'utf8');
}
