import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../support/files.js';

const FOLDERS = [
  'shared/basics/i18n/texts',
  'shared/results',
  'src-main/texts',
  'src-main/reports',
  'src-renderer/texts',
  'examples',
];

/** What not to write, and the term to use in its place. */
const REJECTED = [
  [/передавальн/, 'передатний'],
  [/(?<!\p{L})зуб(|а|у|ом|и|ів|ам|ами|ах)(?!\p{L})/u, 'зубець'],
  [/зрівноваженн|урівноваж/, 'зрівноважування'],
  [/силов\p{L}+ розрахун/u, 'силовий аналіз'],
  [/прискоренн\p{L}+ тяжіння/u, 'прискорення вільного падіння'],
  [/годинников\p{L}+(?!\p{L}| стрілк)/u, 'проти годинникової стрілки'],
  [/(?<!\p{L})кут(|а|и|у|ом|ів) (вхідної ланки|кривошипа|кулачка)/u, 'кут повороту'],
  [/обертальн\p{L}+ складов/u, 'відносна швидкість, тангенціальне прискорення'],
  [/від головки/, 'від ВМТ'],
  [/сила за ходом/, 'індикаторна діаграма'],
  [/якщо воно є/, 'say which it is for this mechanism'],
  [/нормальн.* до полюса/, 'до центра відносного обертання'],
  [/має (кінетичну енергію|потужність)/, 'визначаємо з рівності'],
  [/зрізано з вершин/, 'зрівнювальне зміщення'],
  [/один рядок із/, 'з кроком'],
  [/механізм (не)?повний/, 'механізм визначений'],
  [/'розробка'/, 'Виконав'],
  [/віддалення (й|і|та) наближення/, 'зближення'],
];

const lines = FOLDERS.flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => /\.(ts|linkwright)$/.test(name))
    .flatMap((name) =>
      readFileSync(join(root, folder, name), 'utf8')
        .toLowerCase()
        .split('\n')
        .flatMap((line, i) => (/[а-я]/.test(line) ? { place: `${folder}/${name}:${i + 1}`, line } : [])),
    ),
);

test('the phrases and the examples use the standard Ukrainian terms', () => {
  expect(lines.length).toBeGreaterThan(2000);
  const found = REJECTED.flatMap(([form, term]) =>
    lines.filter(({ line }) => form.test(line)).map(({ place, line }) => `${place}: «${form.exec(line)[0]}» → ${term}`),
  );
  expect(found).toEqual([]);
});

test('no word mixes Latin and Cyrillic letters', () => {
  const mixed = /(?<![\\a-z])[a-z]+[а-яіїєґ]{2}|[а-яіїєґ]{2}[a-z]/;
  expect(lines.filter(({ line }) => mixed.test(line)).map(({ place }) => place)).toEqual([]);
});
