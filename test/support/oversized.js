import { LIMITS } from '../../shared/basics/limits.ts';
import { parseProject } from '../../shared/project/parse.ts';
import { exampleText } from './files.js';

const HEAD = { format: 'linkwright', version: 1, name: 'large' };
const withKeys = (keys) => JSON.stringify({ ...HEAD, ...keys });
const entries = (count, make) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`n${i}`, make(i)]));

function sliderCrankWith(keys) {
  const project = parseProject(exampleText('slider-crank'));
  return JSON.stringify({ ...project, linkage: { ...project.linkage, ...keys(project.linkage) } });
}

const manyPoints =
  (count) =>
  ({ links }) => ({
    links: { ...links, rod: { points: { ...links.rod.points, ...entries(count, (i) => [i, 1]) } } },
  });

/** A project past each limit, as far past as the limits before it allow. */
export const OVERSIZED = [
  { limit: 'fileLength', text: () => withKeys({ description: 'x'.repeat(LIMITS.fileLength) }) },
  { limit: 'nesting', text: () => '['.repeat(LIMITS.fileLength) },
  { limit: 'links', text: () => withKeys({ linkage: { links: entries(LIMITS.keys, () => ({ points: {} })) } }) },
  { limit: 'parameters', text: () => withKeys({ parameters: entries(LIMITS.keys, () => 1) }) },
  { limit: 'keys', text: () => withKeys({ parameters: entries(300_000, () => 1) }) },
  { limit: 'fileValues', text: () => withKeys({ parameters: Array(1_900_000).fill(0) }) },
  { limit: 'expressionLength', text: () => withKeys({ parameters: { a: '('.repeat(3_000_000) } }) },
  { limit: 'nameLength', text: () => withKeys({ parameters: { ['a'.repeat(3_000_000)]: 1 } }) },
  { limit: 'cycle', text: () => sliderCrankWith(() => ({ cycle: 1e12 })) },
  { limit: 'cycle', text: () => sliderCrankWith(({ driver }) => ({ driver: { ...driver, start: -1e20 } })) },
  { limit: 'magnitude', text: () => sliderCrankWith(() => ({ gravity: [0, 1e300] })) },
  { limit: 'steps', text: () => exampleText('slider-crank'), steps: 1e12 },
  { limit: 'values', text: () => sliderCrankWith(manyPoints(200)), steps: LIMITS.steps },
];
