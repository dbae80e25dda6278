import { expect, test } from 'vitest';
import { decodeText } from '../../../shared/basics/decode.ts';

const UKRAINIAN = '{"name": "Рушій ґ, є, ї"}';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

test.each([
  ['utf-8', UKRAINIAN, Buffer.from(UKRAINIAN)],
  ['utf-8', UKRAINIAN, Buffer.from(`\uFEFF${UKRAINIAN}`)],
  ['utf-16le', UKRAINIAN, utf16(`\uFEFF${UKRAINIAN}`)],
  ['utf-16be', UKRAINIAN, utf16(`\uFEFF${UKRAINIAN}`).swap16()],
  ['utf-16le', UKRAINIAN, utf16(UKRAINIAN)],
  ['utf-16be', UKRAINIAN, utf16(UKRAINIAN).swap16()],
  [
    'windows-1251',
    'Кут, °;Сила, Н',
    bytes([0xca, 0xf3, 0xf2], ', ', [0xb0], ';', [0xd1, 0xe8, 0xeb, 0xe0], ', ', [0xcd]),
  ],
  ['windows-1251', 'F, Н', bytes('F, ', [0xcd])],
  ['windows-1252', 'Länge à 5 €', bytes('L', [0xe4], 'nge ', [0xe0], ' 5 ', [0x80])],
  ['windows-1252', 'Größe', bytes('Gr', [0xf6, 0xdf], 'e')],
  ['windows-1252', 'a × b, kg·m²', bytes('a ', [0xd7], ' b, kg', [0xb7], 'm', [0xb2])],
  ['windows-1252', 'Ø 20, –5', bytes([0xd8], ' 20, ', [0x96], '5')],
  ['utf-8', '', bytes()],
])('reads %s: %s', (encoding, text, content) => {
  expect(decodeText(content)).toEqual({ text, encoding });
});

test('UTF-8 with a stray byte, or cut off inside a letter, is still UTF-8', () => {
  expect(decodeText(bytes('Рушій ', [0xb0], ' ниток')).text).toBe('Рушій \uFFFD ниток');
  expect(decodeText(Buffer.from('"Рушій').subarray(0, -1))).toEqual({ text: '"Руші\uFFFD', encoding: 'utf-8' });
});

test('a picture is not text', () => {
  const png = bytes([0x89], 'PNG\r\n\x1a\n', [0, 0, 0, 13], 'IHDR', [0, 0, 0, 1]);
  expect(() => decodeText(png)).toThrow('not a text file');
});
