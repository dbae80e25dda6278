import { verbatim, type Filler, type Text } from '../../basics/i18n/text.ts';
import { batchTexts as texts } from '../../basics/i18n/texts/batch.ts';
import { variantTexts } from '../../basics/i18n/texts/variants.ts';
import { own } from '../../basics/names.ts';
import type { BatchResult, VariantResult } from '../../results/batch.ts';
import type { Column, Fact, Section, Table } from './blocks.ts';

function firstMessage({ errors, warnings }: VariantResult): Filler {
  const [first = '', ...others] = [...errors, ...warnings];
  return others.length > 0 ? texts.moreMessages({ first }) : first;
}

function summaryTable(result: BatchResult): Table {
  const { variants } = result;
  const words = (key: string, label: Text, of: (variant: VariantResult) => Filler) => ({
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
      words('messages', texts.messages, firstMessage),
    ],
  };
}

function messageFacts({ name, errors, warnings }: VariantResult): Fact[] {
  const label = verbatim(name);
  return [
    ...errors.map((value): Fact => ({ label, value, verdict: 'bad' })),
    ...warnings.map((value): Fact => ({ label, value, verdict: 'warning' })),
  ];
}

/** A row for each variant, and all the messages where they have room to be read. */
export function batchSections(result: BatchResult): Section[] {
  const summary: Section = { id: 'summary', title: texts.summary, blocks: [summaryTable(result)] };
  const facts = result.variants.flatMap(messageFacts);
  if (facts.length === 0) return [summary];
  const title = texts.messages;
  return [summary, { id: 'messages', title, blocks: [{ type: 'facts', id: 'messages', title, facts }] }];
}
