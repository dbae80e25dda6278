import type { Box, Vector } from '../../../../shared/basics/geometry.ts';
import { heightOf, widthOf } from '../../../../shared/presentation/drawing/bounds.ts';
import { CHARTS } from '../../../../shared/presentation/sheets/chart-panels.ts';
import { GAP, ZOOMS, type Panel } from '../../../../shared/presentation/sheets/panel.ts';
import { arrange, cellsOf, runsOf, type Item, type ArrangementTree } from './arrange.ts';

/** A page's room inside the frame, and the size of the title block in its bottom right corner, mm. */
export interface Area {
  inside: Box;
  corner: Vector;
}

/** A panel at one of the `ZOOMS`, by index. */
interface Entry {
  panel: Panel;
  level: number;
}

export interface PageCell {
  panel: Panel;
  zoom: number;
  box: Box;
}

/** By how many levels a panel may outgrow the others on its page. */
const MAX_LEAD = 4;

/** The time to arrange grows with the cube of the number of runs, and a page with more would be illegible. */
const MAX_RUNS = 24;
const LOOSE_CHARTS = 3;

/** Panels take at most this many times the height that they need. */
const MAX_SPREAD = 1.6;

function planOf(entries: readonly Entry[], { inside, corner }: Area): ArrangementTree | undefined {
  const items = entries.map(({ panel, level }): Item => {
    const [width, height] = panel.sizeAt(ZOOMS[level]);
    return { size: [width + GAP, height + GAP], stretch: panel.stretch, set: panel.set };
  });
  const runs = runsOf(items);
  if (runs.length > MAX_RUNS) return undefined;
  const attempt = (tried: readonly Item[]): ArrangementTree | undefined =>
    arrange([...tried, { size: corner, stretch: 1e-6 }], [widthOf(inside), heightOf(inside)]);
  // Failing whole rows, the last few of a long run of charts may stand apart, beside whatever follows them.
  const charts = runs.findLast((run) => run.length > LOOSE_CHARTS && entries[run[0]].panel.set === CHARTS) ?? [];
  let plan = attempt(items);
  for (let loose = 1; !plan && loose <= Math.min(LOOSE_CHARTS, charts.length); loose++) {
    plan = attempt(items.map((item, i) => (charts.slice(-loose).includes(i) ? { ...item, set: 'loose' } : item)));
  }
  return plan;
}

/** How many of the entries come before the family that would be divided after `count` of them; else `count`. */
function beforeFamily(entries: readonly Entry[], count: number): number {
  const family = entries.at(count)?.panel.family;
  const before = entries.slice(0, count).findLastIndex(({ panel }) => panel.family !== family) + 1;
  return family && before > 0 ? before : count;
}

/** Fills page after page. Undefined if that takes more than `maxPages`. */
function flow(
  panels: readonly Panel[],
  level: number,
  areaOf: (page: number) => Area,
  maxPages = Infinity,
  keepFamilies = false,
): Entry[][] | undefined {
  const pages: Entry[][] = [];
  for (let rest = panels.map((panel) => ({ panel, level })); rest.length > 0;) {
    const area = areaOf(pages.length);
    if (pages.length === maxPages - 1) return planOf(rest, area) && [...pages, rest];
    let [fitting, tooMany] = [1, rest.length + 1];
    while (tooMany - fitting > 1) {
      const count = (fitting + tooMany) >> 1;
      if (planOf(rest.slice(0, count), area)) fitting = count;
      else tooMany = count;
    }
    if (keepFamilies) fitting = beforeFamily(rest, fitting);
    pages.push(rest.slice(0, fitting));
    rest = rest.slice(fitting);
  }
  return pages;
}

/** Enlarges the page's runs in turn, for as long as they fit. A family that is also on other pages keeps its scale. */
function fillPage(entries: readonly Entry[], area: Area, elsewhere: readonly Entry[]): readonly Entry[] {
  const pinned = new Set(elsewhere.flatMap(({ panel }) => panel.family ?? []));
  const top = Math.min(ZOOMS.length - 1, entries[0].level + MAX_LEAD);
  const panels = entries.map(({ panel }) => panel);
  // A family of panels is enlarged together, and so is the rest of each run.
  const kinOf = (run: readonly number[]): number[][] => [
    run.filter((i) => !panels[i].family),
    ...run.map((i) => [...panels.keys()].filter((j) => panels[i].family && panels[j].family === panels[i].family)),
  ];
  const kins = new Map(
    runsOf(panels)
      .flatMap(kinOf)
      .map((kin) => [String(kin), kin]),
  );
  let growing = [...kins.values()].filter((kin) => kin.length > 0 && !pinned.has(panels[kin[0]].family ?? ''));
  let current = entries;
  for (let level = entries[0].level + 1; level <= top; level++) {
    growing = growing.filter((run) => {
      const larger = current.map((entry, i) => (run.includes(i) ? { ...entry, level } : entry));
      const same = run.every(
        (i) => String(entries[i].panel.sizeAt(ZOOMS[level])) === String(entries[i].panel.sizeAt(ZOOMS[level - 1])),
      );
      const fits = same || planOf(larger, area) !== undefined;
      if (fits) current = larger;
      return fits;
    });
  }
  return current;
}

/** Moves panels on to the last page while it stays the emptier of the last two. */
function evenOut(pages: readonly Entry[][], area: Area, keepFamilies: boolean): void {
  const taken = (entries: readonly Entry[]): number =>
    entries
      .map(({ panel, level }) => panel.sizeAt(ZOOMS[level]))
      .reduce((sum, [width, height]) => sum + width * height, 0);
  const [before, last] = pages.slice(-2);
  while (last && before.length > 1) {
    if (keepFamilies && before[before.length - 1].panel.family) return;
    const fuller = [...before.slice(-1), ...last];
    if (taken(fuller) > taken(before.slice(0, -1)) || !planOf(fuller, area)) return;
    last.unshift(...before.splice(-1));
  }
}

/** The content of a sparse page stays near the top. */
function boxesOf(plan: ArrangementTree | undefined, { inside, corner }: Area): Box[] {
  if (!plan) return [{ ...inside, bottom: inside.bottom + corner[1] }];
  return cellsOf(plan, { ...inside, bottom: Math.max(inside.bottom, inside.top - MAX_SPREAD * plan.size[1]) });
}

/** Puts the panels on the fewest pages on which they are legible, and enlarges them to fill those pages. */
export function paginate(panels: readonly Panel[], areaOf: (page: number) => Area): PageCell[][] {
  let pages = flow(panels, 0, areaOf) ?? [];
  // A family of figures stays on one page if that costs no further page.
  const undivided = pages.length > 1 ? flow(panels, 0, areaOf, pages.length, true) : undefined;
  pages = undivided ?? pages;
  for (let level = 1; level < ZOOMS.length; level++) {
    const larger = flow(panels, level, areaOf, pages.length, !!undivided);
    if (!larger) break;
    pages = larger;
  }
  evenOut(pages, areaOf(pages.length - 1), !!undivided);
  return pages.map((page, number) => {
    const area = areaOf(number);
    const entries = fillPage(page, area, pages.toSpliced(number, 1).flat());
    const boxes = boxesOf(planOf(entries, area), area);
    return entries.map(({ panel, level }, i) => ({ panel, zoom: ZOOMS[level], box: boxes[i] }));
  });
}
