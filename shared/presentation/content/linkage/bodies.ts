import { distance } from '../../../basics/geometry.ts';
import { joined, type Text } from '../../../basics/i18n/text.ts';
import {
  assumptionTexts,
  bodyTexts,
  dimensionNames,
  materialNames,
  shapeNames,
} from '../../../basics/i18n/texts/bodies.ts';
import { inputTexts } from '../../../basics/i18n/texts/content.ts';
import type { BodyDimension, LinkBody } from '../../../project/model/body.ts';
import { withoutCounterweight } from '../../../project/model/counterweight.ts';
import type { Link, Linkage } from '../../../project/model/linkage.ts';
import type { Table } from '../blocks.ts';
import { itemTables, type Field } from './columns.ts';

export type LinkWithBody = Link & { body: LinkBody };

/** The moving links that have a body. */
export const linksWithBodies = ({ links }: Linkage): LinkWithBody[] =>
  links.slice(1).filter((link): link is LinkWithBody => link.body !== undefined);

/** How a link's own mass is taken to be distributed; undefined if its centre and inertia say all there is to say. */
export function assumptionOf(link: Link): Text | undefined {
  const { body, mass, centre, inertia, points } = withoutCounterweight(link);
  if (!body?.gyrationSquared || body.points.length === 0) {
    const point = points.find(({ at }) => distance(at, centre) === 0)?.name;
    return point && mass > 0 && inertia === 0 ? assumptionTexts.pointMass({ point }) : undefined;
  }
  const [a, b] = body.points;
  if (body.shape === 'disc') return assumptionTexts.disc({ point: a });
  if (body.points.length === 1) return assumptionTexts.centred({ point: a });
  if (body.shape !== 'plate') return assumptionTexts.between[body.shape]({ a, b });
  const slender = body.points.length === 2 && !body.dimensions.margin;
  return slender ? assumptionTexts.between.bar({ a, b }) : assumptionTexts.plate({ points: joined(body.points) });
}

const LINK_FIELD: Field<Link> = { key: 'link', label: inputTexts.link, text: ({ label }) => label };

export const MASS_FIELDS: Field<Link>[] = [
  LINK_FIELD,
  { key: 'mass', label: inputTexts.mass, quantity: 'mass', value: ({ mass }) => mass },
  { key: 'x', label: inputTexts.centreX, quantity: 'length', value: ({ centre }) => centre[0] },
  { key: 'y', label: inputTexts.centreY, quantity: 'length', value: ({ centre }) => centre[1] },
  { key: 'inertia', label: inputTexts.inertia, quantity: 'inertia', value: ({ inertia }) => inertia },
];

/** Each body's shape, material and dimensions. The table of links has the values that follow, with any counterweight. */
export function bodyInputTables(linkage: Linkage): Table[] {
  const links = linksWithBodies(linkage);
  const dimensions = (Object.keys(dimensionNames) as BodyDimension[]).map((key): Field<LinkWithBody> => ({
    key,
    label: dimensionNames[key],
    quantity: 'length',
    value: ({ body }) => body.dimensions[key],
  }));
  const materialOf = ({ body: { material, density } }: LinkWithBody): Text =>
    material ? materialNames[material] : density ? bodyTexts.otherMaterial : bodyTexts.totalMass;
  const sized = links.filter(({ body }) => Object.keys(body.dimensions).length > 0);
  const weighted = links.filter(({ counterweight }) => counterweight).map(withoutCounterweight);
  return [
    ...itemTables<LinkWithBody>('bodies', bodyTexts.bodies, links, [
      LINK_FIELD,
      {
        key: 'shape',
        label: bodyTexts.body,
        text: ({ body }) => joined([shapeNames[body.shape], body.points.join('–')], ' '),
      },
      { key: 'material', label: bodyTexts.material, text: materialOf },
      { key: 'density', label: bodyTexts.density, quantity: 'density', value: ({ body }) => body.density },
    ]),
    ...itemTables<LinkWithBody>('body-dimensions', bodyTexts.dimensions, sized, [LINK_FIELD, ...dimensions]),
    ...itemTables('bare-bodies', bodyTexts.withoutCounterweights, weighted, MASS_FIELDS),
  ];
}
