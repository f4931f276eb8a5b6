// Chromium draws many small files on one sheet, and their counterparts on another, and the two are compared.
import type { Page } from 'playwright-core';

export interface Pair {
  readonly name: string;
  readonly before: string;
  readonly after: string;
}

/** Pixels along the side of one file, and files along the side of a sheet. */
const CELL = 192;
const ACROSS = 10;

/** Translucent paint is rounded to a byte at each layer. */
const LEVELS = 4;

/**
 * The names of the pairs that differ away from their edges. Edges are not smoothed, so one that is placed a little
 * differently changes a line of single pixels, and only a block of two by two counts. `units` is the side of each file.
 */
export async function differing(page: Page, pairs: readonly Pair[], units: number): Promise<string[]> {
  const names: string[] = [];
  for (let start = 0; start < pairs.length; start += ACROSS ** 2) {
    const some = pairs.slice(start, start + ACROSS ** 2);
    const sheets = [some.map(({ before }) => before), some.map(({ after }) => after)].map((files) =>
      sheetOf(files, units),
    );
    const cells = await page.evaluate(compare, { sheets, CELL, ACROSS, LEVELS });
    for (const [i, { name }] of some.entries()) {
      if (cells[i].painted === 0) names.push(`${name} is blank`);
      else if (cells[i].blocks > 0) names.push(name);
    }
  }
  return names;
}

function sheetOf(files: readonly string[], units: number): string {
  const cells = files.map((file, i) => {
    const own = file.slice(file.indexOf('<svg')).replace(/ id="|url\(#|href="#/g, `$&cell${i}-`);
    const place = `x="${CELL * (i % ACROSS)}" y="${CELL * Math.floor(i / ACROSS)}" width="${CELL}" height="${CELL}"`;
    return `<svg ${place} viewBox="0 0 ${units} ${units}">${own}</svg>`;
  });
  const size = `width="${CELL * ACROSS}" height="${CELL * ACROSS}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} shape-rendering="crispEdges">${cells.join('')}</svg>`;
}

/** Runs in the page. */
async function compare({ sheets, CELL, ACROSS, LEVELS }) {
  const side = CELL * ACROSS;
  const [a, b] = await Promise.all(
    sheets.map(async (sheet) => {
      const image = new Image();
      image.src = `data:image/svg+xml,${encodeURIComponent(sheet)}`;
      await image.decode();
      const context = new OffscreenCanvas(side, side).getContext('2d', { willReadFrequently: true });
      context.drawImage(image, 0, 0);
      return new Uint32Array(context.getImageData(0, 0, side, side).data.buffer);
    }),
  );
  const differs = (i) =>
    a[i] !== b[i] && [0, 8, 16, 24].some((bit) => Math.abs(((a[i] >>> bit) & 255) - ((b[i] >>> bit) & 255)) > LEVELS);
  const cells = Array.from({ length: ACROSS ** 2 }, () => ({ painted: 0, blocks: 0 }));
  for (let y = 0; y < side - 1; y++) {
    for (let x = 0, i = y * side; x < side - 1; x++, i++) {
      if (a[i] === 0 && b[i] === 0) continue;
      const cell = cells[Math.floor(y / CELL) * ACROSS + Math.floor(x / CELL)];
      cell.painted++;
      if (a[i] !== b[i] && [i, i + 1, i + side, i + side + 1].every(differs)) cell.blocks++;
    }
  }
  return cells;
}
