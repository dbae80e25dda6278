import { refuse } from '../../../shared/basics/fault.ts';
import { batchTexts } from '../../../shared/basics/i18n/texts/batch.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { patchText } from '../../../shared/edit/patch-text.ts';
import { withParameters } from '../../../shared/project/parameters.ts';
import type { Real } from '../../../shared/project/schema/common.ts';
import type { Project } from '../../../shared/project/schema/project.ts';
import type { BatchVariant } from '../../../shared/project/schema/variants.ts';
import { withVariantList, withVariant } from '../../../shared/project/variants.ts';

/** The given variants, or else the project's own. */
export function variantsOf(project: Project, given?: readonly BatchVariant[]): readonly BatchVariant[] {
  const variants = given ?? Object.entries(project.variants ?? {}).map(([name, entry]) => ({ name, ...entry }));
  const [count, limit] = [variants.length, LIMITS.batchVariants];
  if (count > limit) refuse(batchTexts.tooMany({ count, limit }));
  return count > 0 ? variants : refuse(batchTexts.noVariants);
}

/** The text of one variant's own project. It lists no other variant, since its documents go to one person. */
export function variantText(
  text: string,
  project: Project,
  variant: BatchVariant,
  overrides: Readonly<Record<string, Real>>,
): string {
  const alone = withVariantList(project, [variant]);
  const [name] = Object.keys(alone.variants ?? {});
  return patchText(text, withParameters(withVariant(alone, name), overrides));
}
