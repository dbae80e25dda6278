import { joined } from '../../basics/i18n/text.ts';
import { batchTexts as texts } from '../../basics/i18n/texts/batch.ts';
import { variantTexts } from '../../basics/i18n/texts/variants.ts';
import { own } from '../../basics/names.ts';
import type { BatchResult, VariantResult } from '../../results/batch.ts';
import type { Column, Fact, Section, Table, TextColumn } from './blocks.ts';

function summaryTable(result: BatchResult): Table {
  const { variants } = result;
  const words = (key: string, label: TextColumn['label'], of: (variant: VariantResult) => TextColumn['texts'][0]) => ({
    key,
    label,
    texts: variants.map(of),
  });
  const numbers = (kind: 'inputs' | 'answers'): Column[] =>
    result[kind].map(({ source, label, quantity }) => ({
      key: `${kind}.${source}`,
      label,
      quantity,
      values: variants.map((variant) => own(variant[kind], source) ?? NaN),
    }));
  return {
    type: 'table',
    id: 'summary',
    title: texts.summary,
    long: true,
    columns: [
      words('name', variantTexts.variant, ({ name }) => name),
      words('status', texts.status, ({ status }) => texts.statuses[status]),
      ...numbers('answers'),
      ...numbers('inputs'),
      words('files', texts.files, ({ files }) => files.join(', ')),
      words('messages', texts.messages, ({ errors, warnings }) => joined([...errors, ...warnings], ' ')),
    ],
  };
}

function messageFacts({ name, errors, warnings }: VariantResult): Fact[] {
  const label = joined([name]);
  return [
    ...errors.map((value): Fact => ({ label, value, verdict: 'bad' })),
    ...warnings.map((value): Fact => ({ label, value, verdict: 'warning' })),
  ];
}

/** A row for each variant, and the messages again where they have room to be read. */
export function batchSections(result: BatchResult): Section[] {
  const summary: Section = { id: 'summary', title: texts.summary, blocks: [summaryTable(result)] };
  const facts = result.variants.flatMap(messageFacts);
  if (facts.length === 0) return [summary];
  const title = texts.messages;
  return [summary, { id: 'messages', title, blocks: [{ type: 'facts', id: 'messages', title, facts }] }];
}
